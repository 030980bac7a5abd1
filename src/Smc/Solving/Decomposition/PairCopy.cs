namespace Smc.Solving.Decomposition;

/// <summary>One agent's copy of a pair in a <see cref="DecomposedRelaxation"/>, at the multipliers of the moment.</summary>
internal struct PairCopy
{
    /// <summary>What the pair is worth to the agent, rounded up.</summary>
    public double Valuation;

    /// <summary>The utility a seat with which the agent covers the pair, rounded down.</summary>
    public double RequiredUtility;

    /// <summary>What the agent earns for each unit of weight.</summary>
    public double Profit;

    /// <summary>What the agent earns, if it covers the pair, for each unit of time that the two spend apart.</summary>
    public double RewardApart;

    /// <summary>What the agent earns, if it covers the pair, for each unit of time that the two spend together.</summary>
    public double RewardTogether;

    /// <summary>The sum of <see cref="RewardApart"/> over this copy and those that come after it in the agent's list.</summary>
    public double RewardsFromHere;

    /// <summary>The weight that the agent chose when its subproblem was last solved.</summary>
    public double Weight;

    /// <summary>What a unit of weight adds if the agent covers the pair.</summary>
    public readonly double ProfitIfCovered => Profit + RewardTogether - RewardApart;
}

/// <summary>A partner that an agent could choose at some threshold.</summary>
/// <param name="Copy">The index of the pair among the agent's copies, or -1 for idling.</param>
/// <param name="Valuation">What the partner counts for towards the required utility.</param>
/// <param name="Profit">What a unit of weight earns.</param>
internal readonly record struct Option(int Copy, double Valuation, double Profit)
{
    public static Option Idle => new(-1, 0, 0);
}
