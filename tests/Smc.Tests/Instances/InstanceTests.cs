namespace Smc.Tests.Instances;

public class InstanceTests
{
    private static readonly string[] People = ["Ann", "Bo"];
    private static readonly string[] Teams = ["Red", "Blue"];

    [Fact]
    public void Functions_matrices_and_pairs_describe_the_same_instance()
    {
        Instance<int, int> matrices =
            Instance.FromMatrices(new[,] { { 0.1, 0, 2 }, { 0, 0, 0.6799999999999999 } }, new[,] { { 3.0, 0 }, { 0, 0 }, { 1, 4 } });
        Instance<int, int> pairs =
            Instance.FromPairs<int, int>([0, 1], [0, 1, 2], [(1, 2, new Rational(17, 25), 4), (0, 2, 2, 1), (0, 0, new Rational(1, 10), 3)]);
        Instance<int, int> functions =
            Instance.FromFunctions(pairs.Left, pairs.Right, (i, j) => pairs.LeftValuations[i, j], (j, i) => pairs.RightValuations[j, i]);

        Assert.Equal([new(0, 0, new(1, 10), 3), new(0, 2, 2, 1), new(1, 2, new(17, 25), 4)], matrices.Pairs);
        Assert.Equal(matrices.Pairs, pairs.Pairs);
        Assert.Equal(matrices.Pairs, functions.Pairs);
        Assert.Equal("2 × 3 agents, 3 pairs", matrices.ToString());
    }

    [Theory]
    [InlineData(-1, "The valuation of 'Bo' by 'Red', -1, is negative; a valuation is 0 or more.")]
    [InlineData(double.NaN, "The valuation of 'Bo' by 'Red' is not valid: NaN is not a finite number.")]
    [InlineData(double.PositiveInfinity, "The valuation of 'Bo' by 'Red' is not valid: Infinity is not a finite number.")]
    [InlineData(1e40, "The valuation of 'Bo' by 'Red', 1E+40, has an exponent beyond the limit of ±30.")]
    public void A_bad_valuation_names_both_agents(double value, string message) => Assert.Equal(
        message,
        Assert.Throws<ArgumentException>(
            () => Instance.FromFunctions(People, Teams, (_, _) => 1, (team, person) => (team, person) is ("Red", "Bo") ? value : 1)).Message);

    [Fact]
    public void An_exception_from_a_valuation_function_is_passed_on() =>
        Assert.Throws<KeyNotFoundException>(() => Instance.FromFunctions(People, Teams, (_, _) => throw new KeyNotFoundException(), (_, _) => 1));

    [Fact]
    public void Bad_agents_pairs_and_capacities_are_named()
    {
        Instance<string, string> valid = Flat(People, Teams);

        AssertRefused("'Ann' is listed twice, at index 0 and 2", () => Flat(["Ann", "Bo", "Ann"], Teams));
        AssertRefused("right agent at index 1, after 'Red', is null", () => Flat(People, ["Red", null!]));
        AssertRefused(
            "pair of 'Ann' and 'Red' is listed twice", () => Instance.FromPairs<string, string>([("Ann", "Red", 1, 1), ("Ann", "Red", 0, 0)]));
        AssertRefused("'Cy' is not one of the left agents", () => Instance.FromPairs(People, Teams, [("Cy", "Red", 1, 1)]));
        AssertRefused("capacity of 'Red', -1,", () => valid.WithRightCapacities(_ => -1));
        AssertRefused("must be 3 × 2", () => Instance.FromMatrices(new int[2, 3], new int[2, 3]));
        AssertRefused("'Ann' with 'Red' is negative", () => valid.CreateMatching([("Ann", "Red", -1)]));
        AssertRefused("'Ann' with 'Red' is given twice", () => valid.CreateMatching([("Ann", "Red", 0), ("Ann", "Red", 1)]));
    }

    [Fact]
    public void A_market_past_a_limit_is_refused_before_any_valuation_is_asked_for()
    {
        static Rational Never(int agent, int partner) => throw new InvalidOperationException();

        AssertRefused("100,000 agents a side", () => Instance.FromFunctions(Enumerable.Range(0, int.MaxValue), [0], Never, Never));
        AssertRefused("50,000,000 pairs", () => Instance.FromFunctions(Enumerable.Range(0, 10_000), Enumerable.Range(0, 10_000), Never, Never));
    }

    [Fact]
    public void Options_out_of_range_are_refused_where_they_are_set() => Assert.All<Func<SolveOptions>>(
        [
            () => new() { Epsilon = 1 }, () => new() { Epsilon = -0.1 }, () => new() { TimeLimit = TimeSpan.FromSeconds(-2) },
            () => new() { RelativeGap = double.NaN }, () => new() { Threads = 0 }, () => new() { Method = (Method)99 },
        ],
        create => Assert.Throws<ArgumentOutOfRangeException>(create));

    [Fact]
    public void A_result_prints_exactly_unless_it_is_given_a_numeric_format()
    {
        Rational welfare = Families.Example1().Instance.Solve().Welfare;

        Assert.Equal("15/2 7.50 750%", FormattableString.Invariant($"{welfare} {welfare:F2} {welfare:0%}"));
    }

    [Fact]
    public void The_binary_method_says_why_it_does_not_apply() => Assert.Contains(
        "but one is 3",
        Assert.Throws<NotSupportedException>(() => Families.Example1().Instance.Solve(new SolveOptions { Method = Method.Binary })).Message,
        StringComparison.Ordinal);

    [Fact]
    public void The_largest_capacity_is_no_trouble_to_any_method() => Assert.All(Enum.GetValues<Method>().Except([Method.Binary]), method =>
    {
        Instance<string, string> instance = Instance
            .FromPairs<string, string>([("Ann", "Red", 2, 1), ("Bo", "Red", 1, 1), ("Ann", "Blue", 1, 9), ("Bo", "Blue", 3, 1)])
            .WithRightCapacities(team => team == "Red" ? int.MaxValue : 1);

        // Red's seats can never be content, so Ann must get 2, which only Red gives her.
        Rational welfare = instance.Solve(new SolveOptions { Method = method }).Welfare;
        Assert.Equal(method == Method.MaxWelfare ? 12 : 7, welfare.ToDouble(), tolerance: 1e-6);
    });

    private static Instance<string, string> Flat(string[] left, string[] right) => Instance.FromFunctions(left, right, (_, _) => 1, (_, _) => 1);

    private static void AssertRefused(string expected, Func<object> create) =>
        Assert.Contains(expected, Assert.Throws<ArgumentException>(create).Message, StringComparison.Ordinal);
}
