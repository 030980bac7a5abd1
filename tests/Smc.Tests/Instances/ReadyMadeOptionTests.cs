using Microsoft.Extensions.Configuration;
using Smc.Tests.Oracle;
using Smc.Tests.Support;

namespace Smc.Tests.Instances;

public class ReadyMadeOptionTests
{
    // By the average seat the team may keep Bo, although it prefers Cy, who has no place.
    private static readonly Instance<string, string> Team = Instance
        .FromPairs<string, string>([("Ann", "Team", 1, 9), ("Bo", "Team", 9, 1), ("Cy", "Team", 1, 4)])
        .WithRightCapacities(_ => 2);

    [Fact]
    public void Both_remove_the_complaint_that_the_default_allows()
    {
        Assert.Equal(["Ann", "Bo"], Team.Solve().PartnersOfRight("Team"));
        Assert.Equal(["Ann", "Cy"], Team.Solve(SolveOptions.WholePlacements).PartnersOfRight("Team"));
        Assert.Equal(["Ann", "Cy"], Team.Solve(SolveOptions.Rota(3)).PartnersOfRight("Team"));
    }

    [Fact]
    public void Both_give_the_best_answer_by_the_worst_seat() => Assert.All(Enumerable.Range(0, 10), seed =>
    {
        SmallMarket market = SmallMarket.Random(seed, 3, 2, SmallMarket.Spread);
        market.RightSeats[0] = 2;
        foreach ((SolveOptions options, int periods) in new[] { (SolveOptions.WholePlacements, 1), (SolveOptions.Rota(2), 2) })
        {
            Allocation allocation = new(market, new SolveOptions { Periods = periods, Seats = SeatRule.Worst });
            Solution<int, int> solution = allocation.ToInstance().Solve(options);

            Assert.Empty(allocation.BlockingCells(allocation.PointOf(solution.Matching)));
            Assert.Equal(new ExactOracle(allocation).Best([]), solution.Welfare);
            Assert.All(solution.Matching.Pairs, pair => Assert.True((pair.Weight * periods).IsInteger));
        }
    });

    [Fact]
    public void Whole_placements_take_groups_and_a_rota_has_a_schedule()
    {
        Instance<string, string> grouped = Team.WithRightGroups(_ => "Kim", _ => 1);

        Assert.Equal(["Ann"], grouped.Solve(SolveOptions.WholePlacements).PartnersOfRight("Team"));
        Assert.Equal(3, Team.Solve(SolveOptions.Rota(3)).Schedule!.Periods.Count);
    }

    [Fact]
    public void They_combine_with_other_settings_and_stay_as_they_were()
    {
        Assert.Equal(new SolveOptions { Method = Method.BestIntegral, Seed = 7 }, SolveOptions.WholePlacements with { Seed = 7 });
        Assert.Equal(new SolveOptions { Periods = 4, MutualOnly = true }, SolveOptions.Rota(4) with { MutualOnly = true });
        Assert.Null(SolveOptions.WholePlacements.Seed);
    }

    [Fact]
    public void Binding_configuration_into_whole_placements_changes_only_that_copy()
    {
        SolveOptions bound = SolveOptions.WholePlacements;

        new ConfigurationBuilder().AddInMemoryCollection([new("Seed", "7")]).Build().Bind(bound);

        Assert.Equal(7, bound.Seed);
        Assert.Null(SolveOptions.WholePlacements.Seed);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10_001)]
    public void A_rota_refuses_periods_out_of_range(int periods) =>
        Assert.Throws<ArgumentOutOfRangeException>(nameof(periods), () => SolveOptions.Rota(periods));
}
