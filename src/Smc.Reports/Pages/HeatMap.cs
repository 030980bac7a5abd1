using System.Globalization;
using Smc.Core;
using Smc.Reports.Formats;
using Smc.Reports.Outcomes;
using Smc.Results.Explanations;
using static Smc.Reports.Formats.Html;

namespace Smc.Reports.Pages;

/// <summary>The weights as a picture, for a market that is small enough to name every row and column.</summary>
internal static class HeatMap
{
    private const int MostLabelled = 60;
    private const int MostBesideAnother = 16;
    private const int LongestLabel = 18;
    private const double Extent = 960;
    private const double WidestCell = 58;

    public static bool IsShown(Instance<string, string> instance) =>
        Math.Max(instance.Left.Count, instance.Right.Count) <= MostLabelled;

    public static void Write(Answer answer, TextWriter writer)
    {
        Instance<string, string> instance = answer.Instance;
        if (!IsShown(instance))
        {
            return;
        }

        (Noun lefts, Noun rights) = (Noun.Of(answer.Market, MarketSide.Left), Noun.Of(answer.Market, MarketSide.Right));
        Axis columns = new(instance.Right, Math.Min(WidestCell, Extent / instance.Right.Count));
        Axis rows = new(instance.Left, Math.Clamp(Extent / 2 / instance.Left.Count, 15, 32));
        bool isSlanted = columns.LabelLength > columns.Step - 4;
        (double x, double y) = (rows.LabelLength + 10, isSlanted ? (columns.LabelLength * 0.77) + 16 : 22);
        double width = x + columns.Length + (isSlanted ? columns.LabelLength * 0.65 : 0);
        string shade = answer.Matching.IsIntegral ? "" : " Darker is a larger share.";
        writer.WriteLine($"""
            <section{(instance.Right.Count > MostBesideAnother ? " class=\"wide\"" : "")}><h2>The plan at a glance</h2>
            <p class="note">{Text(lefts.Title)} are rows and {Text(rights.Many)} are columns.{shade}</p>
            <svg id="heat" role="img" aria-label="Heat map of the pairs, which the tables below also list" width="{Number(width)}"
              viewBox="{Number(-x)} {Number(-y)} {Number(width)} {Number(y + rows.Length + 1)}">
            <pattern id="grid" width="{Number(columns.Step)}" height="{Number(rows.Step)}" patternUnits="userSpaceOnUse">
            <rect width="{Number(columns.Size)}" height="{Number(rows.Size)}" rx="3"/></pattern>
            <rect class="cells" width="{Number(columns.Length)}" height="{Number(rows.Length)}"/>
            """);
        foreach ((int left, string label) in rows.Labels.Index())
        {
            writer.WriteLine($"""<text x="-8" y="{Number(rows.Middle(left))}" text-anchor="end">{Text(label)}</text>""");
        }

        foreach ((int right, string label) in columns.Labels.Index())
        {
            (int angle, string anchor) = isSlanted ? (50, "start") : (0, "middle");
            string transform = $"translate({Number(columns.Middle(right))} -10) rotate(-{angle})";
            writer.WriteLine($"""<text transform="{transform}" text-anchor="{anchor}">{Text(label)}</text>""");
        }

        foreach ((int left, int right, Rational weight) in answer.Matching.Weights.Entries)
        {
            string title =
                Text($"{lefts.Mention(instance.Left[left])} + {rights.Mention(instance.Right[right])}: {Figures.Share(weight)}");
            writer.WriteLine($"""<rect class="pair" data-left="{left}" data-right="{right}" """
                + $"""x="{Number(columns.Step * right)}" y="{Number(rows.Step * left)}" """
                + $"""width="{Number(columns.Size)}" height="{Number(rows.Size)}" rx="3" """
                + $"""fill-opacity="{Number(0.15 + (0.85 * weight.ToDouble()))}"><title>{title}</title></rect>""");
            if (columns.Step >= 40 && !answer.Matching.IsIntegral)
            {
                string share = Figures.Share(weight) is { Length: <= 5 } fits ? fits : Figures.Of(weight, digits: 2);
                writer.WriteLine($"""<text class="share{(weight > 0.6 ? " dark" : "")}" """
                    + $"""x="{Number(columns.Middle(right))}" y="{Number(rows.Middle(left))}">{share}</text>""");
            }
        }

        writer.WriteLine("</svg></section>");
    }

    /// <summary>Where one side's agents stand.</summary>
    private sealed class Axis(IReadOnlyList<string> names, double step)
    {
        private const double LetterWidth = 7.2;

        public string[] Labels { get; } = [.. names.Select(Shorten)];

        public double Step => step;

        public double LabelLength => Labels.Max(TextTable.Width) * LetterWidth;

        public double Length => step * Labels.Length;

        /// <summary>A cell's extent, which leaves a gutter.</summary>
        public double Size => step - 2;

        public double Middle(int agent) => (step * agent) + (Size / 2);

        private static string Shorten(string name) =>
            new StringInfo(UserText.Printable(name)) is { LengthInTextElements: > LongestLabel } text
            ? text.SubstringByTextElements(0, LongestLabel - 1) + "…"
            : UserText.Printable(name);
    }
}
