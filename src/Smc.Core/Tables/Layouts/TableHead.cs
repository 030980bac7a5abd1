using static System.FormattableString;

namespace Smc.Core;

/// <summary>
/// The top of a table, from which its layout is worked out: the header, if any, and the first rows that pass its filters.
/// </summary>
internal class TableHead
{
    private const int MostColumnsListed = 40;

    private readonly Dictionary<int, string[]> _cells = [];
    private readonly int _firstLine;
    private Heading[]? _headings;

    /// <summary>Reads the top of a table.</summary>
    /// <param name="table">The table as it is written.</param>
    /// <param name="detectHeader">Picks the header from the first rows, if the user has not stated where it is.</param>
    public TableHead(Table table, Func<List<TableRow>, TableRow?> detectHeader)
    {
        Table = table.Part.Layout?.Parts.IsTurned == true ? table.With(new TurnedSource(table.Source)) : table;
        Top = Table.ReadHead();
        Header = HeaderFinder.Find(Table, Top, detectHeader);
        Survey = Header is null ? null : SurveyHeader.Around(Header, Top);
        Header = Survey?.Questions ?? Header;

        // With no header, a lone cell is an agent who listed nobody, unless an empty line sets it apart as a title.
        bool hasTitle = Top.Count > 1 && Top[0].Filled.Count() == 1 && Top[1].Line > Top[0].Line + 1;
        _firstLine = (Survey?.LastLine ?? Header?.Line ?? (hasTitle ? Top[0].Line : 0)) + 1;
        Body = Top.FindAll(row => row.Line >= _firstLine);
        Body = Body.Count > 0 ? Body : Table.ReadRows(_firstLine);
        Table.Remember(this);

        if (Table.Part.Filters.Count > 0)
        {
            (Table, Filtered) = RowFilters.Apply(this, _firstLine);
            Body = Table.ReadRows(_firstLine);
        }

        FirstColumn = Body.Concat(Header is null ? [] : [Header]).Min(row => row.Filled.Except(Filtered).FirstOrDefault());
        Skipped = Options.SkipColumns is null ? [] : Table.Skipped(Headings);
    }

    /// <summary>The table with only the rows that pass its filters.</summary>
    public Table Table { get; }

    public InputOptions Options => Table.Options;

    /// <summary>The first rows as they are written, with any titles and the header.</summary>
    public List<TableRow> Top { get; }

    public TableRow? Header { get; }

    /// <summary>The other rows of the header, if a survey tool wrote several.</summary>
    public SurveyHeader? Survey { get; }

    public Heading[] Headings => _headings ??= Header is null ? [] : Heading.Of(Header);

    /// <summary>The first rows below the header.</summary>
    public List<TableRow> Body { get; }

    /// <summary>The number of columns in the header and the first rows.</summary>
    public int Width => Math.Max(Header?.Width ?? 0, Body.Select(row => row.Width).DefaultIfEmpty().Max());

    /// <summary>The first column that is not empty, and is not there to choose rows by.</summary>
    public int FirstColumn { get; }

    /// <summary>The columns that are only there to choose rows by.</summary>
    public int[] Filtered { get; } = [];

    public List<int> Skipped { get; } = [];

    /// <summary>The columns that detection may give a role: those that have a header, and are not skipped or filtered.</summary>
    public int[] Columns => field ??= [.. (Header?.Filled ?? []).Except(Skipped).Except(Filtered)];

    /// <summary>The layout by which the table is read, as far as that is known yet.</summary>
    public ColumnMap? Map { get; set; }

    /// <summary>The side whose agents head the rows, if the table leaves a choice and it has been made.</summary>
    public MarketSide? RowSide { get; set; }

    public bool IsStated => Table.Part.Layout is not null;

    public IEnumerable<TableRow> Rows => Table.RowsFrom(_firstLine);

    public Heading HeadingOf(int column) => column >= 0 && column < Headings.Length ? Headings[column] : Heading.None;

    /// <summary>A column in a message: its header in quotes, or else its position.</summary>
    public string Name(int column) => column == ColumnMap.RowNumber ? "the order of the rows"
        : HeadingOf(column).Text.Length > 0 ? Headings[column].Quoted
        : Invariant($"#{column + 1}");

    /// <summary>Where a message about a column points.</summary>
    public CellPlace Place(int column) => (Header ?? Body[0]).Place(Math.Max(0, column));

    /// <summary>The columns that a user who typed <paramref name="header"/> may have meant.</summary>
    public int[] Headed(string header)
    {
        int[] cells = Header is null ? [] : [.. ListShape.CellsHeaded(Header, header)];
        return cells.Length == 0 && Survey is not null ? [.. ListShape.CellsHeaded(Survey.Codes, header)]
            : cells.Where(cell => Headings[cell].Text == header).ToList() is [int exact] ? [exact]
            : cells;
    }

    /// <summary>Whether any row has a cell, even an empty one, in this column.</summary>
    public bool Reaches(int column) => Rows.Any(row => row.Count > column);

    /// <summary>A column's answers in the first rows.</summary>
    public string[] Cells(int column) => _cells.TryGetValue(column, out string[]? cells)
        ? cells
        : _cells[column] = [.. Body.Where(row => !RankWords.IsNoAnswer(row[column])).Select(row => row[column].ToString())];

    /// <summary>Whether a column has answers in the first rows, and all are numbers.</summary>
    public bool HoldsNumbers(int column) =>
        Cells(column) is { Length: > 0 } cells && cells.All(cell => NumberCell.IsNumber(cell.AsSpan()));

    /// <summary>A sentence that lists the columns with their positions.</summary>
    public string ListColumns()
    {
        TableRow row = Header ?? Top[0];
        string listed =
            string.Join(", ", row.Filled.Take(MostColumnsListed).Select(cell => Invariant($"#{cell + 1} {row.Quote(cell)}")));
        string more = row.Filled.Count() > MostColumnsListed ? Invariant($" and so on to #{row.Width}") : "";
        return $"{(Header is null ? "There is no header, and the first row has" : "The columns are")} {listed}{more}.";
    }

    /// <summary>The line of a message that offers to read the table by a layout.</summary>
    public string Offer(string condition, ColumnMap map) =>
        Options.Offer(condition, new Setting(Table.Part.Columns, LayoutWriter.Write(this, map)));
}
