using System.Diagnostics;
using System.Runtime.InteropServices;
using Smc.Core;

namespace Smc.Solving.Rotas;

/// <summary>A rota that is being changed: a matching in which each pair meets for a whole number of equal periods.</summary>
/// <remarks>
/// A <em>slot</em> is one period of one seat, and is worth the agent's valuation of the partner in it, or 0 if it is
/// <em>idle</em>. An agent judges a new partner against its <em>compared slots</em>. By the average-seat rule those are all
/// of its slots. By the worst-seat rule they are its least valued slots, as many as there are periods. Its <em>compared
/// sum</em> is what they are worth together. All values here are floating point.
/// </remarks>
internal sealed class Rota
{
    private readonly Question _question;
    private readonly Market _market;
    private readonly int[] _counts;

    // For each agent, its number of idle slots.
    private readonly long[] _idle;

    // For each agent the pairs that have slots, from the one that it values least.
    private readonly List<HalfEdge>[] _held;

    /// <summary>The weights must be in whole periods, and on pairs of the graph.</summary>
    public Rota(Question question, PairGraph graph, int periods, Weights weights)
    {
        _question = question;
        _market = question.Market;
        Graph = graph;
        Periods = periods;
        _counts = new int[graph.Pairs.Length];
        _idle = [.. Enumerable.Range(0, _market.AgentCount).Select(agent => (long)periods * _market.Capacity(agent))];
        _held = [.. _idle.Select(_ => new List<HalfEdge>())];
        foreach ((int left, int right, Rational weight) in weights.Entries)
        {
            Debug.Assert((weight * periods).IsInteger, "Each weight is a whole number of periods.");
            foreach (HalfEdge pair in graph.Of(left))
            {
                if (pair.Partner == _market.AgentOfRight(right))
                {
                    Change(left, pair, (int)(weight * periods).Numerator);
                }
            }
        }
    }

    public PairGraph Graph { get; }

    public int Periods { get; }

    /// <summary>For each edge, its number of periods.</summary>
    public ReadOnlySpan<int> Counts => _counts;

    public long IdleSlots(int agent) => _idle[agent];

    public long FilledSlots(int agent) => ((long)Periods * _market.Capacity(agent)) - _idle[agent];

    /// <summary>The pairs that have some of an agent's slots, from the one that it values least.</summary>
    public ReadOnlySpan<HalfEdge> HeldBy(int agent) => CollectionsMarshal.AsSpan(_held[agent]);

    /// <summary>The number of slots that an agent compares a new partner with: all of them, or those of its worst seat.</summary>
    public double ComparedSlots(int agent) =>
        _question.JudgesByWorstSeat(agent) ? Periods : (double)Periods * _market.Capacity(agent);

    /// <summary>Adds periods to a pair, or takes them away if the number is negative.</summary>
    public void Change(int agent, HalfEdge pair, int periods)
    {
        int before = _counts[pair.Edge];
        int after = before + periods;
        _counts[pair.Edge] = after;
        _idle[agent] -= periods;
        _idle[pair.Partner] -= periods;
        Debug.Assert(after >= 0 && after <= Periods, "A pair meets at most once in each period.");
        Debug.Assert(_idle[agent] >= 0 && _idle[pair.Partner] >= 0, "No agent fills more slots than it has.");
        if (after == 0)
        {
            RemoveHeld(agent, pair.Edge);
            RemoveHeld(pair.Partner, pair.Edge);
        }
        else if (before == 0)
        {
            AddHeld(agent, pair);
            AddHeld(pair.Partner, pair.SeenByPartner(agent));
        }
    }

    /// <summary>
    /// How the compared sum of an agent with an idle slot depends on that slot: once it is worth x, the sum is OtherSum +
    /// min(x, Cap).
    /// </summary>
    /// <remarks>
    /// By the average-seat rule there is no cap. By the worst-seat rule, a slot that is worth enough leaves the worst seat,
    /// and the next least valued slot takes its place. That slot's value is the cap.
    /// </remarks>
    public (double OtherSum, double Cap) SumAroundIdleSlot(int agent)
    {
        bool isWorst = _question.JudgesByWorstSeat(agent);

        // Idle slots are the least valued, so they fill the worst seat first. This many filled slots complete it.
        long wanted = isWorst ? Periods - _idle[agent] : long.MaxValue;
        double otherSum = 0;
        foreach (HalfEdge pair in _held[agent])
        {
            long taken = Math.Clamp(wanted, 0, _counts[pair.Edge]);
            otherSum += taken * pair.Value;
            if (taken < _counts[pair.Edge])
            {
                return (otherSum, wanted < 0 ? 0 : pair.Value);
            }

            wanted -= taken;
        }

        return (otherSum, isWorst ? 0 : double.PositiveInfinity);
    }

    /// <summary>The compared sum of an agent that has no idle slot.</summary>
    public double ComparedSum(int agent)
    {
        long wanted = _question.JudgesByWorstSeat(agent) ? Periods : long.MaxValue;
        double sum = 0;
        foreach (HalfEdge pair in _held[agent])
        {
            sum += Math.Clamp(wanted, 0, _counts[pair.Edge]) * pair.Value;
            wanted -= _counts[pair.Edge];
        }

        return sum;
    }

    /// <summary>The sum of what an agent's slots are worth.</summary>
    public double Utility(int agent)
    {
        double sum = 0;
        foreach (HalfEdge pair in _held[agent])
        {
            sum += _counts[pair.Edge] * pair.Value;
        }

        return sum;
    }

    /// <summary>The matching in which each edge has this many periods.</summary>
    public Weights ToWeights(ReadOnlySpan<int> counts)
    {
        List<PairWeight> entries = [];
        for (int edge = 0; edge < counts.Length; edge++)
        {
            if (counts[edge] > 0)
            {
                int pair = Graph.Pairs[edge];
                entries.Add(new PairWeight(_market.LeftOf(pair), _market.Rights[pair], new Rational(counts[edge], Periods)));
            }
        }

        return new Weights(entries);
    }

    private void AddHeld(int agent, HalfEdge pair)
    {
        List<HalfEdge> held = _held[agent];
        int place = 0;
        while (place < held.Count && held[place].Value < pair.Value)
        {
            place++;
        }

        held.Insert(place, pair);
    }

    private void RemoveHeld(int agent, int edge)
    {
        List<HalfEdge> held = _held[agent];
        int place = 0;
        while (held[place].Edge != edge)
        {
            place++;
        }

        held.RemoveAt(place);
    }
}
