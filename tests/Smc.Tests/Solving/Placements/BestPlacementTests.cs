using Smc.Tests.Running;

namespace Smc.Tests.Placements;

/// <summary>The search for whole placements, as a user calls it, against brute force.</summary>
public class BestPlacementTests
{
    private static readonly Rational LeastGap = new(1, 1_000_000_000);

    public static TheoryData<Seating> Seatings => [.. Enum.GetValues<Seating>()];

    [Theory]
    [MemberData(nameof(Seatings))]
    public void Each_goal_in_turn_is_the_best_of_any_stable_placement(Seating seating) =>
        Assert.All(Enumerable.Range(0, 108), seed => AssertBest(seed, seating, Method.BestIntegral));

    [Theory]
    [MemberData(nameof(Seatings))]
    public void Without_stability_each_goal_in_turn_is_the_best_of_any_placement(Seating seating) =>
        Assert.All(Enumerable.Range(0, 27), seed => AssertBest(seed, seating, Method.MaxWelfare));

    [Fact]
    public void A_huge_valuation_that_no_stable_placement_reaches_hides_nothing() => Assert.All(Enumerable.Range(0, 6), seed =>
    {
        // x and y must have each other, so the outlier is never matched.
        Instance<string, string> plain = Families.Random(RandomFamily.Skewed, 25, seed);
        (string, string, Rational, Rational)[] pairs =
            [.. plain.Pairs.Select(pair => (pair.Left, pair.Right, pair.LeftValue, pair.RightValue))];
        Instance<string, string> hostile =
            Instance.FromPairs([.. pairs, ("x", "y", 1, 1), ("x", "R1", 0, 1_000_000_000_000_000)]);
        SolveOptions options = new() { Method = Method.BestIntegral, TimeLimit = Timeout.InfiniteTimeSpan };

        Solution solution = hostile.Solve(options);

        Assert.Equal((SolveStatus.Optimal, plain.Solve(options).Welfare + 2), (solution.Status, solution.Welfare));
    });

    [Fact]
    public void The_optimum_is_the_same_matching_on_any_number_of_threads_and_needs_no_back_end()
    {
        Instance<string, string> instance = Families.Random(RandomFamily.Opposed, 34, seed: 1);
        SolveOptions options = new() { Method = Method.BestIntegral, TimeLimit = Timeout.InfiniteTimeSpan };

        Solution<string, string>[] solutions = [.. ((int[])[1, 2, 8]).Select(threads =>
            instance.SolveOn(new FaultyBackend(Fault.Throws), options with { Threads = threads }, CancellationToken.None))];

        Assert.True(solutions[0].Statistics.Nodes > 5, "The market is too easy to reach a second thread.");
        Assert.All(solutions, solution =>
        {
            Assert.Equal((SolveStatus.Optimal, BoundKind.Rigorous), (solution.Status, solution.BoundKind));
            Assert.Equal(solutions[0].Matching.Pairs, solution.Matching.Pairs);
            Assert.Equal(solutions[0].Statistics.Nodes, solution.Statistics.Nodes);
        });
    }

    [Fact]
    public void The_worst_off_hospital_is_proven_in_a_small_market_with_too_few_residents()
    {
        // The valuations are nearly equal, so what matters is that a seat cannot be partly filled, which prices do not see.
        // Each string has the last digit of a valuation for each resident.
        (string ToResident, string ToHospital, int Seats)[] hospitals =
        [
            ("2322-1212-311233-121-", "1233-2231-112231-131-", 4),
            ("132--322-312-32211-22", "311--223-232-23232-11", 5),
            ("12233131123-1311---32", "13233211122-1222---31", 4),
            ("21332-1-211-3221-21-3", "13333-2-123-3123-22-3", 3),
            ("12113-21-333-12-3-3-2", "31232-23-323-12-3-2-2", 3),
            ("--11322311212-12312--", "--23111332122-23331--", 4),
        ];
        Instance<int, int> instance = Instance.FromPairs(
                from resident in Enumerable.Range(0, 21)
                from hospital in Enumerable.Range(0, hospitals.Length)
                let own = hospitals[hospital]
                where own.ToResident[resident] != '-'
                select (resident, hospital, Worth(own.ToResident[resident]), Worth(own.ToHospital[resident])))
            .WithRightCapacities(hospital => hospitals[hospital].Seats);

        Solution solution = instance.Solve(new SolveOptions
        {
            Method = Method.BestIntegral,
            Goals = [Goal.WorstRight],
            RelativeGap = 1e-6,
            TimeLimit = Timeout.InfiniteTimeSpan,
        });

        Assert.Equal(SolveStatus.Optimal, solution.Status);
        Assert.InRange(solution.Goals[0].Value, 750_000_000, 750_000_003);
        Assert.InRange(solution.Statistics.Nodes, 0, 1_000);

        static Rational Worth(char digit) => 1_000_000_000 + (digit - '0');
    }

    [ReferenceFact]
    public void The_most_residents_that_a_public_instance_can_place_is_found_and_proven()
    {
        Instance<string, string> ranked = Instance.FromTextFile(ReferenceData.PathOf("peers/pyhrtc/hrt.instance"));
        SolveOptions options =
            new() { Method = Method.BestIntegral, Goals = [Goal.Placed], TimeLimit = Timeout.InfiniteTimeSpan };

        // The gap spares the search for the most welfare, and is less than one resident.
        Solution solution = ranked.Solve(options with { RelativeGap = 1e-3 });

        Assert.Equal(new GoalResult(Goal.Placed, 758, 758, IsOptimal: true), solution.Goals[0]);
    }

    private static void AssertBest(int seed, Seating seating, Method method)
    {
        Random random = new(seed);
        TinyMarket market = TinyMarket.Random(seed, seating, hasMinimums: random.Next(4) == 0);
        Rational epsilon = TinyMarket.Epsilons[random.Next(TinyMarket.Epsilons.Length)];
        Goal[] goals = Enum.GetValues<Goal>();
        random.Shuffle(goals);
        List<Solution> reports = [];
        SolveOptions options = new()
        {
            Method = method,
            Periods = 1,
            Epsilon = epsilon,
            Goals = goals[..random.Next(3)],
            RelativeGap = 0,
            TimeLimit = Timeout.InfiniteTimeSpan,
            Progress = new Handler(reports.Add),
        };
        List<(int, int)[]> rivals =
            market.Placements().FindAll(pairs => method == Method.MaxWelfare || market.IsStable(pairs, epsilon));

        Solution<int, int> solution = market.ToInstance().Solve(options);

        (int, int)[] found = market.PairsOf(solution.Matching);
        Assert.Equal(SolveStatus.Optimal, solution.Status);
        Assert.Contains(found, rivals);
        Assert.Equal(rivals.Min(market.Shortfall), market.Shortfall(found));
        rivals.RemoveAll(pairs => market.Shortfall(pairs) > market.Shortfall(found));
        for (int index = 0; index < solution.Goals.Count; index++)
        {
            (Goal goal, Rational value, _, _) = solution.Goals[index];
            Rational best = rivals.Max(pairs => market.ValueOf(goal, pairs));
            Assert.InRange(best, market.ValueOf(goal, found), value * (1 + (2 * LeastGap)));
            Assert.All(reports, report => Assert.True(Solving.Outward.Exactly(report.Goals[index].Bound) >= best));
            rivals.RemoveAll(pairs => market.ValueOf(goal, pairs) < value);
        }
    }
}
