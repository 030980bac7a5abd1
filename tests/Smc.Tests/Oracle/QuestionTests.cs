using System.Globalization;
using Smc.Tests.Support;

namespace Smc.Tests.Oracle;

/// <summary>Periods, seat rules, goals and terms, in every combination.</summary>
public class QuestionTests
{
    public static TheoryData<int?, SeatRule> Axes
    {
        get
        {
            TheoryData<int?, SeatRule> axes = [];
            foreach (int? periods in (int?[])[null, 1, 2, 3])
            {
                axes.Add(periods, SeatRule.Average);
                axes.Add(periods, SeatRule.Worst);
            }

            return axes;
        }
    }

    [Theory]
    [MemberData(nameof(Axes))]
    public void Every_combination_agrees_with_the_oracle(int? periods, SeatRule seats) =>
        Assert.All(OracleAssert.Seeds(periods is null ? 80 : 40), seed => OracleAssert.Optimal(Combination(seed, periods, seats)));

    [Theory]
    [InlineData(null)]
    [InlineData(2)]
    public void Hostile_valuations_do_not_mislead_the_other_questions(int? periods) => Assert.All(OracleAssert.Seeds(48), seed =>
    {
        Allocation hostile = HostileMarkets.Of((Hostility)(seed % 8), seed: 3 * (seed / 8), maxSize: 3);
        Goal[] goals = seed / 8 % 3 == 0 ? [] : [(Goal)(seed % 6)];
        OracleAssert.Optimal(hostile with { Options = hostile.Options with { Periods = periods, Seats = SeatRule.Worst, Goals = goals } });
    });

    [ReferenceFact]
    public void Every_known_optimum_is_proven() => Assert.All(File.ReadLines(ReferenceData.PathOf("questions/expected.csv")).Skip(1), line =>
    {
        string[] cells = line.Split(',');
        string capacities = ReferenceData.PathOf($"questions/{cells[0]}.capacities.csv");
        Instance<string, string> instance = Instance.FromPairFile(
            ReferenceData.PathOf($"questions/{cells[0]}.csv"), new InputOptions { CapacityFile = File.Exists(capacities) ? capacities : null });

        Solution solution = instance.Solve(new SolveOptions
        {
            Periods = cells[1].Length == 0 ? null : int.Parse(cells[1], CultureInfo.InvariantCulture),
            Seats = cells[2].Length == 0 ? null : Enum.Parse<SeatRule>(cells[2], ignoreCase: true),
            Goals = [.. cells[3].Split(' ').Except(["minimums"]).Select(word => Enum.Parse<Goal>(word.Replace("-", ""), ignoreCase: true))],
            TimeLimit = TimeSpan.FromMinutes(2),
        });

        Assert.Equal(SolveStatus.Optimal, solution.Status);
        Assert.Equal(
            cells[4].Split(' ').Select(text => double.Parse(text, CultureInfo.InvariantCulture)),
            [.. solution.Shortfall is { } lack ? [-lack.Total.ToDouble()] : Array.Empty<double>(), .. solution.Goals.Select(goal => goal.Value.ToDouble())],
            (expected, actual) => Math.Abs(expected - actual) <= 1e-6 * Math.Max(1, Math.Abs(expected)));
    });

    internal static Allocation Combination(int seed, int? periods, SeatRule seats)
    {
        Random random = new(seed);
        Rational[] palette = random.GetItems([SmallMarket.Ties, SmallMarket.Skewed, SmallMarket.Spread, SmallMarket.Thirds], 1)[0];
        SmallMarket market = SmallMarket.Random(seed, periods == 3 ? 2 : 3, periods > 1 ? 3 : 4, palette, capacities: random.Next(4) > 0);
        if (seats == SeatRule.Worst && random.Next(3) == 0)
        {
            (market.LeftSeats[0], market.RightSeats[0], market.RightSeats[1]) = (2, 2, 2);
        }

        Goal[] goals = Enum.GetValues<Goal>();
        random.Shuffle(goals);
        (int Left, int Right)[] cells = [.. market.Cells.Where(cell => market.LeftSeats[cell.Left] > 0 && market.RightSeats[cell.Right] > 0)];
        random.Shuffle(cells);
        bool hasMinimums = random.Next(4) == 0;
        SolveOptions options = new()
        {
            Method = random.Next(8) == 0 ? Method.MaxWelfare : Method.Exact,
            Periods = periods,
            Seats = seats,
            Goals = goals[..random.Next(3)],
            Epsilon = random.Next(4) == 0 ? new Rational(1, 10) : 0,
            MutualOnly = random.Next(5) == 0,
            Seed = random.Next(3) == 0 ? seed : null,
        };
        return new Allocation(market, options)
        {
            Pinned = [.. cells.Take(random.Next(4) == 0 ? 1 : 0)],
            Forbidden = [.. cells.Skip(1).Take(random.Next(4) == 0 ? 2 : 0)],
            Minimums = [.. market.LeftSeats.Concat(market.RightSeats).Select(capacity => hasMinimums ? random.Next(capacity + 1) : 0)],
        };
    }
}
