using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Polynomial;

/// <summary>How an agent chooses between partners that it values equally.</summary>
internal enum TieBreak
{
    /// <summary>The partner that comes first in the market's order.</summary>
    FirstListed,

    /// <summary>The partner that values it more, and so the pair with more welfare.</summary>
    MostWelfare,
}

/// <summary>Deferred acceptance, with capacities on either side.</summary>
/// <remarks>
/// <para>
/// <b>Problem.</b> Find the integral matching that is stable under <see cref="SeatRule.Worst"/> and, once ties are broken,
/// best for every agent of the proposing side.
/// </para>
/// <para>
/// <b>Method.</b> A <em>proposer</em> with a free seat proposes to the best <em>receiver</em> that it has not tried. A
/// receiver holds its best proposals, as many as it has seats, and refuses the rest.
/// </para>
/// <para>
/// <b>Invariant.</b> A full receiver's worst held proposal only improves, so a receiver that would refuse a proposer now
/// would refuse it later too. A proposer may therefore skip such receivers, and the order of the proposals does not change
/// the result.
/// </para>
/// <para>
/// <b>Cost.</b> Most proposers get no further than their first few choices, so their preference lists are never sorted. A
/// proposer shortlists its best few receivers among those who would accept it, and makes a list twice as long each time that
/// one runs out. So each pair is read O(log n) times in a market of n agents, and proposed at most once.
/// </para>
/// <para>
/// <b>Source.</b> Gale and Shapley, "College admissions and the stability of marriage" (1962).
/// </para>
/// </remarks>
internal static class GaleShapley
{
    /// <summary>The matched pairs of a <see cref="Market.Usable"/> market.</summary>
    public static int[] Match(Market market, MarketSide proposers, TieBreak tieBreak, Deadline deadline)
    {
        if (market.HasGroups)
        {
            return GaleShapleyWithGroups.Match(market, proposers, tieBreak, deadline);
        }

        ProposalState state = new(market, proposers, tieBreak, deadline);
        List<int> waiting = [];
        for (int agent = state.Proposers.From; agent < state.Proposers.To; agent++)
        {
            waiting.Add(agent);
        }

        List<int> stuck = Propose(state, waiting);
        while (stuck.Count > 0)
        {
            state.RenewRightShortlists(stuck);
            stuck = Propose(state, waiting: stuck);
        }

        return [.. state.HeldPairs];
    }

    /// <summary>
    /// Lets the waiting proposers, and those whom they displace, propose as far as their shortlists go. It returns the right
    /// agents who are stuck until they get a new shortlist.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<int> Propose(ProposalState state, List<int> waiting)
    {
        List<int> stuck = [];
        for (int turn = 0; turn < waiting.Count; turn++)
        {
            int proposer = waiting[turn];
            while (state.PrepareProposal(proposer, stuck))
            {
                int refused = state.Propose(proposer);
                if (refused >= 0 && refused != proposer)
                {
                    waiting.Add(refused);
                }
            }
        }

        return stuck;
    }
}
