using Smc.Core;

namespace Smc.Solving.Polynomial;

/// <summary>Deferred acceptance where right agents share capacities in groups, and left agents have single seats.</summary>
/// <remarks>
/// A group chooses its best pairs that fit its members' seats and its own. Those sets form a matroid, so a refusal is never
/// regretted, whichever side proposes. Of one left agent's pairs that it values equally, a group prefers the one that the
/// agent prefers: otherwise the agent could block by moving within the group. It takes O(m log m) time.
/// </remarks>
internal sealed class GroupProposals
{
    private readonly Market _market;
    private readonly Holders _holders;
    private readonly TieBreak _tieBreak;
    private readonly Deadline _deadline;
    private readonly int[] _lefts;

    // Each left agent's pair, or -1, and each holder's number of pairs.
    private readonly int[] _places;
    private readonly int[] _loads;

    private GroupProposals(Market market, TieBreak tieBreak, Deadline deadline)
    {
        (_market, _holders, _tieBreak, _deadline) = (market, new Holders(market), tieBreak, deadline);
        _lefts = [.. Enumerable.Range(0, market.LeftCount).SelectMany(left => Enumerable.Repeat(left, _holders.Degrees[left]))];
        _places = [.. Enumerable.Repeat(-1, market.LeftCount)];
        _loads = new int[_holders.Count];
    }

    /// <summary>The matched pairs of a <see cref="Market.Usable"/> market.</summary>
    public static int[] Match(Market market, MarketSide proposers, TieBreak tieBreak, Deadline deadline)
    {
        GroupProposals proposals = new(market, tieBreak, deadline);
        if (proposers == MarketSide.Left)
        {
            proposals.ProposeFromLeft();
        }
        else
        {
            proposals.ProposeFromRight();
        }

        return [.. proposals._places.Where(pair => pair >= 0)];
    }

    private void ProposeFromLeft()
    {
        // Each holder's pairs, worst first. One that its other holder has refused stays until it comes up.
        PriorityQueue<int, (Rank, Rank)>[] held = [.. _loads.Select(_ => new PriorityQueue<int, (Rank, Rank)>())];
        Stack<int>[] choices = ListsOf(pair => _lefts[pair], LeftRank);
        Stack<int> waiting = new(Enumerable.Range(0, _market.LeftCount));
        while (waiting.TryPop(out int left))
        {
            _deadline.ThrowIfPassed();
            if (!choices[left].TryPop(out int pair))
            {
                continue;
            }

            Seat(pair);
            for (int holder = _market.RightAgentOf(pair); holder >= 0; holder = _holders.GroupOf(holder))
            {
                held[holder].Enqueue(pair, RightRank(pair));
                while (_loads[holder] > _holders.Seats[holder])
                {
                    int worst = held[holder].Dequeue();
                    if (_places[_lefts[worst]] == worst)
                    {
                        Unseat(worst);
                        waiting.Push(_lefts[worst]);
                    }
                }
            }
        }
    }

    private void ProposeFromRight()
    {
        // For each group, or agent outside any, the next choice of each member that has room, best first.
        Comparer<(Rank, Rank)> bestFirst = Comparer<(Rank, Rank)>.Create((first, second) => second.CompareTo(first));
        PriorityQueue<int, (Rank, Rank)>[] offers = [.. _loads.Select(_ => new PriorityQueue<int, (Rank, Rank)>(bestFirst))];
        Stack<int>[] choices = ListsOf(_market.RightAgentOf, RightRank);
        bool[] isListed = new bool[_market.AgentCount];
        Stack<int> waiting = [];
        for (int agent = _market.LeftCount; agent < _market.AgentCount; agent++)
        {
            ListNextChoice(agent);
        }

        while (waiting.TryPop(out int proposer))
        {
            _deadline.ThrowIfPassed();
            while (_loads[proposer] < _holders.Seats[proposer] && offers[proposer].TryDequeue(out int pair, out _))
            {
                int rival = _places[_lefts[pair]];
                isListed[_market.RightAgentOf(pair)] = false;
                if (rival < 0)
                {
                    Seat(pair);
                }
                else if (LeftRank(rival).IsBelow(LeftRank(pair)))
                {
                    Unseat(rival);
                    Seat(pair);
                    ListNextChoice(_market.RightAgentOf(rival));
                }

                ListNextChoice(_market.RightAgentOf(pair));
            }
        }

        void ListNextChoice(int agent)
        {
            int proposer = _holders.GroupOf(agent) is >= 0 and int group ? group : agent;
            if (!isListed[agent] && _loads[agent] < _holders.Seats[agent] && choices[agent].TryPop(out int pair))
            {
                offers[proposer].Enqueue(pair, RightRank(pair));
                isListed[agent] = true;
            }

            waiting.Push(proposer);
        }
    }

    /// <summary>Each agent's pairs, with the best on top.</summary>
    private Stack<int>[] ListsOf<TRank>(Func<int, int> agentOf, Func<int, TRank> rankOf)
    {
        ILookup<int, int> pairs = Enumerable.Range(0, _market.PairCount).ToLookup(agentOf);
        return [.. Enumerable.Range(0, _market.AgentCount).Select(agent =>
        {
            _deadline.ThrowIfPassed();
            return new Stack<int>(pairs[agent].OrderBy(rankOf));
        })];
    }

    private void Seat(int pair) => Move(pair, place: pair, change: 1);

    private void Unseat(int pair) => Move(pair, place: -1, change: -1);

    private void Move(int pair, int place, int change)
    {
        _places[_lefts[pair]] = place;
        for (int holder = _market.RightAgentOf(pair); holder >= 0; holder = _holders.GroupOf(holder))
        {
            _loads[holder] += change;
        }
    }

    private Rank LeftRank(int pair) => new(_market.LeftKeys[pair].Estimate, TieBreaker(_market.RightKeys[pair]), pair);

    private (Rank, Rank) RightRank(int pair) =>
        (new Rank(_market.RightKeys[pair].Estimate, TieBreaker(_market.LeftKeys[pair]), _lefts[pair]), LeftRank(pair));

    private double TieBreaker(Key partners) => _tieBreak == TieBreak.MostWelfare ? partners.Estimate : 0;
}
