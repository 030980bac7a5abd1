using Smc.Core;
using Smc.Solving.Backend;
using Smc.Solving.Programs;

namespace Smc.Solving.PaperMethods;

/// <summary>
/// The paper's second algorithm: for every tuple of the left agents' thresholds, give the right agents the least thresholds
/// that preserve stability and solve OPT-Thresh. That is up to (n + 1)^n linear programs.
/// </summary>
internal static class ThresholdEnumeration
{
    public static void Run(Problem problem, MarketModels models, Incumbent incumbent)
    {
        using ThresholdProgram certifier = new(problem);
        using IProgram? paper = BackendRange.Holds(problem) ? problem.Backend.CreateLinear() : null;
        paper?.Load(models.OptThresh, problem.Deadline);
        double bound = 0;
        foreach (Key[] thresholds in StabilityPreservingThresholds(problem.Market))
        {
            if (incumbent.IsProven)
            {
                return;
            }

            // The back end's word only saves an exact solve if multipliers of our own bear it out.
            certifier.Under(new Conditions(thresholds));
            bool seemsBetter = paper is not null && Estimate(problem, paper, thresholds) > incumbent.Cutoff;
            if (!seemsBetter && certifier.Solve() is { } point && point.Bound <= incumbent.Cutoff)
            {
                bound = Math.Max(bound, point.Bound);
            }
            else if (certifier.Prove().Weights is { } weights)
            {
                bound = Math.Max(bound, Outward.Above(incumbent.Offer(weights)!.Value));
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
            double level = problem.PromiseOf(thresholds[agent]) * problem.Market.Capacity(agent);
            paper.SetRowBounds(layout.ThresholdRow(agent), level, double.PositiveInfinity);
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

        bool Advance()
        {
            int left = 0;
            while (left < odometer.Length && ++odometer[left] == levels[left].Length)
            {
                odometer[left++] = 0;
            }

            return left < odometer.Length;
        }
    }
}
