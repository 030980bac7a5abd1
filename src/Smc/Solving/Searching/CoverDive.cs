using Smc.Core;

namespace Smc.Solving;

/// <summary>How a relaxation's solution keeps a heavy pair from blocking: the share of the cover that each agent meets.</summary>
internal readonly record struct CoverShares(int Pair, double Left, double Right);

/// <summary>A relaxation of stability, as <see cref="CoverDive"/> sees it.</summary>
internal interface IDivable
{
    /// <summary>The covers in the last solution.</summary>
    IEnumerable<CoverShares> Covers { get; }

    /// <summary>
    /// Solves again, at least roughly, with these lower bounds on the agents' thresholds. Returns false if that fails, or shows
    /// that they cannot lead to a better answer.
    /// </summary>
    bool Solve(Key[] thresholds);
}

/// <summary>
/// Rounds a solved relaxation to thresholds. A relaxation lets the two agents of a pair share its cover, whereas in a stable
/// matching one of them meets it alone. The dive gives the most lopsided covers to the agent who meets more of them, solves
/// again so that the rest can adapt, and repeats. Nothing here is exact, and no matching need meet the result.
/// </summary>
/// <param name="market">The market.</param>
/// <param name="relaxation">The relaxation, which has been solved.</param>
/// <param name="variant">A number from 0 up. A higher one settles fewer covers in each step, so that dives differ.</param>
internal sealed class CoverDive(Market market, IDivable relaxation, int variant)
{
    // A cover of which one agent meets this much is left alone until the end.
    private const double NearlyMet = 0.93;

    // Each step of the first variant settles this many of the other covers, and this share of them besides.
    private const int FewestFixedPerStep = 3;
    private const double ShareFixedPerStep = 0.3;
    private const int MostSteps = 60;

    // After this share of the remaining time the dive settles all covers at once, so that there is time to use its result.
    private const double ShareOfTime = 0.4;

    private readonly Key[] _thresholds = new Key[market.AgentCount];

    /// <summary>Returns a threshold for each agent, or null if the relaxation has ended the dive.</summary>
    public Key[]? Run(Deadline deadline)
    {
        Deadline share = deadline.Share(ShareOfTime);
        for (int step = 0; step < MostSteps && !share.HasPassed; step++)
        {
            Fixing[] shared = [.. Fixings()
                .Where(fixing => fixing.Share < NearlyMet)
                .DistinctBy(fixing => (fixing.Agent, fixing.Threshold))
                .OrderByDescending(fixing => fixing.Share)];
            if (shared.Length == 0)
            {
                break;
            }

            Apply(shared.Take(FewestFixedPerStep + (int)(ShareFixedPerStep / (1 + (0.5 * variant)) * shared.Length)));
            if (!relaxation.Solve(_thresholds))
            {
                return null;
            }
        }

        Apply([.. Fixings()]);
        return _thresholds;
    }

    private void Apply(IEnumerable<Fixing> fixings)
    {
        foreach (Fixing fixing in fixings)
        {
            _thresholds[fixing.Agent] = Key.Max(_thresholds[fixing.Agent], fixing.Threshold);
        }
    }

    /// <summary>
    /// For each cover that the thresholds do not meet yet, the nearest way to meet it. Two agents with several seats need no
    /// threshold if their pair has weight 1, so their cover is left to the caller.
    /// </summary>
    private IEnumerable<Fixing> Fixings()
    {
        foreach (CoverShares cover in relaxation.Covers)
        {
            Fixing left = new(market.LeftOf(cover.Pair), market.LeftKeys[cover.Pair], cover.Left);
            Fixing right = new(market.RightAgentOf(cover.Pair), market.RightKeys[cover.Pair], cover.Right);
            bool isMet = _thresholds[left.Agent] >= left.Threshold || _thresholds[right.Agent] >= right.Threshold;
            if (!isMet && !market.BothHaveSeats(left.Agent, right.Agent))
            {
                yield return left.Share >= right.Share ? left : right;
            }
        }
    }

    /// <summary>A threshold with which an agent would meet a cover alone, and the share of it that it meets already.</summary>
    private readonly record struct Fixing(int Agent, Key Threshold, double Share);
}
