using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Rotas;

/// <summary>One period of one seat: the pair that has it, and what that pair is worth to the seat's agent.</summary>
internal readonly record struct Slot(int Pair, double Value)
{
    /// <summary>In place of a pair, for a slot that nobody has.</summary>
    public const int NoPair = -1;

    /// <summary>In place of a pair, for a slot that an <see cref="EjectionChain"/> has emptied and hopes to fill again.</summary>
    public const int Pending = -2;

    public static Slot Idle => new(NoPair, 0);
}

/// <summary>
/// A rota as each agent's slots, from the least valued, so that one can be drawn at random and its replacement judged at once.
/// <see cref="Rota"/> defines the compared slots and their sum.
/// </summary>
internal sealed class SlotTable
{
    private readonly Market _market;

    // Each agent's slots are followed by one of infinite value.
    private readonly Slot[] _slots;

    // For each agent, the index of its first slot, of the one after its compared slots, and of the one after its last.
    private readonly (int First, int EndOfCompared, int End)[] _ranges;

    /// <summary>The weights must be in whole periods, and on pairs of the graph.</summary>
    public SlotTable(Question question, PairGraph graph, int periods, Weights weights)
    {
        _market = question.Market;
        _ranges = new (int, int, int)[_market.AgentCount];
        Rota rota = new(question, graph, periods, weights);
        List<Slot> slots = [];
        for (int agent = 0; agent < _ranges.Length; agent++)
        {
            // One seat that always stays empty stands for any number of them.
            int count = periods * Math.Min(_market.Capacity(agent), graph.Of(agent).Length + 1);
            int compared = question.JudgesByWorstSeat(agent) ? periods : count;
            _ranges[agent] = (slots.Count, slots.Count + compared, slots.Count + count);
            slots.AddRange(Enumerable.Repeat(Slot.Idle, count - (int)rota.FilledSlots(agent)));
            foreach (HalfEdge pair in rota.HeldBy(agent))
            {
                slots.AddRange(Enumerable.Repeat(new Slot(graph.Pairs[pair.Edge], pair.Value), rota.Counts[pair.Edge]));
            }

            slots.Add(new Slot(Slot.NoPair, double.PositiveInfinity));
        }

        _slots = [.. slots];
    }

    public Slot this[int index] => _slots[index];

    /// <summary>The matching in which each pair has as many periods as it is listed.</summary>
    public static Weights WeightsOf(Market market, IEnumerable<int> pairs, int periods) => new(pairs
        .GroupBy(pair => pair)
        .Select(same => new PairWeight(market.LeftOf(same.Key), market.Rights[same.Key], new Rational(same.Count(), periods))));

    /// <summary>The rota's pairs, each listed once for each of its periods.</summary>
    public int[] ListPairs() =>
        [.. _slots.Take(_ranges[_market.LeftCount].First).Select(slot => slot.Pair).Where(pair => pair != Slot.NoPair)];

    /// <summary>The index of an agent's least valued slot.</summary>
    public int First(int agent) => _ranges[agent].First;

    /// <summary>The index of one of an agent's slots, at random.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Draw(int agent, SplitMix random) => _ranges[agent].First + random.Below(_ranges[agent].End - _ranges[agent].First);

    /// <summary>The index of a slot that a pair has at an agent. There must be one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int agent, int pair)
    {
        int index = _ranges[agent].First;
        while (_slots[index].Pair != pair)
        {
            index++;
        }

        return index;
    }

    public double ComparedSum(int agent) => _slots[_ranges[agent].First.._ranges[agent].EndOfCompared].Sum(slot => slot.Value);

    /// <summary>By how much an agent's compared sum would rise if one of its slots had another value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double RiseIfReplaced(int agent, int index, double value)
    {
        // A compared slot is replaced by the new value or by the next slot, whichever is less. If another slot is replaced, the
        // new value pushes out the best compared slot if it is worth less than that one.
        int end = _ranges[agent].EndOfCompared;
        (int leaving, int rival) = index < end ? (index, end) : (end - 1, end - 1);
        return (value < _slots[rival].Value ? value : _slots[rival].Value) - _slots[leaving].Value;
    }

    /// <summary>Replaces one of an agent's slots, and restores their order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Replace(int agent, int index, Slot slot)
    {
        for (; index > _ranges[agent].First && _slots[index - 1].Value > slot.Value; index--)
        {
            _slots[index] = _slots[index - 1];
        }

        for (; _slots[index + 1].Value < slot.Value; index++)
        {
            _slots[index] = _slots[index + 1];
        }

        _slots[index] = slot;
    }
}
