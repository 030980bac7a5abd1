using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Polynomial;

/// <summary>How an agent chooses between partners that it values equally.</summary>
internal enum TieBreak
{
    FirstListed,

    /// <summary>The partner that values it more, and so the pair with more welfare.</summary>
    MostWelfare,
}

/// <summary>
/// Deferred acceptance. The result is integral, stable under <see cref="SeatRule.Worst"/>, and the best such matching
/// for every proposer once ties are broken.
/// </summary>
/// <remarks>
/// Most proposers get no further than their first few choices, so preferences are not sorted. A proposer shortlists its best
/// few receivers among those who would accept it, and a longer list each time that one runs out: O(log n) reads of each pair.
/// </remarks>
internal static class GaleShapley
{
    /// <summary>The matched pairs of a <see cref="Market.Usable"/> market.</summary>
    public static int[] Match(Market market, MarketSide proposers, TieBreak tieBreak, Deadline deadline)
    {
        if (market.HasGroups)
        {
            return GroupProposals.Match(market, proposers, tieBreak, deadline);
        }

        Proposals proposals = new(market, proposers, tieBreak, deadline);
        List<int> waiting = [];
        for (int agent = proposals.Proposers.From; agent < proposals.Proposers.To; agent++)
        {
            waiting.Add(agent);
        }

        while ((waiting = Propose(proposals, waiting)).Count > 0)
        {
            proposals.ShortlistColumns(waiting);
        }

        return [.. proposals.HeldPairs];
    }

    /// <summary>Makes the proposals that the lists allow, and returns the proposers who wait for a new list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<int> Propose(Proposals proposals, List<int> waiting)
    {
        List<int> stuck = [];
        for (int turn = 0; turn < waiting.Count; turn++)
        {
            int proposer = waiting[turn];
            while (proposals.HasProposal(proposer, stuck))
            {
                if (proposals.Propose(proposer) is >= 0 and int refused && refused != proposer)
                {
                    waiting.Add(refused);
                }
            }
        }

        return stuck;
    }
}
