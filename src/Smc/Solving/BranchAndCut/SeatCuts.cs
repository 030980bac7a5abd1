using Smc.Core;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>Separates the cuts that limit the weight of one pair of an agent who judges by its worst seat.</summary>
/// <remarks>
/// Let the worst seat have to be worth L, and let no valuation in it exceed T. A pair worth v, less than L, lies entirely in
/// that seat, and better pairs must make up for it. So its weight is at most 1 − (L − v) / (T − v), rounded down to whole
/// periods if there are any. For example, with L = 6, T = 10 and v = 2, the weight is at most ½.
/// </remarks>
internal static class SeatCuts
{
    public static IEnumerable<Cut> Violated(Problem problem, Relaxation relaxation)
    {
        for (int agent = 0; agent < relaxation.Agents.Length; agent++)
        {
            AgentBlock block = relaxation.Agents[agent];
            if (!problem.Question.JudgesByWorstSeat(agent) || block.Levels.Count == 0 || block.IsViolated)
            {
                continue;
            }

            AgentSupport support = new(block);
            SeatModel seats = SeatModel.Of(problem, agent, block.Quantiles, goalUtility: 0);
            foreach ((Key key, Column column) in block.Columns.Where(entry => entry.Column.Value > 0))
            {
                double valuation = problem.Market.Scale.Above(key);
                if (valuation < seats.Top && column.Value + support.MeanOverLevels(Requirement) > 1 + Tolerances.Violation)
                {
                    // The inequality is negated, because every cut has a lower bound.
                    yield return new Cut([new CutPart(agent, Ramp: default, Requirement)], lowerBound: -1)
                    {
                        Pair = column.Pair,
                        PairCoefficient = -1,
                        Scope = block.Quantiles,
                    };
                }

                double Requirement(double requiredUtility) => TimeForBetterPairs(seats, valuation, requiredUtility);
            }
        }
    }

    /// <summary>A lower bound on the share of the worst seat that a pair of this valuation must leave to others.</summary>
    private static double TimeForBetterPairs(SeatModel seats, double valuation, double requiredUtility)
    {
        double share = Math.Clamp(Outward.Down((requiredUtility - valuation) / (seats.Top - valuation), 4), 0, 1);
        return seats.Periods == 0
            ? share
            : Outward.Down(Math.Ceiling(Outward.Down(share * seats.Periods, 1)) / seats.Periods, 1);
    }
}
