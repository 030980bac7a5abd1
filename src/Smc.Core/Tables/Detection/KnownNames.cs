namespace Smc.Core;

/// <summary>
/// Every text that may be a name in the files read so far. It helps to tell which column holds partners, and where a name
/// ends.
/// </summary>
internal sealed class KnownNames
{
    private const int MostCells = 4 * Limits.AgentsPerSide;

    private readonly HashSet<string> _keys = [];
    private readonly HashSet<string> _agentKeys = [];

    /// <summary>The names in a table, whose faults are left to its own reading.</summary>
    public static KnownNames In(Table? table)
    {
        KnownNames names = new();
        table?.Try(trial =>
        {
            names._keys.UnionWith(KeysOf(trial.RowsFrom(0).SelectMany((row, index) => row.Filled
                .Select(cell => row[cell].ToString())
                .Where(text => index > 0 || !new Heading(text).IsClerical))));
            return names;
        });
        return names;
    }

    /// <summary>Adds the texts that may name the left agents.</summary>
    public void AddAgents(IEnumerable<string> texts)
    {
        _agentKeys.UnionWith(KeysOf(texts));
        _keys.UnionWith(_agentKeys);
    }

    public bool Has(string name) => _keys.Count > 0 && _keys.Contains(KeyOf(name));

    /// <summary>Whether the left side's file has the text.</summary>
    public bool HasAgent(string name) => _agentKeys.Contains(KeyOf(name));

    /// <summary>Numbers are left out, since they may as well be capacities or ranks.</summary>
    private static IEnumerable<string> KeysOf(IEnumerable<string> texts) => texts
        .Take(MostCells)
        .Where(text => text.Length <= Limits.NameLength && !NumberCell.AreDigits(text.AsSpan()))
        .Select(KeyOf);

    private static string KeyOf(string name) => Label.KeyOf(name, ignoreCase: true);
}
