using Smc.Solving.Polynomial;

namespace Smc.Solving.Placements.Bounds;

/// <summary>
/// The best matching of a domain if blocking pairs are ignored, which is a flow problem, and the multipliers that the flow's seat
/// prices give. They are a good start for a <see cref="Descent"/>, and often the end of it if no pair can block.
/// </summary>
/// <param name="Matched">The pairs of the matching.</param>
/// <param name="Multipliers">The multipliers.</param>
/// <param name="Work">The work that finding them took.</param>
internal sealed record FlowPrices(int[] Matched, Multipliers Multipliers, long Work)
{
    // A price that doubles this often outweighs nearly any difference between weights that doubles can represent.
    private const int MostRetries = 48;

    /// <summary>Solves the flow problem of a relaxation's domain.</summary>
    /// <remarks>
    /// The flow has no hard constraint for a pair that must be matched or a holder that must be full. It pays a bonus for them,
    /// and is solved again with a higher bonus if that was too little. In the same way it doubles the price of a violated side
    /// constraint until the constraint holds.
    /// </remarks>
    public static FlowPrices Of(Relaxation relaxation, Domain domain, Deadline deadline)
    {
        PlacementModel model = relaxation.Model;
        Holders holders = model.Lists.Holders;
        int[] pairs = domain.PairsThatAre(state => state != PairState.Excluded);
        SeatNetwork network = new(holders, pairs, pair => model.Weights[pair]);
        double[] prices = model.EvenPrices();
        double[] firstWeights = model.PricedObjective(prices).Weights;
        double heaviest = pairs.Select(pair => firstWeights[pair]).Append(model.PerMinimum).Max();
        double scale = heaviest > 0 ? heaviest : 1;
        double bonusFactor = 4;
        int[] matched = [];
        for (int retries = 0; retries <= MostRetries; retries++)
        {
            (double[] weights, double perMinimum) = model.PricedObjective(prices);
            double bonus = bonusFactor * pairs.Select(pair => weights[pair]).Append(perMinimum).Append(scale).Max();
            for (int arc = 0; arc < pairs.Length; arc++)
            {
                network.Flow.Set(arc, 1, weights[pairs[arc]] + (domain.StateOf(pairs[arc]) == PairState.Matched ? bonus : 0));
            }

            for (int holder = 0; holder < holders.Count; holder++)
            {
                network.RewardSeats(holder, domain.MinCutoff(holder) > 0 ? bonus : 0, perMinimum);
            }

            network.Flow.Repair(deadline);
            matched = network.Matched();
            if (bonusFactor < holders.Count && !KeepsToDomain(network, domain, holders))
            {
                bonusFactor *= 16;
            }
            else if (retries < MostRetries && FirstViolatedIfMarketWide(model, matched) is { } violated)
            {
                prices[violated] = Math.Max(2 * prices[violated], scale / (16 * model.Constraints[violated].Scale));
            }
            else
            {
                break;
            }
        }

        Multipliers multipliers = ShiftsOf(network, relaxation) with { Prices = prices };
        return new FlowPrices(matched, multipliers, network.Flow.Work + (20L * pairs.Length));
    }

    /// <summary>The index of the first side constraint that a matching violates, unless it is on one agent's utility.</summary>
    private static int? FirstViolatedIfMarketWide(PlacementModel model, int[] matched) =>
        model.Evaluate(matched).Violated is [int first, ..] && model.Constraints[first].Agent < 0 ? first : null;

    /// <summary>Whether the flow fills each holder that must be full, and has each pair that must be matched.</summary>
    private static bool KeepsToDomain(SeatNetwork network, Domain domain, Holders holders)
    {
        IEnumerable<int> mustBeFull = Enumerable.Range(0, holders.Count).Where(holder => domain.MinCutoff(holder) > 0);
        IEnumerable<int> unusedArcs = Enumerable.Range(0, network.Pairs.Length).Where(arc => network.Flow.Flow(arc) == 0);
        return mustBeFull.All(holder => network.Load(holder) == holders.Seats[holder])
            && unusedArcs.All(arc => domain.StateOf(network.Pairs[arc]) == PairState.Free);
    }

    /// <summary>
    /// The shifts with which each copy's profit is the price of its holder's seat, plus an even share of what the pair weighs
    /// above or below the prices of all its holders' seats.
    /// </summary>
    private static Multipliers ShiftsOf(SeatNetwork network, Relaxation relaxation)
    {
        Multipliers multipliers = Multipliers.Zero(relaxation);
        double[] seatPrices =
            Array.ConvertAll(relaxation.Copies, copy => network.Price(relaxation.Subproblems[copy.Subproblem].Holder));
        foreach (RelaxedPair pair in relaxation.Pairs)
        {
            double sum = seatPrices[pair.Left] + seatPrices[pair.Right] + (pair.Group < 0 ? 0 : seatPrices[pair.Group]);
            for (int place = 0; place < pair.CopyCount; place++)
            {
                multipliers.Shifts[pair.CopyAt(place)] = seatPrices[pair.CopyAt(place)] - (sum / pair.CopyCount);
            }
        }

        return multipliers;
    }
}
