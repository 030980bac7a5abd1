using System.Numerics;
using Google.OrTools.LinearSolver;
using Smc.Core;
using Smc.Solving;
using Smc.Solving.Programs;
using Smc.Tests.Support;

namespace Smc.Tests.Programs;

public class ExactSimplexTests
{
    // One left agent, whose pairs are worth (1, 5), (3, 1) and (2, 0). Rows 0 to 3 are capacities, and row 4 is the first constraint.
    private static readonly Market Choice = Instance.FromMatrices(new[,] { { 1, 3, 2 } }, new[,] { { 5 }, { 1 }, { 0 } }).Market;

    [Fact]
    public void From_any_start_it_reaches_the_optimum_or_proves_that_there_is_none()
    {
        int infeasible = 0;
        for (int seed = 0; seed < 300; seed++)
        {
            (Market market, ExactConstraint[] constraints, Vertex start) = RandomProgram(seed);
            ExactSimplex simplex = Simplex(market, constraints);
            ExactAnswer answer = simplex.Optimise(start);
            double? expected = ByGlop(market, constraints);
            infeasible += expected is null ? 1 : 0;

            Assert.Equal(expected ?? -1, Welfare(market, constraints, answer.Weights)?.ToDouble() ?? -1, 1e-6);
            Assert.Equal(expected ?? -1, ByGlop(market, [.. answer.Binding.Select(index => constraints[index])]) ?? -1, 1e-6);
            Assert.Equal(expected is null, Welfare(market, constraints, simplex.Repair(Vertex.Origin, int.MaxValue)) is null);
            _ = Welfare(market, constraints, simplex.Repair(start, maxPivots: 2));
        }

        Assert.InRange(infeasible, 30, 200);
    }

    [Fact]
    public void A_repair_keeps_a_feasible_vertex_and_gives_up_on_one_that_is_no_basis()
    {
        ExactSimplex simplex = Simplex(Choice, [new([new(0, 1)], 2)]);

        Assert.Equal([new(0, 0, 0.5), new PairWeight(0, 1, 0.5)], simplex.Repair(new([0, 1], [0, 4]), maxPivots: 0)!.Entries);
        Assert.Equal([new PairWeight(0, 2, 1)], simplex.Repair(new([2], [0]), maxPivots: 0)!.Entries);
        Assert.Null(simplex.Repair(new([0, 1], [0]), maxPivots: 9));
        Assert.Null(simplex.Repair(new([0], [2]), maxPivots: 9));
    }

    [Fact]
    public void A_vertex_that_misses_by_a_hair_is_repaired_at_the_least_cost()
    {
        Rational hair = new(1, BigInteger.Pow(10, 40));
        ExactSimplex simplex = Simplex(Choice, [new([new(0, 1)], 1 + hair)]);

        Assert.Null(simplex.Repair(new([0], [0]), maxPivots: 0));
        Assert.Equal([new(0, 0, 1 - (hair / 2)), new PairWeight(0, 1, hair / 2)], simplex.Repair(new([0], [0]), maxPivots: 1)!.Entries);
    }

    [Fact]
    public void A_repair_brings_in_the_pair_that_loses_least_welfare_for_each_unit_of_utility()
    {
        // From the first pair, the second loses 2 to gain 1, and the third loses 10 to gain 10.
        Market market = Instance.FromMatrices(new[,] { { 1, 2, 11 } }, new[,] { { 50 }, { 47 }, { 30 } }).Market;

        Assert.Equal([new(0, 0, 0.95), new PairWeight(0, 2, 0.05)], Simplex(market, [new([new(0, 1)], 1.5)]).Repair(new([0], [0]), maxPivots: 1)!.Entries);
    }

    [Fact]
    public void A_repair_stops_at_its_limit_of_pivots()
    {
        Market market = Instance.FromMatrices(new[,] { { 1, 0 }, { 0, 1 } }, new int[2, 2]).Market;
        ExactSimplex simplex = Simplex(market, [new([new(0, 1)], 0.5), new([new(1, 1)], 0.5)]);

        Assert.Null(simplex.Repair(Vertex.Origin, maxPivots: 1));
        Assert.NotNull(simplex.Repair(Vertex.Origin, maxPivots: 2));
    }

    // In 128ths of the threshold 2.4, the valuations 1 and 3 count as 53 and 160.
    [Theory]
    [InlineData(false, 7, 10)]
    [InlineData(true, 128 - 53, 160 - 53)]
    public void A_coarse_constraint_counts_valuations_rounded_down(bool isCoarse, int numerator, int denominator) => Assert.Equal(
        new Rational(numerator, denominator),
        Simplex(Choice, [ExactConstraint.Threshold(new(Choice, 0.2, SeatRule.Average, null, Total.Welfare), 0, new(3), QuantileRange.Any, isCoarse)])
            .Optimise(Vertex.Origin).Weights![0, 1]);

