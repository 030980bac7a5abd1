using System.Diagnostics;
using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Polynomial;

/// <summary>A maximum-weight matching among some of a market's pairs, with the dual prices that prove it.</summary>
/// <remarks>
/// <para>
/// <b>Problem.</b> The assignment problem in which one side, the <em>bidders</em>, has single seats, and the other side, the
/// <em>hosts</em>, has any number. Any agent may stay unmatched.
/// </para>
/// <para>
/// <b>Definitions.</b> A <em>bid</em> is a pair as its bidder sees it. Each host has a price for a seat, and a bid's
/// <em>surplus</em> is its weight less that price. An <em>augmenting path</em> is a chain of moves: a new bidder takes a seat
/// of a full host, one of whose occupants takes a seat elsewhere, and so on, until a bidder takes a free seat or stays
/// unmatched. Its length is the surplus that its bidders lose in all, which is negative if they gain.
/// </para>
/// <para>
/// <b>Invariant.</b> Each bidder that has entered holds a bid of the highest surplus, where being unmatched has a surplus of
/// 0, and a host with a free seat has a price of 0. These are the conditions of complementary slackness, so the matching is
/// optimal for the bidders so far. Bidders enter one at a time, each along a shortest augmenting path.
/// </para>
/// <para>
/// <b>Cost.</b> One run of Dijkstra's algorithm for each bidder: O(n · m log m) for n agents and m pairs, and far less in
/// practice.
/// </para>
/// <para>
/// <b>Source.</b> The Hungarian method, in the form of Jonker and Volgenant, "A shortest augmenting path algorithm for dense
/// and sparse linear assignment problems" (1987).
/// </para>
/// <para>
/// <see cref="Circulation"/> can solve the same problem, but it keeps a residual graph and a node for each bidder. In this
/// class's place it takes up to twice as long on dense markets and four times as long on sparse ones.
/// </para>
/// </remarks>
internal sealed class ShortestAugmentingPaths
{
    private readonly Bid[] _bids;

    // Both are indexed by agent. A host's record as a bidder has no bids, and no bid leads to a bidder's record as a host.
    private readonly Bidder[] _bidders;
    private readonly Host[] _hosts;

    // The hosts that the present search has given a distance.
    private readonly List<int> _reached = [];
    private readonly DijkstraQueue _queue = new();

    // The last move of the shortest path found so far: the bidder takes this bid, or stays unmatched if the bid is -1.
    private (double Distance, int Bidder, int Bid) _end;

