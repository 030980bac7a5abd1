using System.Text;
using Microsoft.CodeAnalysis.Text;
using Smc.CompilerServices;
using Smc.Core;

namespace Smc.Generators.Tests.Storing;

/// <summary>What the generator stores is what the runtime would have built, and the solvers run it.</summary>
public sealed class StoredModelTests
{
    // What release 1.0 wrote. Programs that hold such text must keep working, so it is never edited.
    private const string Market1 = "left 2\n1 'Ada'\n1 'B\\u0022 n'\nright 1\n2 'Xi'\npairs 2\n0 0 1/2 3\n1 0 2 0";
    private const string Rows1 = """
        0 <= 1 x2 -0.5 x0 <= 0
        0 <= 1 x3 -2 x1 <= 0
        0 <= 1 x4 -3 x0 <= 0
        -Infinity <= 1 x0 <= 1
        -Infinity <= 1 x1 <= 1
        -Infinity <= 1 x0 1 x1 <= 2
        """;

    private const string OptStab1 = "variables 3\n2 continuous 0 Infinity\n3 continuous 1 Infinity\n2 integer 0 1\nrows 10\n"
        + Rows1
        + "\n0 <= 1 x2 -0.5 x5 <= Infinity\n6 <= 1 x4 6 x5 <= Infinity\n0 <= 1 x3 -2 x6 <= Infinity\n0 <= 1 x4 <= Infinity";

    private const string OptThresh1 = "variables 2\n2 continuous 0 Infinity\n3 continuous 1 Infinity\nrows 9\n" + Rows1
        + "\n0 <= 1 x2 <= Infinity\n0 <= 1 x3 <= Infinity\n0 <= 1 x4 <= Infinity";

