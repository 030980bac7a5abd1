namespace Smc.Generators.Tests.Reading.Objects;

/// <summary>The diagnostics about the methods of the run-time form.</summary>
public sealed class MethodTests
{
    private const string Interest = "[LeftValuation] static double Interest(Person p, Team t) => 1;";

    [Theory]
    [InlineData(Interest)]
    [InlineData("[LeftValuation] Rational Interest(object p, in Team t) => 1;")]
    [InlineData(Interest + "[Capacity] int Seats(Team t) => 2; [Capacity] static long Jobs(Person p) => 1;")]
    public Task Sound_methods_get_no_diagnostic(string members) => Verify.DiagnosticsAsync(Staffing(members));

    [Fact]
    public Task SMC009_stands_on_the_side_whose_method_is_missing() => Verify.DiagnosticsAsync(
        Staffing("").Replace("People", "{|SMC009:People|}"),
        "Add a method marked [LeftValuation] that takes (Person, Team) and returns a number");

    [Theory]
    [InlineData("[LeftValuation] double {|SMC009:V|}(Team t, Person p) => 1;", "the agent who values first")]
    [InlineData("[LeftValuation] double {|SMC009:V|}(Person p) => 1;", "wrong signature")]
    [InlineData("[LeftValuation] string {|SMC009:V|}(Person p, Team t) => \"1\";", "returns a number")]
    [InlineData("[LeftValuation] double? {|SMC009:V|}(Person p, Team t) => 1;", "may return null")]
    [InlineData("[LeftValuation] void {|SMC009:V|}(Person p, Team t) { }", "returns a number")]
    [InlineData("[LeftValuation] double {|SMC009:V|}(ref Person p, Team t) => 1;", "wrong signature")]
    [InlineData("[LeftValuation] double {|SMC009:V|}<T>(Person p, Team t) => 1;", "without type parameters")]
    [InlineData(Interest + "[LeftValuation] double {|SMC009:V|}(Person p, Team t) => 1;", "Both 'Interest' and 'V'")]
    public Task SMC009_stands_on_a_method_that_does_not_fit(string members, string message) =>
        Verify.DiagnosticsAsync(Staffing(members), message);

    [Theory]
    [InlineData("[Capacity] double {|SMC008:Seats|}(Team t) => 2;", "returns an integer")]
    [InlineData("[Capacity] int {|SMC008:Seats|}(string t) => 2;", "one Person or one Team")]
    [InlineData("[Capacity] int {|SMC008:Seats|}() => 2;", "wrong signature")]
    [InlineData("[Capacity(2)] int {|SMC008:Seats|}(Team t) => 2;", "takes no number")]
    [InlineData("[Capacity] int {|SMC008:Seats|}(object agent) => 2;", "fits the agents of both sides")]
    [InlineData("[Capacity] int Seats(Team t) => 2; [Capacity] int {|SMC008:Desks|}(Team t) => 2;", "Another method")]
    public Task SMC008_stands_on_a_capacity_method_that_does_not_fit(string members, string message) =>
        Verify.DiagnosticsAsync(Staffing(Interest + members), message);

    private static string Staffing(string members) => $$"""
        record Person;
        record Team;

        [SmcInstance]
        partial class Staffing
        {
            [Left] public List<Person> People { get; } = [];
            [Right] public Team[] Teams = [];
            [RightValuation] int Fit(Team t, Person p) => 1;
            {{members}}
        }
        """;
}
