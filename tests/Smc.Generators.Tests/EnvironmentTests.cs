using System.Globalization;
using static Smc.Generators.Tests.Support.Examples;

namespace Smc.Generators.Tests;

/// <summary>Settings and surroundings that have broken other generators.</summary>
public sealed class EnvironmentTests
{
    private static readonly UserProject AllForms = new UserProject(
        InCode, FromFile, $"[SmcInstance] public static partial class Staffing {{ {Objects} }}")
        .WithFile("/pairs.smc.csv", PairList);

    [Theory]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public async Task A_build_under_another_culture(string culture)
    {
        UserProject project = new UserProject(
                FromFile,
                "[SmcInstance] partial class I { [Left] public enum L { [Valuations(1234.5), Obsolete] A = -1 } "
                    + "[Right] public enum R { [Valuations(0.25)] X } }",
                "[SmcInstance] partial class Bad { [Left] enum L { [Valuations(-1234.5), "
                    + "Capacity(-1)] A } [Right] enum R { X } }")
            .WithFile("/pairs.smc.csv", string.Concat(Enumerable.Range(0, 1200).Select(pair => $"it is {pair},x,1234.5,0.001\n")))
            .WithProbe("I.Solve(new() { Method = Method.OptStab }).Welfare + \" \" + Placement.Engineer.ItIs7");

        Assert.Equal(await BuildAndRun(CultureInfo.InvariantCulture), await BuildAndRun(new CultureInfo(culture)));

        async Task<string[]> BuildAndRun(CultureInfo current)
        {
            // The culture flows with this call only. Each build gets new files, because a file's reading is kept.
            CultureInfo.CurrentCulture = current;
            Build build =
                await (project with { Files = [new TextFile(project.Files[0].Path, project.Files[0].GetText())] }).BuildAsync();
            Assert.Equal(["SMC004", "SMC008"], build.Ids);
            Assert.Equal("4939/4 ItIs7", build.RunProbe());
            return [build.Generated, .. build.Diagnostics.Select(diagnostic => diagnostic.GetMessage(current))
                .Order(StringComparer.Ordinal)];
        }
    }

    [Theory]
    [InlineData(NullableContextOptions.Enable)]
    [InlineData(NullableContextOptions.Disable)]
    [InlineData(NullableContextOptions.Warnings)]
    public Task Nullable_on_and_off(NullableContextOptions nullable) =>
        AssertSolvesAsync(
            AllForms with { Options = AllForms.Options.WithNullableContextOptions(nullable) },
            "Mentoring",
            "Placement",
            "Staffing");

    [Fact]
    public Task The_oldest_language_version() => AssertSolvesAsync(
        AllForms with
        {
            Sources = [.. AllForms.Sources.Select(source => source.Replace("Placement;", "Placement { }")
                .Replace("=> [0, 1, 2]", "= { 0, 1, 2 }"))],
            Language = Microsoft.CodeAnalysis.CSharp.LanguageVersion.CSharp11,
        },
        "Mentoring",
        "Placement",
        "Staffing");

    [Fact]
    public async Task A_documentation_file_with_warnings_as_errors()
    {
        UserProject project = new UserProject(
            "[assembly: CLSCompliant(true)]\n/// <summary>Documented.</summary>\n" + FromFile).WithFile(
            "/pairs.smc.csv", PairList);
        Build build =
            await (project with { Options = project.Options.WithGeneralDiagnosticOption(ReportDiagnostic.Error) }).BuildAsync();
        using MemoryStream documentation = new();

        Assert.True(build.Compilation.Emit(new MemoryStream(), xmlDocumentationStream: documentation).Success);
        documentation.Position = 0;
        Assert.Contains(
            "F:Placement.Engineer.Ada",
            System.Xml.Linq.XDocument.Load(documentation).Descendants("member")
                .Select(member => (string?)member.Attribute("name")));
    }

    [Fact]
    public async Task InternalsVisibleTo_between_two_users_and_use_through_a_reference()
    {
        Build library = await new UserProject(
            """[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("User")]""",
                InCode.Replace("public static", "internal static"))
        {
            Name = "Library",
        }.BuildAsync();
        UserProject user =
            FileProject() with { References = [.. Product.References, MetadataReference.CreateFromImage(library.Emit())] };

        Build build = await user.WithProbe("(Mentoring.Solve().Welfare + Placement.Solve().Welfare).ToString()").BuildAsync();
        Build doomed = await user.WithProbe("Mentoring.Solve(new() { Method = Method.Binary })").BuildAsync();

        Assert.Empty(build.Diagnostics);
        Assert.Equal("15", build.RunProbe(library));
        Assert.Equal(["SMC103"], doomed.Ids);
    }

