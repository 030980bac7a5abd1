namespace Smc.Core;

/// <summary>Where a table has capacities, minimums and groups. A column that it lacks is -1.</summary>
internal sealed record SeatColumns(int Capacity, int Minimum = -1, int GroupCapacity = -1)
{
    private static readonly HashSet<string> CapacityWords = Heading.Set(
        "capacity capacities cap seats places positions slots spots spaces vacancies openings quota max maximum limit size upper "
        + "kapazität plätze capacité capacidad plazas");

    private static readonly HashSet<string> MinimumWords = Heading.Set("min minimum minimums lower least");
    private static readonly HashSet<string> GroupWords = Heading.Set("group supervisor lecturer");
    private static readonly HashSet<string> GroupFillers = Heading.Set("id name code project s");

    public bool IsEmpty => Numbers.Length == 0 && Group < 0;

    /// <summary>The columns of numbers.</summary>
    public int[] Numbers => [.. new[] { Capacity, Minimum, GroupCapacity }.Where(cell => cell >= 0)];

    public IEnumerable<int> All => Group < 0 ? Numbers : [.. Numbers, Group];

    private int Group => Groups.Length > 0 ? Groups[0] : -1;

    /// <summary>The columns that could name groups, the likeliest first.</summary>
    private int[] Groups { get; init; } = [];

    public static bool IsSeatWord(string word) => CapacityWords.Contains(word) || MinimumWords.Contains(word);

    public static bool IsMinimum(Heading heading) => heading.Has(MinimumWords) && !heading.Has("max") && !heading.Has("maximum");

    public static bool IsGroup(Heading heading) =>
        heading.Has(GroupWords) && heading.Words.All(word => GroupWords.Contains(word) || GroupFillers.Contains(word));

    /// <summary>With no header, a second column before the lists holds capacities.</summary>
    public static SeatColumns Bare(int columns) => new(columns == 2 ? 1 : -1);

    /// <summary>The columns in one side's preferences. The left side's form may well ask about a "group" or a "size".</summary>
    public static SeatColumns InForm(Table table, Heading[] headings, List<TableRow> rows, MarketSide side) =>
        Find(table, [.. headings.Select(each => side == MarketSide.Right || IsPlain(each) ? each : new Heading(""))], rows);

    public static SeatColumns Find(Table table, Heading[] headings, List<TableRow> rows)
    {
        int[] cells = [.. Enumerable.Range(0, headings.Length)];
        int[] counts =
            [.. cells.Where(cell => headings[cell].Words.Any(IsSeatWord) && rows.Exists(row => NumberCell.IsNumber(row[cell])))];
        int[] minimums = [.. counts.Where(cell => IsMinimum(headings[cell]))];
        int[] groups = [.. cells.Where(cell => IsGroup(headings[cell])).OrderByDescending(cell => headings[cell].Has("group"))];
        int[] capacities = [.. counts.Except(minimums)];

        // "Supervisor limit" beside "Capacity" is the group's. Alone, "Group size" is the agent's own.
        int[] ofGroups = [.. capacities.Where(
            cell => groups.Any(group => headings[group].Words.Intersect(GroupWords).Any(headings[cell].Has)))];
        ofGroups = ofGroups.Length < capacities.Length ? ofGroups : [];
        int capacity = One([.. capacities.Except(ofGroups)], "capacity");
        return new(capacity, One(minimums, "minimum"), One(ofGroups, "capacity")) { Groups = groups };

        int One(int[] found, string word)
        {
            found = found.Where(cell => headings[cell].Is(word)).ToArray() is [int exact] ? [exact] : found;
            return found.Length <= 1 ? found.DefaultIfEmpty(-1).First() : throw table.Stop(
                rows[0].Place(found[1]),
                $"Both {headings[found[0]].Quoted} and {headings[found[1]].Quoted} could be the {word}."
                    + table.Options.Advise("Pass over one of them", InputOption.SkipColumns),
                ProblemKind.BadCapacity);
        }
    }

    /// <summary>The same, once it is known which column names the agents themselves.</summary>
    public SeatColumns Besides(NameColumn names) => this with { Groups = [.. Groups.Except(names.Cells)] };

    public IEnumerable<string> Describe(Heading[] headings)
    {
        (int Cell, string What)[] columns =
            [(Capacity, "capacities"), (Minimum, "minimums"), (Group, "groups"), (GroupCapacity, "their capacities")];
        return columns.Where(column => column.Cell >= 0).Select(column => $"{column.What} from {NameOf(headings[column.Cell])}");

        static string NameOf(Heading heading) => heading.Text.Length > 0 ? heading.Quoted : "the second column";
    }

    /// <summary>Reads the seats of <paramref name="agents"/>, who have one of the <paramref name="rows"/> each.</summary>
    public SeatList Read(Table table, LabelSet agents, List<TableRow> rows, MarketSide? side, string? noun = null)
    {
        NumberReader numbers = new(table);
        int[] columns = Numbers;
        rows.ForEach(row => Array.ForEach(columns, cell => numbers.Survey(row, cell)));
        LabelSet groups = new(table.Options);
        return new SeatList(table, agents, [.. rows.Zip(agents.Labels, EntryIn)]) { Side = side, Noun = noun };

        SeatEntry EntryIn(TableRow row, Label agent) => new(agent, CapacityIn(row, agent))
        {
            Minimum = Count(row, Minimum, "minimum") ?? 0,
            Group = IsGiven(row, Group) && groups.Read(table, row, Group) is >= 0 and int group ? groups.Labels[group] : null,
            GroupCapacity = Count(row, GroupCapacity, "capacity"),
        };

        int? CapacityIn(TableRow row, Label agent)
        {
            if (Capacity >= 0 && !IsGiven(row, Capacity))
            {
                table.Error(row.Place(Capacity), $"The capacity of {agent.Quoted} is missing. Write 0 if it has no seats.",
                    ProblemKind.BadCapacity);
            }

            return Count(row, Capacity, "capacity");
        }

        int? Count(TableRow row, int cell, string what) =>
            IsGiven(row, cell) ? (int)(numbers.Read(row, cell, what, ProblemKind.BadCapacity, ReadCount) ?? 0).Numerator : null;
    }

    private static bool IsGiven(TableRow row, int cell) => cell >= 0 && !NumberCell.IsMissing(row[cell]);

    private static bool IsPlain(Heading heading) =>
        heading.Words is ["capacity" or "seats" or "min" or "minimum" or "max" or "maximum"];

    private static string? ReadCount(ReadOnlySpan<char> text, out Rational value) =>
        MarketRules.ReadValuation(text, out value) is { } problem && value.Sign >= 0 ? problem : MarketRules.CheckCapacity(value);
}
