using System.Numerics;
using Smc.Core;
using Smc.Solving;

namespace Smc.Results.Lotteries;

/// <summary>Arranges a rota's periods so that pairs start and stop as seldom as a local search can manage.</summary>
/// <remarks>
/// A move swaps two periods, or reverses a run of them, for one pair and for every pair that is then forced to follow
/// because it shares an agent with one that moves. Each agent so sees its own periods in another order, and keeps its loads.
/// </remarks>
internal sealed class PeriodOrder
{
    /// <summary>A pair's periods are the bits of one word.</summary>
    public const int MostPeriods = 64;

    private const int StepsPerPairAndPeriod = 2_000;
    private const int MostSteps = 10_000_000;
    private const double FirstTemperature = 1;

    private readonly int _periods;
    private readonly AgentPair[] _pairs;
    private readonly ulong[] _bits;
    private readonly (int[] OfLeft, int[] OfRight)[] _neighbours;
    private readonly int[] _reachedIn;
    private readonly List<(int Pair, ulong Bits)> _moving = [];
    private int _moves;

    private PeriodOrder(AgentPair[] pairs, ulong[] bits, int periods)
    {
        (_pairs, _bits, _periods, _reachedIn) = (pairs, bits, periods, new int[pairs.Length]);
        Dictionary<int, int[]> byLeft = IndicesBy(pair => pair.Left);
        Dictionary<int, int[]> byRight = IndicesBy(pair => pair.Right);
        _neighbours = [.. pairs.Select(pair => (byLeft[pair.Left], byRight[pair.Right]))];

        Dictionary<int, int[]> IndicesBy(Func<AgentPair, int> agentOf) => Enumerable.Range(0, pairs.Length)
            .GroupBy(index => agentOf(pairs[index]))
            .ToDictionary(all => all.Key, Enumerable.ToArray);
    }

    /// <summary>A rota of some weights in whole periods, given in the order in which ties are to be broken.</summary>
    public static Timeline Arrange(IReadOnlyList<PairWeight> entries, int periods)
    {
        Timeline first = Timeline.Of(entries);
        if (periods > MostPeriods)
        {
            return first;
        }

        Weights[] outcomes = [.. Enumerable.Range(0, periods)
            .Select(period => first.Outcome(first.At(new Rational(period, periods))))];
        AgentPair[] pairs = [.. entries
            .Where(entry => !entry.Weight.IsInteger)
            .Select(entry => new AgentPair(entry.Left, entry.Right))];
        ulong[] bits = [.. pairs.Select(pair => outcomes
            .Select((outcome, period) => outcome[pair.Left, pair.Right].IsZero ? 0 : 1UL << period)
            .Aggregate((all, bit) => all | bit))];
        return new Timeline(entries.Where(entry => entry.Weight.IsInteger), [.. new PeriodOrder(pairs, bits, periods).Search()]);
    }

    private IEnumerable<Spell> Search()
    {
        SplitMix random = new(0);
        ulong[] first = [.. _bits];
        double steps = _periods < 3 ? 0 : Math.Min(MostSteps, (double)StepsPerPairAndPeriod * _pairs.Length * _periods);
        for (long step = 0; step < steps; step += 1 + _moving.Count)
        {
            (int one, int other) = (random.Below(_periods), random.Below(_periods));
            int start = random.Below(_pairs.Length);
            int added = Propose(start, Math.Min(one, other), Math.Max(one, other), reverses: random.Below(2) == 0);
            double temperature = FirstTemperature * Math.Max(0, 1 - (1.25 * step / steps));
            if (added <= 0 || random.Fraction() < Math.Exp(-added / temperature))
            {
                _moving.ForEach(moved => _bits[moved.Pair] = moved.Bits);
            }
        }

        ulong[] best = _bits.Sum(Changes) <= first.Sum(Changes) ? _bits : first;
        return _pairs.SelectMany((pair, index) => Enumerable.Range(0, _periods)
            .Where(period => ((best[index] >> period) & 1) == 1)
            .Select(period =>
                new Spell(pair.Left, pair.Right, new Rational(period, _periods), new Rational(period + 1, _periods))));
    }

    /// <summary>Lists the pairs that a move would change, and returns how many starts and stops it would add.</summary>
    private int Propose(int start, int from, int to, bool reverses)
    {
        (int added, _moves) = (0, _moves + 1);
        _moving.Clear();
        Reach([start]);
        for (int next = 0; next < _moving.Count; next++)
        {
            (int pair, ulong bits) = _moving[next];
            added += Changes(bits) - Changes(_bits[pair]);
            Reach(_neighbours[pair].OfLeft);
            Reach(_neighbours[pair].OfRight);
        }

        return added;

        void Reach(ReadOnlySpan<int> pairs)
        {
            foreach (int pair in pairs)
            {
                if (_reachedIn[pair] != _moves && Moved(_bits[pair], from, to, reverses) is ulong bits && bits != _bits[pair])
                {
                    _moving.Add((pair, bits));
                }

                _reachedIn[pair] = _moves;
            }
        }
    }

    private static ulong Moved(ulong bits, int from, int to, bool reverses)
    {
        do
        {
            ulong differ = ((bits >> from) ^ (bits >> to)) & 1;
            bits ^= (differ << from) | (differ << to);
        }
        while (reverses && ++from < --to);
        return bits;
    }

    private int Changes(ulong bits) => BitOperations.PopCount((bits ^ (bits >> 1)) & ((1UL << (_periods - 1)) - 1));
}
