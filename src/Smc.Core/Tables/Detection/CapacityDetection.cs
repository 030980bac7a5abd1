namespace Smc.Core;

/// <summary>Proposes the layout of a table of capacities or of groups.</summary>
internal sealed class CapacityDetection(TableHead head, SeatContext context)
{
    private const int MostColumns = 100;
    private const int MostOffers = 3;
    private const double RepeatedMatch = 0.01;

    private static readonly ListShape Shape = new("the agent and its capacity", ["agent", "capacity"], NameCount: 1);

    private readonly int[] _cells = ColumnsOf(head);

    private Table Table => head.Table;

    private bool AsksForNames => context.NameSide is { } side && head.Options.NameColumn(side) is not null;

    /// <summary>
    /// The widest of the first rows that hold no number, such as <c>code,title,seats</c>, unless it names an agent or is a title.
    /// </summary>
    public static TableRow? FindHeader(Table table, List<TableRow> top, SeatContext context)
    {
        TableRow? row = top.TakeWhile(row => !row.Filled.Any(cell => NumberCell.IsNumber(row[cell])))
            .OrderByDescending(row => row.Filled.Count())
            .FirstOrDefault();
        if (row is null || (row.Width > 1 && Heading.Of(row).Any(SeatDetection.HasSeatWord)))
        {
            return row;
        }

        bool isTitle = row.Width == 1 && top.Exists(other => other.Width > 1);
        return isTitle || row.Filled.Any(cell => context.IsExpected(table, row[cell].ToString())) ? null : row;
    }

    /// <summary>The number of cells that at least half of the first rows have.</summary>
    public static int UsualWidth(TableHead head) =>
        head.Body.Select(row => row.Width).OrderBy(width => width).ElementAt(head.Body.Count / 2);

    /// <summary>The top of the table with its <see cref="TableHead.Map"/>.</summary>
    public TableHead Find()
    {
        if (head.Width == head.FirstColumn + 1 && !AsksForNames)
        {
            return OneColumn();
        }

        if (IsPlain())
        {
            return TwoColumns();
        }

        head.Map = ManyColumns(CapacityReader.ReadRows(head, ColumnMap.Empty, isPlain: false));
        return head;
    }

    /// <summary>The columns that may have a role: the first, and those that have a header or are usually filled.</summary>
    private static int[] ColumnsOf(TableHead head)
    {
        int first = head.FirstColumn;
        IEnumerable<int> filled = head.Header?.Filled ?? Enumerable.Range(first, Math.Max(0, UsualWidth(head) - first));
        return [.. filled.Prepend(first).Except(head.Skipped).Except(head.Filtered).Take(MostColumns)];
    }

    /// <summary>Only the names, as in <c>Project</c> above <c>Owls</c> and <c>Ferns</c>. It says who is on that side.</summary>
    private TableHead OneColumn()
    {
        int cell = head.FirstColumn;
        ColumnMap names = ColumnMap.Of(ColumnRole.Name, cell);
        if (head.HoldsNumbers(cell) && !head.HeadingOf(cell).HeadsAgents)
        {
            ColumnMap seats = ColumnMap.Of(ColumnRole.Seats, cell).With(ColumnRole.Id, ColumnMap.RowNumber);
            throw Table.Stop(
                head.Place(cell),
                "The table has one column of numbers, which may be agents or their capacities."
                    + head.Offer("If they are the agents", names)
                    + head.Offer("If they are the capacities of agents 1, 2, 3", seats),
                ProblemKind.BadCapacity);
        }

        if (context.Expected.Length > 0 && Table.Part.Filters.Count == 0
            && !head.Cells(cell).Any(text => context.IsExpected(Table, text)))
        {
            return TwoColumns();
        }

        head.Map = names;
        return head;
    }

