using static System.FormattableString;

namespace Smc.Core;

/// <summary>The name by which results know each row's agent: its id if the layout has one, and otherwise its name.</summary>
internal sealed class RowNames(AgentRows rows, ColumnMap map)
{
    private readonly int[] _key = map.Key;
    private readonly string[]? _byRow = map.Key is [ColumnMap.RowNumber] ? ByRow(rows, map[ColumnRole.Name]) : null;

    public string this[int row] => _byRow?[row] ?? rows.Text(row, _key);

    public CellPlace Place(int row) => rows.Place(row, _byRow is null ? _key[0] : map.Only(ColumnRole.Name));

    /// <summary>
    /// When each row is an agent of its own, namesakes are numbered: <c>Ada Ito (1)</c>, <c>Ben Oke</c>, <c>Ada Ito (2)</c>. With
    /// no column of names, the agents are 1, 2, 3.
    /// </summary>
    private static string[] ByRow(AgentRows rows, int[] cells)
    {
        if (cells.Length == 0)
        {
            return [.. Enumerable.Range(1, rows.Count).Select(number => Invariant($"{number}"))];
        }

        string[] names = [.. rows.Texts(cells)];
        HashSet<string> taken = [.. names.Select(KeyOf)];
        foreach (int[] same in Enumerable.Range(0, names.Length).GroupBy(row => KeyOf(names[row]))
            .Select(same => same.ToArray()).ToList())
        {
            string name = names[same[0]];
            int number = 0;
            foreach (int row in same.Where(_ => same.Length > 1 && name.Length > 0))
            {
                do
                {
                    names[row] = Invariant($"{name} ({++number})");
                }
                while (!taken.Add(KeyOf(names[row])));
            }
        }

        return names;

        string KeyOf(string name) => Label.KeyOf(rows.Table.NameIn(name), ignoreCase: true);
    }
}
