using Smc.Certification;
using Smc.Core;
using Smc.Solving;

namespace Smc.Methods;

/// <summary>
/// OPT-Stab with its binaries relaxed. A y in [0, 1] with u ≥ U·y and v ≥ V·(1 − y) exists exactly when u/U + v/V ≥ 1, so
/// that is the demand for each heavy pair, added once it is violated. One of the two shares is then at least ½.
/// </summary>
internal static class HalfStableRelaxation
{
    public static void Run(Problem problem, Incumbent incumbent)
    {
        Market market = problem.Market;
        using WelfareProgram program = new(market, problem.Units, problem.Backend, problem.Deadline);
        HashSet<int> demanded = [];
        while (true)
        {
            WelfarePoint? point = program.Solve();
            if (point is not null && DemandViolated(point.Utilities, pair => RoughShares(point.Utilities, pair) < 1 - 1e-9))
            {
                continue;
            }

            // The guarantee compares this welfare with every stable matching's, so the optimum has to be exact.
            ExactSimplex simplex = new(market, program.Demands, Enumerable.Range(0, market.PairCount), problem.Deadline);
            Weights weights = simplex.Optimise(point is null ? Vertex.Origin : program.Vertex()).Weights!;
            Rational[] seats = new StabilityCheck(market, weights).SeatUtilities(SeatRule.Average);
            double[] rough = [.. seats.Select(seat => seat.ToDouble())];
            if (!DemandViolated(rough, pair => RoughShares(rough, pair) < 1 + 1e-6 && Shares(seats, pair) < 1))
            {
                incumbent.Offer(weights);
                return;
            }
        }

        double RoughShares(double[] seats, int pair) =>
            (seats[market.LeftOf(pair)] / market.LeftKeys[pair]) + (seats[market.RightAgentOf(pair)] / market.RightKeys[pair]);

        Rational Shares(Rational[] seats, int pair) =>
            AgentsOf(pair).Aggregate(Rational.Zero, (sum, agent) => sum + (seats[agent] / market.ValueTo(agent, pair)));

        int[] AgentsOf(int pair) => [market.LeftOf(pair), market.RightAgentOf(pair)];

        // Each left agent's most violated pair is enough for one round.
        bool DemandViolated(double[] seats, Func<int, bool> isViolated)
        {
            int[] pairs = [.. Enumerable.Range(0, market.PairCount)
                .Where(pair => market.IsHeavy(pair) && isViolated(pair) && !demanded.Contains(pair))
                .GroupBy(market.LeftOf, (_, same) => same.MinBy(pair => RoughShares(seats, pair)))];
            foreach (int pair in pairs)
            {
                demanded.Add(pair);
                program.Add(new Demand([.. AgentsOf(pair).Select(agent => (agent, 1 / (market.ValueTo(agent, pair) * market.Capacity(agent))))], 1));
            }

            return pairs.Length > 0;
        }
    }
}
