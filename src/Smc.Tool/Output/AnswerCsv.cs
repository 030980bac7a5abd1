using System.Globalization;
using System.Text;
using Smc.Core;
using Smc.Reports.Formats;
using Smc.Reports.Outcomes;

namespace Smc.Tool.Output;

/// <summary>
/// An answer for a spreadsheet: a row for each pair. The draw, each period and each outcome is a further column, with 1
/// where the pair is together. If any agent has a title, the two agents' titles come last.
/// </summary>
internal static class AnswerCsv
{
    public const string ExactWeight = "exact_weight";
    public const string LeftTitle = "left_title";
    public const string RightTitle = "right_title";

    public static void Write(Answer answer, TextWriter writer, bool isFile)
    {
        IReadOnlyList<WeightedPair<string, string>> pairs = answer.Matching.Pairs;
        List<(string Header, bool[] IsTogether)> parts =
            [.. Parts(answer).Select(part =>
                (part.Header, pairs.Select(pair => !part.Matching[pair.Left, pair.Right].IsZero).ToArray()))];
        IReadOnlyList<PairWeight> entries = answer.Matching.Weights.Entries;
        (Agents<string> lefts, Agents<string> rights) = (answer.Instance.LeftAgents, answer.Instance.RightAgents);
        string[] titleHeaders = lefts.HasTitles || rights.HasTitles ? [LeftTitle, RightTitle] : [];

        // Excel reads a file without the mark in the system's code page.
        if (isFile && !entries.SelectMany(pair => Names(pair).Concat(Titles(pair))).All(text => Ascii.IsValid(text)))
        {
            writer.Write('\uFEFF');
        }

        Csv.WriteRow(writer, ["left", "right", "weight", ExactWeight, .. parts.Select(part => part.Header), .. titleHeaders]);
        foreach ((int index, PairWeight pair) in entries.Index())
        {
            string shown = pair.Weight.ToDouble().ToString("0.############", CultureInfo.InvariantCulture);
            IEnumerable<string> marks = parts.Select(part => part.IsTogether[index] ? "1" : "0");
            Csv.WriteRow(
                writer,
                [.. Names(pair).Select(Csv.Name), shown, Csv.Exact(pair.Weight), .. marks, .. Titles(pair).Select(Csv.Name)]);
        }

        string[] Names(PairWeight pair) => [lefts.NameAt(pair.Left), rights.NameAt(pair.Right)];

        string[] Titles(PairWeight pair) =>
            titleHeaders.Length == 0 ? [] : [lefts.TitleAt(pair.Left) ?? "", rights.TitleAt(pair.Right) ?? ""];
    }

    private static IEnumerable<(string Header, Matching<string, string> Matching)> Parts(Answer answer)
    {
        (string, Matching<string, string>)[] draw = answer.Draw is { } drawn ? [("draw", drawn)] : [];
        IEnumerable<LotteryOutcome<string, string>> outcomes = answer.WantsLottery ? answer.Lottery.Outcomes : [];
        return draw
            .Concat((answer.Schedule?.Periods ?? []).Select((period, index) => ($"period_{index + 1}", period)))
            .Concat(outcomes.Select((outcome, index) => ($"outcome_{index + 1} ({outcome.Probability})", outcome.Matching)));
    }
}
