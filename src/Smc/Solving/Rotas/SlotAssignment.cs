using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Smc.Solving.Rotas;

/// <summary>
/// A maximum-weight matching of the agents' freed slots, which is repaired when an agent comes to ask for more.
/// </summary>
/// <remarks>
/// <para>
/// <b>Problem.</b> Each agent takes one edge or stays idle, and idling has a weight too. An edge is <em>allowed</em> if each
/// of its agents values it at no less than that agent's <em>reservation value</em>. An agent whose reservation value is above
/// 0 may not idle.
/// </para>
/// <para>
/// <b>Invariant.</b> Each agent has a dual price. No allowed edge weighs more than its two prices, and a chosen edge weighs
/// exactly that. An agent that may idle has a price of at least its weight of idling. The matching is optimal once each idle
/// agent may idle and has a price equal to that weight. An agent that has not been checked for this is <em>pending</em>. If it
/// fails the check, it becomes the root of one shortest augmenting path, whichever side it is on.
/// </para>
/// <para>
/// <b>Cost.</b> O(m log m) for each path in a graph of m edges. Starting from good prices keeps the searches short.
/// </para>
/// <para>
/// <b>Source.</b> Kuhn, "The Hungarian method for the assignment problem" (1955), with Dijkstra's algorithm for the paths.
/// </para>
/// <para>
/// The other two path solvers do not fit here. <see cref="Polynomial.ShortestAugmentingPaths"/> starts from prices of 0 and
/// searches from one side only, so it cannot repair. <see cref="Polynomial.Circulation"/> can, but it would rewrite its entire
/// residual graph for each move, since a move changes every weight. Their <see cref="Polynomial.DijkstraQueue"/> is no faster
/// here than a plain heap, and it breaks ties in another order, which would change the rotas found.
/// </para>
/// </remarks>
internal sealed class SlotAssignment(PairGraph graph, int agentCount)
{
    // The present search's labels, which are on the agents of the side opposite to its root.
    private readonly double[] _distances = [.. Enumerable.Repeat(double.PositiveInfinity, agentCount)];
    private readonly (int Agent, HalfEdge Pair)[] _reachedBy = new (int, HalfEdge)[agentCount];
    private readonly List<int> _reached = [];
    private readonly PriorityQueue<int, double> _queue = new();
    private readonly Queue<int> _pending = new();

    // The end of the shortest path found so far: an agent of the root's side that goes idle, or else an idle agent opposite.
    private (double Distance, int Agent, bool Idles) _end;

    /// <summary>For each edge, its weight, or minus infinity if it may not be chosen.</summary>
    public double[] Weights { get; } = new double[graph.Pairs.Length];

    /// <summary>
    /// For each agent, the least value that it accepts. It must be matched if that is above 0, except that infinity leaves it
    /// out of the assignment.
    /// </summary>
    public double[] ReservationValues { get; } = new double[agentCount];

    /// <summary>For each agent, the weight of leaving its slot idle.</summary>
    public double[] IdleWeights { get; } = new double[agentCount];

    /// <summary>For each agent, its dual price. The caller sets the right agents' prices before <see cref="Solve"/>.</summary>
    public double[] Prices { get; } = new double[agentCount];

    /// <summary>For each agent, its pair, whose edge is -1 if it is idle.</summary>
    public HalfEdge[] Choices { get; } = new HalfEdge[agentCount];

    /// <summary>The agents whose choices may have changed. The caller clears it.</summary>
    public List<int> Moved { get; } = [];

    /// <summary>
    /// Solves the assignment afresh, starting from the right agents' prices. Some matching must meet the reservation values.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(int leftCount, Deadline deadline)
    {
        Array.Fill(Choices, HalfEdge.Idle);

        // The right agents come first, so that each left agent's price can be set to cover all of its edges.
        for (int agent = agentCount - 1; agent >= 0; agent--)
        {
            Prices[agent] = agent < leftCount ? BestSurplus(agent) : Math.Max(Prices[agent], LeastPrice(agent));
        }

        for (int agent = 0; agent < agentCount; agent++)
        {
            _pending.Enqueue(agent);
        }

        Repair(deadline);
    }

    /// <summary>
    /// Raises an agent's reservation value, and unmatches it if its edge is worth less. A <see cref="Repair"/> must follow.
    /// </summary>
    public void RaiseReservationValue(int agent, double reservation)
    {
        ReservationValues[agent] = Math.Max(ReservationValues[agent], reservation);
        if (Choices[agent] is { Edge: >= 0 } pair && pair.Value < reservation)
        {
            Choices[agent] = HalfEdge.Idle;
            Choices[pair.Partner] = HalfEdge.Idle;
            Moved.Add(pair.Partner);
            _pending.Enqueue(pair.Partner);
        }

        _pending.Enqueue(agent);
    }

