using Smc.Core;
using Smc.Solving;
using Smc.Solving.Routing;
using Smc.Tests.Support;

namespace Smc.Tests.Routing;

public class WholeFirstTests
{
    [Theory]
    [InlineData(null, SeatRule.Average, Goal.Welfare)]
    [InlineData(null, SeatRule.Average, Goal.Placed)]
    [InlineData(null, SeatRule.Worst, Goal.Welfare)]
    [InlineData(4, SeatRule.Worst, Goal.Welfare)]
    public void A_freer_question_has_the_best_whole_placement_before_its_root_node(int? periods, SeatRule seats, Goal goal)
    {
        Random random = new(2);
        Instance<int, int> instance = Instance
            .FromPairs(
                from left in Enumerable.Range(0, 160)
                from choice in random.GetItems([.. Enumerable.Range(0, 20), 0, 0, 1, 1, 2, 3], 9).Distinct().Take(3).Index()
                select (left, choice.Item, (Rational)(4 - choice.Index), (Rational)random.Next(1, 4)))
            .WithRightCapacities(_ => 8);
        Rational whole = instance.Solve(new SolveOptions { Periods = 1, Goals = [goal] }).Goals[0].Value;
        Market market = instance.UsableMarket;
        (Problem problem, Incumbent incumbent, _) = SearchStart.Of(new Question(market, 0, seats, periods, Objective.Of(goal, market)));
        Assert.True(incumbent.Current.Value < whole);

        using ISearch search = WholeFirst.Start(problem, incumbent);
        while (incumbent.Current.Value < whole)
        {
            Assert.True(search.Advance());
        }

        Assert.Equal(0, problem.Counters.Snapshot().LinearPrograms);
    }
}
