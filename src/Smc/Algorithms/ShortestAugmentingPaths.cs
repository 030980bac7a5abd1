using Smc.Core;
using Smc.Solving;

namespace Smc.Algorithms;

/// <summary>
/// A maximum-weight matching among some of a market's pairs, with the dual prices that prove it. <em>Bidders</em>, the
/// side whose capacities are 1, enter one at a time, and Dijkstra's algorithm finds the cheapest chain of moves that
/// ends at a free seat or with a bidder leaving. It takes O(n · m log n) time at worst, and far less in practice.
/// </summary>
internal sealed class ShortestAugmentingPaths
{
    private readonly Market _market;
    private readonly Bid[] _bids;
    private readonly int[] _firstBid;
    private readonly int[] _heldBid;
    private readonly List<int>?[] _occupants;
    private readonly double[] _distances;
    private readonly int[] _reachedBy;
    private readonly List<int> _reached = [];
    private readonly PriorityQueue<int, double> _frontier = new();
    private (double Distance, int Bid, int Leaver) _exit;

    public ShortestAugmentingPaths(Market market, IEnumerable<int> pairs, Func<int, double> weightOf, Deadline deadline)
    {
        _market = market;
        bool leftBids = market.LeftCapacities.All(capacity => capacity <= 1);
        _bids = [.. pairs.Select(pair => leftBids
            ? new Bid(market.LeftOf(pair), market.RightAgentOf(pair), pair, weightOf(pair))
            : new Bid(market.RightAgentOf(pair), market.LeftOf(pair), pair, weightOf(pair)))];
        Array.Sort([.. _bids.Select(bid => ((long)bid.Bidder << 32) + bid.Pair)], _bids);
        _firstBid = new int[market.AgentCount + 1];
        for (int bid = 0, agent = 0; agent < market.AgentCount; _firstBid[++agent] = bid)
        {
            while (bid < _bids.Length && _bids[bid].Bidder == agent)
            {
                bid++;
            }
        }

        _heldBid = [.. Enumerable.Repeat(-1, market.AgentCount)];
        _occupants = new List<int>?[market.AgentCount];
        _distances = [.. Enumerable.Repeat(double.PositiveInfinity, market.AgentCount)];
        _reachedBy = new int[market.AgentCount];
        Prices = new double[market.AgentCount];
        for (int agent = 0; agent < market.AgentCount; agent++)
        {
            deadline.ThrowIfPassed();
            Enter(agent);
        }

        foreach (int bid in _heldBid.Where(bid => bid >= 0))
        {
            Prices[_bids[bid].Bidder] = Math.Max(0, Profit(bid));
        }
    }

    /// <summary>A price for a seat of each agent. No candidate pair's weight exceeds its two prices, and a matched one's equals them.</summary>
    public double[] Prices { get; }

    public IEnumerable<int> Pairs => _heldBid.Where(bid => bid >= 0).Select(bid => _bids[bid].Pair);

    private double Profit(int bid) => _bids[bid].Weight - Prices[_bids[bid].Host];

    private void Enter(int newcomer)
    {
        _exit = (double.PositiveInfinity, -1, -1);
        Consider(newcomer, 0);
        while (_frontier.TryDequeue(out int host, out double distance) && distance < _exit.Distance)
        {
            if (distance == _distances[host])
            {
                foreach (int occupant in _occupants[host]!)
                {
                    Consider(occupant, distance + Profit(_heldBid[occupant]), floor: distance);
                }
            }
        }

        foreach (int host in _reached)
        {
            Prices[host] += Math.Max(0, _exit.Distance - _distances[host]);
            _distances[host] = double.PositiveInfinity;
        }

        _reached.Clear();
        _frontier.Clear();
        Move(_exit.Bid >= 0 ? _bids[_exit.Bid].Bidder : _exit.Leaver, _exit.Bid);
    }

    /// <summary>Looks at where a bidder could go, given the cost of the chain that unseats it. Rounding cannot go below the floor.</summary>
    private void Consider(int bidder, double cost, double floor = double.NegativeInfinity)
    {
        if (cost < _exit.Distance)
        {
            _exit = (Math.Max(cost, floor), -1, bidder);
        }

        for (int bid = _firstBid[bidder]; bid < _firstBid[bidder + 1]; bid++)
        {
            int host = _bids[bid].Host;
            double distance = cost - Profit(bid);
            distance = distance < floor ? floor : distance;
            if (distance >= _exit.Distance || distance >= _distances[host])
            {
                continue;
            }

            if ((_occupants[host]?.Count ?? 0) < _market.Capacity(host))
            {
                _exit = (distance, bid, -1);
                continue;
            }

            if (double.IsPositiveInfinity(_distances[host]))
            {
                _reached.Add(host);
            }

            (_distances[host], _reachedBy[host]) = (distance, bid);
            _frontier.Enqueue(host, distance);
        }
    }

    /// <summary>Follows the chain backwards: each bidder takes its new seat, if any, and frees one for the bidder before it.</summary>
    private void Move(int bidder, int bid)
    {
        while (true)
        {
            int previous = _heldBid[bidder];
            _heldBid[bidder] = bid;
            if (bid >= 0)
            {
                (_occupants[_bids[bid].Host] ??= []).Add(bidder);
            }

            if (previous < 0)
            {
                return;
            }

            _occupants[_bids[previous].Host]!.Remove(bidder);
            bid = _reachedBy[_bids[previous].Host];
            bidder = _bids[bid].Bidder;
        }
    }

    private readonly record struct Bid(int Bidder, int Host, int Pair, double Weight);
}
