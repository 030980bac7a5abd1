using System.Text.Json;
using Smc.Tests.Oracle;
using Smc.Tests.Support;

namespace Smc.Tests.Instances;

/// <summary>Pins, forbidden pairs, minimums and groups, and which method takes what.</summary>
public class TermTests
{
    private static readonly Instance<string, string> Teams = Instance
        .FromFunctions(["Ann", "Bo", "Cy"], ["Red", "Blue"], (string _, string team) => team.Length, (_, person) => person.Length)
        .WithRightCapacities(team => team == "Red" ? 2 : 1);

    [Fact]
    public void Every_method_keeps_pins_and_forbidden_pairs() => Assert.All(Enumerable.Range(0, 30), seed =>
    {
        SmallMarket market = SmallMarket.Random(seed, 3, 4, seed % 3 == 0 ? [0, 1, 1] : SmallMarket.Skewed);
        market.RightSeats[0] = 1 + (seed % 2);
        foreach (Method method in Enum.GetValues<Method>().Where(method => method != Method.Binary || seed % 3 == 0))
        {
            Allocation allocation = new(market, new SolveOptions { Method = method }) { Pinned = [(1, 0)], Forbidden = [(0, 1), (2, 0)] };
            Solution<int, int> solution = allocation.ToInstance().Solve(allocation.Options);
            Rational[] point = allocation.PointOf(solution.Matching);

            Assert.True(allocation.IsFeasible(point));
            Assert.Empty((allocation with { Options = allocation.Options with { Epsilon = solution.Epsilon } }).BlockingCells(point));
            Assert.Equal(allocation.ValueOf(Goal.Welfare, point), solution.Welfare);
            Assert.True(solution.Status != SolveStatus.Optimal || solution.Welfare == new ExactOracle(allocation).Best([]));
        }
    });

    [Fact]
    public void The_check_of_any_matching_agrees_with_the_definitions() => Assert.All(Enumerable.Range(0, 400), seed =>
    {
        Random random = new(seed);
        SmallMarket market = SmallMarket.Random(seed, 3, 4, SmallMarket.Spread);
        random.GetItems([1, 2, 3], market.RightSeats.AsSpan());
        random.GetItems(seed % 2 == 0 ? [1] : (int[])[1, 2], market.LeftSeats.AsSpan());
        SolveOptions options = new() { Seats = (SeatRule)(seed / 2 % 2), Epsilon = seed % 3 == 0 ? 0.25 : 0 };
        Allocation allocation = new(market, options) { Pinned = seed % 5 == 0 ? [(0, 0)] : [], Forbidden = [(1, 1)] };
        Rational[] point = [.. allocation.Cells.Select(cell => allocation.IsPinned(cell) ? 1 : Rational.Zero)];
        foreach (int cell in allocation.Cells.OrderBy(_ => random.Next()).Where(allocation.IsOpen))
        {
            point[cell] = new Rational(random.Next(1, 4), 3);
            point[cell] = allocation.IsFeasible(point) ? point[cell] : 0;
        }

        Matching<int, int> matching = allocation.ToInstance().CreateMatching(market.Cells.Zip(point, (cell, weight) => (cell.Left, cell.Right, weight)));

        Assert.True(matching.IsFeasible);
        Assert.Equal(
            allocation.BlockingCells(point),
            matching.BlockingPairs(options.Epsilon, options.Seats!.Value).Select(pair => (pair.Left * market.RightCount) + pair.Right));
    });

    [Fact]
    public void A_matching_that_breaks_a_term_is_not_feasible()
    {
        Instance<string, string> instance = Teams.WithLeftCapacities(_ => 2).WithPinned(("Ann", "Blue")).WithForbidden(("Bo", "Red"));

        Assert.Equal(instance.Pinned, Teams.WithPinned(instance.Pinned).Pinned);
        Assert.Equal("""[{"Left":"Bo","Right":"Red"}]""", JsonSerializer.Serialize(Teams.WithForbidden(instance.Forbidden).Forbidden));
        Assert.True(instance.CreateMatching([("Ann", "Blue", 1), ("Cy", "Red", 1)]).IsFeasible);
        Assert.False(instance.CreateMatching([("Ann", "Blue", 0.5)]).IsFeasible);
        Assert.False(instance.CreateMatching([("Ann", "Blue", 1), ("Bo", "Red", 0.1)]).IsFeasible);
        Assert.False(instance.CreateMatching([("Ann", "Blue", 1), ("Cy", "Red", 1.5)]).IsFeasible);
    }

