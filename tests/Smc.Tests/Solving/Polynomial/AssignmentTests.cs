using Google.OrTools.Graph;
using Smc.Core;
using Smc.Solving;
using Smc.Solving.Polynomial;

namespace Smc.Tests.Polynomial;

public class AssignmentTests
{
    [Theory]
    [MemberData(nameof(LargeMarkets.Seeds), MemberType = typeof(LargeMarkets))]
    public void The_weight_is_that_of_a_min_cost_flow_and_the_prices_prove_it(int seed)
    {
        Market market = LargeMarkets.Of(seed);
        (int bonus, int scale) = seed % 6 == 1 ? (1, 3) : (0, 1);
        double WeightOf(int pair) => (scale * (market.LeftEstimates[pair] + market.RightEstimates[pair])) + (market.IsHeavy(pair) ? bonus : 0);
        Assignment best = Assignment.Solve(market, bonus, scale, Deadline.None);
        double expected = ByFlow(market, WeightOf);

        Assert.True(new StabilityCheck(market, Weights.OfPairs(market, best.Pairs)).IsFeasible);
        Assert.Equal((expected, expected), (best.Pairs.Sum(WeightOf), best.Bound.ToDouble()));
        Assert.DoesNotContain(best.Prices, price => price < 0);
        Assert.DoesNotContain(Enumerable.Range(0, market.PairCount).Except(market.HasSeatsOnBothSides ? best.Pairs : []), pair =>
            WeightOf(pair) > best.Prices[market.LeftOf(pair)] + best.Prices[market.RightAgentOf(pair)]);
    }

    [Theory]
    [MemberData(nameof(LargeMarkets.Seeds), MemberType = typeof(LargeMarkets))]
    public void The_quick_bound_gives_every_seat_of_one_side_its_best_pair(int seed)
    {
        Market market = LargeMarkets.Of(seed);
        double Total(Func<int, int> agentOf) => Enumerable.Range(0, market.PairCount).GroupBy(agentOf)
            .Sum(own => market.Capacity(own.Key) * own.Max(pair => market.LeftEstimates[pair] + market.RightEstimates[pair]));

        Assert.Equal(Math.Min(Total(market.LeftOf), Total(market.RightAgentOf)), Assignment.QuickBound(market).ToDouble());
    }

    [Fact]
    public void Decimal_valuations_reach_the_welfare_of_their_whole_multiples()
    {
        Instance<string, string> whole = Families.Random(RandomFamily.Popular, 150, seed: 1);
        Instance<string, string> scaled = Instance.FromPairs(
            whole.Pairs.Select(pair => (pair.Left, pair.Right, pair.LeftValue / 70, pair.RightValue / 70)));

        Assert.Equal(whole.Solve(new() { Method = Method.MaxWelfare }).Welfare / 70, scaled.Solve(new() { Method = Method.MaxWelfare }).Welfare);
    }

    [Fact]
    public void A_shortlist_keeps_the_best_that_it_is_offered()
    {
        Random random = new(1);
        foreach (int length in (int[])[1, 2, 17, 100, 500])
        {
            Rank[] ranks = [.. Enumerable.Range(0, 300).Select(pair => new Rank(random.Next(-5, 5), random.Next(3), pair))];
            Shortlists lists = new(1, _ => length);
            int[] dropped = [.. ranks.Select(rank => lists.Offer(0, rank)).Where(pair => pair >= 0)];
            Rank[] best = [.. ranks.OrderBy(rank => (rank.Score, rank.TieBreak, -rank.Pair)).TakeLast(length)];

            Assert.Equal(length <= ranks.Length ? best[0].Score : double.NegativeInfinity, lists.LeastScores[0]);
            Assert.Equal(Enumerable.Range(0, ranks.Length), lists.Pairs().Concat(dropped).Order());
            Assert.Equal(best, lists.Take(0).Order());
        }
    }

    private static long ByFlow(Market market, Func<int, double> weightOf)
    {
        using MinCostFlow flow = new();
        int sink = market.AgentCount;
        for (int pair = 0; pair < market.PairCount; pair++)
        {
            flow.AddArcWithCapacityAndUnitCost(market.LeftOf(pair), market.RightAgentOf(pair), 1, -(long)weightOf(pair));
        }

        for (int agent = 0; agent < sink; agent++)
        {
            flow.AddArcWithCapacityAndUnitCost(agent, sink, market.Capacity(agent), 0);
            flow.SetNodeSupply(agent, agent < market.LeftCount ? market.Capacity(agent) : 0);
        }

        flow.SetNodeSupply(sink, -market.LeftCapacities.Sum());
        Assert.Equal(MinCostFlowBase.Status.OPTIMAL, flow.Solve());
        return -flow.OptimalCost();
    }
}