    private static readonly string[] Values =
        ["0", "0", "1", "2", "7", "1/3", "22/7", "0.1", "0.000001", "1000000000", "123456789012345678901"];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 20)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Each_stored_model_equals_the_one_that_the_runtime_builds(int seed)
    {
        Random random = new(seed);
        int[] seats = random.GetItems([0, 1, 1, 3], random.Next(1, 5));
        string[][] u = [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => random.GetItems(Values, seats.Length))];
        string[][] v = [.. seats.Select(_ => random.GetItems(Values, u.Length))];
        Instance<int, int> built = Instance
            .FromFunctions(
                Enumerable.Range(0, u.Length), Enumerable.Range(0, v.Length), (l, r) => Rational.Parse(u[l][r]),
                (r, l) => Rational.Parse(v[r][l]))
            .WithRightCapacities(right => seats[right]);
        UserProject project = new($$"""
            #pragma warning disable SMC101
            [SmcInstance] partial class C
            {
                [Left] public enum L { {{Members(u, _ => 1)}} }
                [Right] public enum R { {{Members(v, right => seats[right])}} }
            }
            """);

        (LinearModel optStab, LinearModel optThresh, Rational[] stored) = await project
            .EvaluateAsync<(LinearModel, LinearModel, Rational[])>(
            "(C.Models.OptStab, C.Models.OptThresh, C.Instance.Pairs.SelectMany(pair => new[] { pair.LeftValue, "
                + "pair.RightValue }).ToArray())");

        Assert.Equal(built.Pairs.SelectMany(pair => new[] { pair.LeftValue, pair.RightValue }), stored);
        AssertEqual(built.Models.OptStab.Data, optStab.Data);
        AssertEqual(built.Models.OptThresh.Data, optThresh.Data);

        static string Members(string[][] rows, Func<int, int> capacity) =>
            string.Concat(rows.Select((row, agent) =>
                $"[Valuations(\"{string.Join("\", \"", row)}\"), Capacity({capacity(agent)})] A{agent},"));
    }

    [Theory]
    [InlineData(100, true)]
    [InlineData(101, false)]
    public async Task Models_are_stored_up_to_ten_thousand_pairs_and_built_on_first_use_above(int lefts, bool isStored)
    {
        string pairs = string.Concat(
            Enumerable.Range(0, lefts * 100).Select(pair => $"a{pair / 100},b{pair % 100},{1 + (pair % 7)},{pair % 11}\n"));
        Instance<string, string> read = Instance.FromPairStream(new MemoryStream(Encoding.UTF8.GetBytes(pairs)));

        Build build = await Examples.FileProject(pairs).WithProbe("Placement.Models.OptStab").BuildAsync();

        Assert.Equal(isStored, build.Generated.Contains("() => OptStab", StringComparison.Ordinal));
        AssertEqual(read.Models.OptStab.Data, ((LinearModel)build.RunProbe()).Data);
    }

    [Theory]
    [InlineData("0.{0}")]
    [InlineData("{0}/7")]
    public async Task Packed_data_holds_every_value_and_term(string format)
    {
        Random random = new(1);
        string pairs = string.Concat(Enumerable.Range(0, 900).Where(_ => random.Next(9) > 0)
            .Select(pair => $"a{pair / 30},b{pair % 30},{Value()},{Value()}\n"));
        Instance<string, string> read =
            Instance.FromPairStream(new MemoryStream(Encoding.UTF8.GetBytes(pairs))).WithPinned(("a3", "b4"));
        UserProject project = new UserProject("[SmcInstance(File = \"pairs.csv\", PinnedFile = \"pins.csv\")] partial class C;")
            .WithFile("/pairs.csv", pairs).WithFile("/pins.csv", "left,right\na3,b4\n");

        Build build = await project.WithProbe("((object)C.Instance, C.Models.OptStab, C.Models.OptThresh)").BuildAsync();
        (object stored, LinearModel optStab, LinearModel optThresh) = ((object, LinearModel, LinearModel))build.RunProbe();

        Assert.Contains("PackedMarket", build.Generated);
        Assert.Equal(Statement.Of(read), Statement.Of(stored));
        AssertEqual(read.Models.OptStab.Data, optStab.Data);
        AssertEqual(read.Models.OptThresh.Data, optThresh.Data);

        string Value() => format.Replace("{0}", $"{random.NextInt64(1, 1_000_000_000_000)}");
    }

    [Fact]
    public async Task A_small_model_is_stored_with_the_names_of_its_rows() => Assert.Contains(
        "left_stable(Ada,Zoe): 0 <= 1 u(Ada) -2 y(Ada,Zoe) <= Infinity",
        (await new UserProject(Examples.InCode).BuildAsync()).Generated);

    [Fact]
    public void Stored_data_is_loaded_once_and_again_after_a_hot_reload()
    {
        int loads = 0;
        Reloadable<int> data = new(() => ++loads);
        Assert.Equal([1, 1], [data.Value, data.Value]);

        HotReload.ClearCache(null);

        Assert.Equal([2, 2], [data.Value, data.Value]);
    }

    [Theory]
    [InlineData(Method.OptStab, "OptStab")]
    [InlineData(Method.OptThresh, "OptThresh")]
    public async Task A_solver_runs_the_stored_model(Method method, string model)
    {
        Build build = await new UserProject(Examples.InCode)
            .WithProbe($"Mentoring.Solve(new() {{ Method = Method.{method} }})").BuildAsync();
        SyntaxTree generated = build.Compilation.SyntaxTrees.Last();
        SourceText sabotaged =
            SourceText.From(generated.ToString().Replace($"() => {model}", "() => throw new System.DivideByZeroException()"));

        Build altered =
            build with { Compilation = build.Compilation.ReplaceSyntaxTree(generated, generated.WithChangedText(sabotaged)) };

        Assert.Throws<DivideByZeroException>(() => altered.RunProbe());
    }

    [Fact]
    public void The_data_of_release_1_still_loads_and_means_the_same()
    {
        Instance<int, int> stored = Load(format: 1);
        Instance<int, int> built =
            Instance.FromMatrices(new[,] { { 0.5 }, { 2 } }, new[,] { { 3.0, 0 } }).WithRightCapacities(_ => 2);

        Assert.Equal(built.Pairs, stored.Pairs);
        Assert.Equal("B\" n", stored.LeftName(1));
        AssertEqual(built.Models.OptStab.Data, stored.Models.OptStab.Data);
        AssertEqual(built.Models.OptThresh.Data, stored.Models.OptThresh.Data);
        Assert.Equal(new Rational(1, 3), GeneratedInstance.LoadMatching(1, stored, "weights 1\r\n1 0 1/3"u8)[1, 0]);
        Assert.Equal(
            new Rational(2, 3), GeneratedInstance.LoadMatching(1, stored, "deflate\nK0/NTM8o\r\nKVYw5DJQMFAw0jfmAgA="u8)[0, 0]);
    }

    [Fact]
    public void The_data_of_a_later_release_is_refused() =>
        Assert.Contains(
            "Update the Smc package",
            Assert.Throws<NotSupportedException>(() => Load(format: EmbeddedFormat.Version + 1)).Message);

    private static Instance<int, int> Load(int format) => GeneratedInstance.Load<int, int>(
        format, [0, 1], [0], Encoding.UTF8.GetBytes(Market1), () => Encoding.UTF8.GetBytes(OptStab1),
        () => Encoding.UTF8.GetBytes(OptThresh1));

    private static void AssertEqual(ModelData expected, ModelData actual)
    {
        Assert.Equal(expected.Objective, actual.Objective);
        Assert.Equal(expected.Upper, actual.Upper);
        Assert.Equal(expected.IsInteger, actual.IsInteger);
        Assert.Equal(expected.RowLower, actual.RowLower);
        Assert.Equal(expected.RowUpper, actual.RowUpper);
        Assert.Equal(expected.FirstTerm, actual.FirstTerm);
        Assert.Equal(expected.TermVariables, actual.TermVariables);
        Assert.Equal(expected.TermCoefficients, actual.TermCoefficients);
    }
}
