using Smc.Core;
using Smc.Solving.Backend;
using Smc.Solving.BranchAndCut;
using Smc.Solving.Programs;

namespace Smc.Solving.PaperMethods;

/// <summary>
/// The paper's first algorithm: its mixed-integer program OPT-Stab, solved by the back end with default settings.
/// </summary>
/// <remarks>
/// OPT-Stab has a binary variable for each pair that both agents value, which says which of the two must be at least as well off
/// as the pair would make it. The back end's weights are not exact, so only those binaries are used. They give each agent a
/// threshold, and <see cref="ThresholdProgram"/> finds exact weights for the thresholds. The bound rests on the back end's word,
/// and is labelled so. The time can be exponential in the number of pairs.
/// </remarks>
internal static class OptStabSearch
{
    /// <summary>
    /// Outside the <see cref="BackendRange"/>, or if the back end's result does not close the gap once it is verified,
    /// <see cref="BranchAndBound"/> finishes the search.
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

        using ThresholdProgram exactProgram = new(problem);
        Key[] thresholds = Thresholds(problem.Market, pair => result.Values[layout.Choice(pair)] > 0.5);
        exactProgram.SetConditions(new Conditions(thresholds));
        if (exactProgram.Recover() is { } weights)
        {
            incumbent.Offer(weights);
        }

        // The back end's bound may be below the exact value of its own matching by a rounding error, so it is raised a little.
        incumbent.Tighten(result.Bound * (1 + (Tolerances.LeastGap / 2)), BoundKind.Backend);
        if (result.Status == ProgramStatus.Stopped)
        {
            throw problem.Deadline.Expire();
        }
    }

    /// <summary>Each agent's highest valuation among the heavy pairs whose binaries chose that agent.</summary>
    private static Key[] Thresholds(Market market, Func<int, bool> isLeftChosen)
    {
        Key[] thresholds = new Key[market.AgentCount];
        foreach (int pair in Enumerable.Range(0, market.PairCount).Where(market.IsHeavy))
        {
            int agent = isLeftChosen(pair) ? market.LeftOf(pair) : market.RightAgentOf(pair);
            thresholds[agent] = Key.Max(thresholds[agent], market.KeyTo(agent, pair));
        }

        return thresholds;
    }
}
