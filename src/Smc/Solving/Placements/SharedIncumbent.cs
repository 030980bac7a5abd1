using Smc.Core;

namespace Smc.Solving.Placements;

/// <summary>What a search needs to know about the incumbent, which is the best answer so far.</summary>
/// <param name="Value">Its value, in floating point.</param>
/// <param name="ObjectiveCutoff">A node whose bound is no higher than this can be pruned.</param>
/// <param name="Matching">Its matching, for a heuristic to start from.</param>
internal readonly record struct BestKnown(double Value, double ObjectiveCutoff, Weights Matching)
{
    public static BestKnown None => new(double.NegativeInfinity, double.NegativeInfinity, new Weights([]));
}

/// <summary>The incumbent of a <see cref="LinearGoalSearch"/>, which its workers share. Any thread may use it.</summary>
internal interface ISharedIncumbent
{
    BestKnown Best { get; }

    /// <summary>
    /// Verifies a placement exactly, and keeps it if it is the best so far. Of two equal answers, the one with the earlier turn
    /// is kept. The result describes this placement, or is <see cref="BestKnown.None"/> if it is not an answer.
    /// </summary>
    BestKnown Offer(Weights placement, long turn);

    /// <summary>Records that no answer, other than those already offered, is worth more than the bound.</summary>
    void Tighten(double bound);
}

/// <summary>Passes a search's placements and bounds on to the question's own incumbent.</summary>
/// <param name="problem">The problem.</param>
/// <param name="incumbent">The question's incumbent.</param>
/// <param name="takesBounds">False if the question has fractional answers that may exceed a bound on placements.</param>
internal sealed class QuestionIncumbent(Problem problem, Incumbent incumbent, bool takesBounds) : ISharedIncumbent
{
    public BestKnown Best => Describe(incumbent.Current.Best);

    public BestKnown Offer(Weights placement, long turn)
    {
        Candidate? candidate = incumbent.Offer(new StabilityCheck(problem.Market, placement), turn);
        return candidate is null ? BestKnown.None : Describe(candidate);
    }

    public void Tighten(double bound)
    {
        if (takesBounds && bound < incumbent.Current.UpperBound)
        {
            incumbent.TightenExactly(Rational.Max(Outward.Exactly(Math.Max(0, bound)), incumbent.Current.Value));
        }
    }

    private static BestKnown Describe(Candidate candidate) =>
        new(candidate.Estimate, candidate.ObjectiveCutoff, candidate.Check.Weights);
}
