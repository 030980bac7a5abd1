using System.Diagnostics;
using Smc.Core;
using Smc.Solving.Backend;
using Smc.Solving.Programs;

namespace Smc.Solving.PaperMethods;

/// <summary>
/// The paper's second algorithm. For every tuple of the left agents' thresholds, it gives the right agents the least thresholds
/// that preserve stability, and solves OPT-Thresh. The best of those optima is the best stable matching.
/// </summary>
/// <remarks>
/// Thresholds preserve stability if every pair is worth no more to one of its agents than that agent's threshold. Each tuple is
/// either solved exactly or bounded rigorously, so the result does not rest on the back end. With n agents a side there are up to
/// (n + 1)^n tuples.
/// </remarks>
internal static class ThresholdEnumeration
{
    public static void Run(Problem problem, MarketModels models, Incumbent incumbent)
    {
        using ThresholdProgram program = new(problem);
        using IProgram? paper = BackendRange.Holds(problem) ? problem.Backend.CreateLinear() : null;
        paper?.Load(models.OptThresh, problem.Deadline);
        double bound = 0;
        foreach (Key[] thresholds in StabilityPreservingThresholds(problem.Market))
        {
            if (incumbent.IsProven)
            {
                return;
            }

            // The exact solve is skipped only if a rigorous bound shows that the tuple cannot beat the incumbent. That bound is
            // not worth computing if the paper's model suggests that the tuple can.
            program.SetConditions(new Conditions(thresholds));
            bool seemsBetter = paper is not null && Estimate(problem, paper, thresholds) > incumbent.ObjectiveCutoff;
            if (!seemsBetter && program.Solve() is { } point && point.Bound <= incumbent.ObjectiveCutoff)
            {
                bound = Math.Max(bound, point.Bound);
            }
            else if (program.SolveExactly() is { } weights)
            {
                Candidate? answer = incumbent.Offer(weights);
                Debug.Assert(answer is not null, "Weights that meet stability-preserving thresholds are stable.");
                bound = Math.Max(bound, Outward.Above(answer.Value));
            }
        }

        incumbent.Tighten(bound);
    }

    /// <summary>The back end's optimum of the paper's model at these thresholds, or 0 if it has none.</summary>
    private static double Estimate(Problem problem, IProgram paper, Key[] thresholds)
    {
        ModelLayout layout = ModelLayout.Of(problem.Market);
        for (int agent = 0; agent < thresholds.Length; agent++)
        {
            double required = problem.RequiredUtility(thresholds[agent]) * problem.Market.Capacity(agent);
            paper.SetRowBounds(layout.ThresholdRow(agent), required, double.PositiveInfinity);
        }

        return problem.Solve(paper, "threshold programs") is { HasSolution: true } result ? result.Objective : 0;
    }

    private static IEnumerable<Key[]> StabilityPreservingThresholds(Market market)
    {
        // The paper's agents value every partner, so 0 is among the thresholds here even if no listed pair is worth it.
        int[][] heavy = [.. Enumerable.Range(0, market.LeftCount).Select(left => Enumerable
            .Range(market.FirstPair[left], market.FirstPair[left + 1] - market.FirstPair[left])
            .Where(market.IsHeavy)
            .ToArray())];
        Key[][] levels = [.. heavy.Select(pairs =>
            pairs.Select(pair => market.LeftKeys[pair]).Append(Key.Zero).Distinct().Order().ToArray())];

        // For each left agent, the position of its present threshold among its levels.
        int[] odometer = new int[market.LeftCount];
        do
        {
            Key[] thresholds = new Key[market.AgentCount];
            for (int left = 0; left < market.LeftCount; left++)
            {
                thresholds[left] = levels[left][odometer[left]];
                foreach (int pair in heavy[left].Where(pair => market.LeftKeys[pair] > thresholds[left]))
                {
                    int right = market.RightAgentOf(pair);
                    thresholds[right] = Key.Max(thresholds[right], market.RightKeys[pair]);
                }
            }

            yield return thresholds;
        }
        while (Advance());

        // Moves to the next tuple, and returns false after the last.
        bool Advance()
        {
            for (int left = 0; left < odometer.Length; left++)
            {
                odometer[left]++;
                if (odometer[left] < levels[left].Length)
                {
                    return true;
                }

                odometer[left] = 0;
            }

            return false;
        }
    }
}
