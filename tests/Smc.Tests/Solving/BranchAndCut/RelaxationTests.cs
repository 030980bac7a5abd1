using Smc.Core;
using Smc.Solving;
using Smc.Solving.Backend;
using Smc.Solving.BranchAndCut;
using Smc.Solving.Polynomial;
using Smc.Tests.Support;

namespace Smc.Tests.BranchAndCut;

/// <summary>Each cut, bound and reduction must keep the optimum that the paper's program finds.</summary>
public class RelaxationTests
{
    private static readonly Rational[] Epsilons = [0, 0, new(1, 20), new(1, 4)];
    private static readonly (StabilityCheck Optimum, Rational Epsilon)[] Optima = [.. Enumerable.Range(0, 120).Select(SolveByOptStab)];

    [Fact]
    public void Every_cut_holds_at_the_optimum_of_OptStab()
    {
        (int stopLosses, int pairCuts) = (0, 0);
        ForEachMarket((worker, domain, optimum) =>
        {
            Converge(worker, domain, _ => { });
            Key[] thresholds = ThresholdsOf(optimum, worker.Problem.Epsilon);
            foreach (Cut cut in worker.Relaxation.Cuts)
            {
                _ = cut.Pair < 0 ? stopLosses++ : pairCuts++;
                Assert.InRange(LeftHandSide(cut, optimum, thresholds, worker.Problem), cut.LowerBound - 1e-9, double.MaxValue);
            }
        });

        Assert.True(stopLosses > 500 && pairCuts > 50, $"Only {stopLosses} stop-loss cuts and {pairCuts} pair cuts were tried.");
    }

    [Fact]
    public void The_bound_holds_after_every_solve_though_columns_and_rows_are_missing()
    {
        int belowMaxWelfare = 0;
        ForEachMarket((worker, domain, optimum) =>
        {
            double bound = double.PositiveInfinity;
            Converge(worker, domain, step => bound = Math.Min(bound, step.Bound));

            Assert.InRange(bound, Outward.Above(optimum.Welfare), double.MaxValue);
            belowMaxWelfare += bound < 0.999 * Assignment.MaxWelfare(optimum.Market, Deadline.None).Bound.ToDouble() ? 1 : 0;
        });

        Assert.InRange(belowMaxWelfare, 30, int.MaxValue);
    }

    [Fact]
    public void Reduced_cost_fixing_keeps_the_thresholds_of_every_matching_above_the_objective_cutoff()
    {
        int changes = 0;
        ForEachMarket((worker, domain, optimum) =>
        {
            Converge(worker, domain, _ => { });
            Assert.True(worker.Relaxation.Solve(domain));
            new LagrangianBound(worker.Problem, worker.Relaxation, domain).FixByReducedCost(domain, objectiveCutoff: optimum.Welfare.ToDouble() * (1 - 1e-6));

            Key[] thresholds = ThresholdsOf(optimum, worker.Problem.Epsilon);
            Assert.All(thresholds, (threshold, agent) => Assert.True(threshold >= domain.LowerBounds[agent] && threshold < domain.UpperBounds[agent]));
            changes += domain.Changes;
        });

        Assert.InRange(changes, 100, int.MaxValue);
    }

    [Fact]
    public void The_root_alone_proves_the_papers_first_example()
    {
        Market market = Families.Example1().Instance.Market;
        using Worker worker = NewWorker(market, 0);
        double bound = 0;

        Converge(worker, new Domain(worker.Problem), step => bound = step.Bound);

        Assert.Equal(7.5, bound, tolerance: 1e-9);
    }

    private static void ForEachMarket(Action<Worker, Domain, StabilityCheck> test) => Assert.All(Optima, solved =>
    {
        Market market = solved.Optimum.Market;
        using Worker worker = NewWorker(market, solved.Epsilon);
        test(worker, new Domain(worker.Problem), solved.Optimum);
    });

    private static (StabilityCheck, Rational) SolveByOptStab(int seed)
    {
        Rational epsilon = Epsilons[seed % Epsilons.Length];
        Rational[] palette = seed % 2 == 0 ? SmallMarket.Spread : SmallMarket.Skewed;
        Instance<int, int> instance = SmallMarket.Random(seed, 4, 7, palette, capacities: seed % 5 == 0).ToInstance();
        Weights optimum = instance.Solve(new SolveOptions { Method = Method.OptStab, Epsilon = epsilon, RelativeGap = 0 }).Matching.Weights;
        return (new StabilityCheck(instance.UsableMarket, optimum), epsilon);
    }

    /// <summary>A worker that knows only of the empty matching, so that it prunes nothing.</summary>
    private static Worker NewWorker(Market market, Rational epsilon)
    {
        Question question = new(market, epsilon, SeatRule.Average, Periods: null, Total.Welfare);
        Problem problem = new(question, 0, 1, OrToolsBackend.Instance, Deadline.None, new Counters());
        StabilityCheck empty = new(market, new Weights([]));
        Incumbent incumbent = new(problem.For(question with { NeedsStability = false }), empty, Assignment.QuickBound(market));
        return new(problem, incumbent, prices: [], seed: 0);
    }

    private static void Converge(Worker worker, Domain domain, Action<Evaluation> onStep)
    {
        Evaluation step;
        do
        {
            onStep(step = worker.Evaluator.Evaluate(domain.Copy())!);
        }
        while (!step.HasConverged && worker.Relaxation.Solves < 30);
    }

    private static Key[] ThresholdsOf(StabilityCheck matching, Rational epsilon) =>
        [.. matching.SeatUtilities(SeatRule.Average).Select(utility => matching.Market.Scale.KeyAtMost(utility / (1 - epsilon)))];

    private static double LeftHandSide(Cut cut, StabilityCheck matching, Key[] thresholds, Problem problem)
    {
        Market market = matching.Market;
        double sum = cut.Parts.Sum(part => -part.Requirement(problem.RequiredUtility(thresholds[part.Agent])));
        foreach ((int left, int right, Rational weight) in matching.Weights.Entries)
        {
            int pair = market.Find(left, right);
            double onRamps = cut.Parts
                .Where(part => part.Agent == left || part.Agent == market.AgentOfRight(right))
                .Sum(part => part.Ramp.At(market.KeyTo(part.Agent, pair).Estimate));
            sum += weight.ToDouble() * (pair == cut.Pair ? cut.PairCoefficient : onRamps);
        }

        return sum;
    }
}
