using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Polynomial;

/// <summary>
/// A maximum-weight matching among some of a market's pairs, with the dual prices that prove it. <em>Bidders</em>, the
/// side whose capacities are 1, enter one at a time, and Dijkstra's algorithm finds the cheapest chain of moves that
/// ends at a free seat or with a bidder leaving. It takes O(n · m log n) time at worst, and far less in practice.
/// </summary>
internal sealed class ShortestAugmentingPaths
{
    private readonly Bid[] _bids;
    private readonly Bidder[] _bidders;
    private readonly Host[] _hosts;
    private readonly List<int> _reached = [];
    private readonly PriorityQueue<int, double> _frontier = new();

    // Hosts at the very distance that is being settled. Valuations with many ties put most hosts here, not in the heap.
    private readonly Queue<int> _level = new();
    private (double Distance, int Bidder, int Bid) _exit;

    /// <summary>Solves the assignment among these pairs, which are in the market's order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ShortestAugmentingPaths(Market market, int[] pairs, PairWeights weights, Deadline deadline)
    {
        _bids = new Bid[pairs.Length];
        _bidders = new Bidder[market.AgentCount];
        _hosts = new Host[market.AgentCount];
        Prices = new double[market.AgentCount];
        ListBids(market, pairs, weights);
        for (int agent = 0; agent < market.AgentCount; agent++)
        {
            deadline.ThrowIfPassed();
            Enter(agent);
        }

        for (int agent = 0; agent < market.AgentCount; agent++)
        {
            Prices[agent] = _bidders[agent].Held >= 0 ? Math.Max(0, Profit(_bidders[agent].Held)) : _hosts[agent].Price;
        }
    }

    /// <summary>
    /// A price for a seat of each agent. No candidate pair's weight exceeds its two prices, and a matched one's equals them.
    /// </summary>
    public double[] Prices { get; }

    public int[] Pairs()
    {
        List<int> pairs = [];
        foreach (Bidder bidder in _bidders)
        {
            if (bidder.Held >= 0)
            {
                pairs.Add(_bids[bidder.Held].Pair);
            }
        }

        return [.. pairs];
    }

    /// <summary>A counting sort of the pairs by bidder.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListBids(Market market, int[] pairs, PairWeights weights)
    {
        int[] lefts = new int[pairs.Length];
        for (int index = 0, left = 0; index < pairs.Length; index++)
        {
            while (market.FirstPair[left + 1] <= pairs[index])
            {
                left++;
            }

            lefts[index] = left;
            _bidders[weights.LeftIsSingle ? left : market.RightAgentOf(pairs[index])].End++;
        }

        for (int agent = 0, first = 0; agent < market.AgentCount; agent++)
        {
            int count = _bidders[agent].End;
            _bidders[agent] = new Bidder { First = first, End = first, Held = -1 };
            _hosts[agent] = new Host { Distance = double.PositiveInfinity, FreeSeats = market.Capacity(agent), Occupant = -1 };
            first += count;
        }

        for (int index = 0; index < pairs.Length; index++)
        {
            int right = market.RightAgentOf(pairs[index]);
            int bidder = weights.LeftIsSingle ? lefts[index] : right;
            _bids[_bidders[bidder].End++] =
                new Bid(weights.LeftIsSingle ? right : lefts[index], pairs[index], weights.Of(pairs[index]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Profit(int bid) => _bids[bid].Weight - _hosts[_bids[bid].Host].Price;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Enter(int newcomer)
    {
        double distance = double.NegativeInfinity;
        _exit.Distance = double.PositiveInfinity;
        Consider(newcomer, 0, distance);
        while ((_level.TryDequeue(out int host) || _frontier.TryDequeue(out host, out distance)) && distance < _exit.Distance)
        {
            int first = distance == _hosts[host].Distance ? _hosts[host].Occupant : -1;
            for (int occupant = first; occupant >= 0; occupant = _bidders[occupant].NextOccupant)
            {
                Consider(occupant, distance + Profit(_bidders[occupant].Held), floor: distance);
            }
        }

        foreach (int host in _reached)
        {
            _hosts[host].Price += Math.Max(0, _exit.Distance - _hosts[host].Distance);
            _hosts[host].Distance = double.PositiveInfinity;
        }

        _reached.Clear();
        _frontier.Clear();
        _level.Clear();
        Move(_exit.Bidder, _exit.Bid);
    }

    /// <summary>
    /// Looks at where a bidder could go, given the cost of the chain that unseats it. Rounding cannot go below the floor.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Consider(int bidder, double cost, double floor)
    {
        if (cost < _exit.Distance)
        {
            _exit = (Math.Max(cost, floor), bidder, -1);
        }

        for (int bid = _bidders[bidder].First, end = _bidders[bidder].End; bid < end; bid++)
        {
            ref Host host = ref _hosts[_bids[bid].Host];
            double distance = cost - Profit(bid);
            distance = distance < floor ? floor : distance;
            if (distance >= _exit.Distance || distance >= host.Distance)
            {
                continue;
            }

            if (host.FreeSeats > 0)
            {
                _exit = (distance, bidder, bid);
                continue;
            }

            if (double.IsPositiveInfinity(host.Distance))
            {
                _reached.Add(_bids[bid].Host);
            }

            (host.Distance, host.ReachedBy, host.ReachedWith) = (distance, bidder, bid);
            if (distance == floor)
            {
                _level.Enqueue(_bids[bid].Host);
            }
            else
            {
                _frontier.Enqueue(_bids[bid].Host, distance);
            }
        }
    }

    /// <summary>
    /// Follows the chain backwards: each bidder takes its new seat, if any, and frees one for the bidder before it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(int bidder, int bid)
    {
        while (true)
        {
            int previous = _bidders[bidder].Held;
            if (previous >= 0)
            {
                ref int link = ref _hosts[_bids[previous].Host].Occupant;
                while (link != bidder)
                {
                    link = ref _bidders[link].NextOccupant;
                }

                link = _bidders[bidder].NextOccupant;
                _hosts[_bids[previous].Host].FreeSeats++;
            }

            _bidders[bidder].Held = bid;
            if (bid >= 0)
            {
                ref Host host = ref _hosts[_bids[bid].Host];
                (_bidders[bidder].NextOccupant, host.Occupant) = (host.Occupant, bidder);
                host.FreeSeats--;
            }

            if (previous < 0)
            {
                return;
            }

            (bidder, bid) = (_hosts[_bids[previous].Host].ReachedBy, _hosts[_bids[previous].Host].ReachedWith);
        }
    }

    private readonly record struct Bid(int Host, int Pair, double Weight);

    /// <summary>Its bids run from First up to End. The bidders that hold seats of one host form a linked list.</summary>
    private struct Bidder
    {
        public int First;
        public int End;
        public int Held;
        public int NextOccupant;
    }

    /// <summary>All that a search needs of a host, in one line of the cache.</summary>
    private struct Host
    {
        public double Price;
        public double Distance;
        public int FreeSeats;
        public int Occupant;
        public int ReachedBy;
        public int ReachedWith;
    }
}
