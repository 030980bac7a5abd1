using System.Globalization;
using Smc.Core;
using Smc.Results.Explanations;
using Smc.Tool.Output;
using static Smc.Tool.Report.Html;

namespace Smc.Tool.Report;

/// <summary>The weights as a picture, with a shape for each matched pair only, so that its size does not grow with the market's area.</summary>
internal static class HeatMap
{
    private const int MostLabelled = 60;
    private const int LongestLabel = 18;
    private const double Extent = 960;
    private const double WidestCell = 58;

    /// <summary>Whether the picture leaves room for the look-up beside it.</summary>
    public static bool IsNarrow(Instance<string, string> instance) => instance.Right.Count <= 12 && instance.Left.Count <= MostLabelled;

    public static void Write(Matching<string, string> matching, TextWriter writer)
    {
        Instance<string, string> instance = matching.Instance;
        IReadOnlyList<PairWeight> entries = matching.Weights.Entries;

        // Only one side is sorted by its partners, who must stay in their places for that to show.
        IEnumerable<PairWeight> transposed = instance.Left.Count > MostLabelled
            ? []
            : entries.Select(entry => new PairWeight(entry.Right, entry.Left, entry.Weight));
        Axis columns = new(instance.Right, Math.Min(WidestCell, Extent / instance.Right.Count), transposed);
        Axis rows = new(instance.Left, Step(instance.Left.Count), entries);
        bool isSlanted = columns.LabelLength > columns.Step - 4;
        (double x, double y) = (rows.LabelLength + 10, isSlanted ? (columns.LabelLength * 0.77) + 16 : 22);
        double width = x + columns.Length + (isSlanted ? columns.LabelLength * 0.65 : 0);
        string order = rows.IsLabelled && columns.IsLabelled ? "" : " Where there are too many to name, agents are grouped by their main partner.";
        string ground = !columns.IsLabelled ? "ground" : rows.IsLabelled ? "grid cells" : "grid";
        writer.WriteLine($"""
            <section><h2>Who is with whom</h2>
            <p class="note">Left agents are rows and right agents are columns. Darker is a larger share.{order}</p>
            <svg id="heat" role="img" aria-label="Heat map of the weights" width="{Number(width)}"
              viewBox="{Number(-x)} {Number(-y)} {Number(width)} {Number(y + rows.Length + 1)}">
            <pattern id="grid" width="{Number(columns.Step)}" height="{Number(rows.IsLabelled ? rows.Step : rows.Length)}" patternUnits="userSpaceOnUse">
            <rect width="{Number(columns.Size)}" height="{Number(rows.IsLabelled ? rows.Size : rows.Length)}" rx="{(rows.IsLabelled ? 3 : 0)}"/></pattern>
            <rect class="{ground}" width="{Number(columns.Length)}" height="{Number(rows.Length)}"/>
            """);
        foreach ((string name, double middle) in rows.Labels)
        {
            writer.WriteLine($"""<text x="-8" y="{Number(middle)}" text-anchor="end">{name}</text>""");
        }

        foreach ((string name, double middle) in columns.Labels)
        {
            (int angle, string anchor) = isSlanted ? (50, "start") : (0, "middle");
            writer.WriteLine($"""<text transform="translate({Number(middle)} -10) rotate(-{angle})" text-anchor="{anchor}">{name}</text>""");
        }

        foreach ((int left, int right, Rational weight) in entries)
        {
            string title = Text($"{instance.Left[left]} + {instance.Right[right]}: {Figures.Share(weight)}");
            writer.WriteLine($"""<rect class="pair" data-left="{left}" data-right="{right}" x="{Number(columns[right])}" y="{Number(rows[left])}" """
                + $"""width="{Number(columns.Size)}" height="{Number(rows.Size)}" rx="{(rows.IsLabelled ? 3 : 0)}" """
                + $"""fill-opacity="{Number(0.15 + (0.85 * weight.ToDouble()))}"><title>{title}</title></rect>""");
            if (columns.Step >= 40 && rows.IsLabelled)
            {
                string share = Figures.Share(weight) is { Length: <= 5 } fits ? fits : Figures.Of(weight, digits: 2);
                writer.WriteLine($"""<text class="share{(weight > 0.6 ? " dark" : "")}" x="{Number(columns[right] + (columns.Size / 2))}" """
                    + $"""y="{Number(rows[left] + (rows.Size / 2))}">{share}</text>""");
            }
        }

        writer.WriteLine("</svg></section>");

        static double Step(int count) => count <= MostLabelled ? Math.Clamp(Extent / 2 / count, 15, 32) : Extent * 0.6 / count;
    }

    /// <summary>Where one side's agents stand. Too many to label are sorted by their main partner, which brings out the structure.</summary>
    private sealed class Axis
    {
        private const double LetterWidth = 7.2;

        private readonly int[] _positions;

        public Axis(IReadOnlyList<string> names, double step, IEnumerable<PairWeight> weights)
        {
            (Step, IsLabelled) = (step, names.Count <= MostLabelled);
            Dictionary<int, int> main = weights.GroupBy(entry => entry.Left)
                .ToDictionary(group => group.Key, group => group.MaxBy(entry => entry.Weight).Right);
            _positions = new int[names.Count];
            IEnumerable<int> order = Enumerable.Range(0, names.Count).OrderBy(agent => IsLabelled ? 0 : main.GetValueOrDefault(agent, int.MaxValue));
            foreach ((int position, int agent) in order.Index())
            {
                _positions[agent] = position;
            }

            string[] labels = IsLabelled ? [.. names.Select(Shorten)] : [];
            LabelLength = labels.Select(label => TextTable.Width(label) * LetterWidth).DefaultIfEmpty(0).Max();
            Labels = labels.Select((label, agent) => (Text(label), this[agent] + (Size / 2)));
        }

        public double Step { get; }

        public bool IsLabelled { get; }

        public double LabelLength { get; }

        public IEnumerable<(string Html, double Middle)> Labels { get; }

        public double Length => Step * _positions.Length;

        /// <summary>A cell's extent: less than a step to leave a gutter, but never too small to see.</summary>
        public double Size => IsLabelled ? Step - 2 : Math.Max(Step, 1.5);

        public double this[int agent] => Step * _positions[agent];

        private static string Shorten(string name) => new StringInfo(UserText.Printable(name)) is { LengthInTextElements: > LongestLabel } text
            ? text.SubstringByTextElements(0, LongestLabel - 1) + "…"
            : UserText.Printable(name);
    }
}