    [Fact]
    public async Task One_broken_instance_does_not_stop_the_others()
    {
        UserProject project = AllForms with
        {
            Sources =
            [
                .. AllForms.Sources,
                """[SmcInstance] class A; [SmcInstance(File = "absent.csv")] partial class B;""",
                InCode.Replace("Mentoring", "C").Replace("3", "-3"),
            ],
        };

        Build build = await project.WithProbe(
            "(Mentoring.Solve().Welfare + Placement.Solve().Welfare + Staffing.Solve().Welfare).ToString()")
            .BuildAsync();

        Assert.Equal(["SMC001", "SMC002", "SMC004", "SMC010"], build.Ids.Distinct());
        Assert.Equal("45/2", build.RunProbe());
    }

    [Theory]
    [InlineData(
        "[SmcInstance] partial class C { [Left] enum L { [Valuations(1, Unknown)] A, [Valuation(R.)] B, [Capacity(2.5)] C, "
            + "[Assigned] D } "
        + "[Right] enum R { X, Y } }")]
    [InlineData(
        "[SmcInstance] partial class C { [Left] enum L { A = Unknown, A, "
            + "} [Right] enum R : Unknown { [Valuations(new int[2])] X } }")]
    [InlineData("[SmcInstance] partial class C { [Left] List<Unknown> People; [Right] Missing Teams; [LeftValuation] int V( }")]
    [InlineData("[SmcInstance] partial class C { [Left] int[] A; [Right] int[] B; [LeftValuation] Unknown V(int a, int b) => 1; "
        + "[Capacity] int S(Unknown u) => 1; }")]
    [InlineData("[SmcInstance(File = Unknown, Left = 3, Expect = Unknown, Columns = [Unknown], Nothing = 1)] partial class C;")]
    [InlineData("[SmcInstance(1), SmcInstance] partial class C { " + Enums + " } [SmcInstance] partial class C;")]
    [InlineData(
        "[SmcInstance] partial struct S { " + Enums + " } [SmcInstance] enum E { } [SmcInstance] partial class { " + Enums
            + " }")]
    [InlineData("[SmcInstance] partial class C { [Left] class L { } [Right] void R() { } }")]
    [InlineData("[assembly: Left] [assembly: Valuations(1)]")]
    public async Task Half_typed_code(string source) => Assert.NotEmpty((await new UserProject(source).BuildAsync()).Warnings);

    [Theory]
    [InlineData(
        "[SmcInstance(Expect = ValuationClass.Binary)] partial class C { [Left] enum L { [Valuations(1), Capacity(2), "
            + "Assigned(R.X, \"1/2\")] A = 3 } "
        + "[Right] enum R { [Valuation(L.A, 1)] X } }")]
    [InlineData("namespace N; [SmcInstance] partial class C<T> { [Left] int[] A => []; [Right] List<Uri> B = []; "
        + "[LeftValuation] int U(int a, Uri b) => 1; [RightValuation] int V(Uri b, int a) => 1; [Capacity] int S(Uri b) => 2; }")]
    [InlineData("[SmcInstance(File = \"pairs.csv\", Left = \"L\", Delimiter = ',')] partial class C "
        + "{ object O => Solve(new() { Epsilon = 0.5, Method = Method.Exact }); }")]
    [InlineData("[SmcInstance(RankValues = [2, 1])] partial class C { [Left] enum L { [Ranking(new[] { R.X }), Pinned(R.X)] A } "
        + "[Right] enum R { [Group(\"G\", 1), Minimum(1)] X } }")]
    [InlineData("[SmcInstance] partial class C { [Left] int[] A; [Right] Uri[] B; [LeftRanking] Uri[] U(int a) => []; "
        + "[Pinned] (int, Uri)[] P; [Group] int G(Uri b) => 1; [GroupCapacity] int S(int g) => 2; }")]
    public async Task Code_with_any_one_token_missing(string source)
    {
        foreach (SyntaxToken token in Microsoft.CodeAnalysis.CSharp.SyntaxFactory.ParseTokens(source))
        {
            // BuildAsync asserts that nothing crashed and that no diagnostic stands in generated code.
            await new UserProject(source.Remove(token.SpanStart, token.Span.Length))
                .WithFile("/pairs.csv", PairList).BuildAsync();
        }
    }
}