    /// <summary>
    /// Whether the table is a name and then a capacity, unlike <c>places,centre</c>, <c>club,min</c> and <c>id,title</c>.
    /// </summary>
    private bool IsPlain()
    {
        if (AsksForNames || Table.Part.Filters.Count > 0)
        {
            return false;
        }

        if (head.Header is null)
        {
            return _cells.Length <= 2;
        }

        if (_cells is not [int first, int second] || head.Header.Width - first != 2)
        {
            return _cells.Length < 2;
        }

        bool hasCapacityFirst =
            SeatDetection.HasSeatWord(head.HeadingOf(first)) && head.HoldsNumbers(first) && !HasNumber(second);
        bool hasOnlyWords = head.Cells(second) is { Length: > 0 } texts && !HasNumber(second)
            && !texts.All(text => char.IsDigit(text[0])) && !SeatDetection.HasSeatWord(head.Headings[second]);
        return !hasCapacityFirst && !hasOnlyWords && !SeatDetection.IsMinimum(head.Headings[second]);
    }

    private bool HasNumber(int cell) => head.Cells(cell).Any(text => NumberCell.IsNumber(text.AsSpan()));

    /// <summary>A name and a capacity, under any header or none: <c>Owls,2</c>.</summary>
    private TableHead TwoColumns()
    {
        ListLayout layout = new(Table, Shape);
        Array.ForEach(context.Expected, side => layout.CheckHeaderIsNoAgent(side));
        TableHead plain = new(Table, top => top.Find(row => row.Line == layout.Header?.Line))
        {
            Map = ColumnMap.Of(ColumnRole.Name, layout.Columns[0]).With(ColumnRole.Seats, layout.Columns[1]),
        };
        SeatDoubts.WarnOfMeasure(plain, plain.Map);
        return plain;
    }

    private ColumnMap ManyColumns(AgentRows rows)
    {
        int[] cells = [.. _cells.Intersect(rows.Columns)];
        SeatDetection seats = new(rows, cells);
        ColumnMap map = seats.AddCounts(ColumnMap.Empty).With(ColumnRole.Side, FindSides(rows, cells));
        if (AsksForNames && head.Header is null)
        {
            throw Table.Stop(default, "The table has no header to choose a column of names by.");
        }

        // Under headers of any other words, a column of numbers that is not the first may be the capacities.
        int[] numbers = [.. cells.Skip(1).Except(map.Used).Except(seats.Groups).Where(rows.HasNumber)];
        bool mustBeSeats = !map.Has(ColumnRole.Seats) && numbers is [int only] && IsCount(only);
        int[] free = [.. cells.Except(map.Used).Except(mustBeSeats ? numbers : [])];
        int[]? asked = NameDetection.Asked(head, context.NameSide, cells);
        int[] names = asked ?? NameDetection.Find(rows, context.NameSide, free, Match)
            ?? throw Table.Stop(head.Place(0), "No column is left for the agents' names."
                + head.Offer("To number the rows", map.With(ColumnRole.Id, ColumnMap.RowNumber)));
        map = map.With(ColumnRole.Name, names);
        if (context.IsOfGroups)
        {
            map = map.With(ColumnRole.GroupSeats).With(ColumnRole.Members, [.. cells.Except(map.Used).Where(ListsMembers)]);
        }
        else
        {
            map = seats.AddGroups(map);
            map = asked is null ? TitleDetection.Add(rows, map, SideOfRows(rows, names), cells) : map;
        }

        map = head.Header is null ? WithBareGroups(map, cells) : map;
        seats.RefuseRivals(map);
        map = map.Has(ColumnRole.Seats) ? map : WithUnheadedSeats(map, [.. numbers.Except(map.Used).Where(IsCount)]);
        if (asked is null)
        {
            NameDetection.WarnOfRival(rows, map, cells, Match);
        }

        SeatDoubts.Warn(head, map, numbers);
        return map;

        // Rows that are numbered from 1 may match the other side's numbers by chance, so the likelier side counts for more.
        double Match(int[] columns)
        {
            double share = context.Expected
                .Select((others, index) => NameDetection.Share(rows, columns, others) / (index + 1))
                .DefaultIfEmpty()
                .Max();
            return NameDetection.IsRepetitive(rows, columns) && !map.Has(ColumnRole.Side) ? (share > 0 ? RepeatedMatch : -1)
                : head.HeadingOf(columns[0]).Is("agent") ? double.MaxValue
                : context.Expected.Length == 0 && rows.Texts(columns).Distinct().Count() < rows.Count ? -RepeatedMatch
                : share;
        }
    }

