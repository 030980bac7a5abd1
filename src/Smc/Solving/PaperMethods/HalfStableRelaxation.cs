using Smc.Core;
using Smc.Solving.Polynomial;
using Smc.Solving.Programs;

namespace Smc.Solving.PaperMethods;

/// <summary>
/// OPT-Stab with its binaries relaxed. A y in [0, 1] with u ≥ U·y and v ≥ V·(1 − y) exists exactly when u/U + v/V ≥ 1, so
/// that is the demand for each heavy pair, added once it is violated. One of the two shares is then at least ½.
/// </summary>
internal static class HalfStableRelaxation
{
    public static void Run(Problem problem, Incumbent incumbent)
    {
        Market market = problem.Market;
        incumbent.TightenExactly(Assignment.MaxWelfare(market, problem.Deadline).Bound);
        using ThresholdProgram program = new(problem);
        HashSet<int> demanded = [];
        while (true)
        {
            double[]? utilities = program.Solve() is null ? null : RoughSeats.Of(problem.Question, program.Matchings).Utilities;
            if (utilities is not null && DemandViolated(utilities, pair => RoughShares(utilities, pair) < 1 - Tolerances.Gain))
            {
                continue;
            }

            // The guarantee compares this welfare with every stable matching's, so the optimum has to be exact.
            Weights weights = program.Prove().Weights!;
            Rational[] seats = new StabilityCheck(market, weights).SeatUtilities(SeatRule.Average);
            double[] rough = [.. seats.Select(seat => seat.ToDouble())];

            // Only a pair whose shares are surely above 1 is spared the exact comparison.
            double surely = Outward.Up(1 + market.Scale.RelativeError, 8);
            if (!DemandViolated(rough, pair => RoughShares(rough, pair) <= surely && Shares(seats, pair) < 1))
            {
                incumbent.Offer(weights);
                return;
            }
        }

        double RoughShares(double[] seats, int pair) =>
            (seats[market.LeftOf(pair)] / market.LeftKeys[pair].Estimate)
            + (seats[market.RightAgentOf(pair)] / market.RightKeys[pair].Estimate);

        Rational Shares(Rational[] seats, int pair) =>
            AgentsOf(pair).Aggregate(Rational.Zero, (sum, agent) => sum + (seats[agent] / market.ValueTo(agent, pair)));

        int[] AgentsOf(int pair) => [market.LeftOf(pair), market.RightAgentOf(pair)];

        AgentTerm ShareOf(int agent, int pair) => new(agent, 1 / (market.ValueTo(agent, pair) * market.Capacity(agent)));

        // Each left agent's most violated pair is enough for one round.
        bool DemandViolated(double[] seats, Func<int, bool> isViolated)
        {
            int[] pairs = [.. Enumerable.Range(0, market.PairCount)
                .Where(pair => market.IsHeavy(pair) && isViolated(pair) && !demanded.Contains(pair))
                .GroupBy(market.LeftOf, (_, same) => same.MinBy(pair => RoughShares(seats, pair)))];
            foreach (int pair in pairs)
            {
                demanded.Add(pair);
                program.Add(new Demand([.. AgentsOf(pair).Select(agent => ShareOf(agent, pair))], 1));
            }

            return pairs.Length > 0;
        }
    }
}
