using Smc.Core;

namespace Smc.Solving.Programs;

/// <summary>
/// What each agent's seat is worth at a program's last solution, in floating point.
/// It steers a search and decides nothing.
/// </summary>
/// <param name="Utilities">Each agent's utility a seat, by the question's rule.</param>
/// <param name="Pivots">The pivot of each agent who judges by its worst seat: see <see cref="PivotRange"/>.</param>
internal sealed record RoughSeats(double[] Utilities, Key[] Pivots)
{
    public static RoughSeats Of(Question question, MatchingProgram program) => Of(question, agent => program
        .ColumnsOf(agent)
        .Where(entry => entry.Column.Value > 0)
        .Select(entry => (entry.Key, entry.Column.Value)));

    public static RoughSeats Of(Question question, Weights weights)
    {
        Market market = question.Market;
        ILookup<int, (Key, double)> held = weights.Entries
            .Select(entry => (entry.Left, Pair: market.Find(entry.Left, entry.Right), Weight: entry.Weight.ToDouble()))
            .SelectMany(
                entry => (int[])[entry.Left, market.RightAgentOf(entry.Pair)],
                (entry, agent) => (agent, entry.Pair, entry.Weight))
            .ToLookup(entry => entry.agent, entry => (market.KeyTo(entry.agent, entry.Pair), entry.Weight));
        return Of(question, agent => held[agent]);
    }

    private static RoughSeats Of(Question question, Func<int, IEnumerable<(Key Key, double Weight)>> heldBy)
    {
        RoughSeats seats = new(new double[question.Market.AgentCount], new Key[question.Market.AgentCount]);
        for (int agent = 0; agent < seats.Utilities.Length; agent++)
        {
            int capacity = question.Market.Capacity(agent);
            (seats.Utilities[agent], seats.Pivots[agent]) = question.JudgesByWorstSeat(agent)
                ? Worst(heldBy(agent), capacity)
                : (heldBy(agent).Sum(held => held.Weight * held.Key.Estimate) / Math.Max(1, capacity), Key.Zero);
        }

        return seats;
    }

    private static (double Utility, Key Pivot) Worst(IEnumerable<(Key Key, double Weight)> held, int capacity)
    {
        (double utility, Key pivot, double above) = (0, Key.Zero, capacity - 1);
        foreach ((Key key, double weight) in held.OrderByDescending(part => part.Key))
        {
            utility += Math.Max(0, weight - Math.Max(0, above)) * key.Estimate;
            pivot = above > Tolerances.Whole && above - weight <= Tolerances.Whole ? key : pivot;
            above -= weight;
        }

        return (utility, pivot);
    }
}
