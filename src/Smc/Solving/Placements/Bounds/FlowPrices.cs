using Smc.Solving.Polynomial;

namespace Smc.Solving.Placements.Bounds;

/// <summary>
/// The best matching of a subproblem if no pair could block, and the multipliers that prove it. They start a descent, and
/// where stability asks nothing more they end it.
/// </summary>
internal sealed record FlowPrices(int[] Matched, Multipliers Point, long Work)
{
    // Enough to outweigh any difference that doubles can tell apart.
    private const int MostDoublings = 48;

    public static FlowPrices Of(Subproblem subproblem, Domain domain, Deadline deadline)
    {
        Target target = subproblem.Target;
        Holders holders = target.Ladders.Holders;
        int[] pairs = domain.PairsThatAre(state => state != PairState.Excluded);
        SeatNetwork network = new(holders, pairs, pair => target.Weights[pair]);
        double heaviest = pairs.Select(pair => target.Weights[pair]).Append(target.PerMinimum).Max();
        double scale = heaviest > 0 ? heaviest : 1;
        double[] prices = new double[target.Requirements.Count];
        (double insistence, int[] matched) = (4, []);
        for (int doublings = 0; doublings <= MostDoublings; doublings++)
        {
            (double[] weights, double perMinimum) = target.Blend(prices);
            double bonus = insistence * pairs.Select(pair => weights[pair]).Append(perMinimum).Append(scale).Max();
            for (int arc = 0; arc < pairs.Length; arc++)
            {
                network.Flow.Set(arc, 1, weights[pairs[arc]] + (domain.StateOf(pairs[arc]) == PairState.Matched ? bonus : 0));
            }

            for (int holder = 0; holder < holders.Count; holder++)
            {
                network.RewardSeats(holder, domain.Lowest(holder) > 0 ? bonus : 0, perMinimum);
            }

            network.Flow.Repair(deadline);
            matched = network.Matched();
            if (insistence < holders.Count && !KeepsDomain(network, domain, holders))
            {
                insistence *= 16;
            }
            else if (doublings < MostDoublings && FirstMissedSum(target, matched) is { } row)
            {
                prices[row] = Math.Max(2 * prices[row], scale / (16 * target.Requirements[row].Unit));
            }
            else
            {
                break;
            }
        }

        Multipliers point = MultipliersOf(network, subproblem) with { Prices = prices };
        return new FlowPrices(matched, point, network.Flow.Work + (20L * pairs.Length));
    }

    private static int? FirstMissedSum(Target target, int[] matched) =>
        target.Assess(matched).Missed is [int row, ..] && target.Requirements[row].IsSum ? row : null;

    /// <summary>
    /// Whether the bonus was enough to fill each holder that must be full, and to keep each pair that must be matched.
    /// </summary>
    private static bool KeepsDomain(SeatNetwork network, Domain domain, Holders holders)
    {
        IEnumerable<int> full = Enumerable.Range(0, holders.Count).Where(holder => domain.Lowest(holder) > 0);
        IEnumerable<int> empty = Enumerable.Range(0, network.Pairs.Length).Where(arc => network.Flow.Flow(arc) == 0);
        return full.All(holder => network.Load(holder) == holders.Seats[holder])
            && empty.All(arc => domain.StateOf(network.Pairs[arc]) == PairState.Free);
    }

    /// <summary>
    /// Each holder gains its seat's price, and an even share of what the pair is worth above or below the prices.
    /// </summary>
    private static Multipliers MultipliersOf(SeatNetwork network, Subproblem subproblem)
    {
        Multipliers point = Multipliers.Zero(subproblem);
        double[] prices = Array.ConvertAll(subproblem.Offers, offer => network.Price(subproblem.Choosers[offer.Chooser].Holder));
        foreach (OpenPair pair in subproblem.Pairs)
        {
            double sum = prices[pair.First] + prices[pair.Second] + (pair.Third < 0 ? 0 : prices[pair.Third]);
            for (int place = 0; place < pair.HolderCount; place++)
            {
                point.Shifts[pair.OfferAt(place)] = prices[pair.OfferAt(place)] - (sum / pair.HolderCount);
            }
        }

        return point;
    }
}
