using Smc.Core;

namespace Smc.Solving.Placements;

/// <summary>The standard that an answer sets.</summary>
/// <param name="Value">Its value, in floating point.</param>
/// <param name="Enough">A part of the search whose bound is no higher need not be searched.</param>
/// <param name="Matching">The matching, for a search to start from.</param>
internal readonly record struct Standard(double Value, double Enough, Weights Matching)
{
    public static Standard None => new(double.NegativeInfinity, double.NegativeInfinity, new Weights([]));
}

/// <summary>What a search for a <see cref="Target"/> reports to. Any thread may use it.</summary>
internal interface IReferee
{
    Standard Standard { get; }

    /// <summary>
    /// Verifies a placement exactly, and returns the standard that it sets. Of two equals, the earlier turn stays.
    /// </summary>
    Standard Offer(Weights placement, long turn);

    /// <summary>Records that no answer, other than those offered, is worth more.</summary>
    void Tighten(double bound);
}

/// <summary>Passes placements on to an incumbent, and bounds too if its question admits only whole placements.</summary>
internal sealed class IncumbentReferee(Problem problem, Incumbent incumbent, bool takesBounds) : IReferee
{
    public Standard Standard => Of(incumbent.Current.Best);

    public Standard Offer(Weights placement, long turn) =>
        incumbent.Offer(new StabilityCheck(problem.Market, placement), turn) is { } candidate ? Of(candidate) : Standard.None;

    public void Tighten(double bound)
    {
        if (takesBounds && bound < incumbent.Current.UpperBound)
        {
            incumbent.TightenExactly(Rational.Max(Outward.Exactly(Math.Max(0, bound)), incumbent.Current.Value));
        }
    }

    private static Standard Of(Candidate candidate) => new(candidate.Estimate, candidate.Cutoff, candidate.Check.Weights);
}

/// <summary>
/// One thread's view of a referee. Within a round it learns only of its own answers, so that what it does cannot depend on
/// how far another thread has got.
/// </summary>
internal sealed class Scorecard(IReferee referee, Target target)
{
    private long _turn;

    public Standard Standard { get; private set; } = referee.Standard;

    public void BeginRound(long turn) => (_turn, Standard) = (turn, referee.Standard);

    /// <summary>Spares the exact check if floating point shows that the placement is no better, or misses a floor.</summary>
    public void OfferIfBetter(int[] pairs)
    {
        if (target.Assess(pairs) is (double value, []) && value > Standard.Value)
        {
            Offer(pairs);
        }
    }

    public void Offer(int[] pairs)
    {
        Standard offered = referee.Offer(Weights.OfPairs(target.Ladders.Market, pairs), _turn);
        Standard = offered.Value > Standard.Value || offered.Enough > Standard.Enough ? offered : Standard;
    }
}
