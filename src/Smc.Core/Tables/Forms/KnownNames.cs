namespace Smc.Core;

/// <summary>
/// Every text that may be a name in the files read so far. It helps to tell which column holds partners, and where a name
/// ends.
/// </summary>
internal sealed class KnownNames
{
    private const int MostCells = 4 * Limits.AgentsPerSide;

    private readonly HashSet<string> _keys = [];

    /// <summary>The names in a table, whose faults are left to its own reading.</summary>
    public static KnownNames In(TableSource? source, InputOptions options)
    {
        KnownNames names = new();
        ProblemLog ignored = new();
        ignored.Attempt(() =>
        {
            IEnumerable<TableRow> rows = source is null ? [] : new Table(source, options, ignored).RowsFrom(0);

            names.Add(rows.SelectMany((row, index) => row.Filled
                .Select(cell => row[cell].ToString())
                .Where(text => index > 0 || !new Heading(text).IsClerical)));
            return names;
        });
        return names;
    }

    /// <summary>Adds texts, but no numbers, which may as well be capacities or ranks.</summary>
    public void Add(IEnumerable<string> texts) => _keys.UnionWith(texts
        .Take(MostCells)
        .Where(text => text.Length <= Limits.NameLength && !NumberCell.AreDigits(text.AsSpan()))
        .Select(KeyOf));

    public bool Has(string name) => _keys.Count > 0 && _keys.Contains(KeyOf(name));

    private static string KeyOf(string name) => Label.KeyOf(name, ignoreCase: true);
}
