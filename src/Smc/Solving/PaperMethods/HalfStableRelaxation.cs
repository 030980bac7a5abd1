using System.Diagnostics;
using Smc.Core;
using Smc.Solving.Polynomial;
using Smc.Solving.Programs;

namespace Smc.Solving.PaperMethods;

/// <summary>
/// Finds a ½-stable matching with at least the welfare of every stable matching, by the algorithm in the paper's last appendix.
/// It solves the linear relaxation of OPT-Stab exactly.
/// </summary>
/// <remarks>
/// <para>
/// Take a pair that is worth U and V, both positive, to agents whose utilities a seat are u and v. OPT-Stab has a binary y with
/// u ≥ U·y and v ≥ V·(1 − y). Some y between 0 and 1 satisfies both exactly when u/U + v/V ≥ 1, so that is the pair's constraint.
/// One of the two ratios is then at least ½. Every stable matching meets all the constraints.
/// </para>
/// <para>
/// A constraint is added only once it is violated, and never twice. There is one linear program for each batch of constraints.
/// </para>
/// </remarks>
internal static class HalfStableRelaxation
{
    // A constraint that floating point finds violated by less than this is left to the exact check.
    private const double LeastViolation = 1e-9;

    public static void Run(Problem problem, Incumbent incumbent)
    {
        Market market = problem.Market;
        incumbent.TightenExactly(Assignment.MaxWelfare(market, problem.Deadline).Bound);
        using ThresholdProgram program = new(problem);
        HashSet<int> constrained = [];
        while (true)
        {
            if (program.Solve() is not null)
            {
                double[] utilities = SeatEstimates.Of(problem.Question, program.Matchings).Utilities;
                int[] seemViolated = MostViolated(utilities, pair => EstimatedRatioSum(utilities, pair) < 1 - LeastViolation);
                if (seemViolated.Length > 0)
                {
                    Constrain(seemViolated);
                    continue;
                }
            }

            // The guarantee compares this welfare with every stable matching's, so the optimum has to be exact.
            Weights weights = program.SolveExactly()!;
            Rational[] seats = new StabilityCheck(market, weights).SeatUtilities(SeatRule.Average);
            double[] estimates = [.. seats.Select(seat => seat.ToDouble())];

            // A pair is spared the exact comparison only if its sum is above 1 by more than any rounding error.
            double surelyAboveOne = Outward.Up(1 + market.Scale.RelativeError, 8);
            int[] violated = MostViolated(
                estimates, pair => EstimatedRatioSum(estimates, pair) <= surelyAboveOne && RatioSum(seats, pair) < 1);
            if (violated.Length == 0)
            {
                Candidate? answer = incumbent.Offer(weights);
                Debug.Assert(answer is not null, "Weights that meet every pair's constraint are ½-stable.");
                return;
            }

            Constrain(violated);
        }

        double EstimatedRatioSum(double[] seats, int pair) =>
            (seats[market.LeftOf(pair)] / market.LeftKeys[pair].Estimate)
            + (seats[market.RightAgentOf(pair)] / market.RightKeys[pair].Estimate);

        Rational RatioSum(Rational[] seats, int pair) =>
            AgentsOf(pair).Aggregate(Rational.Zero, (sum, agent) => sum + (seats[agent] / market.ValueTo(agent, pair)));

        int[] AgentsOf(int pair) => [market.LeftOf(pair), market.RightAgentOf(pair)];

        AgentSum RatioOf(int agent, int pair) => new(agent, 1 / (market.ValueTo(agent, pair) * market.Capacity(agent)));

        // Each left agent's most violated pair is enough for one batch.
        int[] MostViolated(double[] seats, Func<int, bool> isViolated) => [.. Enumerable.Range(0, market.PairCount)
            .Where(pair => market.IsHeavy(pair) && isViolated(pair) && !constrained.Contains(pair))
            .GroupBy(market.LeftOf, (_, ofAgent) => ofAgent.MinBy(pair => EstimatedRatioSum(seats, pair)))];

        void Constrain(int[] pairs)
        {
            foreach (int pair in pairs)
            {
                constrained.Add(pair);
                program.AddConstraint(new ExactConstraint([.. AgentsOf(pair).Select(agent => RatioOf(agent, pair))], 1));
            }
        }
    }
}
