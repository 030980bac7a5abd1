using Google.OrTools.LinearSolver;
using Smc.Core;
using Smc.Solving;
using Smc.Solving.Backend;
using Smc.Solving.Placements;
using Smc.Solving.Polynomial;

namespace Smc.Tests.Placements;

/// <summary>Markets too large for brute force, against a textbook integer program on SCIP.</summary>
public class LargerPlacementTests
{
    private static readonly SolveOptions Best = new() { Method = Method.BestIntegral, TimeLimit = Timeout.InfiniteTimeSpan };

    [Theory]
    [InlineData(12, 12, 1, 1)]
    [InlineData(18, 5, 1, 4)]
    [InlineData(7, 5, 2, 3)]
    public void The_welfare_is_that_of_an_integer_program(int lefts, int rights, int leftSeats, int rightSeats) =>
        Assert.All(Enumerable.Range(0, 5), seed =>
        {
            Random random = new(seed);
            Instance<int, int> instance = Instance.FromPairs(
                    from left in Enumerable.Range(0, lefts)
                    from right in Enumerable.Range(0, rights)
                    let lean = random.Next(4)
                    select (left, right, (Rational)(1 << (lean + random.Next(2))), (Rational)(1 << (3 - lean + random.Next(2)))))
                .WithLeftCapacities(_ => leftSeats)
                .WithRightCapacities(_ => rightSeats);

            Solution solution = instance.Solve(Best);

            Assert.Equal((SolveStatus.Optimal, ByProgram(instance.Market)), (solution.Status, solution.Welfare));
        });

    [Fact]
    public void Strict_preferences_are_solved_without_a_search() => Assert.All(Enumerable.Range(0, 20), seed =>
    {
        // Opposed tastes give many stable matchings. The last digits break every tie.
        Random random = new(seed);
        Instance<int, int> instance = Instance.FromPairs(
            from left in Enumerable.Range(0, 14)
            from right in Enumerable.Range(0, 14 - (seed % 3 / 2))
            where seed % 2 == 0 || random.Next(5) > 0
            let lean = random.Next(40)
            select (left, right, Worth(lean, right), Worth(40 - lean, left)));

        Solution solution = instance.Solve(Best with { RelativeGap = 0 });

        Assert.Equal((SolveStatus.Optimal, ByProgram(instance.Market)), (solution.Status, solution.Welfare));
        Assert.Equal(0, solution.Statistics.Nodes);

        Rational Worth(int lean, int partner) => (20 * (lean + random.Next(8))) + partner + 1;
    });

    [Fact]
    public void Improving_a_fractional_question_offers_the_best_placement_and_no_bound()
    {
        Instance<string, string> instance = Families.Random(RandomFamily.Skewed, 20, seed: 5);
        Question question = new(instance.Market, 0, SeatRule.Worst, Periods: null, Total.Welfare);
        Problem problem = new(question, 0, 1, OrToolsBackend.Instance, Deadline.None, new Counters());
        int[] first = GaleShapley.Match(instance.Market, MarketSide.Left, TieBreak.FirstListed, Deadline.None);
        Incumbent incumbent =
            new(problem, new StabilityCheck(instance.Market, Weights.OfPairs(instance.Market, first)), bound: 99_999);
        Rational before = incumbent.Current.Value;

        PartSearch.Run(problem, incumbent, PlacementSearch.Improve);

        Assert.True(incumbent.Current.Value > before);
        Assert.Equal((ByProgram(instance.Market), (Rational)99_999), (incumbent.Current.Value, incumbent.Current.Bound));
    }

    /// <summary>Each pair is matched, or one of its agents fills every seat with pairs that are as good.</summary>
    private static Rational ByProgram(Market market)
    {
        using Solver solver = Solver.CreateSolver("SCIP");
        using MPSolverParameters exact = new();
        exact.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        Incidence incidence = new(market);
        Variable[] matched = solver.MakeBoolVarArray(market.PairCount);
        Dictionary<(int, Key), Variable> content = [];
        for (int agent = 0; agent < market.AgentCount; agent++)
        {
            solver.Add(incidence.PairsOf(agent).Select(pair => matched[pair]).ToArray().Sum() <= market.Capacity(agent));
            foreach (Key key in incidence.PairsOf(agent).Select(pair => market.KeyTo(agent, pair)).Distinct())
            {
                Variable[] asGood =
                    [.. incidence.PairsOf(agent).Where(pair => market.KeyTo(agent, pair) >= key).Select(pair => matched[pair])];
                solver.Add(asGood.Sum() >= market.Capacity(agent) * (content[(agent, key)] = solver.MakeBoolVar("")));
            }
        }

        for (int pair = 0; pair < market.PairCount; pair++)
        {
            Variable left = content[(market.LeftOf(pair), market.LeftKeys[pair])];
            Variable right = content[(market.RightAgentOf(pair), market.RightKeys[pair])];

            // With single seats, a matched pair contents both of its agents.
            solver.Add(left + right + ((market.HasCapacities ? 1 : -1) * matched[pair]) >= 1);
            solver.Objective().SetCoefficient(matched[pair], Total.Welfare.Estimate(market, pair));
        }

        solver.Objective().SetMaximization();
        Assert.Equal(Solver.ResultStatus.OPTIMAL, solver.Solve(exact));
        return (long)Math.Round(solver.Objective().Value());
    }
}
