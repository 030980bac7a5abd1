using System.Runtime.CompilerServices;

namespace Smc.Solving.Rotas;

/// <summary>
/// A maximum-weight matching of the agents' free slots, one each, in which an agent takes nothing worth less than its floor.
/// It is the Hungarian method run from either side, so it starts from any prices and is repaired when a floor rises.
/// </summary>
/// <remarks>
/// No edge weighs more than its two prices, no price is below what its agent gets from idling,
/// and what is chosen meets these exactly.
/// </remarks>
internal sealed class SlotAssignment(PairGraph graph, int agentCount)
{
    private readonly double[] _distances = [.. Enumerable.Repeat(double.PositiveInfinity, agentCount)];
    private readonly (int Agent, Link Link)[] _reachedBy = new (int, Link)[agentCount];
    private readonly List<int> _reached = [];
    private readonly PriorityQueue<int, double> _frontier = new();
    private readonly Queue<int> _pending = new();
    private (double Distance, int Agent, bool Idles) _exit;

    /// <summary>For each edge, its weight, or minus infinity if it may not be chosen.</summary>
    public double[] Weights { get; } = new double[graph.Pairs.Length];

    /// <summary>
    /// For each agent, the least value that it accepts.
    /// It must be matched if that is above 0, and infinity leaves it out.
    /// </summary>
    public double[] Floors { get; } = new double[agentCount];

    /// <summary>For each agent, the weight of leaving its slot idle.</summary>
    public double[] IdleWeights { get; } = new double[agentCount];

    public double[] Prices { get; } = new double[agentCount];

    /// <summary>For each agent, its pair, whose edge is -1 if it is idle.</summary>
    public Link[] Choices { get; } = new Link[agentCount];

    /// <summary>The agents whose choices may have changed. The caller clears it.</summary>
    public List<int> Moved { get; } = [];

    /// <summary>Starts again from the prices of the right side. Some matching must meet the floors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(int leftCount, Deadline deadline)
    {
        Array.Fill(Choices, Link.Idle);
        for (int agent = agentCount - 1; agent >= 0; agent--)
        {
            Prices[agent] = agent < leftCount ? BestProfit(agent) : Math.Max(Prices[agent], IdleWorth(agent));
        }

        for (int agent = 0; agent < agentCount; agent++)
        {
            _pending.Enqueue(agent);
        }

        Repair(deadline);
    }

    /// <summary>Raises a floor, to take effect at the next <see cref="Repair"/>.</summary>
    public void Raise(int agent, double floor)
    {
        Floors[agent] = Math.Max(Floors[agent], floor);
        if (Choices[agent] is { Edge: >= 0 } link && link.Value < floor)
        {
            Choices[agent] = Choices[link.Partner] = Link.Idle;
            Moved.Add(link.Partner);
            _pending.Enqueue(link.Partner);
        }

        _pending.Enqueue(agent);
    }

    /// <summary>Finds a partner for each idle agent whose price says that it should have one.</summary>
    public void Repair(Deadline deadline)
    {
        for (int count = 0; _pending.TryDequeue(out int agent); count++)
        {
            if (Choices[agent].Edge < 0 && Prices[agent] > IdleWorth(agent) && double.IsFinite(Floors[agent]))
            {
                Augment(agent);
            }

            if (count % 256 == 255)
            {
                deadline.ThrowIfPassed();
            }
        }
    }

    private double IdleWorth(int agent) => Floors[agent] > 0 ? double.NegativeInfinity : IdleWeights[agent];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double BestProfit(int agent)
    {
        double best = IdleWorth(agent);
        foreach (ref readonly Link link in graph.Of(agent))
        {
            if (link.Value < Floors[agent])
            {
                break;
            }

            double profit = Weights[link.Edge] - Prices[link.Partner];
            best = profit > best && link.PartnerValue >= Floors[link.Partner] ? profit : best;
        }

        return best;
    }

    /// <summary>
    /// Dijkstra's algorithm, for the cheapest chain of moves that ends at an idle partner or with an agent going idle.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Augment(int root)
    {
        _exit = (double.PositiveInfinity, -1, false);
        Scan(root, 0);
        while (_frontier.TryDequeue(out int partner, out double distance) && distance < _exit.Distance)
        {
            if (distance == _distances[partner])
            {
                Scan(Choices[partner].Partner, distance);
            }
        }

        Prices[root] -= _exit.Distance;
        foreach (int partner in _reached)
        {
            double rise = _exit.Distance - _distances[partner];
            if (rise > 0)
            {
                Prices[partner] += rise;
                Prices[Choices[partner].Partner] -= rise;
            }

            _distances[partner] = double.PositiveInfinity;
        }

        _reached.Clear();
        _frontier.Clear();
        Flip();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scan(int agent, double distance)
    {
        (double floor, double start) = (Floors[agent], distance + Prices[agent]);
        _exit = start - IdleWorth(agent) < _exit.Distance ? (Math.Max(start - IdleWorth(agent), distance), agent, true) : _exit;
        foreach (ref readonly Link link in graph.Of(agent))
        {
            if (link.Value < floor)
            {
                break;
            }

            int partner = link.Partner;
            double reach = start + Prices[partner] - Weights[link.Edge];
            reach = reach < distance ? distance : reach;
            if (reach < _exit.Distance && reach < _distances[partner] && link.PartnerValue >= Floors[partner])
            {
                _reachedBy[partner] = (agent, link);
                if (Choices[partner].Edge < 0)
                {
                    _exit = (reach, partner, false);
                    continue;
                }

                if (double.IsPositiveInfinity(_distances[partner]))
                {
                    _reached.Add(partner);
                }

                _distances[partner] = reach;
                _frontier.Enqueue(partner, reach);
            }
        }
    }

    /// <summary>Follows the chain backwards from its exit.</summary>
    private void Flip()
    {
        int partner = _exit.Agent;
        if (_exit.Idles)
        {
            partner = Choices[_exit.Agent].Partner;
            (Choices[_exit.Agent], Prices[_exit.Agent]) = (Link.Idle, IdleWeights[_exit.Agent]);
            Moved.Add(_exit.Agent);
        }

        while (partner >= 0)
        {
            (int agent, Link link) = _reachedBy[partner];
            int freed = Choices[agent].Partner;
            Choices[agent] = link;
            Choices[partner] = link.SeenByPartner(agent);
            Moved.Add(agent);
            Moved.Add(partner);
            partner = freed;
        }
    }
}
