using static Smc.Core.ListDetection;

namespace Smc.Core;

/// <summary>Proposes which columns of one side's file hold its preferences, from the header and the first rows alone.</summary>
internal static class PreferenceDetection
{
    public static ColumnMap Find(SheetHead sheet)
    {
        if ((FindDeclared(sheet) ?? PairDetection.Find(sheet)) is { } certain)
        {
            return certain;
        }

        if (sheet.Header is null)
        {
            return OrderDetection.FindBare(sheet) ?? BareDetection.Find(sheet);
        }

        ColumnMap? found = sheet.IsRanked ? FindRanks(sheet) : FindValues(sheet);
        return OrderDetection.FindFile(sheet, found) ?? found ?? throw (sheet.IsRanked ? NoRanks(sheet) : NoValues(sheet));
    }

    /// <summary>A layout that the headers leave in no doubt.</summary>
    private static ColumnMap? FindDeclared(SheetHead sheet)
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
        else if (asked != RankLayout.Grid && ChoiceDetection.FindWorded(sheet) is { } choices)
        {
            return choices;
        }

        return asked != RankLayout.Choices || !sheet.IsRanked ? GridDetection.FindBracketed(sheet) : null;

        bool IsPosition(int cell) => RankWords.PositionOf(sheet.Headings[cell]) is { IsCertain: true };
    }

    private static ColumnMap? FindRanks(SheetHead sheet)
    {
        RankLayout? asked = sheet.Options.RankLayout;
        int first = sheet.FirstColumn;

        // Rank,Ada,Ben
        // 1,Owls,Ferns
        if (RankWords.AsksForChoices(sheet.HeadingOf(first)) && sheet.HoldsGrades(first)
            && sheet.Headings.Count(each => each.IsClerical) <= 1 && sheet.Columns.Length > 2)
        {
            throw Proposals.RunsDown(sheet);
        }

        // From the layouts that are hard to mistake to those that nearly any table fits.
        ColumnMap? found = asked == RankLayout.Grid
            ? PlainGrid(least: 1)
            : ChoiceDetection.FindNumbered(sheet)
                ?? FindOpen(sheet)
                ?? FindCell(sheet, Evidence.AskedLists)
                ?? PlainGrid(least: 2)
                ?? FindCell(sheet, Evidence.Lists)
                ?? FindCell(sheet, Evidence.Asked)
                ?? (asked is null ? FindCell(sheet, Evidence.UnaskedLists) : null)
                ?? PlainGrid(least: 1);

        // A lone column of numbers such as '6 > 1' and '2' holds lists of numbered partners.
        if (asked is null && found?[ColumnRole.Grid] is [int only] && new ListStyle(sheet, only).HasLists)
        {
            return ColumnMap.Of(ColumnRole.List, only);
        }

        bool takesAll = asked == RankLayout.Choices && sheet.Headings.Length > first + 1;
        return found ?? (takesAll ? OpenFrom(first + 1) : null);

        ColumnMap? PlainGrid(int least) => asked != RankLayout.Choices ? GridDetection.FindPlain(sheet, least) : null;
    }

    private static ColumnMap? FindValues(SheetHead sheet)
    {
        if (sheet.Columns.Count(sheet.HoldsGrades) < 2 && FindCell(sheet, Evidence.AskedLists) is { } lists)
        {
            throw sheet.Table.Stop(sheet.Place(lists.Preferences[0]), "The column holds lists, not values."
                + sheet.Options.Advise("To read them as rankings, give the file", sheet.Side.RanksOption()));
        }

        FirstRow.CheckValues(sheet);
        return GridDetection.FindPlain(sheet, least: 0);
    }

    private static Exception NoRanks(SheetHead sheet) => sheet.Table.Stop(
        sheet.Place(sheet.FirstColumn),
        $"No ranking was found under these headers. {sheet.ListColumns()}"
            + sheet.Options.Advise("If the cells are scores or words for them, give the file", sheet.Side.ValuesOption())
            + Proposals.ByKind(sheet),
        ProblemKind.BadRanking);

    private static Exception NoValues(SheetHead sheet) => sheet.Table.Stop(
        sheet.Place(sheet.FirstColumn),
        "A matrix needs names along its top row and down its first column."
            + (sheet.Width == 1 ? sheet.Options.Advise("If it has an unusual delimiter, give it", InputOption.Delimiter) : "")
            + Proposals.ByKind(sheet));
}
