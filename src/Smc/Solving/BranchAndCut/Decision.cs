using Smc.Core;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// A branching decision, which divides a domain in two. In the up branch some quantity reaches a value, and in the down branch
/// it does not. Decisions that are equal as records share their pseudocosts.
/// </summary>
internal abstract record Decision
{
    /// <summary>Restricts a domain to one of the two branches.</summary>
    public abstract void Apply(Domain domain, bool up);
}

/// <summary>Whether an agent's threshold is at least the valuation with this key.</summary>
internal sealed record ThresholdDecision(int Agent, Key Key) : Decision
{
    public override void Apply(Domain domain, bool up)
    {
        if (up)
        {
            domain.RequireThresholdAtLeast(Agent, Key);
        }
        else
        {
            domain.RequireThresholdBelow(Agent, Key);
        }
    }
}

/// <summary>Whether a pair has at least this many periods.</summary>
internal sealed record PeriodDecision(int Pair, int Periods) : Decision
{
    public override void Apply(Domain domain, bool up) =>
        domain.RequirePeriods(Pair, up ? new PeriodRange(Periods, int.MaxValue) : new PeriodRange(0, Periods - 1));
}

/// <summary>
/// Whether an agent's seat quantile (see <see cref="QuantileRange"/>) is at least <paramref name="Upper"/> or at most
/// <paramref name="Lower"/>. The quantile can take no value between the two.
/// </summary>
internal sealed record QuantileDecision(int Agent, Key Lower, Key Upper) : Decision
{
    /// <summary>
    /// The decision just above a quantile, or just below it if the domain allows nothing higher. Two such decisions in a row
    /// leave only that quantile. Returns null if the domain allows only one already.
    /// </summary>
    public static QuantileDecision? NextTo(Domain domain, int agent, Key quantile)
    {
        Key[] allowed = domain.AllowedQuantiles(agent);
        if (allowed.Length < 2)
        {
            return null;
        }

        int firstAbove = Array.FindIndex(allowed, key => key > quantile);
        int upper = firstAbove < 0 ? allowed.Length - 1 : Math.Max(1, firstAbove);
        return new QuantileDecision(agent, allowed[upper - 1], allowed[upper]);
    }

    public override void Apply(Domain domain, bool up)
    {
        QuantileRange range = domain.Conditions.QuantilesOf(Agent);
        domain.RequireQuantile(Agent, up ? range with { Least = Upper } : range with { Most = Lower });
    }
}

/// <summary>A decision that is worth considering for a node, because the relaxation's solution leaves it open.</summary>
/// <param name="Decision">The decision.</param>
/// <param name="Fraction">Where the solution lies, strictly between the down branch at 0 and the up branch at 1.</param>
/// <param name="Importance">A first guess at how much the decision matters, relative to others of its kind.</param>
internal readonly record struct BranchingCandidate(Decision Decision, double Fraction, double Importance)
{
    /// <summary>How far the solution must move to reach one branch.</summary>
    public double Distance(bool up) => up ? 1 - Fraction : Fraction;
}
