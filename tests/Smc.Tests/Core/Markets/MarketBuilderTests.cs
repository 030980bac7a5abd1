using Smc.Core;
using Smc.Tests.Support;

namespace Smc.Tests.Markets;

public class MarketBuilderTests
{
    [Fact]
    public void Pairs_in_any_order_come_out_sorted_and_exact_and_the_first_of_a_repeat_stands()
    {
        for (int seed = 0; seed < 400; seed++)
        {
            Random random = new(seed);
            Rational[] palette = SmallMarket.Palettes[seed % SmallMarket.Palettes.Length];
            (int lefts, int rights) = (random.Next(1, 9), random.Next(1, 9));
            (int Left, int Right, Rational U, Rational V)[] added = [.. Enumerable.Range(0, random.Next(60))
                .Select(_ => (random.Next(lefts), random.Next(rights), palette[random.Next(palette.Length)], palette[random.Next(palette.Length)]))
                .OrderBy(pair => seed % 3 == 0 ? (pair.Item1, pair.Item2) : default)];
            MarketBuilder builder = new(expectedPairs: seed % 20);
            Array.ForEach(added, pair => builder.Add(pair.Left, pair.Right, pair.U, pair.V));
            List<RepeatedPair> repeats = [];
            Market market = builder.Build(lefts, rights, repeats.Add);
            IGrouping<(int Left, int Right), int>[] calls = [.. Enumerable.Range(0, added.Length)
                .GroupBy(call => (added[call].Left, added[call].Right)).OrderBy(pair => pair.Key)];

            Assert.Equal((added.Length, lefts, rights, false), (builder.Count, market.LeftCount, market.RightCount, market.HasCapacities));
            Assert.Equal(calls.SelectMany(pair => pair.Skip(1).Select(again => new RepeatedPair(pair.Key.Left, pair.Key.Right, pair.First(), again))),
                repeats);
            Assert.Equal(
                calls.Select(pair => added[pair.First()]).Where(pair => pair.U + pair.V > 0),
                Enumerable.Range(0, market.PairCount).Select(pair =>
                    (market.LeftOf(pair), market.Rights[pair], market.ValueTo(market.LeftOf(pair), pair),
                        market.ValueTo(market.RightAgentOf(pair), pair))));
            Assert.All(calls, pair => Assert.Equal(
                (added[pair.First()].U, added[pair.First()].V),
                    (market.LeftValue(pair.Key.Left, pair.Key.Right), market.RightValue(pair.Key.Left, pair.Key.Right))));
        }
    }

    [Fact]
    public void Only_a_market_with_other_numbers_needs_a_table_and_a_repeat_is_never_silent()
    {
        MarketBuilder builder = new();
        Assert.Equal(0, builder.Build(0, 0).PairCount);
        builder.Add(0, 0, 0.25, 3);
        Assert.Same(ValueScale.ShortDecimals, builder.Build(1, 2).Scale);
        builder.Add(0, 1, new Rational(1, 3), 0);
        Assert.NotSame(ValueScale.ShortDecimals, builder.Build(1, 2).Scale);
        builder.Add(0, 0, 0, 0);
        Assert.Throws<InvalidOperationException>(() => builder.Build(1, 2));
    }
}
