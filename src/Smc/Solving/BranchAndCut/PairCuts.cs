using Smc.Core;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The cuts on one heavy pair: one of its agents must be wholly content with it, and the pair's own weight helps only that
/// one. Each agent's part is at least 0, and reaches 1 with the pair's weight if that agent is content.
/// </summary>
internal static class PairCuts
{
    /// <summary>For each heavy pair with a fractional weight, its most violated cut.</summary>
    public static IEnumerable<Cut> Violated(Problem problem, Relaxation relaxation)
    {
        Market market = problem.Market;
        IEnumerable<Column> shared = relaxation.Matchings.Columns
            .Where(column => column.Value is > Tolerances.Whole and < 1 - Tolerances.Whole);
        foreach (Column column in shared.Where(column => problem.Question.NeedsStability && market.IsHeavy(column.Pair)))
        {
            if (Weakest(problem, relaxation, column.Left, column) is { } left
                && Weakest(problem, relaxation, column.Right, column) is { } right)
            {
                // If both have several seats, a weight of 1 is enough without either being content.
                double factor = Math.Max(Math.Max(left.Own, right.Own), market.BothHaveSeats(column.Left, column.Right) ? 1 : 0);
                if (left.Others + right.Others + (factor * column.Value) < 1 - Tolerances.Violation)
                {
                    yield return new Cut([left.Surplus, right.Surplus], least: 1) { Pair = column.Pair, PairFactor = factor };
                }
            }
        }
    }

    /// <summary>The part in which the agent's other pairs do least to content it with this one.</summary>
    private static Part? Weakest(Problem problem, Relaxation relaxation, int agent, Column column)
    {
        if (relaxation.Agents[agent].IsShort)
        {
            return null;
        }

        Holding holding = new(relaxation.Agents[agent]);
        Key key = problem.Market.KeyTo(agent, column.Pair);
        (double promise, double value) = (problem.PromiseOf(key), problem.Market.Scale.Above(key));
        (int seats, double top) = (problem.Market.Capacity(agent), problem.Units.OfAgent[agent]);
        Part? weakest = null;
        foreach (double from in holding.Points.Where(point => promise - point > Tolerances.Depth * (top - point)))
        {
            double need = seats * (promise - from);
            double slope = Outward.Up(1 / need, 3);
            Consider(new Surplus(
                agent,
                new Ramp(slope, from),
                level => Outward.Down(slope * seats * Math.Max(0, level - value), 3)));

            // One period with a partner at this cap meets the whole need, so no partner counts for more.
            if (problem.Question.Periods is { } periods && Outward.Up(from + (periods * need), 4) is double cap && cap < top)
            {
                Consider(new Surplus(agent, new Ramp(slope, from, cap), _ => 0));
            }
        }

        return weakest;

        void Consider(Surplus surplus)
        {
            double own = Outward.Up(surplus.Received.At(value), 2);
            double others = holding.Received(surplus.Received) - (own * column.Value) - holding.Expected(surplus.Owed);
            bool isWeaker = weakest is null || others + (own * column.Value) < weakest.Others + (weakest.Own * column.Value);
            weakest = isWeaker ? new Part(surplus, others, own) : weakest;
        }
    }

    /// <summary>One agent's surplus, its value without the pair, and what a unit of the pair's weight would add.</summary>
    private sealed record Part(Surplus Surplus, double Others, double Own);
}
