using System.Numerics;
using Smc.Core;
using Smc.Tests.Lotteries;
using Smc.Tests.Support;

namespace Smc.Tests.Stability;

public class StabilityCheckTests
{
    private static readonly Rational Hair = new(1, BigInteger.Pow(10, 50));

    [Fact]
    public void Utilities_blocking_pairs_and_the_least_epsilon_follow_the_definitions()
    {
        for (int seed = 0; seed < 350; seed++)
        {
            SmallMarket market = SmallMarket.Random(seed, 0, 5, capacities: seed % 2 == 0);
            Matching<int, int> matching = RandomMatchings.Of(market, seed);
            Rational Weight(int i, int j) => matching[i, j];
            Rational least = matching.LeastEpsilon();

            Assert.Equal(market.Welfare(Weight), matching.Welfare);
            Assert.All(matching.Instance.Left, i => Assert.Equal(Sum(market.RightCount, j => Weight(i, j) * market.U[i, j]), matching.LeftUtility(i)));
            Assert.All(matching.Instance.Right, j => Assert.Equal(Sum(market.LeftCount, i => Weight(i, j) * market.V[i, j]), matching.RightUtility(j)));
            Assert.Equal((true, least.IsZero), (market.IsStable(Weight, least), market.IsStable(Weight, Rational.Max(0, least - Hair))));
            foreach (Rational epsilon in new[] { 0, 0.25, least, least - Hair }.Where(epsilon => epsilon >= 0 && epsilon < 1))
            {
                Assert.Equal(market.BlockingPairs(Weight, epsilon), matching.BlockingPairs(epsilon).Select(pair => (pair.Left, pair.Right)));
                Assert.Equal(epsilon >= least, matching.IsStable(epsilon));
            }
        }
    }

    [Fact]
    public void The_worst_seat_rule_is_stability_among_cloned_seats()
    {
        int stricter = 0;
        for (int seed = 0; seed < 400; seed++)
        {
            SmallMarket market = SmallMarket.Random(seed, 1, 5, SmallMarket.Skewed, capacities: true);
            Matching<int, int> drawn = RandomMatchings.Of(market, seed).ToLottery().Draw(seed);
            Rational epsilon = seed % 2 == 0 ? 0 : 0.5;
            bool IsTempted(Rational[,] values, int seats, Func<WeightedPair<int, int>, bool> isOwn, int i, int j) => drawn.Pairs
                .Where(isOwn)
                .Select(pair => values[pair.Left, pair.Right])
                .Concat(new Rational[seats])
                .Take(seats)
                .Any(seat => seat < (1 - epsilon) * values[i, j]);
            (int, int)[] expected = [.. market.Cells.Where(cell =>
                IsTempted(market.U, market.LeftSeats[cell.Left], pair => pair.Left == cell.Left, cell.Left, cell.Right)
                && IsTempted(market.V, market.RightSeats[cell.Right], pair => pair.Right == cell.Right, cell.Left, cell.Right))];
            stricter += expected.Length > drawn.BlockingPairs(epsilon).Count ? 1 : 0;

            Assert.Equal(expected, drawn.BlockingPairs(epsilon, SeatRule.Worst).Select(pair => (pair.Left, pair.Right)));
            Assert.Equal(expected.Length == 0, drawn.IsStable(epsilon, SeatRule.Worst));
            Assert.Equal(expected.Length == 0, drawn.LeastEpsilon(SeatRule.Worst) <= epsilon);
        }

        Assert.True(stricter > 5);
    }

    [Fact]
    public void A_hair_over_a_capacity_is_infeasible_and_so_not_stable()
    {
        Instance<int, int> instance = Instance.FromMatrices(new int[3, 1], new int[1, 3]).WithRightCapacities(_ => 2);
        Matching<int, int> full = instance.CreateMatching([(0, 0, 1), (1, 0, 1)]);
        Matching<int, int> over = instance.CreateMatching([(0, 0, 1), (1, 0, 1), (2, 0, Hair)]);

        Assert.Equal((true, true, false, false), (full.IsFeasible, full.IsStable(), over.IsFeasible, over.IsStable()));
        Assert.Equal([3], over.Check.OverloadedAgents);
        Assert.Equal([0], instance.CreateMatching([(0, 0, 1 + Hair)]).Check.OverloadedAgents);
        Assert.Equal((Hair, 2 + Hair), (over.LeftLoad(2), over.RightLoad(0)));
    }

    [Theory]
    [InlineData("1")]
    [InlineData("1/3")]
    [InlineData("1e-30")]
    [InlineData("1e30")]
    public void The_least_epsilon_tells_apart_shares_that_round_alike(string text)
    {
        Rational value = Rational.Parse(text);
        Instance<int, int> instance = Instance.FromPairs(Enumerable.Range(0, 3).Select(i => (i, i, value, value)));
        foreach (Rational share in new[] { 1, new Rational(2, 3), new Rational(1, BigInteger.Pow(10, 330)), new Rational(1, BigInteger.Pow(10, 290)) })
        {
            Matching<int, int> matching = instance.CreateMatching([(0, 0, share - (Hair * share)), (1, 1, share - (2 * Hair * share)), (2, 2, share)]);
            Assert.Equal(1 - matching[1, 1], matching.LeastEpsilon());
        }
    }

    [Fact]
    public void Weights_are_sorted_and_merged_and_never_zero_or_negative()
    {
        Weights weights = new([new(1, 0, 0.5), new(0, 2, 1), new(0, 1, 0), new(1, 0, 0.25), new(0, 0, 1)]);

        Assert.Equal([new(0, 0, 1), new(0, 2, 1), new PairWeight(1, 0, 0.75)], weights.Entries);
        Assert.Equal([1, 0, 0.75, 0], new[] { weights[0, 0], weights[0, 1], weights[1, 0], weights[9, 9] });
        Assert.Equal((false, true, false), (weights.IsIntegral, new Weights([new(0, 0, 1)]).IsIntegral, new Weights([new(0, 0, 2)]).IsIntegral));
        Assert.Throws<ArgumentException>(() => new Weights([new(0, 0, 1), new(0, 0, -Hair)]));
    }

    private static Rational Sum(int count, Func<int, Rational> term) =>
        Enumerable.Range(0, count).Aggregate(Rational.Zero, (sum, index) => sum + term(index));
}
