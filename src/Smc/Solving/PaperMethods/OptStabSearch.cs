using Smc.Core;
using Smc.Solving.Backend;
using Smc.Solving.BranchAndCut;
using Smc.Solving.Programs;

namespace Smc.Solving.PaperMethods;

/// <summary>
/// The paper's mixed-integer program on the back end at its defaults.
/// Its binaries give thresholds, and those give exact weights.
/// </summary>
internal static class OptStabSearch
{
    /// <summary>
    /// Outside the <see cref="BackendRange"/>,
    /// or if the back end's answer does not check out, Smc's own search gives the proof.
    /// </summary>
    public static void Run(Problem problem, MarketModels models, Incumbent incumbent)
    {
        if (BackendRange.Holds(problem))
        {
            Solve(problem, models.OptStab, incumbent);
        }

        if (!incumbent.IsProven)
        {
            PartSearch.Run(problem, incumbent, BranchAndBound.Start);
        }
    }

    private static void Solve(Problem problem, ModelData optStab, Incumbent incumbent)
    {
        ModelLayout layout = ModelLayout.Of(problem.Market);
        using IProgram program = problem.Backend.CreateMixed(problem.RelativeGap);
        program.Load(PaperModels.WithEpsilon(optStab, layout, problem.Epsilon), problem.Deadline);
        ProgramResult result = problem.Solve(program, "mixed programs");
        if (!result.HasSolution)
        {
            return;
        }

        using ThresholdProgram certifier = new(problem);
        Key[] thresholds = Thresholds(problem.Market, pair => result.Values[layout.Choice(pair)] > 0.5);
        if (certifier.Under(new Conditions(thresholds)).Recover() is { } weights)
        {
            incumbent.Offer(weights);
        }

        // The back end's figure for the very matching that it found may be a rounding below the exact one.
        incumbent.Tighten(result.Bound * (1 + (Tolerances.LeastGap / 2)), BoundKind.Backend);
        if (result.Status == ProgramStatus.Stopped)
        {
            throw problem.Deadline.Expire();
        }
    }

    /// <summary>Each agent's highest valuation among the heavy pairs that it answers for.</summary>
    private static Key[] Thresholds(Market market, Func<int, bool> leftAnswers)
    {
        Key[] thresholds = new Key[market.AgentCount];
        foreach (int pair in Enumerable.Range(0, market.PairCount).Where(market.IsHeavy))
        {
            int agent = leftAnswers(pair) ? market.LeftOf(pair) : market.RightAgentOf(pair);
            thresholds[agent] = Key.Max(thresholds[agent], market.KeyTo(agent, pair));
        }

        return thresholds;
    }
}
