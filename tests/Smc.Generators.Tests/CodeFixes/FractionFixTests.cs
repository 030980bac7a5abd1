using Smc.CodeFixes;

namespace Smc.Generators.Tests.CodeFixes;

/// <summary>SMC106 and its fix.</summary>
public sealed class FractionFixTests
{
    [Theory]
    [InlineData("Valuations({|SMC106:1 / 3|}, {|SMC106:7L / 2|})", "Valuations(\"1/3\", \"7/2\")")]
    [InlineData("Valuations([6 / 3, {|SMC106:2 / 4|}])", "Valuations([6 / 3, \"1/2\"])")]
    [InlineData(
        "Valuations(1.0 / 3, 1), Assigned(R.X, {|SMC106:1 / 2|}), Capacity(3 / 2)",
        "Valuations(1.0 / 3, 1), Assigned(R.X, \"1/2\"), Capacity(3 / 2)")]
    public Task In_an_attribute_the_fraction_is_a_string(string before, string after) =>
        Verify.FixAsync<FractionFix>(Agent(before), Agent(after));

    [Fact]
    public Task As_a_Rational_it_is_constructed() => Verify.FixAsync<FractionFix>(
        "class C { object A = new SolveOptions { Epsilon = {|SMC106:1 / 20|} }; object B = 1 / 20; }",
        "class C { object A = new SolveOptions { Epsilon = new Rational(1, 20) }; object B = 1 / 20; }");

    [Fact]
    public Task A_partner_who_is_ranked_twice_loses_the_later_position() => Verify.FixAsync<RemoveRepeatFix>(
        Agent("Ranking(R.X, {|SMC005:R.X|}, new[] { R.Y, {|SMC005:R.X|} })"), Agent("Ranking(R.X, new[] { R.Y })"));

    private static string Agent(string attributes) =>
        $"#pragma warning disable SMC101\n[SmcInstance] partial class C {{ [Left] enum L {{ [{attributes}] Ada }} [Right] "
            + $"enum R {{ X, Y }} }}";
}