    [Fact]
    public void An_optimal_start_is_kept_among_equals()
    {
        Market market = Instance.FromMatrices(new[,] { { 1, 1 } }, new int[2, 1]).Market;

        Assert.Equal([new PairWeight(0, 1, 1)], Simplex(market, []).Optimise(new([1], [0])).Weights!.Entries);
    }

    [Fact]
    public void Only_the_constraints_that_matter_bind_and_only_the_given_pairs_enter()
    {
        ExactConstraint[] constraints = [new([new(0, 1)], 2), new([new(1, 1)], 1), new([new(2, 1)], 0)];

        Assert.Equal([0], Simplex(Choice, constraints).Optimise(Vertex.Origin).Binding);
        Assert.Equal([new PairWeight(0, 2, 1)], Simplex(Choice, constraints[..1], [0, 2]).Optimise(Vertex.Origin).Weights!.Entries);
        Assert.Throws<OperationCanceledException>(() =>
            Simplex(Choice, constraints, [0], new Deadline(TimeSpan.Zero, default)).Optimise(Vertex.Origin));
    }

    private static ExactSimplex Simplex(Market market, ExactConstraint[] constraints, int[]? pairs = null, Deadline? deadline = null) => new(
        new ExactProgram(market, Total.Welfare, [], constraints), pairs ?? Enumerable.Range(0, market.PairCount), deadline ?? Deadline.None);

    /// <summary>The welfare of weights, if there are any, after checking exactly that they are feasible and meet every constraint.</summary>
    private static Rational? Welfare(Market market, ExactConstraint[] constraints, Weights? weights)
    {
        if (weights is null)
        {
            return null;
        }

        StabilityCheck check = new(market, weights);
        Assert.True(check.IsFeasible);
        Assert.All(constraints, constraint =>
            Assert.True(constraint.Sums.Aggregate(Rational.Zero, (sum, summand) => sum + (summand.PerValue * check.Utility(summand.Agent))) >= constraint.LowerBound));
        return check.Welfare;
    }

    /// <summary>Constraints on one or two agents, and a start that may be infeasible, singular or not even square.</summary>
    private static (Market, ExactConstraint[], Vertex) RandomProgram(int seed)
    {
        Random random = new(seed);
        Market market = SmallMarket.Random(seed, 1, 4, seed % 2 == 0 ? SmallMarket.Ties : SmallMarket.Thirds, capacities: seed % 3 == 0)
            .ToInstance().UsableMarket;
        int[] Some(int count, int among) => [.. Enumerable.Range(0, among).OrderBy(_ => random.Next()).Take(count)];
        ExactConstraint[] constraints = [.. Enumerable.Range(0, random.Next(6)).Select(_ =>
            new ExactConstraint([.. Some(random.Next(1, 3), market.AgentCount).Select(agent => new AgentSum(agent, new Rational(random.Next(1, 4), 2)))],
                new Rational(random.Next(6), 3)))];
        int basic = random.Next(4);
        return (market, constraints, new Vertex(Some(basic, market.PairCount), Some(basic, market.AgentCount + constraints.Length)));
    }

    private static double? ByGlop(Market market, ExactConstraint[] constraints)
    {
        using Solver solver = Solver.CreateSolver("GLOP");
        Constraint[] seats = [.. Enumerable.Range(0, market.AgentCount).Select(agent => solver.MakeConstraint(0, market.Capacity(agent)))];
        Constraint[] rows = [.. constraints.Select(constraint => solver.MakeConstraint(constraint.LowerBound.ToDouble(), double.PositiveInfinity))];
        for (int pair = 0; pair < market.PairCount; pair++)
        {
            Variable weight = solver.MakeNumVar(0, 1, "");
            int[] agents = [market.LeftOf(pair), market.RightAgentOf(pair)];
            solver.Objective().SetCoefficient(weight, -agents.Sum(agent => market.KeyTo(agent, pair).Estimate));
            Array.ForEach(agents, agent => seats[agent].SetCoefficient(weight, 1));
            foreach ((Constraint row, ExactConstraint constraint) in rows.Zip(constraints))
            {
                row.SetCoefficient(weight, constraint.Sums.Where(summand => agents.Contains(summand.Agent))
                    .Sum(summand => summand.PerValue.ToDouble() * market.KeyTo(summand.Agent, pair).Estimate));
            }
        }

        return solver.Solve() == Solver.ResultStatus.OPTIMAL ? -solver.Objective().Value() : null;
    }
}
