using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Rotas;

/// <summary>
/// The move of the rota search: every agent frees one slot, and the freed slots are assigned again. Whenever the new
/// assignment would let a pair block, an agent who was content with that pair gets a floor. The old assignment meets
/// every floor, so the rota stays stable.
/// </summary>
internal sealed class Reshuffle(Problem problem, Rota rota, RotaGoals goals, double[] prices, SplitMix random)
{
    // This share of the agents answers from the start for pairs whose partners are tempted. The rest may find that one rises.
    private const double ShareAnsweringAtOnce = 0.9;

    // Each move starts from a running mean of the prices, in which the last move has this weight.
    private const double PriceMemory = 0.15;
    private const int FewestMovesPerWatch = 8;

    private readonly Market _market = problem.Market;
    private readonly FreedSlots _freed = new(problem, rota, random);
    private readonly SlotAssignment _assignment = new(rota.Graph, problem.Market.AgentCount);

    // For each agent, what its slot was worth when its threats were last checked.
    private readonly double[] _seen = new double[problem.Market.AgentCount];
    private readonly List<int> _fallen = [];
    private Threats? _threats;
    private long _moves;

    private Slot[] Slots => _freed.All;

    /// <summary>Makes one move, with each edge's weight raised by its noise times the temperature.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Move(ReadOnlySpan<float> noise, double temperature)
    {
        _freed.Renew();
        Threats threats = Watch();
        goals.Weigh(rota, _assignment);
        for (int edge = 0; edge < _assignment.Weights.Length; edge++)
        {
            _assignment.Weights[edge] += rota.Counts[edge] < rota.Periods ? temperature * noise[edge] : double.NegativeInfinity;
        }

        for (int agent = 0; agent < Slots.Length; agent++)
        {
            _assignment.Floors[agent] = Slots[agent].IsFree ? FirstFloor(agent, threats) : double.PositiveInfinity;
            (_assignment.Prices[agent], _seen[agent]) = (prices[agent], Slots[agent].Old.Value);
            _assignment.Moved.Add(agent);
        }

        _assignment.Solve(_market.LeftCount, problem.Deadline);
        while (RaiseFloors(threats))
        {
            _assignment.Repair(problem.Deadline);
        }

        for (int agent = 0; agent < Slots.Length; agent++)
        {
            if (agent < _market.LeftCount && _assignment.Choices[agent].Edge >= 0)
            {
                rota.Change(agent, _assignment.Choices[agent], 1);
            }

            prices[agent] += Slots[agent].IsFree ? PriceMemory * (_assignment.Prices[agent] - prices[agent]) : 0;
        }
    }

    /// <summary>Lists the threats again as often as a pass over the market is cheap beside the moves between.</summary>
    private Threats Watch()
    {
        long interval = Math.Max(FewestMovesPerWatch, _market.PairCount / (50L * rota.Graph.Pairs.Length));
        bool isDue = _moves++ % interval == 0;
        return _threats = _threats is null || (isDue && !_threats.AreAll) ? new Threats(problem, rota, Slots) : _threats;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double FirstFloor(int agent, Threats threats)
    {
        Slot slot = Slots[agent];
        double floor = Math.Max(threats.LeastSums[agent] - slot.Others, goals.LeastSlotValue(rota, agent));
        foreach (ref readonly Link threat in random.Fraction() < ShareAnsweringAtOnce ? threats.Graph.Of(agent) : [])
        {
            if (slot.FloorFor(threat.Value) <= floor)
            {
                break;
            }

            if (Slots[threat.Partner].WasTempted(threat.PartnerValue) && !slot.WasTempted(threat.Value))
            {
                floor = slot.FloorFor(threat.Value);
            }
        }

        return Math.Clamp(floor, 0, slot.Old.Value);
    }

    /// <summary>What an agent's slot is worth now, or will be at least once the assignment is repaired.</summary>
    private double Expected(int agent) =>
        Slots[agent].IsFree ? Math.Max(_assignment.Choices[agent].Value, _assignment.Floors[agent]) : 0;

    /// <summary>
    /// Raises a floor for each pair that blocks, and returns whether there was any.
    /// Only an agent who has fallen can be in one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool RaiseFloors(Threats threats)
    {
        _fallen.Clear();
        foreach (int agent in _assignment.Moved)
        {
            if (Expected(agent) < _seen[agent])
            {
                _fallen.Add(agent);
            }

            _seen[agent] = Expected(agent);
        }

        _assignment.Moved.Clear();
        bool hasRaised = false;
        foreach (int agent in _fallen)
        {
            foreach (ref readonly Link threat in threats.Graph.Of(agent))
            {
                if (!Slots[agent].IsTempted(Expected(agent), threat.Value))
                {
                    break;
                }

                bool blocks = Slots[threat.Partner].IsTempted(Expected(threat.Partner), threat.PartnerValue)
                    && !threats.IsFullTime(threat, rota);
                hasRaised |= blocks && RaiseOne(agent, threat);
            }
        }

        return hasRaised;
    }

    /// <summary>If both agents were content with the pair, the one who lacks less is the likelier to answer for it.</summary>
    private bool RaiseOne(int agent, Link threat)
    {
        (Slot own, Slot other) = (Slots[agent], Slots[threat.Partner]);
        (double ownFloor, double otherFloor) = (own.FloorFor(threat.Value), other.FloorFor(threat.PartnerValue));
        double ownLack = own.WasTempted(threat.Value)
            ? double.PositiveInfinity
            : random.Fraction() * (ownFloor - Expected(agent));
        double otherLack = other.WasTempted(threat.PartnerValue)
            ? double.PositiveInfinity
            : random.Fraction() * (otherFloor - Expected(threat.Partner));
        if (double.IsInfinity(Math.Min(ownLack, otherLack)))
        {
            // Only rounding can make a pair seem to have blocked already. The exact check has the last word.
            return false;
        }

        _assignment.Raise(ownLack < otherLack ? agent : threat.Partner, ownLack < otherLack ? ownFloor : otherFloor);
        return true;
    }
}
