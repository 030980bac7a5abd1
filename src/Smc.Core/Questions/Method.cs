namespace Smc;

/// <summary>The ways to solve an instance.</summary>
public enum Method
{
    /// <summary>An optimal stable or ε-stable fractional matching, by the fastest route. The problem is NP-hard.</summary>
    Exact = 0,

    /// <summary>The same result as <see cref="Exact"/>, by the paper's mixed-integer program. It is far slower.</summary>
    OptStab = 1,

    /// <summary>
    /// The same result as <see cref="Exact"/>, by the paper's enumeration of thresholds. It suits a handful of agents.
    /// </summary>
    OptThresh = 2,

    /// <summary>An optimal stable matching in polynomial time, for valuations that are all 0 or 1.</summary>
    Binary = 3,

    /// <summary>
    /// A stable integral matching in polynomial time, within a factor 1 + σmax/σmin of the maximum welfare, or
    /// max(2, α) for valuations in {0, 1, α}.
    /// </summary>
    Approximate = 4,

    /// <summary>1 − ε times a stable matching plus ε times a maximum-welfare one: ε-stable, in polynomial time.</summary>
    EpsilonMix = 5,

    /// <summary>
    /// The linear relaxation of <see cref="OptStab"/>: ½-stable, with at least the welfare of every stable matching.
    /// </summary>
    HalfStable = 6,

    /// <summary>An optimal stable integral matching, ties included. The problem is NP-hard.</summary>
    BestIntegral = 7,

    /// <summary>Gale-Shapley with the left side proposing. Ties go to the agent listed first, or by the seed.</summary>
    LeftProposing = 8,

    /// <summary>Gale-Shapley with the right side proposing. Ties go to the agent listed first, or by the seed.</summary>
    RightProposing = 9,

    /// <summary>The matching with the most welfare, whether it is stable or not.</summary>
    MaxWelfare = 10,
}
