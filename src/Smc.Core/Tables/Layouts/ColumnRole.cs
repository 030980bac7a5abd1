namespace Smc;

/// <summary>
/// What a column of a table holds. A <see cref="TableLayout"/> writes these in lower case, as in <c>group-seats</c>.
/// </summary>
public enum ColumnRole
{
    /// <summary>Nothing that is read. Its cells stay with their agents as details.</summary>
    None = 0,

    /// <summary>What tells agents apart. Results know an agent by its id, and other files may use its id or its name.</summary>
    Id = 1,

    /// <summary>What to call the agent. Several columns are joined with spaces.</summary>
    Name = 2,

    /// <summary>Partners, the best column first. Several partners in one cell are tied.</summary>
    Choices = 3,

    /// <summary>A whole ranking in one cell, or spread over several.</summary>
    List = 4,

    /// <summary>
    /// A rank or a value for the partner that the header names. With no header the partners are 1, 2, 3 and so on.
    /// </summary>
    Grid = 5,

    /// <summary>The partner, in a table with a row for each pair.</summary>
    Partner = 6,

    /// <summary>The rank or the value, in a table with a row for each pair.</summary>
    Value = 7,

    /// <summary>The agent's capacity.</summary>
    Seats = 8,

    /// <summary>The least load that is wanted for the agent.</summary>
    Minimum = 9,

    /// <summary>The group whose capacity the agent shares.</summary>
    Group = 10,

    /// <summary>The capacity of the agent's group.</summary>
    GroupSeats = 11,

    /// <summary>The members of a group, in a table of groups.</summary>
    Members = 12,

    /// <summary>Which side the agent is on, in a table of both sides' capacities.</summary>
    Side = 13,

    /// <summary>The agent's place in one order that the whole other side shares. The lowest number is first.</summary>
    Priority = 14,

    /// <summary>The same as <see cref="Priority"/>, but the highest number is first.</summary>
    Merit = 15,
}
