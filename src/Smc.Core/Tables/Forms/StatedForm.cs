namespace Smc.Core;

/// <summary>Finds the columns of a layout that was stated for one side's file, and refuses one that cannot be read.</summary>
internal static class StatedForm
{
    private static readonly ColumnRole[] Roles = [.. LayoutText.Roles.Except([ColumnRole.Members, ColumnRole.Side])];

    public static ColumnMap Find(SheetHead sheet, LayoutText layout)
    {
        InputOption option = sheet.Table.Part.Columns;
        ColumnMap map = StatedLayout.WithAskedName(sheet, StatedLayout.Find(sheet, layout, option, Roles), sheet.Side);
        if (map.Has(ColumnRole.Partner) && map.Key.Length == 0 && !sheet.IsAlone)
        {
            return AsOrder(sheet, map);
        }

        if (map.PreferenceRole == ColumnRole.None && !IsOnlyOrder(sheet, map))
        {
            const string Problem = "gives no preferences. Add choices, list, grid, or partner and value";
            throw StatedLayout.Refuse(sheet, option, Problem, Proposals.ByKind(sheet));
        }

        if (ProblemOf(sheet, map) is { } problem)
        {
            throw StatedLayout.Refuse(sheet, option, problem);
        }

        if (map.Key.Length == 0)
        {
            string offer = Proposals.Offer(sheet, "To add the likeliest", map);
            throw StatedLayout.Refuse(sheet, option, "has no name and no id", offer);
        }

        bool isHeaderGuessedAbsent = sheet.Header is null && layout.HeaderLine is null;
        if (isHeaderGuessedAbsent && map.PreferenceRole is ColumnRole.Choices or ColumnRole.List)
        {
            FirstRow.Check(sheet, map);
        }

        return map;
    }

    /// <summary>Partners that belong to no agent are the order of the whole side.</summary>
    private static ColumnMap AsOrder(SheetHead sheet, ColumnMap map)
    {
        ColumnMap names = ColumnMap.Of(ColumnRole.Name, map[ColumnRole.Partner]);
        return map.OrderRole != ColumnRole.None
            ? names.With(map.OrderRole, map[map.OrderRole])
            : names.With(sheet.IsRanked ? ColumnRole.Priority : ColumnRole.Merit, map[ColumnRole.Value]);
    }

    private static bool IsOnlyOrder(SheetHead sheet, ColumnMap map) =>
        map.OrderRole != ColumnRole.None
        && !sheet.IsAlone
        && map.Roles.All(role => role is ColumnRole.Id or ColumnRole.Name || role == map.OrderRole);

    /// <summary>The rest of a sentence about a layout whose roles do not go together, or null.</summary>
    private static string? ProblemOf(SheetHead sheet, ColumnMap map)
    {
        if (map.Has(ColumnRole.Value) != map.Has(ColumnRole.Partner))
        {
            return "must have both a partner and a value, or neither";
        }

        bool isList = map.Has(ColumnRole.Choices) || map.Has(ColumnRole.List) || map[ColumnRole.Value] is [ColumnMap.RowNumber];
        if (!sheet.IsRanked && (isList || map.BestRank is not null))
        {
            string advice = sheet.Options.Advise("Give it", sheet.Side.RanksOption());
            return $"is for ranks, but the file was given as values.{advice}".TrimEnd('.');
        }

        if (map.Has(ColumnRole.Partner) && map.Key is [] or [ColumnMap.RowNumber])
        {
            return "needs a name or an id for the agent of each pair";
        }

        bool hasCellForEachEntry = map.Has(ColumnRole.List) && (map.IsOpenEnded || map.Preferences.Length > 1);
        return map.Separator is not null && hasCellForEachEntry
            ? "has a separator, but its list has an entry in each cell"
            : null;
    }
}
