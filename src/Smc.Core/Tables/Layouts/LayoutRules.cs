using static Smc.Core.LayoutText;

namespace Smc.Core;

/// <summary>Which roles go together in a layout, whatever its table.</summary>
internal static class LayoutRules
{
    /// <summary>The roles that hold preferences. A layout has at most one.</summary>
    public static readonly ColumnRole[] PreferenceRoles =
        [ColumnRole.Choices, ColumnRole.List, ColumnRole.Grid, ColumnRole.Partner];

    private static readonly ColumnRole[] TakeSeveral = [.. PreferenceRoles, ColumnRole.Name, ColumnRole.Id, ColumnRole.Members];
    private static readonly ColumnRole[] TakeRowNumber = [ColumnRole.Id, ColumnRole.Priority, ColumnRole.Value];

    /// <summary>Returns null if the layout is sound, or else the rest of a sentence about it.</summary>
    public static string? Check(LayoutText layout)
    {
        string[] preferences = [.. PreferenceRoles.Where(Has).Select(WordFor)];
        bool hasLists = Has(ColumnRole.Choices) || Has(ColumnRole.List) || Has(ColumnRole.Members);
        bool isOrder = (Has(ColumnRole.Priority) || Has(ColumnRole.Merit)) && !Has(ColumnRole.Name) && !Has(ColumnRole.Id);
        (bool IsBroken, string Problem)[] rules =
        [
            (layout.Columns.Count == 0, "names no columns. Write roles and columns, as in name=Surname;choices=#2-#4"),
            (preferences.Length > 1, $"has {Prose.List(preferences)}, but a table holds its preferences in one of these ways"),
            (Has(ColumnRole.Partner) && !Has(ColumnRole.Value) && !isOrder,
                "has a partner but no value. For the rows' order, add value=#row"),
            (Has(ColumnRole.Priority) && Has(ColumnRole.Merit), "has both priority and merit, but there is one order"),
            (Has(ColumnRole.GroupSeats) && !Has(ColumnRole.Group), "has group-seats but no group"),
            (layout.Separator is not null && !hasLists, "has a separator, but no choices, list or members to separate"),
            (layout.BestRank is not null && !Has(ColumnRole.Grid) && !Has(ColumnRole.Value),
                "has a best rank, but no grid or value"),
        ];
        return layout.Columns.Select(entry => Check(entry.Key, entry.Value)).FirstOrDefault(problem => problem is not null)
            ?? Array.Find(rules, rule => rule.IsBroken).Problem;

        bool Has(ColumnRole role) => layout.Columns.ContainsKey(role);
    }

    private static string? Check(ColumnRole role, ColumnName[] names)
    {
        string word = WordFor(role);
        bool hasRowNumber = names.Any(name => name.First == ColumnMap.RowNumber);
        (bool IsBroken, string Problem)[] rules =
        [
            (names.Any(name => name.First == -1 || name.Last == -1), "has #0, but columns are counted from #1"),
            (!TakeSeveral.Contains(role) && names is not [{ IsSingle: true }], $"gives {word} several columns, but it takes one"),
            (hasRowNumber && (!TakeRowNumber.Contains(role) || names.Length > 1),
                "may use #row only as a whole id, priority or value"),
            (role != ColumnRole.Choices && names.Any(name => name.IsTied),
                $"joins columns of {word} with +, which only choices may"),
            (names.Take(names.Length - 1).Any(name => name.Last == ColumnName.RowEnd),
                $"has columns of {word} after an open range"),
        ];
        return Array.Find(rules, rule => rule.IsBroken).Problem;
    }
}