    /// <summary>Solves the assignment among these pairs, which are in the market's order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ShortestAugmentingPaths(Market market, int[] pairs, PairWeights weights, Deadline deadline)
    {
        Debug.Assert(!market.HasSeatsOnBothSides && !market.HasGroups, "One side has single seats, and no seats are shared.");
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
            // A matched bidder's price is its surplus. Any other agent has the price in its host record, which is 0 for a bidder.
            int held = _bidders[agent].HeldBid;
            Prices[agent] = held >= 0 ? Math.Max(0, Surplus(held)) : _hosts[agent].Price;
        }
    }

    /// <summary>
    /// A price for a seat of each agent. No candidate pair's weight exceeds its two prices, and a matched one's equals them.
    /// </summary>
    public double[] Prices { get; }

    /// <summary>The matched pairs.</summary>
    public int[] Pairs()
    {
        List<int> pairs = [];
        foreach (Bidder bidder in _bidders)
        {
            if (bidder.HeldBid >= 0)
            {
                pairs.Add(_bids[bidder.HeldBid].Pair);
            }
        }

        return [.. pairs];
    }

    /// <summary>Sorts the pairs by bidder, with a counting sort, and makes every bidder unmatched and every seat free.</summary>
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

            // For now End counts the bidder's bids.
            int bidder = weights.LeftIsSingle ? left : market.RightAgentOf(pairs[index]);
            _bidders[bidder].End++;
        }

        for (int agent = 0, first = 0; agent < market.AgentCount; agent++)
        {
            int count = _bidders[agent].End;
            _bidders[agent] = new Bidder { First = first, End = first, HeldBid = -1 };
            _hosts[agent] = new Host
            {
                Distance = double.PositiveInfinity,
                FreeSeats = market.Capacity(agent),
                FirstOccupant = -1,
            };
            first += count;
        }

        for (int index = 0; index < pairs.Length; index++)
        {
            int right = market.RightAgentOf(pairs[index]);
            int bidder = weights.LeftIsSingle ? lefts[index] : right;
            int host = weights.LeftIsSingle ? right : lefts[index];
            _bids[_bidders[bidder].End] = new Bid(host, pairs[index], weights.Of(pairs[index]));
            _bidders[bidder].End++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Surplus(int bid) => _bids[bid].Weight - _hosts[_bids[bid].Host].Price;

    /// <summary>
    /// Adds a bidder to the matching along a shortest augmenting path, found by Dijkstra's algorithm on the hosts.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Enter(int newcomer)
    {
        // Only the newcomer's own move can have a negative length, so the search starts below every distance.
        double distance = double.NegativeInfinity;
        _end.Distance = double.PositiveInfinity;
        Scan(newcomer, cost: 0, distance);
        while (_queue.TryTake(out int host, ref distance) && distance < _end.Distance)
        {
            bool isStale = distance != _hosts[host].Distance;
            int first = isStale ? -1 : _hosts[host].FirstOccupant;
            for (int occupant = first; occupant >= 0; occupant = _bidders[occupant].NextOccupant)
            {
                Scan(occupant, distance + Surplus(_bidders[occupant].HeldBid), distance);
            }
        }

        // Raising the prices of the nearer hosts makes each move on the path as good as any other that its bidder has.
        foreach (int host in _reached)
        {
            _hosts[host].Price += Math.Max(0, _end.Distance - _hosts[host].Distance);
            _hosts[host].Distance = double.PositiveInfinity;
        }

        _reached.Clear();
        _queue.Clear();
        Augment(_end.Bidder, _end.Bid);
    }

    /// <summary>Extends a path by each move of a bidder who has no seat or has just lost it.</summary>
    /// <param name="bidder">The bidder.</param>
    /// <param name="cost">The length of the path if the bidder stays unmatched.</param>
    /// <param name="currentDistance">
    /// The distance of the host that the bidder leaves. Anything shorter is a rounding error.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scan(int bidder, double cost, double currentDistance)
    {
        if (cost < _end.Distance)
        {
            _end = (Math.Max(cost, currentDistance), bidder, -1);
        }

        for (int bid = _bidders[bidder].First, end = _bidders[bidder].End; bid < end; bid++)
        {
            ref Host host = ref _hosts[_bids[bid].Host];
            double distance = cost - Surplus(bid);
            distance = distance < currentDistance ? currentDistance : distance;
            if (distance >= _end.Distance || distance >= host.Distance)
            {
                continue;
            }

            if (host.FreeSeats > 0)
            {
                _end = (distance, bidder, bid);
                continue;
            }

            if (double.IsPositiveInfinity(host.Distance))
            {
                _reached.Add(_bids[bid].Host);
            }

            host.Distance = distance;
            host.ReachedByBidder = bidder;
            host.ReachedByBid = bid;
            _queue.Add(_bids[bid].Host, distance, currentDistance);
        }
    }

    /// <summary>
    /// Follows the path back from its last move. Each bidder takes its new seat, if any, and so frees one for the bidder
    /// before it. The newcomer had no seat, and comes last.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Augment(int bidder, int bid)
    {
        while (true)
        {
            int previous = _bidders[bidder].HeldBid;
            if (previous >= 0)
            {
                // Unlink the bidder from its host's list of occupants.
                ref int link = ref _hosts[_bids[previous].Host].FirstOccupant;
                while (link != bidder)
                {
                    link = ref _bidders[link].NextOccupant;
                }

                link = _bidders[bidder].NextOccupant;
                _hosts[_bids[previous].Host].FreeSeats++;
            }

            _bidders[bidder].HeldBid = bid;
            if (bid >= 0)
            {
                ref Host host = ref _hosts[_bids[bid].Host];
                _bidders[bidder].NextOccupant = host.FirstOccupant;
                host.FirstOccupant = bidder;
                host.FreeSeats--;
                Debug.Assert(host.FreeSeats >= 0, "The path ends at a free seat, and each move frees the seat for the next.");
            }

            if (previous < 0)
            {
                return;
            }

            ref readonly Host vacated = ref _hosts[_bids[previous].Host];
            bidder = vacated.ReachedByBidder;
            bid = vacated.ReachedByBid;
        }
    }

    private readonly record struct Bid(int Host, int Pair, double Weight);

    private struct Bidder
    {
        // Its bids are those from First up to, but not including, End.
        public int First;
        public int End;

        /// <summary>The bid by which it is matched, or -1.</summary>
        public int HeldBid;

        /// <summary>The next bidder in the linked list of its host's occupants, or -1.</summary>
        public int NextOccupant;
    }

    /// <summary>All that a search needs of a host, kept together so that it costs one cache miss.</summary>
    private struct Host
    {
        public double Price;
        public double Distance;
        public int FreeSeats;
        public int FirstOccupant;
        public int ReachedByBidder;
        public int ReachedByBid;
    }
}
