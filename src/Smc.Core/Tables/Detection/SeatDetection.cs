namespace Smc.Core;

/// <summary>
/// Proposes the columns of capacities, minimums and groups by their headers: <c>code,min,max,supervisor,supervisor limit</c>.
/// </summary>
internal sealed class SeatDetection
{
    // No person and hardly any project has one of these in its name.
    private static readonly HashSet<string> SeatNouns = Heading.Set(
        "capacity capacities seats places positions posts slots spots spaces vacancies openings quota kapazität plätze capacité "
        + "capacidad plazas");

    private static readonly HashSet<string> CapacityWords = [.. SeatNouns, .. Heading.Set("cap max maximum limit size upper")];
    private static readonly HashSet<string> MinimumWords = Heading.Set("min minimum minimums lower least");
    private static readonly HashSet<string> GroupWords = Heading.Set("group supervisor lecturer");
    private static readonly HashSet<string> GroupFillers = Heading.Set("id name code project s");

    private readonly TableHead _head;
    private readonly int[] _groups;

    // For each role, the columns that could have it, the likeliest first.
    private readonly (ColumnRole Role, string Word, int[] Cells)[] _counts;

    /// <summary>Looks at some of a table's <paramref name="columns"/>.</summary>
    public SeatDetection(AgentRows rows, IEnumerable<int> columns)
    {
        _head = rows.Head;
        Heading[] headings = _head.Headings;
        int[] cells = [.. columns.Where(cell => cell < headings.Length)];
        int[] counts = [.. cells.Where(cell => HasSeatWord(headings[cell]) && rows.HasNumber(cell))];
        int[] minimums = [.. counts.Where(cell => IsMinimum(headings[cell]))];
        int[] capacities = [.. counts.Except(minimums)];
        _groups = [.. cells.Where(cell => IsGroup(headings[cell])).OrderByDescending(cell => headings[cell].Has("group"))];

        // "Supervisor limit" beside "Capacity" is the group's. Alone, "Group size" is the agent's own.
        int[] ofGroups = [.. capacities
            .Where(cell => _groups.Any(group => headings[group].Words.Intersect(GroupWords).Any(headings[cell].Has)))];
        ofGroups = ofGroups.Length < capacities.Length ? ofGroups : [];
        _counts =
        [
            Among(ColumnRole.Seats, "capacity", [.. capacities.Except(ofGroups)]),
            Among(ColumnRole.Minimum, "minimum", minimums),
            Among(ColumnRole.GroupSeats, "capacity", ofGroups),
        ];

        (ColumnRole, string, int[]) Among(ColumnRole role, string word, int[] found) =>
            (role, word, found.Where(cell => headings[cell].Is(word)).ToArray() is [int exact] ? [exact] : found);
    }

    /// <summary>The columns that may name groups.</summary>
    public IEnumerable<int> Groups => _groups;

    public static bool IsSeatWord(string word) => CapacityWords.Contains(word) || MinimumWords.Contains(word);

    public static bool HasSeatWord(Heading heading) => heading.Words.Any(IsSeatWord);

    public static bool IsGroupWord(string word) => GroupWords.Contains(word);

    /// <summary>Whether a header can hardly mean anything but seats.</summary>
    public static bool CountsSeats(Heading heading) => heading.Has(SeatNouns);

    public static bool IsMinimum(Heading heading) => heading.Has(MinimumWords) && !heading.Has("max") && !heading.Has("maximum");

    public static bool IsGroup(Heading heading) =>
        heading.Has(GroupWords) && heading.Words.All(word => GroupWords.Contains(word) || GroupFillers.Contains(word));

    /// <summary>
    /// Whether a header is no more than a word for seats. An applicant's form may well ask about a "group" or a "size".
    /// </summary>
    public static bool IsPlain(Heading heading) =>
        heading.Words is ["capacity" or "seats" or "min" or "minimum" or "max" or "maximum"];

    /// <summary>Adds the likeliest columns of numbers.</summary>
    public ColumnMap AddCounts(ColumnMap map) =>
        _counts.Aggregate(map, (sum, each) => sum.With(each.Role, [.. each.Cells.Take(1)]));

    /// <summary>Adds the column of groups, once it is known which one names the agents themselves.</summary>
    public ColumnMap AddGroups(ColumnMap map) => _groups.Except(map.Used).ToList() is [int group, ..]
        ? map.With(ColumnRole.Group, group)
        : map.With(ColumnRole.GroupSeats);

    /// <summary>Stops if two columns could have one role, and offers the whole layout with each.</summary>
    public void RefuseRivals(ColumnMap map)
    {
        foreach ((ColumnRole role, string word, int[] cells) in _counts.Where(each => each.Cells.Length > 1))
        {
            IEnumerable<int> numbers = _head.Columns.Except(map.Used).Where(cell => UnreadColumns.MayCountSeats(_head, cell));
            IEnumerable<string> offers =
                cells.Union(numbers).Take(3).Select(cell => _head.Offer($"To read {_head.Name(cell)}", map.With(role, cell)));
            throw _head.Table.Stop(
                _head.Body[0].Place(cells[1]),
                $"Both {_head.Name(cells[0])} and {_head.Name(cells[1])} could be the {word}."
                    + _head.Options.Advise("Pass over one of them", InputOption.SkipColumns)
                    + string.Concat(offers),
                ProblemKind.BadCapacity);
        }
    }
}
