using Smc.Core;

namespace Smc;

// The options that state how a table is read, and what no table says.
public sealed partial record InputOptions
{
    /// <summary>
    /// As <see cref="RightSeats"/> or <see cref="LeftSeats"/>, the fewest equal seats that could hold the other side.
    /// </summary>
    public const int EvenSeats = -1;

    /// <summary>What each column of the left side's file, or of a pair list, is. Unset, that is detected.</summary>
    public TableLayout? LeftColumns { get; init; }

    /// <summary>
    /// What each column of the right side's file is. For a pair list it gives only the right agents' <c>value</c>.
    /// </summary>
    public TableLayout? RightColumns { get; init; }

    /// <summary>What each column of the capacities is.</summary>
    public TableLayout? CapacityColumns { get; init; }

    /// <summary>What each column of the table of groups is.</summary>
    public TableLayout? GroupColumns { get; init; }

    /// <summary>Which rows of the left side's file, or of a pair list, are read.</summary>
    public IReadOnlyList<RowFilter>? LeftWhere { get; init => field = Checked(value, nameof(LeftWhere)); }

    /// <summary>Which rows of the right side's file are read. One file can then hold both sides.</summary>
    public IReadOnlyList<RowFilter>? RightWhere { get; init => field = Checked(value, nameof(RightWhere)); }

    /// <summary>Which rows of the capacities are read.</summary>
    public IReadOnlyList<RowFilter>? CapacityWhere { get; init => field = Checked(value, nameof(CapacityWhere)); }

    /// <summary>
    /// The seats of each left agent that no file gives any: 1 or more, or <see cref="EvenSeats"/>. Unset, it has one.
    /// </summary>
    public int? LeftSeats { get; init => field = Checked(value, nameof(LeftSeats)); }

    /// <summary>
    /// The seats of each right agent that no file gives any: 1 or more, or <see cref="EvenSeats"/>. Unset, it has one.
    /// </summary>
    public int? RightSeats { get; init => field = Checked(value, nameof(RightSeats)); }

    /// <summary>
    /// Other spellings, each with the one to read in its place. A key is a whole name, or a word or a whole cell among ranks or
    /// values. It applies in every file, and is an error if it stands in none.
    /// </summary>
    public IReadOnlyDictionary<string, string>? Rename
    {
        get;
        init => field = value is not null && Renames.Check(value) is { } problem
            ? throw new ArgumentException($"The renaming {problem}.", nameof(Rename))
            : value?.ToDictionary(name => name.Key, name => name.Value);
    }

    /// <summary>
    /// A number to add to every value that is written, so that negative ones can be read. An empty cell stays 0.
    /// </summary>
    public Rational? Shift { get; init; }

    /// <summary>
    /// Numbers or words, such as <c>-100</c> or <c>COI</c>, that forbid a pair where its rank or value should be.
    /// </summary>
    public IReadOnlyList<string>? Conflict
    {
        get;
        init => field = value is not null && value.Any(string.IsNullOrWhiteSpace)
            ? throw new ArgumentException("The mark of a conflict cannot be empty.", nameof(Conflict))
            : value?.ToArray();
    }

    internal int? Seats(MarketSide side) => side == MarketSide.Left ? LeftSeats : RightSeats;

    private static RowFilter[]? Checked(IReadOnlyList<RowFilter>? filters, string name) =>
        filters is not null && filters.Any(filter => string.IsNullOrWhiteSpace(filter?.Column) || filter!.Text is null)
            ? throw new ArgumentException("A filter needs a column and a text.", name)
            : filters?.ToArray();

    private static int? Checked(int? seats, string name) => seats is null or EvenSeats or > 0
        ? seats
        : throw new ArgumentOutOfRangeException(name, "The seats are 1 or more, or EvenSeats.");
}
