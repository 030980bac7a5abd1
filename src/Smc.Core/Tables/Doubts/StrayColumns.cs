using System.Globalization;

namespace Smc.Core;

/// <summary>Finds a column that detection took for a partner, although it differs in kind from the rest of its grid.</summary>
internal sealed class StrayColumns(SheetHead sheet, ColumnMap map)
{
    private const int FewestRows = 3;
    private const int MostColumnsRanked = 50;
    private const int MostWarnings = 3;

    private static readonly HashSet<string> MeasureWords = Heading.Set(
        "length hours hrs minutes days weeks years duration age experience count num number amount total max maximum min minimum "
        + "limit size load weight cost budget distance level term year semester grade gpa priority seniority "
        + "wanted needed");

    private readonly int[] _cells = map[ColumnRole.Grid];

    /// <summary>
    /// Stops at the columns that hold only words, in a grid whose other columns hold grades: <c>Name,Owls,Ferns,Diet</c>.
    /// </summary>
    public static void RefuseWords(SheetHead sheet, ColumnMap map)
    {
        int[] words = [.. map[ColumnRole.Grid].Where(cell => GridDetection.HoldsOnlyWords(sheet, cell))];
        int[] others = [.. map[ColumnRole.Grid].Except(words)];
        if (words.Length == 0 || !others.Any(sheet.HoldsGrades))
        {
            return;
        }

        string first = sheet.Cells(words[0])[0];
        throw sheet.Table.Stop(
            sheet.Place(words[0]),
            $"{Prose.List([.. words.Select(sheet.Name)])} {(words.Length == 1 ? "holds" : "hold")} words such as "
                + $"{UserText.Quote(first)}, and no {(sheet.IsRanked ? "ranks" : "values")}."
                + (sheet.IsRanked
                    ? ""
                    : sheet.Options.Advise("If they are words for values, give each a value", InputOption.Scale))
                + (sheet.IsRanked ? Proposals.ByWords(sheet, [.. words.Where(cell => Recur(sheet, cell, words))]) : "")
                + Proposals.Offer(sheet, "To read only the other columns", map.With(ColumnRole.Grid, others))
                + (sheet.Cells(words[0]).Distinct().Count() == 1 ? ConflictMarks.Offer(first, sheet.Options) : ""),
            sheet.IsRanked ? ProblemKind.BadRanking : ProblemKind.BadValue);
    }

    /// <summary>The numbers of a column in the first rows.</summary>
    public static double[] NumbersIn(SheetHead sheet, int cell) => [.. sheet.Cells(cell)
        .Where(text => !sheet.Table.IsConflict(text.AsSpan()))
        .Select(text =>
            double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                ? number
                : double.NaN)
        .Where(number => !double.IsNaN(number))];

    /// <summary>How many of the first rows are rankings from 1 in these columns.</summary>
    public static int CountRankings(SheetHead sheet, IEnumerable<int> cells) =>
        sheet.Body.Count(
            row => RankChecks.IsRanking(cells.Select(cell => RankWords.InCell(row[cell].ToString())).Where(rank => rank > 0)));

    /// <summary>Warns of the stray columns, and offers the grid without them.</summary>
    public void Warn()
    {
        if (_cells.Length < 3 || GridHeaders.Of(sheet, _cells).Question.Length > 0)
        {
            return;
        }

        // Of the columns with the lowest and the highest numbers, two each are enough to know the range of all but any one.
        List<(int Cell, double[] Numbers)> filled =
            [.. _cells.Select(cell => (cell, NumbersIn(sheet, cell))).Where(each => each.Item2.Length > 0)];
        List<(int Cell, double[] Numbers)> extremes =
        [
            .. filled.OrderBy(each => each.Numbers.Min()).Take(2),
            .. filled.OrderByDescending(each => each.Numbers.Max()).Take(2),
        ];
        int[] oddHeaders = [.. OddHeaders()];
        List<(int Cell, string Reason)> strays = [.. filled
            .Where(each => !sheet.Known.Has(sheet.Headings[each.Cell].Text))
            .Select(each => (each.Cell, Reason: ReasonToDoubt(each.Cell, each.Numbers)))
            .Where(each => each.Reason.Length > 0)
            .Take(MostWarnings)];
        foreach ((int cell, string reason) in strays)
        {
            sheet.Table.Warn(sheet.Place(cell), $"{sheet.Name(cell)} was read as a partner, but {reason}."
                + sheet.Offer("If it is about something else", map.With(ColumnRole.Grid, [.. _cells.Except([cell])])));
        }

        string ReasonToDoubt(int cell, double[] numbers)
        {
            double[] others = [.. extremes.Where(other => other.Cell != cell).SelectMany(other => other.Numbers)];
            return SpoilsRankings(cell) ? "its numbers do not fit the other ranks"
                : IsOutOfRange(numbers, others) ? "its numbers are unlike the other columns'"
                : oddHeaders.Contains(cell) ? "its header is unlike the others"
                : "";
        }
    }

    /// <summary>Whether a column shares a word with another, as choices do and names do not.</summary>
    private static bool Recur(SheetHead sheet, int cell, int[] columns) =>
        columns.Any(other => other != cell && sheet.Cells(other).Intersect(sheet.Cells(cell)).Any());

    /// <summary>
    /// A year of study spoils rows that are rankings without it: <c>Name,Term,Owls,Ferns</c> above <c>Ada,2,2,1</c>.
    /// </summary>
    private bool SpoilsRankings(int cell) => sheet.IsRanked && sheet.Body.Count >= FewestRows
        && (_cells.Length <= MostColumnsRanked || cell == _cells[0] || cell == _cells[^1])
        && CountRankings(sheet, _cells.Except([cell])) == sheet.Body.Count
        && 2 * CountRankings(sheet, _cells) < sheet.Body.Count;

    /// <summary>
    /// Whether most of a column's numbers are beyond all the others: hours of 20 and 40 beside scores from 0 to 5.
    /// </summary>
    private bool IsOutOfRange(double[] numbers, double[] others)
    {
        if (numbers.Length < FewestRows || others.Length < FewestRows)
        {
            return false;
        }

        // A partner whom most put first or last is only just beyond the others.
        (double low, double high) = (others.Min(), others.Max());
        double margin = Math.Max((high - low) / 2, sheet.IsRanked ? _cells.Length - high : 0);
        return 2 * numbers.Count(number => number < low - margin || number > high + margin) >= numbers.Length;
    }

    /// <summary>
    /// The headers that alone speak of a measure (<c>Mon,Tue,Max hours</c>), are written as a program's names are
    /// (<c>Mon,Tue,shift_code</c>), or lack the number that all the others have (<c>Extra,D1,D2</c>).
    /// </summary>
    private IEnumerable<int> OddHeaders()
    {
        Func<Heading, bool>[] traits =
        [
            heading => heading.Has(MeasureWords) || SeatDetection.CountsSeats(heading),
            heading => heading.Text.Contains('_') || (char.IsLower(heading.Text[0]) && !heading.Text.Any(char.IsUpper)),
            heading => !heading.Text.Any(char.IsDigit),
        ];
        return traits.Select(trait => _cells.Where(cell => trait(sheet.Headings[cell])).ToArray())
            .Where((odd, trait) => odd.Length == 1 || (trait == 0 && 2 * odd.Length < _cells.Length))
            .SelectMany(odd => odd);
    }
}