    private bool IsCount(int cell) => !UnreadColumns.IsRecord(head.HeadingOf(cell));

    private MarketSide SideOfRows(AgentRows rows, int[] names)
    {
        bool areMostlyLeft = context.Expected is [var rights, var lefts]
            && NameDetection.Share(rows, names, lefts) > NameDetection.Share(rows, names, rights);
        return head.Options.CapacitySide ?? (areMostlyLeft ? MarketSide.Left : MarketSide.Right);
    }

    /// <summary>Takes the only column of numbers for the capacities. With none, the table only says who is on a side.</summary>
    private ColumnMap WithUnheadedSeats(ColumnMap map, int[] numbers)
    {
        bool hasDefault = (head.Options.LeftSeats ?? head.Options.RightSeats) is not null;
        bool promisesSeats = _cells.Except(map.Used).Any(cell => SeatDetection.HasSeatWord(head.HeadingOf(cell)));
        bool needsNoSeats = hasDefault || !(promisesSeats || map.Has(ColumnRole.Minimum));
        if (numbers.Length == 1 || (numbers.Length == 0 && needsNoSeats))
        {
            return map.With(ColumnRole.Seats, numbers);
        }

        string offers = numbers is [int low, int high] && !map.Has(ColumnRole.Minimum)
            ? head.Offer("If they are a minimum and a capacity", map.With(ColumnRole.Minimum, low).With(ColumnRole.Seats, high))
            : "";
        foreach (int cell in numbers.Take(MostOffers))
        {
            offers += head.Offer($"If it is {head.Name(cell)}", map.With(ColumnRole.Seats, cell));
        }

        throw Table.Stop(
            head.Place(_cells[^1]),
            "It is not clear which column holds the capacities. Head it 'capacity'." + offers
                + head.Offer("If there is none", map),
            ProblemKind.BadCapacity);
    }

    /// <summary>With no header, words after the capacity are the groups if those have a table: <c>owls,2,wu</c>.</summary>
    private ColumnMap WithBareGroups(ColumnMap map, int[] cells)
    {
        if (context.IsOfGroups || cells.Except(map.Used).Where(cell => !HasNumber(cell)).ToList() is not [.., int last])
        {
            return map;
        }

        if (Table.Part.Files.Groups is not null && last == cells[^1])
        {
            return map.With(ColumnRole.Group, last);
        }

        Table.Warn(head.Place(last), $"The column {head.Name(last)} has no header, and was not read."
            + head.Options.Advise("If it names groups, give their capacities", InputOption.Groups));
        return map;
    }

    /// <summary>
    /// A column of two words that are the two sides': <c>side,id,capacity</c> above <c>member,1,2</c> and <c>paper,1,3</c>.
    /// </summary>
    private int[] FindSides(AgentRows rows, int[] cells)
    {
        bool mayHaveSides = !context.IsOfGroups && head.Options.CapacitySide is null && rows.Count > 2;
        return mayHaveSides ? [.. cells.Where(NamesBothSides).Take(1)] : [];

        bool NamesBothSides(int cell) =>
            rows.Texts(cell).Distinct(StringComparer.OrdinalIgnoreCase).Take(3).ToList() is [string first, string second]
            && context.SideOf(Table, first) is { } side
            && context.SideOf(Table, second) == side.Other();
    }

    /// <summary>
    /// A column of a table of groups that lists right agents: <c>Supervisor,Capacity,Projects</c> above <c>Wu,1,Owls Ferns</c>.
    /// </summary>
    private bool ListsMembers(int cell)
    {
        if (context.HasMembers || (head.HoldsNumbers(cell) && !head.HeadingOf(cell).Words.Any(Nouns.IsKnown)))
        {
            return false;
        }

        string[] names = [.. head.Cells(cell).SelectMany(text => context.MembersIn(Table, text, separator: null))];
        return 2 * names.Count(name => context.IsRightAgent(Table, name)) > names.Length;
    }
}
