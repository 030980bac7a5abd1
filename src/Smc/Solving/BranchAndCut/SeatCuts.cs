using Smc.Core;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The cuts that tie one pair to a worst seat. A pair worth v, below the promise L, lies wholly in that seat, whose rest is
/// worth at most the top T. So its weight is at most 1 − (L − v) / (T − v), rounded down to whole periods.
/// </summary>
internal static class SeatCuts
{
    public static IEnumerable<Cut> Violated(Problem problem, Relaxation relaxation)
    {
        for (int agent = 0; agent < relaxation.Agents.Length; agent++)
        {
            RelaxedAgent parts = relaxation.Agents[agent];
            if (!problem.Question.JudgesByWorstSeat(agent) || parts.Levels.Count == 0 || parts.IsShort)
            {
                continue;
            }

            Holding holding = new(parts);
            SeatModel seats = SeatModel.Of(problem, agent, parts.Pivots, leastSeat: 0);
            foreach ((Key key, Column column) in parts.Columns.Where(entry => entry.Column.Value > 0))
            {
                double value = problem.Market.Scale.Above(key);
                if (value < seats.Top && column.Value + holding.Expected(Owed) > 1 + Tolerances.Violation)
                {
                    Surplus surplus = new(agent, Received: default, Owed);
                    yield return new Cut([surplus], least: -1) { Pair = column.Pair, PairFactor = -1, Scope = parts.Pivots };
                }

                double Owed(double promise) => Excluded(seats, value, promise);
            }
        }
    }

    /// <summary>No more than the share of the time that a pair of this value cannot have.</summary>
    private static double Excluded(SeatModel seats, double value, double promise)
    {
        double share = Math.Clamp(Outward.Down((promise - value) / (seats.Top - value), 4), 0, 1);
        return seats.Periods == 0
            ? share
            : Outward.Down(Math.Ceiling(Outward.Down(share * seats.Periods, 1)) / seats.Periods, 1);
    }
}
