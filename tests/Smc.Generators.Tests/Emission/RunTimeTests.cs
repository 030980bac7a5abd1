namespace Smc.Generators.Tests.Emission;

public sealed class RunTimeTests
{
    private const string Staffing = """
        public sealed record Person(string Name, double Keenness) { public override string ToString() => Name; }
        public sealed record Team(string Name, int Seats) { public override string ToString() => Name; }

        [SmcInstance]
        public partial class Staffing
        {
            [Left] public required IReadOnlyList<Person?> People { get; init; }
            [Right] public IReadOnlyList<Team> Teams { get; init; } = [new("Red", 2)];
            public int Bonus { get; init; }

            [LeftValuation] static double Interest(Person person, Team team) => person.Keenness;
            [RightValuation] int Fit(Team team, Person person) => person.Name.Length + Bonus;
            [Capacity] static int Seats(Team team) => team.Seats;
        }
        """;

    [Fact]
    public async Task Static_and_instance_methods_give_valuations_and_capacities() => Assert.Equal(
        "Ada Chloe 283/10",
        await new UserProject(Staffing).EvaluateAsync<string>("""
            new Staffing { People = [new("Ada", 0.1), new("Bo", 9), new("Chloe", 0.2)], Bonus = 10 }
                .SolveAsync(new() { Method = Method.BestIntegral }).Result is var plan
                ? $"{string.Join(' ', plan.Matching.Pairs.Select(pair => pair.Left.Name))} {plan.Welfare}"
                : ""
            """));

    [Theory]
    [InlineData("People = [new(\"Ada\", -1)]", "The valuation of 'Red' by 'Ada', -1, is negative")]
    [InlineData("People = [new(\"Ada\", double.NaN)]", "The valuation of 'Red' by 'Ada' is not valid")]
    [InlineData("People = [new(\"Ada\", 1), null]", "after 'Ada', is null")]
    [InlineData("People = [new(\"Ada\", 1), new(\"Ada\", 1)]", "'Ada' is listed twice")]
    [InlineData("People = [], Teams = [new(\"Red\", -2)]", "The capacity of 'Red', -2")]
    public async Task A_bad_value_throws_with_the_agents_names(string initializer, string message) => Assert.Contains(
        message,
        (await Assert.ThrowsAsync<ArgumentException>(() =>
            new UserProject(Staffing).EvaluateAsync<object>($"new Staffing {{ {initializer} }}.Solve()"))).Message);

    [Fact]
    public async Task Expect_is_checked_when_the_instance_is_built()
    {
        UserProject project =
            new(Staffing.Replace("[SmcInstance]", "[SmcInstance(Expect = ValuationClass.Ternary | ValuationClass.Symmetric)]"));

        Assert.Equal(1, await project.EvaluateAsync<int>("new Staffing { People = [new(\"Ada\", 3)] }.ToInstance().PairCount"));
        ArgumentException exception = await Assert.ThrowsAsync<ArgumentException>(
            () => project.EvaluateAsync<object>("new Staffing { People = [new(\"Ada\", 1)] }.Solve()"));
        Assert.Equal(
            "The valuations are expected to be symmetric, but 'Ada' values 'Red' at 1, and is valued at 3 in return.",
            exception.Message);
    }

    [Fact]
    public async Task A_method_may_return_any_type_of_number()
    {
        string[] whole =
            ["sbyte", "byte", "short", "ushort", "int", "uint", "long", "ulong", "nint", "nuint",
            "Int128", "UInt128", "System.Numerics.BigInteger"];
        string[] types = [.. whole, "Half", "float", "double", "decimal", "Rational"];
        UserProject project = new([.. types.Select((type, index) => $$"""
            [SmcInstance] static partial class C{{index}}
            {
                [Left] static readonly char[] People = ['a', 'b', 'c'];
                [Right] static IEnumerable<string> Teams => ["x"];
                [LeftValuation] static {{type}} U(char person, string team) => ({{type}})3;
                [RightValuation] static {{type}} V(string team, char person) => ({{type}})4;
                [Capacity] static {{(whole.Contains(type) ? type : "int")}} Seats(string team) => 2;
            }
            """)]);

        string[] welfare = await project.EvaluateAsync<string[]>(
            $"new[] {{ {string.Join(", ", types.Select((_, index) => $"C{index}.Solve().Welfare.ToString()"))} }}");

        Assert.Equal(types.Select(_ => "14"), welfare);
    }

    [Fact]
    public async Task Sides_of_one_type_tell_their_capacities_apart_by_the_parameters_name() => Assert.Equal("1 2",
        await new UserProject("""
        [SmcInstance] partial record Staffing([property: Left] string[] People, [property: Right] string[] Teams)
        {
            [LeftValuation] int U(string person, string team) => 1;
            [RightValuation] int V(string team, string person) => 1;
            [Capacity] int Seats(string team) => 2;
        }
        """).EvaluateAsync<string>(
        """new Staffing(["a"], ["a"]).ToInstance() is var it ? $"{it.LeftCapacity("a")} {it.RightCapacity("a")}" : "" """));

    [Fact]
    public async Task The_marked_method_is_called_even_if_an_overload_fits_better() => Assert.Equal("3", await new UserProject("""
        [SmcInstance] partial class C
        {
            [Left] string[] left = ["a"];
            [Right] (int Id, string? Name)[] instance = [(1, null)];
            [LeftValuation] int right(object person, in (int, string?) team) => 1;
            int right(string person, in (int, string?) team) => 100;
            [RightValuation] private partial int V((int Id, string? Name) team, string person);
            private partial int V((int Id, string? Name) team, string person) => 2;
        }
        """).EvaluateAsync<string>("new C().Solve().Welfare.ToString()"));
}
