using static System.FormattableString;

namespace Smc.Core;

/// <summary>Keeps a header that was not recognised from becoming an agent, and an agent from becoming a header.</summary>
internal static class FirstRow
{
    /// <summary>The chance below which a first row is too unlike the others to pass as one of them.</summary>
    private const double Unlikely = 0.02;

    /// <summary>Checks a table that seems to have no header, whose names and lists are where the map says.</summary>
    public static void Check(SheetHead sheet, ColumnMap map)
    {
        int[] lists = map.Preferences;
        int own = map.Key[0] >= 0 ? map.Key[0] : lists[0];

        // Lone cells at the top may be titles above a header.
        List<TableRow> rows = [.. sheet.Body.SkipWhile(row => row.Filled.Count() == 1)];
        InputOptions options = sheet.Options;
        if (options.RankLayout == RankLayout.Grid && !sheet.IsStated)
        {
            throw sheet.Table.Stop(sheet.Place(0), "A grid needs a header of partners' names, and none was recognised."
                + options.Advise("If the first row is one, say so", InputOption.HasHeader, answer: true)
                + Proposals.ByKind(sheet));
        }

        if (options.HasHeader is not null || rows is not [TableRow row, _, ..])
        {
            return;
        }

        string[] entries = [.. EntriesOf(row)];
        ILookup<string, string> below = rows.Skip(1).SelectMany(EntriesOf).ToLookup(entry => entry);
        string name = row[own].ToString();

        // 's1' above 's2' is an agent, but 'Year 3' above 'Ada' need not be, nor '2027' above '1'.
        bool isNumberedAlike =
            name.Any(char.IsDigit) && rows.Skip(1).Any(other => ShapeOf(other[own].ToString()) == ShapeOf(name));
        if (entries.Length == 0 || rows.Exists(other => other.Width > row.Width) || below.Count == 0 || isNumberedAlike)
        {
            return;
        }

        bool isAlien = !entries.Any(entry => below.Contains(entry) || sheet.Known.Has(entry) || Brackets.IsOpener(entry[0]));
        bool isAboveLists = entries.Length > 1 && isAlien;
        if (isAboveLists && !IsListed(own) && rows.Count > 2 && rows.Skip(1).All(other => below.Contains(other[own].ToString())))
        {
            throw Proposals.RunsDown(sheet);
        }

        string choices = Invariant($"name=#{own + 1};choices=#{lists[0] + 1}-");
        string doubt = "The first row may be a header, or an agent and its list.";

        // The share of entries that occur once estimates the chance that another is new (Good and Turing).
        double chanceOfNew = (double)below.Count(same => same.Count() == 1) / below.Sum(same => same.Count());
        if (isAboveLists && row == sheet.Body[0] && Math.Pow(chanceOfNew, entries.Length) < Unlikely)
        {
            string asAgent = OfferHeader(sheet, "If it is an agent's row", choices, "none");
            throw sheet.Table.Stop(row.Place(own), $"{doubt} No other row has any of its entries.{Advice()}{asAgent}");
        }

        int[] numbers = [.. entries.Select(RankWords.InCell).Where(number => number >= 0)];
        bool counts = numbers.Length > 1 && numbers.SequenceEqual(Enumerable.Range(1, numbers.Length));
        bool hasAlienWords = row.Filled
            .Where(cell => IsListed(cell) && !NumberCell.IsNumber(row[cell]) && !below.Contains(row[cell].ToString()))
            .Any(cell => new Heading(row[cell].ToString()).IsClerical || IsAboveNumbers(cell));
        if (counts || hasAlienWords || (isAlien && rows.Count > 2))
        {
            sheet.Table.Warn(row.Place(own), $"{doubt} It was read as a list.{Advice()}");
        }

        string Advice() => options.Advise("Say whether there is a header", InputOption.HasHeader)
            + (OfferDetected(sheet) ?? OfferHeader(sheet, "If it is a header above choices", choices, Invariant($"{row.Line}")));

        bool IsListed(int cell) => lists.Contains(cell) || (map.IsOpenEnded && cell > lists[^1]);

        bool IsAboveNumbers(int cell) => rows.Skip(1).All(other => NumberCell.IsNumber(other[cell]));

        static string ShapeOf(string text) => text.All(char.IsDigit)
            ? new string('0', (text.Length + 1) / 3)
            : string.Concat(text.Where(character => !char.IsDigit(character)));

        IEnumerable<string> EntriesOf(TableRow list) =>
            list.Filled.Where(IsListed).Select(cell => list[cell].ToString());
    }

