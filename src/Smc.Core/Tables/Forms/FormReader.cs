using static Smc.Core.ListColumn;

namespace Smc.Core;

/// <summary>Works out the layout of one side's file, and reads it.</summary>
internal static class FormReader
{
    public static Answers Read(Table table, MarketSide side, bool isRanked, KnownNames known)
    {
        if (isRanked && PrefLib.Matches(table))
        {
            return PrefLib.Read(table, side);
        }

        if (isRanked && WordRows.Find(table) is { } words)
        {
            TextInstance.RefuseAsTable(table);
            table = table.With(words);
        }

        SheetHead sheet = new(table, side, isRanked, known);
        AnswerLayout? layout = FindDeclared(sheet);
        if (layout is null && LongList.Find(sheet) is { } pairs)
        {
            return ReadPairs(sheet, pairs);
        }

        layout ??= sheet.Header is null ? FindBare(sheet) : isRanked ? FindRanks(sheet) : FindValues(sheet);
        if (!isRanked)
        {
            RankChecks.RefuseRankHeaders(table, side, sheet.Header!, [sheet.FirstColumn, .. layout.Columns]);
        }

        return new Form(layout);
    }

    /// <summary>Whether a file of values has a form's own columns, which no plain matrix has.</summary>
    public static bool IsMoreThanMatrix(Table table)
    {
        SheetHead sheet = new(table, MarketSide.Left, isRanked: false, new KnownNames());
        bool HoldsText(int cell) => cell != sheet.FirstColumn && sheet.Cells(cell).Length > 0 && !sheet.HoldsGrades(cell);
        bool hasDetails =
            sheet.Columns.Any(cell => sheet.Headings[cell] is { IsClerical: true, IsComment: false } && HoldsText(cell));
        bool hasQuestion = sheet.Options.Scale is not null && GridColumns.FindBracketed(sheet) is not null;
        return hasDetails || hasQuestion || (sheet.IsExport && sheet.Columns.Any(HoldsText));
    }

    /// <summary>A layout that the headers leave in no doubt.</summary>
    private static AnswerLayout? FindDeclared(SheetHead sheet)
    {
        RankLayout? asked = sheet.Options.RankLayout;
        if (sheet.Header is null)
        {
            return null;
        }

        if (!sheet.IsRanked)
        {
            RankChecks.RefuseRankHeaders(sheet.Table, sheet.Side, sheet.Header, [.. sheet.Columns.Where(IsPosition)]);
        }
        else if (asked != RankLayout.Grid && ChoiceColumns.FindWorded(sheet) is { } choices)
        {
            return choices;
        }

        return (asked != RankLayout.Choices || !sheet.IsRanked) && GridColumns.FindBracketed(sheet) is { } grid
            ? new Grid(sheet, grid)
            : null;

        bool IsPosition(int cell) => RankWords.PositionOf(sheet.Headings[cell]) is { IsCertain: true };
    }

    private static AnswerLayout FindRanks(SheetHead sheet)
    {
        RankLayout? asked = sheet.Options.RankLayout;
        int first = sheet.FirstColumn;
        if (RankWords.AsksForChoices(sheet.Headings[first]) && sheet.HoldsGrades(first)
            && sheet.Headings.Count(each => each.IsClerical) <= 1)
        {
            throw sheet.RunsDown();
        }

        // From the layouts that are hard to mistake to those that nearly any table fits.
        AnswerLayout? layout = asked == RankLayout.Grid
            ? PlainGrid(least: 1)
            : ChoiceColumns.FindNumbered(sheet)
                ?? OpenLists.Find(sheet)
                ?? ListColumn.Find(sheet, Evidence.AskedLists)
                ?? PlainGrid(least: 2)
                ?? ListColumn.Find(sheet, Evidence.Lists)
                ?? ListColumn.Find(sheet, Evidence.Asked)
                ?? PlainGrid(least: 1);
        if (layout is not null)
        {
            return layout;
        }

        if (asked == RankLayout.Choices && sheet.Headings.Length > sheet.FirstColumn + 1)
        {
            return new OpenLists(sheet, sheet.FirstColumn + 1);
        }

        InputOptions options = sheet.Options;
        throw sheet.Table.Stop(
            sheet.Header!.Place(sheet.FirstColumn),
            "No ranking was found under these headers. Head the columns 'Choice 1', 'Choice 2' and so on, or with the partners' "
                + "names above their ranks, or put each list in one cell."
                + options.Advise("If all columns after the first are choices in order, say so", InputOption.RankLayout)
                + options.Advise("If the cells are scores or words for them, give the file", sheet.Side.ValuesOption()),
            ProblemKind.BadRanking);

        AnswerLayout? PlainGrid(int least) =>
            asked != RankLayout.Choices && GridColumns.FindPlain(sheet, least) is { } grid ? new Grid(sheet, grid) : null;
    }

    private static Grid FindValues(SheetHead sheet)
    {
        if (sheet.Columns.Count(sheet.HoldsGrades) < 2 && ListColumn.Find(sheet, Evidence.AskedLists) is { } lists)
        {
            throw sheet.Table.Stop(sheet.Header!.Place(lists.Columns[0]), "The column holds lists, not values."
                + sheet.Options.Advise("To read them as rankings, give the file", sheet.Side.RanksOption()));
        }

        if (NumberCell.IsNumber(sheet.Header![sheet.FirstColumn]) || GridColumns.FindPlain(sheet, least: 0) is not { } grid)
        {
            throw sheet.Table.Stop(
                sheet.Header.Place(sheet.FirstColumn), "A matrix needs names along its top row and down its first column."
                + sheet.Options.Advise("If it has an unusual delimiter, give it", InputOption.Delimiter));
        }

        return new Grid(sheet, grid);
    }

    /// <summary>With no header, a row is a name and then its list.</summary>
    private static AnswerLayout FindBare(SheetHead sheet)
    {
        int first = sheet.FirstColumn + 1;
        FirstRow.Check(sheet, first);

        // A number between a name and other names is a capacity.
        bool hasSeats = sheet.Body.TrueForAll(row => NumberCell.AreDigits(row[first]))
            && sheet.Cells(first + 1).Length > 0 && !sheet.Cells(first + 1).Any(cell => NumberCell.IsNumber(cell.AsSpan()));
        first += hasSeats ? 1 : 0;
        return sheet.Body.TrueForAll(row => row.Width <= first + 1) && new ListColumn(sheet, first) is { HasLists: true } lists
            ? lists
            : new OpenLists(sheet, first);
    }

    private static Answers ReadPairs(SheetHead sheet, LongList pairs)
    {
        if (!sheet.IsRanked)
        {
            RankChecks.RefuseRankHeaders(sheet.Table, sheet.Side, sheet.Header!, [pairs.Grade]);
        }

        Answers answers = pairs.Read(sheet.Table, sheet.Side, sheet.Grades, sheet.Header, () => sheet.Rows, row =>
            sheet.Table.CheckShape(row, needed: 0, sheet.Header?.Width ?? pairs.Grade + 1));
        string grade = sheet.IsRanked ? "a rank" : "a value";
        sheet.Table.NoteRead(
            $"an agent, a partner and {grade} from each row", sheet.Headings, [pairs.Agent, pairs.Partner, pairs.Grade]);
        return answers;
    }
}
