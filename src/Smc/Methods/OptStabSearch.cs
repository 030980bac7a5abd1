using Smc.Backend;
using Smc.Certification;
using Smc.Core;
using Smc.Solving;

namespace Smc.Methods;

/// <summary>The paper's mixed-integer program on the back end at its defaults. Its binaries give thresholds, and those give exact weights.</summary>
internal static class OptStabSearch
{
    public static void Run(Problem problem, ModelData optStab, Incumbent incumbent)
    {
        ModelLayout layout = ModelLayout.Of(problem.Market);
        PaperProgram paper = PaperProgram.For(problem, PaperModels.WithEpsilon(optStab, layout, problem.Epsilon));
        using IProgram program = problem.Backend.CreateMixed(problem.RelativeGap);
        using ThresholdProgram certifier = problem.CreateThresholdProgram();
        program.Load(paper.Model, problem.Deadline);
        for (bool isFirst = true; !incumbent.IsProven; isFirst = false)
        {
            ProgramResult result = program.Solve(problem.Deadline);
            if (!result.HasSolution)
            {
                // A stable matching exists, so the program is infeasible only once every choice has been excluded.
                incumbent.Tighten(result.Status == ProgramStatus.Infeasible && !isFirst ? 0 : double.PositiveInfinity);
                return;
            }

            (double[] thresholds, int[] causes) = Thresholds(problem.Market, pair => result.Values[layout.Choice(pair)] > 0.5);
            incumbent.Tighten(paper.WelfareBound(result.Bound));
            if (certifier.Recover(thresholds) is { } weights)
            {
                incumbent.Offer(weights);
            }

            if (result.Status == ProgramStatus.Stopped)
            {
                throw problem.Deadline.Expire();
            }

            if (!incumbent.IsProven && !Exclude(certifier.Prove(thresholds), causes))
            {
                incumbent.Tighten(0);
            }
        }

        // The choices looked better than they are, within the back end's tolerance. Their exact optimum is now known,
        // so at least one of the choices that limit it must change. If none does, nothing is left to try.
        bool Exclude(ExactAnswer answer, int[] causes)
        {
            if (answer.Weights is { } weights)
            {
                incumbent.Offer(weights);
            }

            (int Variable, double Sign)[] terms = [.. answer.Binding
                .Where(agent => causes[agent] >= 0)
                .Select(agent => (layout.Choice(causes[agent]), agent < problem.Market.LeftCount ? -1.0 : 1.0))];
            program.AddRow(1 - terms.Count(term => term.Sign < 0), double.PositiveInfinity, terms);
            return terms.Length > 0;
        }
    }

    /// <summary>Each agent's highest valuation among the heavy pairs that it answers for, and that pair or -1.</summary>
    private static (double[] Thresholds, int[] Causes) Thresholds(Market market, Func<int, bool> leftAnswers)
    {
        double[] thresholds = new double[market.AgentCount];
        int[] causes = [.. Enumerable.Repeat(-1, market.AgentCount)];
        foreach (int pair in Enumerable.Range(0, market.PairCount).Where(market.IsHeavy))
        {
            int agent = leftAnswers(pair) ? market.LeftOf(pair) : market.RightAgentOf(pair);
            if (market.KeyTo(agent, pair) > thresholds[agent])
            {
                (thresholds[agent], causes[agent]) = (market.KeyTo(agent, pair), pair);
            }
        }

        return (thresholds, causes);
    }
}