    /// <summary>
    /// Checks a table of values whose first row has nothing but numbers beside its corner. They name partners in
    /// <c>Pupil,7,3</c> and probably in <c>Wer,1,2</c>, but <c>Ada,5,2</c> and <c>4,5,2</c> are rows of values.
    /// </summary>
    public static void CheckValues(SheetHead sheet)
    {
        Heading corner = sheet.HeadingOf(sheet.FirstColumn);
        int[] cells = [.. sheet.Columns.Where(cell => cell > sheet.FirstColumn)];
        bool isCorner = corner.Text.Length == 0 || corner.HeadsAgents || corner.Text.IndexOfAny(['\\', '/']) >= 0;
        if (isCorner || sheet.Options.HasHeader == true || cells.Length == 0
            || !cells.All(cell => NumberCell.IsNumber(sheet.Headings[cell].Text.AsSpan())))
        {
            return;
        }

        int[] numbers = [.. cells.Select(cell => RankWords.InCell(sheet.Headings[cell].Text))];
        bool rises = numbers[0] >= 0 && RankChecks.Rise(numbers);
        int highest = cells.SelectMany(sheet.Cells).Select(RankWords.InCell).DefaultIfEmpty().Max();
        bool areAboveValues = numbers.Min() > highest;
        string grid = Invariant($"grid=#{cells[0] + 1}-#{sheet.Width}");
        string named = Invariant($"name=#{sheet.FirstColumn + 1};{grid}");
        string asAgent = OfferHeader(sheet, "If it is an agent's row, and the partners are 1, 2, 3", named, "none");
        if (NumberCell.IsNumber(corner.Text.AsSpan()) || !(rises || areAboveValues))
        {
            string asHeader = OfferHeader(sheet, "If it is a header", named, Invariant($"{sheet.Header!.Line}"));
            string asValues = sheet.HoldsNumbers(sheet.FirstColumn)
                ? OfferHeader(sheet, "If every cell is a value", Invariant($"id=#row;grid=#{sheet.FirstColumn + 1}-"), "none")
                : "";
            throw sheet.Table.Stop(
                sheet.Place(sheet.FirstColumn),
                $"The first row holds numbers, so the matrix's labels seem to be missing.{asHeader}{asAgent}{asValues}");
        }

        if (!areAboveValues)
        {
            sheet.Table.Warn(
                sheet.Place(sheet.FirstColumn), $"The numbers of the first row were read as the partners' names.{asAgent}");
        }
    }

    /// <summary>Offers the choices that detection finds under a header, or null if it finds none.</summary>
    private static string? OfferDetected(SheetHead sheet) => sheet.IsStated ? null : sheet.Table.Try(
        sheet.Options with { HasHeader = true },
        trial =>
        {
            SheetHead headed = new(trial, sheet.Side, sheet.IsRanked, sheet.Known);
            ColumnMap map = PreferenceDetection.Find(headed);
            return map.Has(ColumnRole.Grid) ? null : Proposals.Offer(headed, "If it is a header above choices", map);
        });

    private static string OfferHeader(SheetHead sheet, string condition, string columns, string header) => sheet.Options.Offer(
        condition, new Setting(sheet.Table.Part.Columns, $"{sheet.Table.Part.Layout?.ToString() ?? columns};header={header}"));
}
