namespace Smc.Core;

/// <summary>Every text in the capacities. It helps to tell which column holds partners, and where a name ends.</summary>
internal sealed class KnownNames
{
    private const int MostCells = 4 * Limits.AgentsPerSide;

    private readonly HashSet<string> _keys = [];

    public static KnownNames None { get; } = new();

    /// <summary>The names in a table, whose faults are left to its own reading.</summary>
    public static KnownNames In(TableSource? source, InputOptions options)
    {
        KnownNames names = new();
        ProblemLog ignored = new();
        ignored.Attempt(() =>
        {
            IEnumerable<TableRow> rows = source is null ? [] : new Table(source, options, ignored).RowsFrom(0);

            // The first row may be a header, and a number may be a capacity.
            IEnumerable<string> cells = rows
                .SelectMany((row, index) => row.Filled.Select(cell => (Index: index, Text: row[cell].ToString())))
                .Take(MostCells)
                .Where(cell => cell.Text.Length <= Limits.NameLength && !NumberCell.AreDigits(cell.Text.AsSpan()))
                .Where(cell => cell.Index > 0 || !new Heading(cell.Text).IsClerical)
                .Select(cell => KeyOf(cell.Text));
            names._keys.UnionWith(cells);
            return names;
        });
        return names;
    }

    public bool Has(string name) => _keys.Count > 0 && _keys.Contains(KeyOf(name));

    private static string KeyOf(string name) => Label.KeyOf(name, ignoreCase: true);
}
