using static Smc.Generators.Tests.Support.Examples;

namespace Smc.Generators.Tests.Emission;

/// <summary>Places and names that have broken other generators. Each test builds without a warning and solves.</summary>
public sealed class PlacementTests
{
    private const string AllForms = $$"""
        [SmcInstance] public static partial class A { {{Enums}} }
        [SmcInstance(File = "pairs.csv")] public partial class B;
        [SmcInstance] public static partial class C { {{Objects}} }
        """;

    // Inside a generic type, a partner is given by its nameof.
    private static readonly string GenericEnums =
        Enums.Replace("Mentor.Xi", "nameof(Mentor.Xi)").Replace("Mentor.Zoe", "nameof(Mentor.Zoe)");

    [Fact]
    public Task The_global_namespace() => AllFormsIn("{0}", "");

    [Fact]
    public Task A_file_scoped_namespace() => AllFormsIn("namespace One.Two; {0}", "One.Two.");

    [Fact]
    public Task Nested_namespaces() => AllFormsIn("namespace One { namespace Two { {0} } }", "One.Two.");

    [Fact]
    public Task Nesting_in_a_struct() => AllFormsIn("public readonly ref partial struct Outer { {0} }", "Outer.");

    [Fact]
    public Task Nesting_in_a_record() =>
        AllFormsIn("public abstract partial record Outer(int X) { public partial record struct Inner { {0} } }", "Outer.Inner.");

    [Fact]
    public Task Nesting_in_an_interface() => AllFormsIn("public partial interface IOuter { {0} }", "IOuter.");

    [Fact]
    public Task Nesting_in_a_generic_type() =>
        AllFormsIn(
            "public partial class Outer<TKey, @event> where TKey : struct { {0} }",
            "Outer<int, string>.",
            AllForms.Replace(Enums, GenericEnums));

    [Fact]
    public Task Nesting_in_another_instance() =>
        AllFormsIn($"[SmcInstance] public partial class Outer {{ {Enums} {{0}} }}", "Outer.");

    [Fact]
    public Task Nesting_in_the_class_of_top_level_statements()
    {
        UserProject project = new($"Console.WriteLine(); partial class Program {{ {InCode} }}");
        return AssertSolvesAsync(
            project with { Options = project.Options.WithOutputKind(OutputKind.ConsoleApplication) }, "Program.Mentoring");
    }

    [Fact]
    public Task A_generic_class_with_constraints() => AssertSolvesAsync(
        new UserProject($$"""
            [SmcInstance] partial class InCode<T> where T : class, IComparable<T>, new() { {{GenericEnums}} }

            [SmcInstance] partial class AtRunTime<T, TList>(TList people) where TList : IEnumerable<T>
            {
                [Left] TList People => people;
                [Right] int?[] Teams => [1];
                [LeftValuation] static double U(T person, int? team) => 7;
                [RightValuation] static double V(int? team, T person) => 0.5;
            }
            """),
        "InCode<Version>",
        "new AtRunTime<string, string[]>([\"a\"])");

    [Fact]
    public async Task A_file_class() => Assert.Equal(
        ["SMC013", "SMC013"],
        (await new UserProject(
            $"[SmcInstance] file partial class C {{ {Enums} }}",
            $"file partial class C {{ [SmcInstance] partial class D {{ {Enums} }} }}").BuildAsync()).Ids);

    [Fact]
    public Task Internal_sides() =>
        AssertSolvesAsync(new UserProject(InCode.Replace("public enum", "internal enum")), "Mentoring");

    [Theory]
    [InlineData("private", "private")]
    [InlineData("public", "private")]
    [InlineData("protected", "internal")]
    [InlineData("private protected", "protected internal")]
    public async Task Private_and_protected_sides(string left, string right) => Assert.Equal(Optimum, await new UserProject($$"""
        [SmcInstance] public partial class C
        {
            {{Enums.Replace("public enum Engineer", left + " enum Engineer")
                .Replace("public enum Mentor", right + " enum Mentor")}}
            public static string Best => Solve().Welfare.ToString();
        }
        """).EvaluateAsync<string>("C.Best"));

    [Theory]
    [InlineData("private", "private")]
    [InlineData("internal", "public")]
    [InlineData("protected", "protected")]
    public async Task Agents_that_are_less_than_public(string agent, string host) => Assert.Equal("3", await new UserProject($$"""
        public partial class Outer
        {
            {{agent}} record Person;

            [SmcInstance] {{host}} partial class C
            {
                [Left] List<Person[]> People => [[]];
                [Right] int[] Teams => [1];
                [LeftValuation] int U(Person[] people, int team) => 1;
                [RightValuation] int V(int team, Person[] people) => 2;
            }

            public static string Best => new C().Solve().Welfare.ToString();
        }
        """).EvaluateAsync<string>("Outer.Best"));

