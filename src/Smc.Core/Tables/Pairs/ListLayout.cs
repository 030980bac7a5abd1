using static System.FormattableString;

namespace Smc.Core;

/// <summary>Where a list's columns and rows are: below any title, under a known header, another header or none.</summary>
internal sealed class ListLayout
{
    private readonly Table _table;
    private readonly ListShape _shape;
    private readonly NumberReader _numbers;
    private readonly int _firstLine;
    private readonly int _needed;
    private readonly int _width;

    public ListLayout(Table table, ListShape shape)
    {
        (_table, _shape, _numbers) = (table, shape, new NumberReader(table));
        List<TableRow> head = table.ReadHead();
        Header = shape.HasHeader == false ? null : head.Find(row => !shape.FindHeaders(row).Contains(-1));
        if (Header is not null)
        {
            Columns = shape.FindHeaders(Header);
            CheckKnownHeader(Header, head);
        }
        else
        {
            Columns = FindColumns(head);
            Header = FindOtherHeader(head);
            CheckPositions(head);
        }

        _firstLine = Header is not null
            ? Header.Line + 1
            : (head.Find(row => row.Filled.Count() > 1 || HasNumber(row)) ?? head[0]).Line;
        _needed = Columns.Max() + 1;
        _width = Math.Max(Header?.Width ?? 0, _needed);
    }

    /// <summary>A list whose header and columns are known.</summary>
    public ListLayout(TableHead head, ListShape shape, int[] columns)
    {
        (_table, _shape, _numbers) =
            (head.Table, shape with { HasHeader = head.Header is not null }, new NumberReader(head.Table));
        (Header, Columns) = (head.Header, columns);
        _firstLine = head.Body.Find(row => Header is not null || row.Filled.Count() > 1)?.Line ?? int.MaxValue;
        _needed = Columns.Max() + 1;
        _width = Header is null ? int.MaxValue : Math.Max(Header.Width, _needed);
    }

    /// <summary>The cell of each of the shape's columns.</summary>
    public int[] Columns { get; }

    public TableRow? Header { get; }

    public IEnumerable<TableRow> Rows => _table.RowsFrom(_firstLine);

    private IEnumerable<int> NumberColumns => Columns.Skip(_shape.NameCount);

    private string Renaming => $" For another order or more columns, use the headers {string.Join(", ", _shape.Headers)}."
        + Advise("Or name the columns", InputOption.Columns);

    /// <summary>How many columns the table has from its <paramref name="first"/> full row on.</summary>
    public static int CountColumns(Table table, List<TableRow> head, TableRow first)
    {
        bool isHeader = !first.Filled.Any(cell => NumberCell.IsNumber(first[cell]));
        int start = head.Where(row => row.Line >= first.Line).Min(row => row.Filled.First());

        // An empty last column counts only where the text has a delimiter for it, and no header shows that it is padding.
        return head.Max(row => table.Source.OmitsEmptyCells || (isHeader && head.Count > 1) ? row.Width : row.Count) - start;
    }

    /// <inheritdoc cref="Table.CheckShape"/>
    public bool CheckShape(TableRow row) => _table.CheckShape(row, _needed, _width);

    /// <summary>
    /// Refuses a header that is really a first row with bad numbers: one of its cells names an agent of its column.
    /// </summary>
    public void CheckHeaderIsNoAgent(params LabelSet[] sides)
    {
        if (Header is { } header && _shape.HasHeader is null && _shape.FindHeaders(header).Contains(-1)
            && sides.Where((side, column) => side.Find(Label.NameOf(header[Columns[column]].ToString())) >= 0).Any())
        {
            int cell = NumberColumns.First();
            _table.Error(header.Place(cell), $"The row names an agent, but {header.Quote(cell)} is not a number."
                + Advise("If it is a header, say so", InputOption.HasHeader));
        }
    }

    private bool HasNumber(TableRow row) => NumberColumns.Any(cell => IsNumber(row[cell]));

    private bool IsNumber(ReadOnlySpan<char> cell) => _shape.HasOptions
        ? _numbers.IsValue(cell) || (_table.Options.HasRanks == true && _table.Options.HasHeader is null && IsOrdinal(cell))
        : NumberCell.IsNumber(cell);

    private static bool IsOrdinal(ReadOnlySpan<char> cell) =>
        cell is [>= '1' and <= '9', ..] && RankWords.InCell(cell.ToString()) > 0;

    private bool HasWords(TableRow row) => NumberColumns.Any(cell => !NumberCell.IsMissing(row[cell]));

    private string Advise(string advice, InputOption option) => _shape.HasOptions ? _table.Options.Advise(advice, option) : "";

    private void CheckKnownHeader(TableRow header, List<TableRow> head)
    {
        if (_shape.Headers.SelectMany(name => ListShape.CellsHeaded(header, name).Skip(1)).ToList() is { Count: > 0 } repeated)
        {
            throw _table.Stop(header.Place(repeated[0]), $"Two columns are headed {header.Quote(repeated[0])}.");
        }

        if (Columns.Distinct().Count() < Columns.Length)
        {
            throw _table.Stop(header.Place(0), $"The same column was named twice. The columns are {_shape.Description}.");
        }

        if (head.TakeWhile(row => row != header).FirstOrDefault(row => HasNumber(row) && row.Width >= header.Width) is { } early)
        {
            throw _table.Stop(
                early.Place(0), Invariant($"The row looks like data, but stands above the header on line {header.Line}."));
        }
    }

