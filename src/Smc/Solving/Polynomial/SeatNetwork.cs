namespace Smc.Solving.Polynomial;

/// <summary>The integral matchings among some pairs of a market, as the flows of a <see cref="Circulation"/>.</summary>
/// <remarks>
/// <para>
/// The nodes are the <see cref="Holders"/> and the hub. A matched pair is a unit of flow round this cycle, in which the group
/// is left out if the right agent has none:
/// </para>
/// <code>
/// hub --seats--> left agent --pair--> right agent --seats--> group --seats--> hub
/// </code>
/// <para>
/// Arc i is the i-th of the pairs, and has a capacity of 1. After the pairs come two parallel arcs for each holder: one for
/// the seats that count towards its minimum, and one for the rest. That lets the two earn different profits.
/// </para>
/// </remarks>
internal sealed class SeatNetwork
{
    private readonly Holders _holders;

    /// <summary>
    /// A network whose flow still needs a repair. Its first prices let each applicant (an agent of the side with fewer
    /// seats) take about as many of its heaviest pairs as it has seats.
    /// </summary>
    /// <param name="holders">The market's holders.</param>
    /// <param name="pairs">The pairs that may be matched, in the market's order.</param>
    /// <param name="weightOf">What a pair earns.</param>
    public SeatNetwork(Holders holders, int[] pairs, Func<int, double> weightOf)
    {
        _holders = holders;
        Pairs = pairs;
        Arc[] arcs = new Arc[pairs.Length + (2 * holders.Count)];
        Shortlists best = new(holders.Count, holder => holders.Seats[holder], initialCapacity: 2);
        for (int index = 0, left = 0; index < pairs.Length; index++)
        {
            while (holders.Market.FirstPair[left + 1] <= pairs[index])
            {
                left++;
            }

            Arc arc = new(left, holders.Market.RightAgentOf(pairs[index]), Capacity: 1, weightOf(pairs[index]));
            arcs[index] = arc;
            best.Offer(holders.LeftAreApplicants ? arc.Tail : arc.Head, new Rank(arc.Profit, 0, index));
        }

        int hub = holders.Count;
        double[] potentials = new double[hub + 1];
        for (int holder = 0; holder < holders.Count; holder++)
        {
            int group = holders.GroupOf(holder);
            (int tail, int head) = holders.IsLeft(holder) ? (hub, holder) : (holder, group >= 0 ? group : hub);
            arcs[FirstSeatArc(holder)] = new Arc(tail, head, holders.Minimums[holder], 0);
            arcs[FirstSeatArc(holder) + 1] = new Arc(tail, head, holders.Seats[holder] - holders.Minimums[holder], 0);
            double price = Math.Max(0, best.LeastScores[holder]);
            potentials[holder] = holders.IsLeft(holder) ? price : -price;
        }

        Flow = new Circulation(arcs, potentials);
    }

    /// <summary>For each of the first arcs, its pair in the market.</summary>
    public int[] Pairs { get; }

    public Circulation Flow { get; }

    /// <summary>The holder whose seats an arc stands for, or -1 if it is a pair.</summary>
    public int HolderOf(int arc) => arc < Pairs.Length ? -1 : (arc - Pairs.Length) / 2;

    /// <summary>How many of a holder's seats are filled.</summary>
    public int Load(int holder) => Flow.Flow(FirstSeatArc(holder)) + Flow.Flow(FirstSeatArc(holder) + 1);

    /// <summary>
    /// The dual price of one of a holder's seats: the difference in potential across its seat arcs. A pair is matched if it
    /// weighs more than its holders' prices together.
    /// </summary>
    public double Price(int holder)
    {
        if (_holders.IsLeft(holder))
        {
            return Flow.Potential(holder);
        }

        int group = _holders.GroupOf(holder);
        double headPotential = group >= 0 ? Flow.Potential(group) : 0;
        return headPotential - Flow.Potential(holder);
    }

    /// <summary>Sets what each of a holder's filled seats earns, and what those within its minimum earn besides.</summary>
    public void RewardSeats(int holder, double perSeat, double perMinimum)
    {
        int minimum = _holders.Minimums[holder];
        Flow.Set(FirstSeatArc(holder), minimum, perSeat + perMinimum);
        Flow.Set(FirstSeatArc(holder) + 1, _holders.Seats[holder] - minimum, perSeat);
    }

    /// <summary>The pairs that have flow, in the market's order.</summary>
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