    [Fact]
    public Task Members_and_attributes_spread_over_partial_parts() => AssertSolvesAsync(
        new UserProject([
            .. Enums.Replace("\n ", " ").Split('\n').Select(side => $"partial class A {{ {side} }}"),
            .. Objects.Replace("\n ", " ").Split('\n').Select(member => $"partial class B {{ {member} }}"),
            "[Serializable] partial class A; [SmcInstance] static partial class B;",
            "[SmcInstance] partial class A;"]),
        "A",
        "B");

    [Fact]
    public Task Equal_class_names_in_two_namespaces() =>
        AssertSolvesAsync(
            new UserProject($"namespace One {{ {InCode} }} namespace Two {{ {InCode} }}"), "One.Mentoring", "Two.Mentoring");

    [Fact]
    public Task A_dot_beside_an_underscore() =>
        AssertSolvesAsync(
            new UserProject($"namespace A.B {{ {Named("C")} }} namespace A {{ {Named("B_C")} }}"), "A.B.C", "A.B_C");

    [Fact]
    public Task Names_that_differ_only_in_case_arity_or_accents() => AssertSolvesAsync(
        new UserProject(
            Named("Plan"), Named("PLAN"), Named("Plan<T>").Replace(Enums, GenericEnums), Named("Plän"), Named("Plön")),
        "Plan", "PLAN",
        "Plan<int>", "Plän", "Plön");

    [Fact]
    public Task Keywords_as_names() => AssertSolvesAsync(
        new UserProject(
                "namespace @namespace.@int;" + Named("@class").Replace("Engineer", "@enum").Replace("Mentor", "@record")
                    .Replace("Ada", "@this").Replace("Xi", "@null"),
                """[SmcInstance(File = "pairs.csv", Left = "event", Right = "file")] partial class @struct;""",
                $"[SmcInstance] static partial class @scoped {{ "
                    + $"{Objects.Replace("Learns", "@for").Replace("Mentors", "@base")} }}")
            .WithFile("/pairs.csv", PairList.Replace("Ada", "class")),
        "@namespace.@int.@class",
        "@struct",
        "@scoped");

    [Fact]
    public Task A_namespace_called_System_or_Smc() =>
        AllFormsIn("namespace App.System { class Lazy; } namespace App.Smc { class Instance; } namespace App { {0} }", "App.");

    [Fact]
    public Task A_type_called_System_or_Smc() =>
        AllFormsIn("partial class Outer { class System; class Smc; class Solution; class Method; {0} }", "Outer.");

    [Fact]
    public async Task A_global_type_that_hides_a_namespace() =>
        Assert.Contains("SMC013", (await new UserProject("class System;", InCode).BuildAsync()).Ids);

    [Fact]
    public Task A_base_class_with_the_generated_names() => AssertSolvesAsync(
        new UserProject($$"""
            class Base { public virtual int Models => 0; public static int Instance => 0; }
            [SmcInstance] partial class First : Base { {{Enums}} }
            [SmcInstance] partial class Second { {{Objects}} }
            [SmcInstance] partial class Third : Second { {{Objects.Replace("public static", "public static new")}} }
            """),
        "First",
        "new Third()");

    [Fact]
    public Task Obsolete_and_experimental_declarations() => AssertSolvesAsync(
        new UserProject(
            InCode.Replace("[Left]", "[Left, Obsolete]"),
            $$"""
            [SmcInstance] static partial class C
            {
                {{Objects.Replace("[Left]", "[Left, Obsolete(DiagnosticId = \"OLD1\")]")
                    .Replace("[LeftValuation]", "[LeftValuation, System.Diagnostics.CodeAnalysis.Experimental(\"NEW1\")]")}}
            }
            """),
        "Mentoring",
        "C");

    [Theory]
    [InlineData("int", "5", "-3", "4")]
    [InlineData("long", "long.MaxValue", "long.MinValue", "0")]
    [InlineData("ulong", "ulong.MaxValue", "1UL << 63", "1")]
    [InlineData("sbyte", "-1", "-128", "127")]
    public async Task Enums_with_explicit_negative_sparse_or_ulong_values(string type, string xi, string yan, string zoe) =>
        Assert.Equal(
        "15/2 Xi,Yan,Zoe 3",
        await new UserProject(InCode
                .Replace("enum Mentor", "enum Mentor : " + type)
                .Replace("] Xi", "] Xi = " + xi)
                .Replace("] Yan", ", Obsolete(\"Left.\", error: true)] Yan = " + yan)
                .Replace("] Zoe", "] Zoe = " + zoe))
            .EvaluateAsync<string>("""
                $"{Mentoring.Solve().Welfare} {string.Join(',', Mentoring.Instance.Right)} "
                    + Mentoring.LeftValuations[Mentoring.Engineer.Cy, Mentoring.Mentor.Zoe]
                """));

    private static string Named(string name) => InCode.Replace("Mentoring", name);

    private static Task AllFormsIn(string surroundings, string prefix, string forms = AllForms) =>
        AssertSolvesAsync(
            new UserProject(surroundings.Replace("{0}", forms)).WithFile("/pairs.csv", PairList), prefix + "A", prefix
                + "B", prefix + "C");
}
