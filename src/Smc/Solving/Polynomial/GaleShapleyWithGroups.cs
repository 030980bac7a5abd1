using System.Diagnostics;
using Smc.Core;

namespace Smc.Solving.Polynomial;

/// <summary>Deferred acceptance where right agents share capacities in groups, and left agents have single seats.</summary>
/// <remarks>
/// <para>
/// <b>Problem.</b> Student-project allocation: a student (left) takes one project (right), and both the project and its
/// lecturer (the group) have capacities. A group ranks the pairs of all its members together, by the members' valuations.
/// Between two equally valued pairs of one left agent it prefers the one that the agent prefers, since the agent could
/// otherwise block by moving within the group.
/// </para>
/// <para>
/// <b>Invariant.</b> A group chooses greedily its best pairs that fit its members' seats and its own. The sets that fit form
/// a matroid, so a pair that is refused once would never be chosen later, whichever side proposes.
/// </para>
/// <para>
/// <b>Cost.</b> O(m log m) time for m pairs. Unlike <see cref="GaleShapley"/>, it sorts the proposers' preference lists.
/// </para>
/// <para>
/// <b>Source.</b> Abraham, Irving and Manlove, "Two algorithms for the Student-Project Allocation problem" (2007).
/// </para>
/// </remarks>
internal sealed class GaleShapleyWithGroups
{
    private readonly Market _market;
    private readonly Holders _holders;
    private readonly TieBreak _tieBreak;
    private readonly Deadline _deadline;

    // Each pair's left agent.
    private readonly int[] _lefts;

    // Each left agent's matched pair, or -1, and each holder's number of matched pairs.
    private readonly int[] _matchedPairs;
    private readonly int[] _loads;

    private GaleShapleyWithGroups(Market market, TieBreak tieBreak, Deadline deadline)
    {
        _market = market;
        _holders = new Holders(market);
        _tieBreak = tieBreak;
        _deadline = deadline;
        _lefts = [.. Enumerable.Range(0, market.LeftCount).SelectMany(left => Enumerable.Repeat(left, _holders.Degrees[left]))];
        _matchedPairs = [.. Enumerable.Repeat(-1, market.LeftCount)];
        _loads = new int[_holders.Count];
    }

    /// <summary>The matched pairs of a <see cref="Market.Usable"/> market.</summary>
    public static int[] Match(Market market, MarketSide proposers, TieBreak tieBreak, Deadline deadline)
    {
        GaleShapleyWithGroups proposals = new(market, tieBreak, deadline);
        if (proposers == MarketSide.Left)
        {
            proposals.ProposeFromLeft();
        }
        else
        {
            proposals.ProposeFromRight();
        }

        return [.. proposals._matchedPairs.Where(pair => pair >= 0)];
    }

    private void ProposeFromLeft()
    {
        // The proposals that each right agent and each group holds, worst first. A pair is in the queues of both, and when one
        // of them refuses it, it stays in the other's queue and is skipped when it comes out.
        PriorityQueue<int, (Rank, Rank)>[] held = [.. _loads.Select(_ => new PriorityQueue<int, (Rank, Rank)>())];
        Stack<int>[] choices = PreferenceLists(pair => _lefts[pair], LeftRank);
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
                    if (_matchedPairs[_lefts[worst]] == worst)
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
        // A proposer is a group, or a right agent that is in none. Its queue has the next choice of each member that has room,
        // best first. A member is listed while it has a choice in that queue.
        Comparer<(Rank, Rank)> bestFirst = Comparer<(Rank, Rank)>.Create((first, second) => second.CompareTo(first));
        PriorityQueue<int, (Rank, Rank)>[] offers = [.. _loads.Select(_ => new PriorityQueue<int, (Rank, Rank)>(bestFirst))];
        Stack<int>[] choices = PreferenceLists(_market.RightAgentOf, RightRank);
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
                int rival = _matchedPairs[_lefts[pair]];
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

        // Queues a member's next choice if it needs one, and gives its proposer another turn.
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

    /// <summary>Each agent's pairs, with the best on top. The agents of the other side get empty lists.</summary>
    private Stack<int>[] PreferenceLists<TRank>(Func<int, int> agentOf, Func<int, TRank> rankOf)
    {
        ILookup<int, int> pairs = Enumerable.Range(0, _market.PairCount).ToLookup(agentOf);
        return [.. Enumerable.Range(0, _market.AgentCount).Select(agent =>
        {
            _deadline.ThrowIfPassed();
            return new Stack<int>(pairs[agent].OrderBy(rankOf));
        })];
    }

    private void Seat(int pair)
    {
        Debug.Assert(_matchedPairs[_lefts[pair]] < 0, "A left agent has a single seat.");
        _matchedPairs[_lefts[pair]] = pair;
        AddToLoads(pair, 1);
    }

    private void Unseat(int pair)
    {
        Debug.Assert(_matchedPairs[_lefts[pair]] == pair, "Only a matched pair gives up its seats.");
        _matchedPairs[_lefts[pair]] = -1;
        AddToLoads(pair, -1);
    }

    /// <summary>Changes the loads of a pair's right agent and of that agent's group.</summary>
    private void AddToLoads(int pair, int change)
    {
        for (int holder = _market.RightAgentOf(pair); holder >= 0; holder = _holders.GroupOf(holder))
        {
            _loads[holder] += change;
        }
    }

    private Rank LeftRank(int pair) => new(_market.LeftKeys[pair].Estimate, TieBreakOf(_market.RightKeys[pair]), pair);

    /// <summary>
    /// How a right agent or its group ranks a pair. Ties go to the earlier left agent, then to its preferred pair.
    /// </summary>
    private (Rank, Rank) RightRank(int pair) =>
        (new Rank(_market.RightKeys[pair].Estimate, TieBreakOf(_market.LeftKeys[pair]), _lefts[pair]), LeftRank(pair));

    private double TieBreakOf(Key partnerKey) => _tieBreak == TieBreak.MostWelfare ? partnerKey.Estimate : 0;
}
