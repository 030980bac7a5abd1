namespace Smc.Core;

/// <summary>
/// A layout whose columns have been found in one table, and are counted from 0. Detection proposes one, or
/// <see cref="StatedLayout"/> makes one, and the readers follow it without knowing which.
/// </summary>
internal sealed record ColumnMap
{
    /// <summary>What <see cref="Only"/> gives for a role that has no column.</summary>
    public const int Absent = -1;

    /// <summary>Stands for a column that counts the rows from 1.</summary>
    public const int RowNumber = -2;

    public static ColumnMap Empty { get; } = new();

    /// <summary>For each column of choices, its place in the list. Null if each has the next place.</summary>
    public int[]? Places { get; init; }

    /// <summary>Whether the choices or the list go on from their last column to the end of each row.</summary>
    public bool IsOpenEnded { get; init; }

    /// <summary>
    /// What stands between the partners in a cell: a mark, <see cref="ListText.None"/>, or null for the usual marks.
    /// </summary>
    public char? Separator { get; init; }

    /// <summary>The number of the best rank. If it is null, that is 1, and ranks that seem to count from 0 are refused.</summary>
    public int? BestRank { get; init; }

    /// <summary>The role of the columns that hold preferences, if any do.</summary>
    public ColumnRole PreferenceRole => Array.Find(LayoutRules.PreferenceRoles, Has);

    public int[] Preferences => [.. this[PreferenceRole], .. this[ColumnRole.Value].Where(cell => cell >= 0)];

    /// <summary>The role of the column that puts the agents in an order, if one does.</summary>
    public ColumnRole OrderRole => Array.Find([ColumnRole.Priority, ColumnRole.Merit], Has);

    /// <summary>The columns by which results know the agents.</summary>
    public int[] Key => Has(ColumnRole.Id) ? this[ColumnRole.Id] : this[ColumnRole.Name];

    public IEnumerable<ColumnRole> Roles => LayoutText.Roles.Where(Has);

    /// <summary>The columns that have a role.</summary>
    public IEnumerable<int> Used => Columns.Values.SelectMany(cells => cells).Where(cell => cell >= 0);

    private Dictionary<ColumnRole, int[]> Columns { get; init; } = [];

    public int[] this[ColumnRole role] => Columns.TryGetValue(role, out int[]? cells) ? cells : [];

    public static ColumnMap Of(ColumnRole role, params int[] cells) => Empty.With(role, cells);

    public bool Has(ColumnRole role) => this[role].Length > 0;

    /// <summary>The column of a role that takes one, or <see cref="Absent"/>.</summary>
    public int Only(ColumnRole role) => Has(role) ? this[role][0] : Absent;

    /// <summary>The same with other columns, or none, for a role.</summary>
    public ColumnMap With(ColumnRole role, params int[] cells) =>
        this with { Columns = new(Columns) { [role] = cells.Contains(Absent) ? [] : cells } };

    /// <summary>The columns before <paramref name="width"/> that have no role.</summary>
    public int[] Unused(int width) =>
        [.. Enumerable.Range(0, IsOpenEnded ? Math.Min(width, this[PreferenceRole][^1]) : width).Except(Used)];

    /// <summary>The role of each column before <paramref name="width"/>.</summary>
    public ColumnRole[] RolesOf(int width)
    {
        int openFrom = IsOpenEnded ? this[PreferenceRole][^1] : width;
        ColumnRole[] roles = [.. Enumerable.Range(0, width).Select(cell => cell >= openFrom ? PreferenceRole : ColumnRole.None)];
        foreach (ColumnRole role in Roles)
        {
            foreach (int cell in this[role].Where(cell => cell >= 0 && cell < width))
            {
                roles[cell] = role;
            }
        }

        return roles;
    }
}
