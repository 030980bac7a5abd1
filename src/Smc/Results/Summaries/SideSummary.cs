namespace Smc;

/// <summary>What a matching means for one side.</summary>
public sealed class SideSummary
{
    /// <summary>What one of its agents is called: the instance's word, or else one such as <c>left agent</c>.</summary>
    public required string Noun { get; init; }

    /// <summary>How many agents have a partner for at least part of the time.</summary>
    public required int Placed { get; init; }

    /// <summary>The agents who have a seat and no partner.</summary>
    public required IReadOnlyList<string> Unplaced { get; init; }

    /// <summary>The sum of the capacities.</summary>
    public required long Seats { get; init; }

    /// <summary>The sum of the loads.</summary>
    public required Rational Filled { get; init; }

    /// <summary>
    /// How many seats hold a first choice, a second and so on, down to the lowest that anyone has. Shared time counts by its
    /// share. It is empty for a side that gave no preferences.
    /// </summary>
    public required IReadOnlyList<Rational> Choices { get; init; }

    /// <summary>How many seats hold a partner whom the agent did not list, or valued at 0.</summary>
    public required Rational Unlisted { get; init; }

    /// <summary>Every agent, in the instance's order.</summary>
    public required IReadOnlyList<AgentSummary> Agents { get; init; }
}

/// <summary>What a matching means for one agent.</summary>
public sealed class AgentSummary
{
    /// <summary>Its display name.</summary>
    public required string Name { get; init; }

    /// <summary>The sum of its weights.</summary>
    public required Rational Load { get; init; }

    /// <summary>Its number of seats.</summary>
    public required int Capacity { get; init; }

    /// <summary>The least load that is wanted for it.</summary>
    public required int Minimum { get; init; }

    /// <summary>Its group, if it is in one.</summary>
    public string? Group { get; init; }

    /// <summary>Its weights times its valuations.</summary>
    public required Rational Utility { get; init; }

    /// <summary>Whom it is with, the most valued first.</summary>
    public required IReadOnlyList<PartnerSummary> Partners { get; init; }
}

/// <summary>One of an agent's partners.</summary>
/// <param name="Name">The partner.</param>
/// <param name="Weight">The share of time that they are together.</param>
/// <param name="Choice">
/// The rank that the agent gave the partner. From valuations it is 1 for the agent's highest, 2 for the next highest and so on.
/// It is null if the partner was not listed or is worth 0, and on a side that gave no preferences.
/// </param>
public sealed record PartnerSummary(string Name, Rational Weight, int? Choice);
