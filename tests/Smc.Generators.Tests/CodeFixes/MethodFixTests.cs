using Smc.CodeFixes;

namespace Smc.Generators.Tests.CodeFixes;

public sealed class MethodFixTests
{
    [Fact]
    public Task SMC009_adds_the_missing_methods() => Verify.FixAsync<ValuationMethodFix>(
        """
        [SmcInstance]
        partial class Staffing
        {
            [Left] public List<Uri> {|SMC009:People|} { get; } = [];
            [Right] public string[] {|SMC009:Teams|} { get; } = [];
            public int LeftValue => 0;
        }
        """,
        """
        [SmcInstance]
        partial class Staffing
        {
            [Left] public List<Uri> People { get; } = [];
            [Right] public string[] Teams { get; } = [];
            public int LeftValue => 0;

            [LeftValuation]
            private static double LeftValueOf(Uri agent, string partner) => throw new NotImplementedException();

            [RightValuation]
            private static double RightValue(string agent, Uri partner) => throw new NotImplementedException();
        }
        """);

    [Fact]
    public Task SMC009_gives_a_positional_record_a_body() => Verify.FixAsync<ValuationMethodFix>(
        """
        [SmcInstance]
        partial record Staffing([property: Left] Uri[] {|SMC009:People|}, [property: Right] string[] {|SMC009:Teams|});
        """,
        """
        [SmcInstance]
        partial record Staffing([property: Left] Uri[] People, [property: Right] string[] Teams)
        {
            [LeftValuation]
            private static double LeftValue(Uri agent, string partner) => throw new NotImplementedException();

            [RightValuation]
            private static double RightValue(string agent, Uri partner) => throw new NotImplementedException();
        }
        """);

    [Theory]
    [InlineData(
        "int {|SMC009:V|}(string team, Uri person) => team.Length + person.Port",
        "int V(Uri person, string team) => team.Length + person.Port")]
    [InlineData("object {|SMC009:V|}(Uri person, string team) => 1", "double V(Uri person, string team) => 1")]
    [InlineData("int {|SMC009:V|}(Uri person) => person.Port", "int V(Uri person, string partner) => person.Port")]
    [InlineData("int {|SMC009:V|}(int @for, int team, int more) => 1", "int V(Uri @for, string team) => 1")]
    public Task SMC009_corrects_a_signature_and_keeps_the_names(string before, string after) =>
        Verify.FixAsync<ValuationMethodFix>(With(before, "{|SMC009:W|}()"), With(after, "W(string agent, Uri partner)"));

    private static string With(string left, string right) => $$"""
        [SmcInstance]
        partial class Staffing
        {
            [Left] public Uri[] People => [];
            [Right] public string[] Teams => [];
            [LeftValuation] {{left}};
            [RightValuation] int {{right}} => 1;
        }
        """;
}
