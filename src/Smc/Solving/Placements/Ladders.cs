using System.Runtime.CompilerServices;
using Smc.Core;
using Smc.Solving.Polynomial;

namespace Smc.Solving.Placements;

/// <summary>A pair as one of its holders sees it.</summary>
/// <param name="Pair">The pair.</param>
/// <param name="Holder">The agent or group.</param>
/// <param name="Level">How many of the holder's pairs are worth this much or less, or 0 if this one is worth nothing.</param>
/// <param name="Need">The lowest level of a worst seat that the holder would not give up for the pair.</param>
/// <param name="Next">The pair's rung at its next holder: left, right, group and round again.</param>
internal readonly record struct Rung(int Pair, int Holder, int Level, int Need, int Next);

/// <summary>
/// Each holder's pairs in order, best first, with valuations and ε reduced exactly to whole levels. A holder's <em>cutoff</em>
/// is the level of its worst seat, which is 0 if one is idle. A placement is stable if each pair is matched or has a holder
/// whose cutoff meets its need, and nobody can move within a group as <see cref="MovesFrom"/> describes.
/// </summary>
internal sealed class Ladders
{
    private readonly int[][]? _moves;

    public Ladders(Question question, Deadline deadline)
    {
        Market = question.Market;
        Holders = new Holders(Market);
        First = new int[Holders.Count + 1];
        for (int holder = 0; holder < Holders.Count; holder++)
        {
            First[holder + 1] = First[holder] + Holders.Degrees[holder];
        }

        Rungs = new Rung[First[^1]];
        LeftRungs = new int[Market.PairCount];
        (int[] pairs, double[] keys) = ListPairs();
        for (int holder = Holders.Count - 1; holder >= 0; holder--)
        {
            deadline.ThrowIfPassed();
            Array.Sort(keys, pairs, First[holder], Holders.Degrees[holder]);
            Rank(holder, pairs, question);
        }

        CloseCycles();
        _moves = Market.HasGroups && question.NeedsStability ? ListMoves(deadline) : null;
    }

    public Market Market { get; }

    public Holders Holders { get; }

    /// <summary>The rungs of holder h are First[h] up to, but not including, First[h + 1].</summary>
    public int[] First { get; }

    public Rung[] Rungs { get; }

    /// <summary>Each pair's rung at its left agent.</summary>
    public int[] LeftRungs { get; }

    public bool HasMoves => _moves is not null;

    /// <summary>
    /// The right agents' rungs to which this pair's left agent would move within its group, at no loss to the group. While
    /// the pair is matched, each of them needs its own agent's cutoff: the group's does not excuse it.
    /// </summary>
    public ReadOnlySpan<int> MovesFrom(int pair) => _moves?[pair];

    public Key KeyOf(int rung) => Market.KeyTo(Rungs[rung].Holder, Rungs[rung].Pair);

    /// <summary>The first of a holder's rungs at a positive level that it has.</summary>
    public int RungAt(int holder, int level) => First[holder + 1] - level;

    /// <summary>The pairs of this market that have any weight in a matching.</summary>
    public int[] PairsOf(Weights matching) =>
        [.. matching.Entries.Select(entry => Market.Find(entry.Left, entry.Right)).Where(pair => pair >= 0)];

    /// <summary>Each holder's cutoff when these pairs are matched.</summary>
    public int[] CutoffsOf(int[] pairs)
    {
        int[] loads = new int[Holders.Count];
        int[] worst = [.. Holders.Degrees];
        foreach (int pair in pairs)
        {
            foreach (int rung in RungsOf(pair))
            {
                int holder = Rungs[rung].Holder;
                loads[holder]++;
                worst[holder] = Math.Min(worst[holder], Rungs[rung].Level);
            }
        }

        return [.. worst.Select((level, holder) => loads[holder] >= Holders.Seats[holder] ? level : 0)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RungCycle RungsOf(int pair) => new(Rungs, LeftRungs[pair]);

    /// <summary>Every holder's pairs, and their keys negated, so that a sort puts the best first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int[] Pairs, double[] Keys) ListPairs()
    {
        (int[] pairs, double[] keys, int[] next) = (new int[Rungs.Length], new double[Rungs.Length], [.. First]);
        for (int pair = 0; pair < Market.PairCount; pair++)
        {
            (pairs[pair], keys[pair]) = (pair, -Market.LeftKeys[pair].Estimate);
            for (int holder = Market.RightAgentOf(pair); holder >= 0; holder = Holders.GroupOf(holder))
            {
                (pairs[next[holder]], keys[next[holder]++]) = (pair, -Market.RightKeys[pair].Estimate);
            }
        }

        Array.Fill(LeftRungs, -1);
        return (pairs, keys);
    }

    /// <summary>
    /// Makes a holder's rungs. Holders come last to first, so each rung links to the one that its pair got before.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rank(int holder, int[] pairs, Question question)
    {
        Key[] keys = Holders.IsLeft(holder) ? Market.LeftKeys : Market.RightKeys;
        (int end, bool isExact) = (First[holder + 1], question.Epsilon.IsZero);
        Rational share = 1 - question.Epsilon;
        double roughShare = share.ToDouble();
        for (int rung = First[holder], enough = rung, level = 0; rung < end; rung++)
        {
            Key key = keys[pairs[rung]];
            if (rung == First[holder] || key < keys[pairs[rung - 1]])
            {
                level = key.IsPositive ? end - rung : 0;
                enough = Math.Max(enough, rung);
                for (int lower = enough + 1; !isExact && level > 0 && lower < end && Contents(keys[pairs[lower]], key); lower++)
                {
                    enough = keys[pairs[lower]] < keys[pairs[enough]] ? lower : enough;
                }
            }

            int need = level > 0 && question.NeedsStability ? end - enough : 0;
            Rungs[rung] = new Rung(pairs[rung], holder, level, need, LeftRungs[pairs[rung]]);
            LeftRungs[pairs[rung]] = rung;
        }

        // Whether a seat is worth 1 − ε of an offer. Estimates decide only where they differ by far more than their errors.
        bool Contents(Key seat, Key offer)
        {
            double wanted = roughShare * offer.Estimate;
            bool isClear = Math.Abs(seat.Estimate - wanted) > 16 * Market.Scale.RelativeError * offer.Estimate;
            return isClear ? seat.Estimate > wanted : Market.Scale.ValueOf(seat) >= share * Market.Scale.ValueOf(offer);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CloseCycles()
    {
        for (int rung = Market.PairCount; rung < Rungs.Length; rung++)
        {
            if (Rungs[rung].Next < 0)
            {
                Rungs[rung] = Rungs[rung] with { Next = LeftRungs[Rungs[rung].Pair] };
            }
        }
    }

    private int[][] ListMoves(Deadline deadline)
    {
        int[][] moves = new int[Market.PairCount][];
        for (int left = 0; left < Market.LeftCount; left++)
        {
            deadline.ThrowIfPassed();
            ILookup<int, Rung> byGroup =
                Rungs[First[left]..First[left + 1]].ToLookup(rung => Holders.GroupOf(Rungs[rung.Next].Holder));
            foreach (IGrouping<int, Rung> group in byGroup)
            {
                foreach (Rung place in group)
                {
                    moves[place.Pair] = group.Key < 0 ? [] : [.. group
                        .Where(better => better.Need > place.Level && KeyOf(better.Next) >= KeyOf(place.Next))
                        .Select(better => better.Next)];
                }
            }
        }

        return moves;
    }
}
