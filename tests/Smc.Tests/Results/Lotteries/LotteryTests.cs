using System.Numerics;
using Smc.Tests.Support;

namespace Smc.Tests.Lotteries;

public class LotteryTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_lottery_sums_back_to_its_matching_and_rounds_every_load(bool capacities)
    {
        for (int seed = 0; seed < 300; seed++)
        {
            Matching<int, int> matching = RandomMatchings.Of(SmallMarket.Random(seed, 0, 7, SmallMarket.Ties, capacities), seed);
            Lottery<int, int> lottery = matching.ToLottery();

            LotteryAssert.Reproduces(matching, lottery);
            Assert.Same(matching, lottery.Matching);
            Assert.InRange(lottery.Outcomes.Count, 1, matching.Pairs.Count(pair => pair.Weight < 1) + 1);
            foreach (Matching<int, int> outcome in lottery.Outcomes.Select(outcome => outcome.Matching))
            {
                Assert.All(matching.Instance.Left, left => LotteryAssert.Rounds(matching.LeftLoad(left), outcome.LeftLoad(left)));
                Assert.All(matching.Instance.Right, right => LotteryAssert.Rounds(matching.RightLoad(right), outcome.RightLoad(right)));
            }
        }
    }

    [Fact]
    public void A_mix_of_two_matchings_has_two_outcomes()
    {
        Instance<string, string> instance = Families.Random(RandomFamily.Sparse, 300, seed: 1);
        Lottery<string, string> lottery = instance.Solve(new() { Method = Method.EpsilonMix, Epsilon = 0.1 }).Matching.ToLottery();

        Assert.Equal([new Rational(9, 10), new Rational(1, 10)], lottery.Outcomes.Select(outcome => outcome.Probability));
        Assert.Equal("Lottery over 2 integral matchings", lottery.ToString());
    }

    [Fact]
    public void Weights_of_hundreds_of_digits_are_reproduced_exactly()
    {
        Random random = new(1);
        BigInteger denominator = BigInteger.Pow(7, 400);
        Matching<int, int> matching = Square(40, Enumerable.Range(0, 40).SelectMany(i => Enumerable.Range(0, 3).Select(step =>
            (i, (i + (step * step)) % 40, new Rational(denominator / random.Next(4, 1000), denominator)))));

        LotteryAssert.Reproduces(matching, matching.ToLottery());
    }

    [Fact]
    public void A_cycle_through_twenty_thousand_agents_needs_no_deep_recursion()
    {
        const int size = 10_000;
        Matching<int, int> matching = Square(
            size, Enumerable.Range(0, size).SelectMany(i => ((int, int, Rational)[])[(i, i, new(1, 3)), (i, (i + 1) % size, new(2, 3))]));

        LotteryAssert.Reproduces(matching, matching.ToLottery());
    }

    [Fact]
    public void An_infeasible_matching_is_refused_by_name()
    {
        InvalidOperationException error = Assert.Throws<InvalidOperationException>(Square(3, [(1, 0, 0.5), (2, 0, 0.75)]).ToLottery);
        Assert.Equal("The weights of '0' add up to more than its capacity of 1, so the matching has no lottery.", error.Message);
    }

    [Fact]
    public void Outcomes_are_a_list()
    {
        Lottery<int, int> lottery = Square(1, []).ToLottery();

        Assert.Equal("Lottery over 1 integral matching", lottery.ToString());
        Assert.Equal("1: 0 pairs, welfare 0", lottery.Outcomes[0].ToString());
        Assert.Throws<ArgumentOutOfRangeException>(() => lottery.Outcomes[1]);
        Assert.Throws<ArgumentOutOfRangeException>(() => lottery.Outcomes[-1]);
    }

    // A published draw must stay repeatable, so neither the outcomes, their order nor the hash may ever change.
    [Fact]
    public void The_outcomes_and_their_order_are_pinned()
    {
        Matching<int, int> matching = Square(4, [
            (0, 0, new(1, 2)), (0, 1, new(1, 3)), (0, 2, new(1, 6)), (1, 0, new(1, 4)), (1, 1, new(1, 4)), (1, 3, new(1, 2)),
            (2, 0, new(1, 4)), (2, 2, new(2, 5)), (3, 1, new(1, 3)), (3, 2, new(1, 3)), (3, 3, new(1, 3))]);

        Assert.Equal(
            "1/3 00 13 22 31; 1/15 00 11 22 33; 1/6 02 11 20 33; 1/60 00 11 33; 1/12 01 10 33; 1/6 01 10 32; 1/12 00 13 32; 1/12 01 13 20 32",
            string.Join("; ", matching.ToLottery().Outcomes.Select(outcome =>
                $"{outcome.Probability} {string.Join(' ', outcome.Matching.Pairs.Select(pair => $"{pair.Left}{pair.Right}"))}")));
    }

    [Fact]
    public void So_are_those_of_matchings_with_capacities_and_several_components()
    {
        long fingerprint = Enumerable.Range(0, 100)
            .SelectMany(seed => RandomMatchings.Of(SmallMarket.Random(seed, 2, 9, SmallMarket.Ties, capacities: seed % 2 == 0), seed).ToLottery().Outcomes)
            .SelectMany(outcome => outcome.Matching.Pairs)
            .Aggregate(0L, (hash, pair) => ((hash * 101) + (pair.Left * 10) + pair.Right) % 1_000_000_007);

        Assert.Equal(472999935, fingerprint);
    }

    // Each expected value is the first digit that `printf SEED:0 | sha256sum` prints.
    [Theory]
    [InlineData(0, 0xa)]
    [InlineData(1, 0xa)]
    [InlineData(2, 0xe)]
    [InlineData(2026, 0xa)]
    [InlineData(-1, 0x8)]
    [InlineData(9223372036854775807, 0xc)]
    [InlineData(-9223372036854775808, 0x0)]
    public void A_draw_follows_the_hash_of_its_seed(long seed, int sixteenth)
    {
        Lottery<int, int> lottery = Square(16, Enumerable.Range(0, 16).Select(right => (0, right, new Rational(1, 16)))).ToLottery();
        Assert.Equal(lottery.Outcomes[sixteenth].Matching.Pairs, lottery.Draw(seed).Pairs);
    }

    [Fact]
    public void A_draw_reads_further_hashes_when_the_first_does_not_settle_it()
    {
        // The hash of "1:0" followed by that of "1:1", as a number. Two lotteries are cut just below and just above it.
        BigInteger digits = new(
            [.. System.Security.Cryptography.SHA256.HashData("1:0"u8), .. System.Security.Cryptography.SHA256.HashData("1:1"u8)], true, true);
        Matching<int, int> Draw(BigInteger cut) => Square(1, [(0, 0, new Rational(cut, BigInteger.One << 512))]).ToLottery().Draw(1);

        Assert.Empty(Draw(digits).Pairs);
        Assert.Single(Draw(digits + 1).Pairs);
    }

    [Fact]
    public void Consecutive_seeds_draw_each_outcome_as_often_as_its_probability()
    {
        Lottery<int, int> lottery = Square(3, [(0, 0, 0.6), (0, 1, 0.3), (0, 2, 0.1)]).ToLottery();
        ILookup<int, int> draws = Enumerable.Range(0, 10_000).ToLookup(seed => lottery.Draw(seed).Pairs[0].Right);

        Assert.InRange(draws[0].Count(), 5800, 6200);
        Assert.InRange(draws[1].Count(), 2800, 3200);
        Assert.InRange(draws[2].Count(), 880, 1120);
    }

    private static Matching<int, int> Square(int size, IEnumerable<(int, int, Rational)> weights) =>
        Instance.FromPairs(Enumerable.Range(0, size), Enumerable.Range(0, size), []).CreateMatching(weights);
}
