using Smc.Core;

namespace Smc.Solving.Programs;

/// <summary>
/// What each agent's seat is worth under some weights, in floating point. It steers a search, and no verdict rests on it.
/// </summary>
/// <param name="Utilities">Each agent's utility a seat, by the question's seat rule.</param>
/// <param name="Quantiles">For each agent who judges by its worst seat, its quantile: see <see cref="QuantileRange"/>.</param>
internal sealed record SeatEstimates(double[] Utilities, Key[] Quantiles)
{
    /// <summary>The estimates for a program's last solution.</summary>
    public static SeatEstimates Of(Question question, MatchingProgram program) => Of(question, agent => program
        .ColumnsOf(agent)
        .Where(entry => entry.Column.Value > 0)
        .Select(entry => (entry.Key, entry.Column.Value)));

    public static SeatEstimates Of(Question question, Weights weights) =>
        Of(question, weights.Entries.Select(entry => (question.Market.Find(entry.Left, entry.Right), entry.Weight.ToDouble())));

    public static SeatEstimates Of(Question question, IEnumerable<(int Pair, double Weight)> weights)
    {
        Market market = question.Market;
        ILookup<int, (Key, double)> pairsOf = weights
            .SelectMany(
                entry => (int[])[market.LeftOf(entry.Pair), market.RightAgentOf(entry.Pair)],
                (entry, agent) => (agent, entry.Pair, entry.Weight))
            .ToLookup(entry => entry.agent, entry => (market.KeyTo(entry.agent, entry.Pair), entry.Weight));
        return Of(question, agent => pairsOf[agent]);
    }

    private static SeatEstimates Of(Question question, Func<int, IEnumerable<(Key Key, double Weight)>> pairsOf)
    {
        SeatEstimates seats = new(new double[question.Market.AgentCount], new Key[question.Market.AgentCount]);
        for (int agent = 0; agent < seats.Utilities.Length; agent++)
        {
            int capacity = question.Market.Capacity(agent);
            if (question.JudgesByWorstSeat(agent))
            {
                (seats.Utilities[agent], seats.Quantiles[agent]) = WorstSeat(pairsOf(agent), capacity);
            }
            else
            {
                seats.Utilities[agent] = pairsOf(agent).Sum(pair => pair.Weight * pair.Key.Estimate) / Math.Max(1, capacity);
            }
        }

        return seats;
    }

    /// <summary>Fills the other seats with the best pairs first. The worst seat holds whatever overflows them.</summary>
    private static (double Utility, Key Quantile) WorstSeat(IEnumerable<(Key Key, double Weight)> pairs, int capacity)
    {
        double utility = 0;
        Key quantile = Key.Zero;
        double roomInOtherSeats = capacity - 1;
        foreach ((Key key, double weight) in pairs.OrderByDescending(pair => pair.Key))
        {
            double overflow = Math.Max(0, weight - Math.Max(0, roomInOtherSeats));
            utility += overflow * key.Estimate;
            if (roomInOtherSeats > Tolerances.Integrality && roomInOtherSeats - weight <= Tolerances.Integrality)
            {
                quantile = key;
            }

            roomInOtherSeats -= weight;
        }

        return (utility, quantile);
    }
}
