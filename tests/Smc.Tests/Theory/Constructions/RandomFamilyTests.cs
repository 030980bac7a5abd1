using Smc.Solving;

namespace Smc.Tests.Constructions;

public class RandomFamilyTests
{
    [Fact]
    public void The_generator_gives_the_published_splitmix_sequence()
    {
        SplitMix random = new(0);
        Assert.Equal([0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4, 0x06C45D188009454Ful], new[] { random.Next(), random.Next(), random.Next() });
    }

    // Benchmarks and users' experiments name a market by its seed, so these must never change.
    [Theory]
    [InlineData(RandomFamily.Uniform, 836424491)]
    [InlineData(RandomFamily.Likert, 854878754)]
    [InlineData(RandomFamily.Popular, 556779826)]
    [InlineData(RandomFamily.Opposed, 999964489)]
    [InlineData(RandomFamily.Skewed, 556665162)]
    [InlineData(RandomFamily.Sparse, 253441978)]
    public void A_seed_always_gives_the_same_market(RandomFamily family, long fingerprint)
    {
        long Fingerprint(long seed) => Families.Random(family, 200, seed).Pairs.Aggregate(0L, (hash, pair) =>
            ((hash * 1009) + (long)((pair.LeftValue * 1001) + pair.RightValue).Numerator + pair.Right[^1]) % 1_000_000_007);

        Assert.Equal(fingerprint, Fingerprint(1));
        Assert.NotEqual(fingerprint, Fingerprint(2));
    }

    // The means and correlations follow from the definitions. For Opposed, −70² / (70² + 30²) = −0.845.
    [Theory]
    [InlineData(RandomFamily.Uniform, 100, 50.5, 0)]
    [InlineData(RandomFamily.Likert, 5, 3, 0)]
    [InlineData(RandomFamily.Popular, 100, 50.5, 0)]
    [InlineData(RandomFamily.Opposed, 100, 50.5, -0.845)]
    [InlineData(RandomFamily.Skewed, 1000, 15.68, 0)]
    [InlineData(RandomFamily.Sparse, 10, 5.5, 0)]
    public void Valuations_have_their_range_mean_and_correlation(RandomFamily family, int largest, double mean, double correlation)
    {
        Core.Market market = Families.Random(family, 600, seed: 3).Market;
        double[] all = [.. market.LeftEstimates, .. market.RightEstimates];
        double actualMean = all.Average();
        double covariance = market.LeftKeys.Zip(market.RightKeys, (u, v) => (u.Estimate - actualMean) * (v.Estimate - actualMean)).Average();

        Assert.Equal((1, largest), (all.Min(), all.Max()));
        Assert.Equal(mean, actualMean, mean * 0.025);
        Assert.Equal(correlation, covariance / all.Average(value => Math.Pow(value - actualMean, 2)), 0.04);
    }

    [Fact]
    public void Popularity_belongs_to_the_agent_who_is_valued()
    {
        Instance<string, string> market = Families.Random(RandomFamily.Popular, 150, seed: 1);
        double Spread(Func<ValuedPair<string, string>, string> agent, Func<ValuedPair<string, string>, Rational> value) =>
            market.Pairs.GroupBy(agent).Select(pairs => pairs.Average(pair => value(pair).ToDouble())).Order().ToArray() is var means
                ? means[^1] - means[0] : 0;

        Assert.InRange(Spread(pair => pair.Right, pair => pair.LeftValue), 45, 60);
        Assert.InRange(Spread(pair => pair.Left, pair => pair.RightValue), 45, 60);
        Assert.InRange(Spread(pair => pair.Left, pair => pair.LeftValue), 0, 10);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(3, 3)]
    [InlineData(9, 8)]
    [InlineData(500, 8)]
    public void A_sparse_market_has_distinct_candidates(int size, int candidates)
    {
        Instance<string, string> market = Families.Random(RandomFamily.Sparse, size, seed: 1);

        Assert.Equal(size * candidates, market.Pairs.DistinctBy(pair => (pair.Left, pair.Right)).Count());
        Assert.All(market.Pairs, pair => Assert.Equal(pair.LeftValue, market.LeftValuations[pair.Left, pair.Right]));
    }

    [Theory]
    [InlineData(RandomFamily.Uniform, -1, "negative")]
    [InlineData(RandomFamily.Uniform, 7072, "50,000,000 pairs")]
    [InlineData(RandomFamily.Sparse, int.MaxValue, "100,000 agents")]
    [InlineData((RandomFamily)9, 1, "not a random family")]
    public void A_bad_request_is_refused(RandomFamily family, int size, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentOutOfRangeException>(() => Families.Random(family, size, 1)).Message, StringComparison.Ordinal);
}