    [Fact]
    public void Add_keeps_earlier_pairs_and_With_replaces_them()
    {
        Instance<string, string> first = Teams.WithPinned(("Bo", "Red")).WithForbidden(("Cy", "Red"));

        Assert.Equal([new("Ann", "Red"), new("Bo", "Red")], first.AddPinned(("Ann", "Red"), ("Bo", "Red")).Pinned);
        Assert.Equal([new("Cy", "Red"), new("Cy", "Blue")], first.AddForbidden(("Cy", "Blue"), ("Cy", "Red")).Forbidden);
        Assert.Empty(first.AddForbidden(("Cy", "Blue")).Solve().PartnersOfLeft("Cy"));
        Assert.Equal([new("Ann", "Red")], first.WithPinned(("Ann", "Red")).Pinned);
        Assert.Equal([new("Cy", "Blue")], first.WithForbidden(("Cy", "Blue")).Forbidden);
        Assert.Equal(first.Pinned, first.AddPinned([]).Pinned);
        Assert.Equal(2, Teams.WithPinned(("Ann", "Red")).AddPinned(first.Pinned).Pinned.Count);
        Assert.Equal(2, Teams.WithForbidden(("Ann", "Red")).AddForbidden(first.Forbidden).Forbidden.Count);
    }

    [Fact]
    public void Terms_that_contradict_each_other_are_named()
    {
        AssertConflict("'Ann' has a capacity of 1 but is in 2 pinned pairs: 'Ann' and 'Red'; 'Ann' and 'Blue'", () =>
            Teams.WithPinned(("Ann", "Red"), ("Ann", "Blue")));
        AssertConflict("'Red' has a capacity of 1", () => Teams.WithPinned(("Ann", "Red"), ("Bo", "Red")).WithRightCapacities(_ => 1));
        AssertConflict("'Bo' and 'Red' is both pinned and forbidden", () => Teams.WithForbidden(("Bo", "Red")).WithPinned(("Bo", "Red")));
        AssertConflict("The minimum of 'Blue', 2, is above its capacity of 1", () => Teams.WithRightMinimums(_ => 2));
        AssertConflict("The group 'Kim' has a capacity of 1", () => Teams.WithPinned(("Ann", "Red"), ("Bo", "Blue")).WithRightGroups(_ => "Kim", _ => 1));
        AssertConflict("single seats on the left", () => Teams.WithRightGroups(_ => "Kim", _ => 1).WithLeftCapacities(_ => 2));
        AssertConflict("'Di' is not one of the left agents", () => Teams.WithForbidden(("Di", "Red")));
        AssertConflict("'Ann' has a capacity of 1", () => Teams.WithPinned(("Ann", "Red")).AddPinned(("Ann", "Blue")));
        AssertConflict("both pinned and forbidden", () => Teams.WithPinned(("Ann", "Red")).AddForbidden(("Ann", "Red")));

        static void AssertConflict(string expected, Func<object> create) =>
            Assert.Contains(expected, Assert.Throws<ArgumentException>(create).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_method_honours_each_setting_and_term_or_names_one_that_does()
    {
        (Instance<string, string> Instance, SolveOptions Options, Func<Solution<string, string>, bool> IsHonoured)[] cases =
        [
            (Teams, new() { Periods = 3 }, solution => solution.Schedule!.Periods.Count == 3),
            (Teams, new() { Seats = SeatRule.Worst }, solution => solution.Seats == SeatRule.Worst),
            (Teams, new() { Goals = [Goal.Placed] }, solution => solution.Goals[0] == new GoalResult(Goal.Placed, 3, 3, IsOptimal: true)),
            (Teams.WithRightMinimums(_ => 1), new(), solution => solution.Shortfall == new Shortfall(0, 0, IsUnavoidable: true)),
            (Teams.WithLeftCapacities(_ => 2), new(), solution => solution.Seats == SeatRule.Worst && solution.Matching.IsFeasible),
            (Teams.WithRightGroups(_ => "Kim", _ => 2), new(), solution => solution.Matching.Pairs.Count == 2),
        ];
        Assert.All(cases, test => Assert.All(Enum.GetValues<Method>().Except([Method.Binary]), method =>
        {
            SolveOptions options = test.Options with { Method = method };
            if (Record.Exception(() => test.Instance.Solve(options)) is { } refusal)
            {
                string advice = Assert.IsType<NotSupportedException>(refusal).Message.Split("Use Method.")[1];
                options = options with { Method = Enum.Parse<Method>(string.Concat(advice.TakeWhile(char.IsLetter))) };
            }

            Assert.True(test.IsHonoured(test.Instance.Solve(options)));
        }));
    }

    [Fact]
    public void With_groups_even_an_unstable_matching_is_whole_whatever_the_goal() => Assert.All(Enum.GetValues<Goal>(), goal =>
    {
        SolveOptions options = new() { Method = Method.MaxWelfare, Goals = [goal] };
        Solution<string, string> solution = Teams.WithRightGroups(_ => "Kim", _ => 2).Solve(options);

        Assert.Equal((SolveStatus.Optimal, true), (solution.Status, solution.Matching.IsIntegral));
        Assert.InRange(solution.Matching.Pairs.Count, 1, 2);
    });

    [Fact]
    public void A_shortfall_names_who_lacks_what_and_is_proven()
    {
        // Both prefer Blue, which has room for both, so no stable matching gives Red anyone.
        Instance<string, string> instance = Instance
            .FromFunctions(["Ann", "Bo"], ["Red", "Blue"], (string _, string team) => team.Length, (_, _) => 1)
            .WithRightCapacities(_ => 2)
            .WithRightMinimums(_ => 1);

        Solution<string, string> stable = instance.Solve();
        Solution<string, string> fallback = instance.Solve(new SolveOptions { Method = Method.MaxWelfare });

        Assert.Equal((1, true), (stable.Shortfall!.Value.Total, stable.Shortfall.Value.IsUnavoidable));
        Assert.Equal([new("Red", 1)], stable.Matching.RightShortfalls);
        Assert.Equal((0, false), (fallback.Shortfall!.Value.Total, fallback.IsStable));
    }

    [Fact]
    public void A_result_that_is_stable_by_the_average_seat_only_says_so()
    {
        Instance<string, string> instance = Instance
            .FromPairs<string, string>([("Ann", "Team", 1, 9), ("Bo", "Team", 9, 1), ("Cy", "Team", 1, 4)])
            .WithRightCapacities(_ => 2);

        Solution average = instance.Solve();
        Solution worst = instance.Solve(new SolveOptions { Seats = SeatRule.Worst });

        Assert.Equal((1, 0), (average.WorstSeatBlockingPairs, worst.WorstSeatBlockingPairs));
        Assert.All([average.Guarantee, average.ToString()], text => Assert.Contains("average seat only: 1 pair blocks", text, StringComparison.Ordinal));
        Assert.DoesNotContain("average", worst.Guarantee, StringComparison.Ordinal);
    }

    [Fact]
    public void Options_with_the_same_goals_are_equal_and_bad_settings_are_refused()
    {
        Assert.Equal(new SolveOptions { Goals = [Goal.Placed] }, new SolveOptions { Goals = new List<Goal> { Goal.Placed } });
        Assert.All<Func<SolveOptions>>(
            [() => new() { Periods = 0 }, () => new() { Seats = (SeatRule)2 }, () => new() { Goals = [Goal.Placed, Goal.Placed] }],
            create => Assert.Throws<ArgumentOutOfRangeException>(create));
    }
}
