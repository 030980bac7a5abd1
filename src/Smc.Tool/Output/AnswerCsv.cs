using System.Globalization;
using System.Text;

namespace Smc.Tool.Output;

/// <summary>
/// An answer for a spreadsheet: a row for each pair. The draw, each period and each outcome is a further column, with 1
/// where the pair is together.
/// </summary>
internal static class AnswerCsv
{
    public const string ExactWeight = "exact_weight";

    public static void Write(Answer answer, TextWriter writer, bool isFile)
    {
        IReadOnlyList<WeightedPair<string, string>> pairs = answer.Matching.Pairs;
        List<(string Header, bool[] IsTogether)> parts =
            [.. Parts(answer).Select(part =>
                (part.Header, pairs.Select(pair => !part.Matching[pair.Left, pair.Right].IsZero).ToArray()))];

        // Excel reads a file without the mark in the system's code page.
        if (isFile && !pairs.All(pair => Ascii.IsValid(pair.Left) && Ascii.IsValid(pair.Right)))
        {
            writer.Write('\uFEFF');
        }

        Csv.WriteRow(writer, ["left", "right", "weight", ExactWeight, .. parts.Select(part => part.Header)]);
        foreach ((int index, (string left, string right, Rational weight)) in pairs.Index())
        {
            string shown = weight.ToDouble().ToString("0.############", CultureInfo.InvariantCulture);
            IEnumerable<string> marks = parts.Select(part => part.IsTogether[index] ? "1" : "0");
            Csv.WriteRow(writer, [Csv.Name(left), Csv.Name(right), shown, Csv.Exact(weight), .. marks]);
        }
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
