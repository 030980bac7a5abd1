namespace Smc.Solving.Polynomial;

/// <summary>
/// The matchings among some pairs of a market as a <see cref="Circulation"/>: from a hub through a left agent, a pair, a right
/// agent and perhaps its group. Arc i is the i-th of those pairs. Each holder's seats follow, as two arcs: those that count
/// towards its minimum, and the rest.
/// </summary>
internal sealed class SeatNetwork
{
    private readonly Holders _holders;

    /// <summary>An unbalanced network, in which each agent of the narrow side has taken its heaviest pairs.</summary>
    /// <param name="holders">The market's holders.</param>
    /// <param name="pairs">The pairs that may be matched, in the market's order.</param>
    /// <param name="weightOf">What a pair earns.</param>
    public SeatNetwork(Holders holders, int[] pairs, Func<int, double> weightOf)
    {
        (_holders, Pairs) = (holders, pairs);
        Arc[] arcs = new Arc[pairs.Length + (2 * holders.Count)];
        Shortlists best = new(holders.Count, holder => holders.Seats[holder], firstRoom: 2);
        for (int index = 0, left = 0; index < pairs.Length; index++)
        {
            while (holders.Market.FirstPair[left + 1] <= pairs[index])
            {
                left++;
            }

            Arc arc = arcs[index] = new Arc(left, holders.Market.RightAgentOf(pairs[index]), 1, weightOf(pairs[index]));
            best.Offer(holders.LeftIsNarrow ? arc.Tail : arc.Head, new Rank(arc.Profit, 0, index));
        }

        int hub = holders.Count;
        double[] potentials = new double[hub + 1];
        for (int holder = 0; holder < holders.Count; holder++)
        {
            int group = holders.GroupOf(holder);
            (int tail, int head) = holders.IsLeft(holder) ? (hub, holder) : (holder, group >= 0 ? group : hub);
            arcs[FirstSeatArc(holder)] = new Arc(tail, head, holders.Minimums[holder], 0);
            arcs[FirstSeatArc(holder) + 1] = new Arc(tail, head, holders.Seats[holder] - holders.Minimums[holder], 0);
            potentials[holder] = (holders.IsLeft(holder) ? 1 : -1) * Math.Max(0, best.Floors[holder]);
        }

        Flow = new Circulation(arcs, potentials);
    }

    public int[] Pairs { get; }

    public Circulation Flow { get; }

    /// <summary>The holder whose seats an arc stands for, or -1 if it is a pair.</summary>
    public int HolderOf(int arc) => arc < Pairs.Length ? -1 : (arc - Pairs.Length) / 2;

    public int Load(int holder) => Flow.Flow(FirstSeatArc(holder)) + Flow.Flow(FirstSeatArc(holder) + 1);

    /// <summary>
    /// The price of one of a holder's seats. A pair is matched if it weighs more than its holders' prices together.
    /// </summary>
    public double Price(int holder) => _holders.IsLeft(holder)
        ? Flow.Potential(holder)
        : (_holders.GroupOf(holder) is >= 0 and int group ? Flow.Potential(group) : 0) - Flow.Potential(holder);

    /// <summary>Sets what each of a holder's filled seats earns, and what those within its minimum earn besides.</summary>
    public void RewardSeats(int holder, double perSeat, double perMinimum)
    {
        int minimum = _holders.Minimums[holder];
        Flow.Set(FirstSeatArc(holder), minimum, perSeat + perMinimum);
        Flow.Set(FirstSeatArc(holder) + 1, _holders.Seats[holder] - minimum, perSeat);
    }

    public int[] Matched()
    {
        List<int> matched = [];
        for (int arc = 0; arc < Pairs.Length; arc++)
        {
            if (Flow.Flow(arc) > 0)
            {
                matched.Add(Pairs[arc]);
            }
        }

        return [.. matched];
    }

    private int FirstSeatArc(int holder) => Pairs.Length + (2 * holder);
}
