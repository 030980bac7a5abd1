using System.Runtime.InteropServices;
using Smc.Core;

namespace Smc.Solving.Rotas;

/// <summary>
/// A matching in whole periods that is being changed, in floating point. A <em>slot</em> is one period of one seat.
/// </summary>
internal sealed class Rota
{
    private readonly Question _question;
    private readonly Market _market;
    private readonly int[] _counts;
    private readonly long[] _idle;

    // For each agent the pairs that have slots, from the one that it values least.
    private readonly List<Link>[] _held;

    /// <summary>The weights must be in whole periods, and on pairs of the graph.</summary>
    public Rota(Question question, PairGraph graph, int periods, Weights weights)
    {
        (_question, _market, Graph, Periods) = (question, question.Market, graph, periods);
        _counts = new int[graph.Pairs.Length];
        _idle = [.. Enumerable.Range(0, _market.AgentCount).Select(agent => (long)periods * _market.Capacity(agent))];
        _held = [.. _idle.Select(_ => new List<Link>())];
        foreach ((int left, int right, Rational weight) in weights.Entries)
        {
            foreach (Link link in graph.Of(left))
            {
                if (link.Partner == _market.AgentOfRight(right))
                {
                    Change(left, link, (int)(weight * periods).Numerator);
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

    public ReadOnlySpan<Link> HeldBy(int agent) => CollectionsMarshal.AsSpan(_held[agent]);

    /// <summary>The slots that an agent compares a newcomer with: all of them, or those of its worst seat.</summary>
    public double Compared(int agent) => _question.JudgesByWorstSeat(agent) ? Periods : (double)Periods * _market.Capacity(agent);

    /// <summary>Gives a pair more periods, or fewer.</summary>
    public void Change(int agent, Link link, int periods)
    {
        int before = _counts[link.Edge];
        int after = _counts[link.Edge] += periods;
        _idle[agent] -= periods;
        _idle[link.Partner] -= periods;
        if (before == 0 || after == 0)
        {
            Hold(agent, link, after > 0);
            Hold(link.Partner, link.SeenByPartner(agent), after > 0);
        }
    }

    /// <summary>
    /// For an agent with an idle slot: once that slot is worth v, its compared slots add up to Others + min(v, Cap).
    /// Only a worst seat has a cap, namely the slot that would take that one's place.
    /// </summary>
    public (double Others, double Cap) AroundIdleSlot(int agent)
    {
        bool isWorst = _question.JudgesByWorstSeat(agent);
        long wanted = isWorst ? Periods - _idle[agent] : long.MaxValue;
        double rest = 0;
        foreach (Link link in _held[agent])
        {
            long taken = Math.Clamp(wanted, 0, _counts[link.Edge]);
            rest += taken * link.Value;
            if (taken < _counts[link.Edge])
            {
                return (rest, wanted < 0 ? 0 : link.Value);
            }

            wanted -= taken;
        }

        return (rest, isWorst ? 0 : double.PositiveInfinity);
    }

    /// <summary>What an agent's compared slots add up to, if none is idle.</summary>
    public double ComparedSum(int agent)
    {
        long wanted = _question.JudgesByWorstSeat(agent) ? Periods : long.MaxValue;
        double sum = 0;
        foreach (Link link in _held[agent])
        {
            sum += Math.Clamp(wanted, 0, _counts[link.Edge]) * link.Value;
            wanted -= _counts[link.Edge];
        }

        return sum;
    }

    /// <summary>The sum of what an agent's slots are worth.</summary>
    public double Utility(int agent)
    {
        double sum = 0;
        foreach (Link link in _held[agent])
        {
            sum += _counts[link.Edge] * link.Value;
        }

        return sum;
    }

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

    private void Hold(int agent, Link link, bool holds)
    {
        List<Link> held = _held[agent];
        int place = 0;
        while (place < held.Count && (holds ? held[place].Value < link.Value : held[place].Edge != link.Edge))
        {
            place++;
        }

        if (holds)
        {
            held.Insert(place, link);
        }
        else
        {
            held.RemoveAt(place);
        }
    }
}
