using Smc.Core;
using Smc.Solving;
using Smc.Solving.Polynomial;

namespace Smc.Tests.Polynomial;

public class GaleShapleyTests
{
    [Theory]
    [MemberData(nameof(LargeMarkets.Seeds), MemberType = typeof(LargeMarkets))]
    public void The_result_is_that_of_the_textbook_algorithm_on_sorted_lists(int seed)
    {
        Market market = LargeMarkets.Of(seed);
        foreach (MarketSide side in Enum.GetValues<MarketSide>())
        {
            foreach (TieBreak tieBreak in Enum.GetValues<TieBreak>())
            {
                Assert.Equal(Textbook(market, side, tieBreak).Order(), GaleShapley.Match(market, side, tieBreak, Deadline.None).Order());
            }
        }
    }

    [Fact]
    public void A_capacity_of_two_billion_needs_no_room()
    {
        Market market = Families.Random(RandomFamily.Uniform, 200, seed: 1).WithRightCapacities(_ => int.MaxValue).Market;

        Assert.All(Enum.GetValues<MarketSide>(), side => Assert.Equal(200, GaleShapley.Match(market, side, TieBreak.FirstListed, Deadline.None).Length));
        Assert.Equal(200, Assignment.MaxWelfare(market, Deadline.None).Pairs.Length);
    }

    [Fact]
    public void A_passed_deadline_stops_the_work()
    {
        (Market market, Deadline passed) = (LargeMarkets.Of(0), new(TimeSpan.Zero, default));

        Assert.All(Enum.GetValues<MarketSide>(), side =>
            Assert.Throws<OperationCanceledException>(() => GaleShapley.Match(market, side, TieBreak.FirstListed, passed)));
        Assert.Throws<OperationCanceledException>(() => Assignment.MaxWelfare(market, passed));
    }

    private static IEnumerable<int> Textbook(Market market, MarketSide side, TieBreak tieBreak)
    {
        int[] lefts = [.. Enumerable.Range(0, market.PairCount).Select(market.LeftOf)];
        int Proposer(int pair) => side == MarketSide.Left ? lefts[pair] : market.RightAgentOf(pair);
        int Receiver(int pair) => side == MarketSide.Left ? market.RightAgentOf(pair) : lefts[pair];
        (double, double, int) Liking(int agent, int other, int pair) =>
            (market.KeyTo(agent, pair).Estimate, tieBreak == TieBreak.MostWelfare ? market.KeyTo(other, pair).Estimate : 0, -pair);

        Dictionary<int, Queue<int>> lists = Enumerable.Range(0, market.PairCount).GroupBy(Proposer).ToDictionary(
            own => own.Key, own => new Queue<int>(own.OrderByDescending(pair => Liking(own.Key, Receiver(pair), pair))));
        Dictionary<int, PriorityQueue<int, (double, double, int)>> held = Enumerable.Range(0, market.AgentCount).ToDictionary(
            agent => agent, _ => new PriorityQueue<int, (double, double, int)>());
        Stack<int> freeSeats = new(lists.Keys.SelectMany(agent => Enumerable.Repeat(agent, market.Capacity(agent))));
        while (freeSeats.TryPop(out int proposer))
        {
            if (lists[proposer].TryDequeue(out int pair))
            {
                int receiver = Receiver(pair);
                held[receiver].Enqueue(pair, Liking(receiver, proposer, pair));
                if (held[receiver].Count > market.Capacity(receiver))
                {
                    freeSeats.Push(Proposer(held[receiver].Dequeue()));
                }
            }
        }

        return held.Values.SelectMany(pairs => pairs.UnorderedItems.Select(item => item.Element));
    }
}
