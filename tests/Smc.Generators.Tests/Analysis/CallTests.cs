namespace Smc.Generators.Tests.Analysis;

public sealed class CallTests
{
    [Theory]
    [InlineData("_ = new SolveOptions { Epsilon = {|SMC103:1|} };", "Epsilon is 1, which is not at least 0 and less than 1")]
    [InlineData("_ = new SolveOptions { Epsilon = {|SMC103:-0.05|} };", "Epsilon is -1/20")]
    [InlineData("const decimal Five = 5; _ = new SolveOptions() with { Epsilon = {|SMC103:Five|} };", "Epsilon is 5")]
    [InlineData("_ = new SolveOptions { Epsilon = {|SMC103:0.9999999999999999|} };", "Epsilon is 1")]
    [InlineData("_ = new SolveOptions { Epsilon = {|SMC103:double.NaN|} };", "not finite")]
    [InlineData("_ = new SolveOptions { Epsilon = {|SMC103:new Rational(3, 2)|} };", "Epsilon is 3/2")]
    [InlineData("_ = new SolveOptions { Epsilon = {|SMC103:Rational.Parse(\"4/3\")|} };", "Epsilon is 4/3")]
    [InlineData("_ = new SolveOptions { Epsilon = {|SMC103:Rational.One|} };", "Epsilon is 1")]
    [InlineData("Mentoring.Solve().Matching.IsStable({|SMC103:2|});", "Epsilon is 2")]
    public Task SMC103_stands_on_a_constant_epsilon_out_of_range(string statements, string message) =>
        Verify.DiagnosticsAsync(Calling(statements), message);

    [Theory]
    [InlineData("Mentoring.Solve(new SolveOptions { Method = {|SMC103:Method.Binary|} });")]
    [InlineData(
        "Mentoring.SolveAsync(cancellationToken: default, options: new() { MutualOnly = false, "
            + "Method = {|SMC103:Method.Binary|} });")]
    [InlineData("Mentoring.Instance.Solve(new() { Method = {|SMC103:Method.Binary|} });")]
    [InlineData(
        "SolveOptions options = new() { Method = Method.Binary }; Friends.Solve(options); Mentoring.Solve({|SMC103:options|});")]
    public Task SMC103_stands_on_the_binary_method_for_other_valuations(string statements) =>
        Verify.DiagnosticsAsync(Calling(statements), "those of 'Mentoring' are not");

    [Theory]
    [InlineData(
        "_ = new SolveOptions { Epsilon = 0 }; _ = new SolveOptions { Epsilon = 0.999 }; "
            + "_ = new SolveOptions { Epsilon = new Rational(1, 20) };")]
    [InlineData(
        "_ = new SolveOptions { Epsilon = Environment.ProcessorCount }; _ = new SolveOptions { Epsilon = (Rational)3 / 20 };")]
    [InlineData("_ = new SolveOptions { Epsilon = new Rational(denominator: 20, numerator: 1) };")]
    [InlineData(
        "Mentoring.Solve(); Mentoring.Solve(new() { Method = Method.Approximate }); Mentoring.Solve().Matching.IsStable();")]
    [InlineData("Friends.Solve(new() { Method = Method.Binary });")]
    [InlineData("Mentoring.Solve(new() { Method = Method.Binary, MutualOnly = true });")]
    [InlineData("SolveOptions options = new() { Method = Method.Binary }; options = new(); Mentoring.Solve(options);")]
    [InlineData("Mentoring.Instance.WithLeftCapacities(_ => 0).Solve(new() { Method = Method.Binary });")]
    public Task SMC103_is_silent_unless_the_call_is_sure_to_throw(string statements) =>
        Verify.DiagnosticsAsync(Calling(statements));

    // Friends is binary once the agent without a seat is left out, as the solver leaves it out.
    private static string Calling(string statements) => $$"""
        {{Examples.InCode}}
        [SmcInstance] partial class Friends { [Left] internal enum L { [Valuations(1)] A, [Valuations(5), Capacity(0)] B }
        [Right] internal enum R { X } }
        class Caller { void Run() { {{statements}} } }
        """;
}
