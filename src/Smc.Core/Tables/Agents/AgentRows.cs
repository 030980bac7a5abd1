namespace Smc.Core;

/// <summary>A copy of the cells that speak of the agents themselves, with a row for each agent or each response.</summary>
/// <param name="head">The top of the table.</param>
/// <param name="columns">The table's columns that were copied.</param>
/// <param name="rows">The rows, each as <see cref="TableRow.Pick"/> gives it for those columns.</param>
internal sealed class AgentRows(TableHead head, int[] columns, List<TableRow> rows)
{
    private const int MostOtherColumns = 1_000;

    private readonly Dictionary<int, int> _indices =
        columns.Select((cell, index) => (cell, index)).ToDictionary(each => each.cell, each => each.index);

    public TableHead Head => head;

    public Table Table => head.Table;

    public int[] Columns => columns;

    public int Count => rows.Count;

    /// <summary>The copied row. <see cref="At"/> says where a column is in it.</summary>
    public TableRow this[int row] => rows[row];

    public static AgentRows Of(TableHead head, int[] columns, IEnumerable<TableRow> rows) =>
        new(head, columns, [.. rows.Select(row => row.Pick(columns))]);

    /// <summary>The columns to copy: all but the preferences and the empty ones.</summary>
    public static int[] ColumnsOf(TableHead head, ColumnMap map)
    {
        IEnumerable<int> others = map.Unused(head.Header is null ? head.Width : head.Headings.Length)
            .Where(cell => head.HeadingOf(cell).Text.Length > 0 || cell == head.FirstColumn || head.Cells(cell).Length > 0)
            .Take(MostOtherColumns);
        return [.. map.Used.Except(map.Preferences).Union(others).OrderBy(cell => cell)];
    }

    /// <summary>Some of a row's cells as one name.</summary>
    public static string Join(TableRow row, IEnumerable<int> cells) =>
        string.Join(" ", cells.Select(cell => row[cell].ToString()).Where(text => text.Length > 0));

    /// <summary>Where one of the table's columns is in a copied row. A negative column stays as it is.</summary>
    public int At(int column) => column < 0 ? column : _indices[column];

    public string Text(int row, params int[] cells) =>
        cells.Length == 1 ? rows[row][At(cells[0])].ToString() : Join(rows[row], cells.Select(At));

    public IEnumerable<string> Texts(params int[] cells) => Enumerable.Range(0, Count).Select(row => Text(row, cells));

    public CellPlace Place(int row, int column) => column < 0 ? new CellPlace(rows[row].Line, 1, 1) : rows[row].Place(At(column));

    public bool HasNumber(int column) => rows.Exists(row => NumberCell.IsNumber(row[At(column)]));

    public AgentRows Only(IEnumerable<int> kept) => new(head, columns, [.. kept.Select(row => rows[row])]);
}
