using Smc.Backend;
using Smc.Certification;
using Smc.Core;
using Smc.Solving;

namespace Smc.Methods;

/// <summary>
/// The paper's second algorithm: for every tuple of the left agents' thresholds, give the right agents the least thresholds
/// that preserve stability and solve OPT-Thresh. That is up to (n + 1)^n linear programs.
/// </summary>
internal static class ThresholdEnumeration
{
    public static void Run(Problem problem, ModelData optThresh, Incumbent incumbent)
    {
        Market market = problem.Market;
        ModelLayout layout = ModelLayout.Of(market);
        PaperProgram paper = PaperProgram.For(problem, optThresh);
        using IProgram program = problem.Backend.CreateLinear();
        using ThresholdProgram certifier = problem.CreateThresholdProgram();
        program.Load(paper.Model, problem.Deadline);

        double share = problem.Share;
        double bound = 0;
        foreach (double[] thresholds in StabilityPreservingThresholds(market).TakeWhile(_ => !incumbent.IsProven))
        {
            for (int agent = 0; agent < market.AgentCount; agent++)
            {
                double level = thresholds[agent] * share * market.Capacity(agent) / paper.UtilityUnits[agent];
                program.SetRowBounds(layout.ThresholdRow(agent), level, double.PositiveInfinity);
            }

            ProgramResult result = program.Solve(problem.Deadline);
            double promise = result.Status == ProgramStatus.Infeasible ? 0 : paper.WelfareBound(result.Bound);
            if (promise <= incumbent.Cutoff)
            {
                bound = Math.Max(bound, promise);
            }
            else if (certifier.Prove(thresholds).Weights is { } weights)
            {
                incumbent.Offer(weights);
            }
        }

        incumbent.Tighten(incumbent.IsProven ? double.PositiveInfinity : bound);
    }

    private static IEnumerable<double[]> StabilityPreservingThresholds(Market market)
    {
        // The paper's agents value every partner, so 0 is among the thresholds here even if no listed pair is worth it.
        int[][] heavy = [.. Enumerable.Range(0, market.LeftCount).Select(left =>
            Enumerable.Range(market.FirstPair[left], market.FirstPair[left + 1] - market.FirstPair[left]).Where(market.IsHeavy).ToArray())];
        double[][] levels = [.. heavy.Select(pairs => pairs.Select(pair => market.LeftKeys[pair]).Append(0).Distinct().Order().ToArray())];
        int[] odometer = new int[market.LeftCount];
        do
        {
            double[] thresholds = new double[market.AgentCount];
            for (int left = 0; left < market.LeftCount; left++)
            {
                thresholds[left] = levels[left][odometer[left]];
                foreach (int pair in heavy[left].Where(pair => market.LeftKeys[pair] > thresholds[left]))
                {
                    thresholds[market.RightAgentOf(pair)] = Math.Max(thresholds[market.RightAgentOf(pair)], market.RightKeys[pair]);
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