    /// <summary>
    /// Makes the matching optimal again, by a path from each idle agent whose price is above its weight of idling.
    /// </summary>
    public void Repair(Deadline deadline)
    {
        const int AgentsPerPoll = 256;
        for (int count = 1; _pending.TryDequeue(out int agent); count++)
        {
            if (Choices[agent].Edge < 0 && Prices[agent] > LeastPrice(agent) && double.IsFinite(ReservationValues[agent]))
            {
                Augment(agent);
            }

            if (count % AgentsPerPoll == 0)
            {
                deadline.ThrowIfPassed();
            }
        }
    }

    /// <summary>The price at which an agent may as well idle, or minus infinity if it may not idle.</summary>
    private double LeastPrice(int agent) => ReservationValues[agent] > 0 ? double.NegativeInfinity : IdleWeights[agent];

    /// <summary>The most that an agent can get: from idling, or from an allowed edge's weight less its partner's price.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double BestSurplus(int agent)
    {
        double best = LeastPrice(agent);
        foreach (ref readonly HalfEdge pair in graph.Of(agent))
        {
            if (pair.Value < ReservationValues[agent])
            {
                break;
            }

            double surplus = Weights[pair.Edge] - Prices[pair.Partner];
            if (surplus > best && pair.PartnerValue >= ReservationValues[pair.Partner])
            {
                best = surplus;
            }
        }

        return best;
    }

    /// <summary>
    /// Finds a shortest alternating path from an idle agent by Dijkstra's algorithm, and flips it. An edge's length is its
    /// two prices less its weight. The path ends at an idle partner, or with an agent going idle, which may be the root
    /// itself.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Augment(int root)
    {
        _end = (double.PositiveInfinity, Agent: -1, Idles: false);
        Scan(root, 0);
        while (_queue.TryDequeue(out int partner, out double distance) && distance < _end.Distance)
        {
            if (distance == _distances[partner])
            {
                Scan(Choices[partner].Partner, distance);
            }
        }

        Debug.Assert(_end.Agent >= 0, "Some matching meets the reservation values.");

        // Shifting the prices of the nearer agents gives each edge on the path a length of 0, and keeps the invariant.
        Prices[root] -= _end.Distance;
        foreach (int partner in _reached)
        {
            double rise = _end.Distance - _distances[partner];
            if (rise > 0)
            {
                Prices[partner] += rise;
                Prices[Choices[partner].Partner] -= rise;
            }

            _distances[partner] = double.PositiveInfinity;
        }

        _reached.Clear();
        _queue.Clear();
        FlipPath();
    }

    /// <summary>Extends a path by each choice of an agent on the root's side: to go idle, or to take an allowed edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scan(int agent, double distance)
    {
        double reservation = ReservationValues[agent];
        double start = distance + Prices[agent];
        double idling = start - LeastPrice(agent);
        if (idling < _end.Distance)
        {
            _end = (Math.Max(idling, distance), agent, Idles: true);
        }

        foreach (ref readonly HalfEdge pair in graph.Of(agent))
        {
            if (pair.Value < reservation)
            {
                break;
            }

            int partner = pair.Partner;
            double next = start + Prices[partner] - Weights[pair.Edge];

            // Rounding can make a length slightly negative, and it then counts as 0.
            next = next < distance ? distance : next;
            if (next < _end.Distance && next < _distances[partner] && pair.PartnerValue >= ReservationValues[partner])
            {
                _reachedBy[partner] = (agent, pair);
                if (Choices[partner].Edge < 0)
                {
                    _end = (next, partner, Idles: false);
                    continue;
                }

                if (double.IsPositiveInfinity(_distances[partner]))
                {
                    _reached.Add(partner);
                }

                _distances[partner] = next;
                _queue.Enqueue(partner, next);
            }
        }
    }

    /// <summary>
    /// Follows the path back from its end to the root, and matches each agent on it by the edge that was not chosen.
    /// </summary>
    private void FlipPath()
    {
        int partner = _end.Agent;
        if (_end.Idles)
        {
            partner = Choices[_end.Agent].Partner;
            Choices[_end.Agent] = HalfEdge.Idle;
            Prices[_end.Agent] = IdleWeights[_end.Agent];
            Moved.Add(_end.Agent);
        }

        while (partner >= 0)
        {
            (int agent, HalfEdge pair) = _reachedBy[partner];
            int freed = Choices[agent].Partner;
            Choices[agent] = pair;
            Choices[partner] = pair.SeenByPartner(agent);
            Moved.Add(agent);
            Moved.Add(partner);
            partner = freed;
        }
    }
}
