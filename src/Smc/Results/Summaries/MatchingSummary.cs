using Smc.Results.Explanations;

namespace Smc;

/// <summary>
/// What a matching means for its agents, as plain data that can be serialised. Agents appear by their display names.
/// </summary>
public sealed class MatchingSummary
{
    /// <summary>The left side.</summary>
    public required SideSummary Left { get; init; }

    /// <summary>The right side.</summary>
    public required SideSummary Right { get; init; }

    /// <summary>
    /// The side whose agents are placed: the one with single seats. Where that does not tell, it is the left, unless the left
    /// gave no preferences.
    /// </summary>
    public required MarketSide PlacedSide { get; init; }

    /// <summary>How full each group of right agents is.</summary>
    public required IReadOnlyList<GroupSummary> Groups { get; init; }

    /// <summary>
    /// The pairs, pins apart, that are together although one of their agents left the other blank or gave it 0.
    /// </summary>
    public required IReadOnlyList<BlankPair> BlankPairs { get; init; }

    /// <summary>The sum of all agents' utilities.</summary>
    public required Rational Welfare { get; init; }

    /// <summary>How many are placed, such as <c>7 of 8 students are placed</c>.</summary>
    public override string ToString()
    {
        SideSummary side = PlacedSide == MarketSide.Left ? Left : Right;
        Noun noun = new(side.Noun);
        int partly = side.Agents.Count(agent => agent.Load.Sign > 0 && agent.Load < 1);
        string count = (side.Placed, side.Unplaced.Count) switch
        {
            (1, 0) => $"The one {noun.One} is placed",
            (2, 0) => $"Both {noun.Many} are placed",
            ( > 2, 0) => $"All {noun.Count(side.Placed)} are placed",
            (int placed, int unplaced) =>
                $"{Figures.Amount(placed)} of {noun.Count(placed + unplaced)} {(placed == 1 ? "is" : "are")} placed",
        };
        return partly == 0 ? count : $"{count}, {Figures.Amount(partly)} of them part time";
    }
}

/// <summary>A solution's outcome beside Gale-Shapley's, as plain data that can be serialised.</summary>
public sealed class SolutionSummary
{
    /// <summary>The solution's matching.</summary>
    public required MatchingSummary Matching { get; init; }

    /// <summary>Gale-Shapley's matching, with the left side proposing, the same seed and the same choice of pairs.</summary>
    public required MatchingSummary GaleShapley { get; init; }

    /// <inheritdoc cref="Solution.IsStable"/>
    public required bool IsStable { get; init; }

    /// <inheritdoc cref="Solution.WorstSeatBlockingPairs"/>
    public required int WorstSeatBlockingPairs { get; init; }

    /// <inheritdoc cref="Solution.Guarantee"/>
    public required string Guarantee { get; init; }

    /// <summary>How many are placed, and the guarantee.</summary>
    public override string ToString() => $"{Matching}. {Guarantee}";
}

/// <summary>How full a group is.</summary>
/// <param name="Name">The group.</param>
/// <param name="Load">What its members hold together.</param>
/// <param name="Capacity">The most that they may hold.</param>
public sealed record GroupSummary(string Name, Rational Load, int Capacity);

/// <summary>Two agents who are together, though not both asked for it.</summary>
/// <param name="Left">The left agent.</param>
/// <param name="Right">The right agent.</param>
/// <param name="ByLeft">Whether the left agent left the right one blank.</param>
/// <param name="ByRight">Whether the right agent left the left one blank.</param>
public sealed record BlankPair(string Left, string Right, bool ByLeft, bool ByRight);
