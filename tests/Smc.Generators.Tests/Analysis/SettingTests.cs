namespace Smc.Generators.Tests.Analysis;

/// <summary>SMC103 for constant settings that a method cannot take.</summary>
public sealed class SettingTests
{
    [Theory]
    [InlineData("_ = new SolveOptions { Periods = {|SMC103:0|} };", "Periods is 0, which is not from 1")]
    [InlineData(
        "Plain.Solve(new() { Method = {|SMC103:Method.LeftProposing|}, Periods = 4 });", "cannot divide time into Periods")]
    [InlineData(
        "_ = new SolveOptions { Method = {|SMC103:Method.OptStab|}, Seats = SeatRule.Worst };", "judges by the average seat")]
    [InlineData("_ = new SolveOptions { Method = {|SMC103:Method.Approximate|}, Goals = [Goal.Placed] };", "cannot take Goals")]
    [InlineData(
        "var rota = new SolveOptions { Periods = 2 }; _ = rota with { Method = {|SMC103:Method.OptStab|} };", "Use Method.Exact")]
    [InlineData("{|SMC103:Grouped.Solve()|};", "Groups are for whole placements")]
    [InlineData("Grouped.Instance.SolveAsync({|SMC103:new() { Periods = 2 }|});", "with Periods above 1")]
    [InlineData("Floored.Solve(new() { Method = {|SMC103:Method.LeftProposing|} });", "cannot work towards minimums")]
    [InlineData("Shared.Solve(new() { Method = {|SMC103:Method.OptStab|} });", "cannot take seats on both sides")]
    [InlineData("Shared.Solve({|SMC103:new() { Seats = SeatRule.Average }|});", "only the worst seat applies")]
    [InlineData("_ = SolveOptions.Rota({|SMC103:0|}) with { Seed = 1 };", "Periods is 0, which is not from 1")]
    [InlineData("Grouped.Solve({|SMC103:SolveOptions.Rota(2)|});", "with Periods above 1")]
    [InlineData("_ = SolveOptions.Rota(2) with { Method = {|SMC103:Method.LeftProposing|} };", "cannot divide time")]
    [InlineData("Plain.Solve({|SMC103:SolveOptions.WholePlacements|} with { Periods = 2 });", "cannot divide time")]
    [InlineData("_ = {|SMC103:SolveOptions.WholePlacements|} with { Seats = SeatRule.Average };", "judges by the worst seat")]
    public Task A_refusal_that_is_certain_is_reported_once(string statements, string message) =>
        Verify.DiagnosticsAsync(Calling(statements), message);

    [Theory]
    [InlineData(
        "Plain.Solve(new() { Periods = 4, Seats = SeatRule.Average, Goals = [Goal.Placed] }); Floored.Solve(); Shared.Solve();")]
    [InlineData("Plain.Solve(new() { Method = Method.LeftProposing, Periods = null, Goals = [] });")]
    [InlineData(
        "Grouped.Solve(new() { Method = Method.BestIntegral }); Grouped.Solve(new() { Periods = Environment.ProcessorCount });")]
    [InlineData(
        "Grouped.Solve(new() { Method = (Method)Environment.ProcessorCount }); "
            + "Grouped.Solve(Activator.CreateInstance<SolveOptions>());")]
    [InlineData("Plain.Solve(new SolveOptions { Method = Method.OptStab, Periods = 2 } with { Method = Method.Exact });")]
    [InlineData("Grouped.Solve(SolveOptions.WholePlacements with { Seed = 1 }); Grouped.Solve(SolveOptions.Rota(1));")]
    [InlineData("Grouped.Solve(SolveOptions.Rota(Environment.ProcessorCount) with { Seed = 1 });")]
    public Task Nothing_is_reported_unless_the_call_is_sure_to_throw(string statements) =>
        Verify.DiagnosticsAsync(Calling(statements));

    // The call does throw, but a warning would break a program that builds against a release with warnings as errors.
    [Fact]
    public Task Options_on_which_a_method_is_called_are_not_followed() => Verify.DiagnosticsAsync(
        Calling("var options = new SolveOptions { Method = Method.OptStab }; options.ToString(); Grouped.Solve(options);"));

    private static string Calling(string statements) => $$"""
        #pragma warning disable SMC108
        {{Instance("Plain", "", "")}}
        {{Instance("Grouped", "", "Group(\"Lee\", 1)")}}
        {{Instance("Floored", "", "Minimum(1)")}}
        {{Instance("Shared", "Capacity(2)", "Capacity(2)")}}
        class Caller { void Run() { {{statements}} } }
        """;

    private static string Instance(string name, string left, string right) => $$"""
        [SmcInstance] partial class {{name}}
        {
            [Left] public enum L { [Valuations(1), {{left}}] A }
            [Right] public enum R { [Valuations(1), {{right}}] X }
        }
        """;
}
