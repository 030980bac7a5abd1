using Smc.Core;
using Smc.Solving;

namespace Smc.Algorithms;

internal enum Side
{
    Left,
    Right,
}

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
/// Most proposers get no further than their first few choices, so preferences are not sorted. Each round shortlists the
/// next few receivers who would still accept, with lists four times as long as before: O(log n) passes over the pairs.
/// </remarks>
internal sealed class GaleShapley
{
    private const int FirstListLength = 12;

    private readonly Market _market;
    private readonly Side _proposers;
    private readonly TieBreak _tieBreak;
    private readonly Deadline _deadline;
    private readonly Shortlists _held;
    private readonly int[] _freeSeats;
    private readonly Rank[] _lastProposal;

    private GaleShapley(Market market, Side proposers, TieBreak tieBreak, Deadline deadline)
    {
        _market = market;
        _proposers = proposers;
        _tieBreak = tieBreak;
        _deadline = deadline;
        _held = new Shortlists(market.AgentCount, market.Capacity);
        _freeSeats = [.. market.LeftCapacities, .. market.RightCapacities];
        _lastProposal = [.. Enumerable.Repeat(new Rank(double.PositiveInfinity, 0, -1), market.AgentCount)];
    }

    /// <summary>The matched pairs of a <see cref="Market.Usable"/> market.</summary>
    public static int[] Match(Market market, Side proposers, TieBreak tieBreak, Deadline deadline)
    {
        GaleShapley run = new(market, proposers, tieBreak, deadline);
        long length = FirstListLength;
        while (!run.Propose(run.Shortlist(length)))
        {
            length *= 4;
        }

        return [.. run._held.Pairs()];
    }

    private Shortlists Shortlist(long length)
    {
        Shortlists lists = new(_market.AgentCount, agent => (int)Math.Min(length + _market.Capacity(agent), int.MaxValue));
        bool leftProposes = _proposers == Side.Left;
        double[] proposerKeys = leftProposes ? _market.LeftKeys : _market.RightKeys;
        double[] receiverKeys = leftProposes ? _market.RightKeys : _market.LeftKeys;
        double[] wanted = lists.Floors;
        double[] accepted = _held.Floors;
        int[] rights = _market.Rights;
        int leftCount = _market.LeftCount;
        for (int left = 0; left < leftCount; left++)
        {
            _deadline.ThrowIfPassed();
            for (int pair = _market.FirstPair[left], end = _market.FirstPair[left + 1]; pair < end; pair++)
            {
                int right = leftCount + rights[pair];
                int proposer = leftProposes ? left : right;
                if (receiverKeys[pair] >= accepted[leftProposes ? right : left] && proposerKeys[pair] >= wanted[proposer]
                    && RankOf(proposer, pair) is var rank && rank.CompareTo(_lastProposal[proposer]) < 0)
                {
                    lists.Offer(proposer, rank);
                }
            }
        }

        return lists;
    }

    /// <summary>Runs the proposals that the lists allow, and returns whether nobody has another to make.</summary>
    private bool Propose(Shortlists lists)
    {
        int[] proposers = [.. _proposers == Side.Left ? Enumerable.Range(0, _market.LeftCount) : Enumerable.Range(_market.LeftCount, _market.RightCount)];
        Stack<Rank>[] choices = [.. proposers.Select(proposer => new Stack<Rank>(lists.DrainWorstFirst(proposer)))];
        Stack<int> waiting = new(proposers);
        while (waiting.TryPop(out int proposer))
        {
            _deadline.ThrowIfPassed();
            while (_freeSeats[proposer] > 0 && choices[proposer - proposers[0]].TryPop(out Rank choice))
            {
                _lastProposal[proposer] = choice;
                _freeSeats[proposer]--;
                int receiver = _proposers == Side.Left ? _market.RightAgentOf(choice.Pair) : _market.LeftOf(choice.Pair);
                if (_held.Offer(receiver, RankOf(receiver, choice.Pair)) is >= 0 and int refused)
                {
                    int loser = _proposers == Side.Left ? _market.LeftOf(refused) : _market.RightAgentOf(refused);
                    _freeSeats[loser]++;
                    waiting.Push(loser);
                }
            }
        }

        return !Array.Exists(proposers, proposer => _freeSeats[proposer] > 0 && lists.IsFull(proposer));
    }

    private Rank RankOf(int agent, int pair)
    {
        double[] partnerKeys = agent < _market.LeftCount ? _market.RightKeys : _market.LeftKeys;
        return new Rank(_market.KeyTo(agent, pair), _tieBreak == TieBreak.MostWelfare ? partnerKeys[pair] : 0, pair);
    }
}
