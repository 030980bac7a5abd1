using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Rotas;

/// <summary>The move of <see cref="ChainSearch"/>: a chain of left agents, each of which takes the next one's slot.</summary>
/// <remarks>
/// <para>
/// A left agent, the <em>head</em>, gives up a slot at a right agent, the <em>tail</em>. In each <em>step</em> the head tries one
/// slot of one of its partners. If it takes a slot that another left agent held, that agent becomes the head. The chain
/// <em>closes</em> when a head takes the tail's empty slot or an idle one, or goes idle itself. It may close only if the entire
/// change passes the Metropolis rule, and it is undone if it has not closed after <see cref="MostSteps"/>.
/// </para>
/// <para>
/// A step in the middle of a chain passes the Metropolis rule by itself. An ejected agent counts for its <em>potential</em>,
/// which estimates the best that it can do next, as a price does in an auction. A head's potential falls with every step, so the
/// potentials adapt until a chain can pass through any agent.
/// </para>
/// <para>
/// Source. Glover, "Ejection chains, reference structures and alternating path methods for traveling salesman problems" (1996).
/// </para>
/// </remarks>
/// <param name="market">The market.</param>
/// <param name="graph">The pairs that may have slots.</param>
/// <param name="worths">For each pair of the market, what each of its slots adds to the score.</param>
/// <param name="slots">The rota.</param>
/// <param name="penalty">The charge for the rota's blocking pairs.</param>
/// <param name="potentials">Each left agent's potential.</param>
/// <param name="random">The source of random numbers.</param>
internal sealed class EjectionChain(
    Market market,
    PairGraph graph,
    double[] worths,
    SlotTable slots,
    BlockingPenalty penalty,
    double[] potentials,
    SplitMix random)
{
    private const int MostSteps = 100;

    // In each step, the head's potential falls by this share of the temperature.
    private const double PotentialFall = 0.1;

    // If a partner has an idle slot, this share of the steps tries that one instead of a random one.
    private const double ShareToIdleSlot = 0.3;
    private const int NoAgent = -1;

    // Quantiles of the exponential distribution, which spare the Metropolis rule a logarithm.
    private static readonly double[] Losses = [.. Enumerable.Range(0, 4096).Select(rank => -Math.Log((rank + 0.5) / 4096))];

    private readonly int[] _lefts = [.. market.PairsByLeft().Select(entry => entry.Left)];

    // The slots that the present chain has replaced, in order: two in each step, and the tail's at the start and at the end.
    private readonly Replacement[] _journal = new Replacement[(2 * MostSteps) + 2];
    private int _changes;

    // The head and the index of the slot that it must fill. Until it does, that slot and the tail's keep their old values.
    private int _head;
    private int _headSlot;
    private int _tail;

    // What the chain has added to the score so far, and how much more it may lose, with the charges counted, and still close.
    private double _gain;
    private double _allowance;

    /// <summary>The steps that all chains have tried.</summary>
    public long Steps { get; private set; }

    /// <summary>Tries one chain from a left agent, and returns what it added to the score, or null if it was undone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double? Make(int head, double temperature)
    {
        Open(head, temperature);
        bool isNewHead = false;
        for (int step = 0; step < MostSteps; step++)
        {
            Steps++;
            potentials[_head] -= PotentialFall * temperature;
            (HalfEdge pair, int target) = isNewHead && PairWithTail() is { Edge: >= 0 } closing
                ? (closing, slots.Find(_tail, Slot.Pending))
                : DrawTarget();
            int ejected = target < 0 ? Slot.NoPair : slots[target].Pair;
            isNewHead = TryTake(pair, target, ejected, temperature);
            if (isNewHead && ejected < 0)
            {
                return _gain;
            }

            if (isNewHead)
            {
                _head = _lefts[ejected];
                _headSlot = slots.Find(_head, ejected);
            }
        }

        Undo();
        return null;
    }

    private double DrawLoss(double temperature) => temperature * Losses[random.Below(Losses.Length)];

    private void Open(int head, double temperature)
    {
        _changes = 0;
        _head = head;
        _headSlot = slots.Draw(_head, random);
        int pair = slots[_headSlot].Pair;
        _tail = pair < 0 ? NoAgent : market.RightAgentOf(pair);
        _gain = pair < 0 ? 0 : -worths[pair];
        _allowance = _gain + DrawLoss(temperature);
        if (_tail != NoAgent)
        {
            int index = slots.Find(_tail, pair);
            Replace(_tail, index, slots[index] with { Pair = Slot.Pending }, penalty.SumOf(_tail));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private HalfEdge PairWithTail()
    {
        foreach (ref readonly HalfEdge pair in graph.Of(_head))
        {
            if (pair.Partner == _tail)
            {
                return pair;
            }
        }

        return HalfEdge.Idle;
    }

    /// <summary>One of the head's pairs and a slot of its partner, or idling and the index -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (HalfEdge Pair, int Target) DrawTarget()
    {
        ReadOnlySpan<HalfEdge> pairs = graph.Of(_head);
        int drawn = random.Below(pairs.Length + 1);
        if (drawn == pairs.Length)
        {
            return (HalfEdge.Idle, -1);
        }

        int partner = pairs[drawn].Partner;
        bool triesIdle = slots[slots.First(partner)].Pair == Slot.NoPair && random.Fraction() < ShareToIdleSlot;
        int target = triesIdle ? slots.First(partner) : slots.Draw(partner, random);

        // The tail's empty slot is as good as an idle one, and taking it leaves none to be made idle.
        bool isIdleAtTail = partner == _tail && slots[target].Pair == Slot.NoPair;
        return (pairs[drawn], isIdleAtTail ? slots.Find(_tail, Slot.Pending) : target);
    }

    /// <summary>Gives the head a slot if the Metropolis rule allows it, and returns whether it did.</summary>
    /// <param name="pair">The head's new pair, or idling.</param>
    /// <param name="target">The index of the partner's slot.</param>
    /// <param name="ejected">What that slot holds.</param>
    /// <param name="temperature">The temperature.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryTake(in HalfEdge pair, int target, int ejected, double temperature)
    {
        bool hasPartner = pair.Edge >= 0;
        int taken = hasPartner ? graph.Pairs[pair.Edge] : Slot.NoPair;
        if (taken == slots[_headSlot].Pair || (ejected >= 0 && _lefts[ejected] == _head))
        {
            return false;
        }

        double gain = (hasPartner ? worths[taken] : 0) - (ejected >= 0 ? worths[ejected] : 0);
        double allowance = ejected >= 0 ? DrawLoss(temperature) + potentials[_lefts[ejected]] - potentials[_head] : _allowance;
        if (allowance + gain + penalty.ChargeOf(_head) + (hasPartner ? penalty.ChargeOf(pair.Partner) : 0) < 0)
        {
            return false;
        }

        Trial atHead = Try(_head, _headSlot, new Slot(taken, pair.Value));
        Trial atPartner = hasPartner ? Try(pair.Partner, target, new Slot(taken, pair.PartnerValue)) : Trial.None;
        bool leavesTailIdle = ejected == Slot.NoPair && _tail != NoAgent;
        Trial atTail = leavesTailIdle ? Try(_tail, slots.Find(_tail, Slot.Pending), Slot.Idle) : Trial.None;
        double change = gain - atHead.Charge - atPartner.Charge - atTail.Charge;
        bool isTaken = allowance + change >= 0;
        Conclude(atTail, isTaken);
        Conclude(atPartner, isTaken);
        Conclude(atHead, isTaken);
        if (isTaken)
        {
            _gain += gain;
            _allowance += change;
        }

        return isTaken;
    }

    /// <summary>Tells the penalty of a change to one slot, without making that change yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Trial Try(int agent, int index, Slot slot)
    {
        double sum = penalty.SumOf(agent);
        return new Trial(agent, index, slot, sum, penalty.SetSum(agent, sum + slots.RiseIfReplaced(agent, index, slot.Value)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Conclude(in Trial trial, bool isTaken)
    {
        if (trial.Agent != NoAgent && isTaken)
        {
            Replace(trial.Agent, trial.Index, trial.Slot, trial.OldSum);
        }
        else if (trial.Agent != NoAgent)
        {
            penalty.SetSum(trial.Agent, trial.OldSum);
        }
    }

    private void Replace(int agent, int index, Slot slot, double oldSum)
    {
        _journal[_changes] = new Replacement(agent, slots[index], slot.Pair, oldSum);
        _changes++;
        slots.Replace(agent, index, slot);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Undo()
    {
        for (int change = _changes - 1; change >= 0; change--)
        {
            (int agent, Slot old, int newPair, double oldSum) = _journal[change];
            penalty.SetSum(agent, oldSum);
            slots.Replace(agent, slots.Find(agent, newPair), old);
        }
    }

    private readonly record struct Replacement(int Agent, Slot Old, int NewPair, double OldSum);

    /// <summary>A change to one slot, with its agent's earlier compared sum and the rise in the charge that it causes.</summary>
    private readonly record struct Trial(int Agent, int Index, Slot Slot, double OldSum, double Charge)
    {
        public static Trial None => new(NoAgent, 0, Slot.Idle, 0, 0);
    }
}