    /// <summary>
    /// The first columns, not counting empty ones or the row numbers that pandas and R write under an empty header.
    /// </summary>
    private int[] FindColumns(List<TableRow> head)
    {
        int count = _shape.Headers.Count;
        TableRow first = head.Find(row => row.Filled.Count() >= count)
            ?? head.OrderByDescending(row => row.Filled.Count()).First();
        if (_shape.RequiresHeaders)
        {
            string missing =
                _shape.Headers.Where(name => !ListShape.CellsHeaded(first, name).Any()).DefaultIfEmpty(_shape.Headers[0]).First();
            throw _table.Stop(first.Place(0), $"No column is headed {UserText.Quote(missing)}.");
        }

        bool isHeader = !first.Filled.Any(cell => NumberCell.IsNumber(first[cell]));
        int start = head.Where(row => row.Line >= first.Line).Min(row => row.Filled.First());

        int found = CountColumns(_table, head, first);
        if (found < count)
        {
            throw _table.Stop(first.Place(first.Width),
                Invariant($"The table has {found} of the {count} columns it needs: {_shape.Description}.")
                + (found == 1 ? _table.Options.Advise("If it has an unusual delimiter, give it", InputOption.Delimiter) : "")
                + Advise("If it holds one side's rankings, give it", InputOption.LeftRanks));
        }

        return isHeader && first.Filled.Count() == count ? [.. first.Filled] : [.. Enumerable.Range(start, count)];
    }

    private TableRow? FindOtherHeader(List<TableRow> head)
    {
        if (_shape.HasHeader is { } hasHeader)
        {
            return hasHeader ? head.Find(HasWords) ?? head[0] : null;
        }

        if (head.Count > 1 && MayBeHeaderOfNumbers(head))
        {
            throw _table.Stop(
                head[0].Place(Columns[0]), "The first row may be data, or a header made of numbers. Use words in a header."
                + Advise("Or say which it is", InputOption.HasHeader));
        }

        // A cell that starts like a number is a mistyped number, and is reported as one.
        return head.TakeWhile(row => !HasNumber(row)).FirstOrDefault(HasWords) is { } header
            && NumberColumns.Any(cell => header[cell].ToString().Any(char.IsLetter))
            ? header
            : null;
    }

    /// <summary>pandas heads unnamed columns 0, 1, 2 and so on, and people head them with years.</summary>
    private bool MayBeHeaderOfNumbers(List<TableRow> head)
    {
        bool isCounting = Columns.Select((cell, index) => head[0][cell].ToString() == Invariant($"{index}")).All(same => same);
        return isCounting
            ? !NumberCell.IsNumber(head[1][Columns[0]])
            : _shape.HasOptions && HasYears(head[0]) && !head.Skip(1).Any(HasYears);

        bool HasYears(TableRow row) => NumberColumns.All(cell => row[cell] is ['2', '0', >= '1' and <= '4', >= '0' and <= '9']);
    }

    /// <summary>
    /// Refuses to go by position when the header hints at another order, or when other columns could hold the numbers.
    /// </summary>
    private void CheckPositions(List<TableRow> head)
    {
        if (Header is not { } header)
        {
            return;
        }

        if (_shape.FindHeaders(header).Where((cell, column) => cell >= 0 && cell != Columns[column])
            .ToList() is { Count: > 0 } misplaced)
        {
            throw _table.Stop(header.Place(misplaced[0]),
                $"The column {header.Quote(misplaced[0])} is out of order, and the others' headers are not known."
                + Renaming + _shape.Offers?.Invoke());
        }

        List<TableRow> body = head.FindAll(row => row.Line > header.Line);
        int[] words =
            [.. NumberColumns.Where(cell => body.TrueForAll(row => !NumberCell.IsMissing(row[cell]) && !IsNumber(row[cell])))];
        if (body.Count > 1 && words.Length > 0)
        {
            throw _table.Stop(
                body[0].Place(words[0]),
                $"The column {header.Quote(words[0])} should hold numbers, but holds {body[0].Quote(words[0])} and the like. "
                + $"In order, the columns are {_shape.Description}." + Renaming
                + Advise("Or give words values", InputOption.Scale) + _shape.Offers?.Invoke());
        }

        foreach (int cell in header.Filled.Except(Columns))
        {
            if (body.Exists(row => NumberCell.IsNumber(row[cell])))
            {
                throw _table.Stop(header.Place(cell),
                    Invariant($"The table has {header.Filled.Count()} columns, ")
                        + $"and it is not clear which are {_shape.Description}." + Renaming + _shape.Offers?.Invoke());
            }

            _table.Warn(header.Place(cell), $"The column {header.Quote(cell)} is not used.");
        }
    }
}
