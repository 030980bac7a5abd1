namespace Smc.Generators.Tests.Reading.Enums;

/// <summary>The diagnostics about the attributes on an enum's members.</summary>
public sealed class ValueTests
{
    [Theory]
    [InlineData("Valuations(0, 1)")]
    [InlineData("Valuations(\"1/3\", 2.5f)")]
    [InlineData("Valuations(ulong.MaxValue, (byte)1)")]
    [InlineData("Valuations(-0.0, 1e30)")]
    [InlineData("Valuations(new object[] { 1, \"2\" })")]
    [InlineData("Valuations(new[] { 1, 2 })")]
    [InlineData("Valuations([1, 2])")]
    [InlineData("Valuation(R.X, 1), Valuation(value: 2, partner: R.Y)")]
    [InlineData("Capacity(0)")]
    [InlineData("Capacity(int.MaxValue)")]
    public Task Sound_attributes_get_no_diagnostic(string attributes) => Verify.DiagnosticsAsync(OnAda(attributes));

    [Theory]
    [InlineData("{|SMC003:Valuations(1)|}", "'Ada' lists 1 value, but 'R' has 2")]
    [InlineData("{|SMC003:Valuations(1, 2, 3)|}", "lists 3 values")]
    [InlineData("{|SMC003:Valuations|}", "lists 0 values")]
    [InlineData("{|SMC003:Valuations({|SMC004:null|})|}", "null, is not a number")]
    public Task SMC003_gives_both_lengths(string attributes, string message) =>
        Verify.DiagnosticsAsync(OnAda(attributes), message);

    [Theory]
    [InlineData("Valuations(1, {|SMC004:-1|})", "The valuation of 'Y' by 'Ada', -1, is negative")]
    [InlineData("Valuations({|SMC004:\"-1/3\"|}, 1)", "is negative")]
    [InlineData("Valuations({|SMC004:double.NaN|}, {|SMC004:float.PositiveInfinity|})", "NaN, is not finite")]
    [InlineData("Valuations({|SMC004:null|}, {|SMC004:true|})", "is not a number")]
    [InlineData("Valuations({|SMC004:'1'|}, {|SMC004:typeof(int)|})", "is not a number")]
    [InlineData("Valuations({|SMC004:R.X|}, {|SMC004:new[] { 1 }|})", "R.X, is not a number")]
    [InlineData("Valuations({|SMC004:\"1,5\"|}, {|SMC004:\"\"|})", "'1,5', is not a number")]
    [InlineData("Valuations({|SMC004:\"1/0\"|}, 1)", "divides by zero")]
    [InlineData("Valuations({|SMC004:1e300|}, {|SMC004:\"1e-31\"|})", "limit of ±30")]
    [InlineData("Valuations(new[] { 1, {|SMC004:-2|} })", "is negative")]
    [InlineData("Valuation(value: {|SMC004:-1|}, partner: R.X)", "is negative")]
    [InlineData("Assigned(R.X, {|SMC004:-0.5|})", "The weight of 'Ada' with 'X', -0.5, is negative; a weight is 0 or more")]
    public Task SMC004_stands_on_the_value(string attributes, string message) =>
        Verify.DiagnosticsAsync(OnAda(attributes), message);

    [Theory]
    [InlineData("Valuation(R.X, 1), {|SMC005:Valuation(R.X, 1)|}", "'Ada' values 'X' twice")]
    [InlineData("{|SMC005:Valuation(R.Y, 3)|}, Valuations(1, 0)", "'Ada' values 'Y' twice")]
    [InlineData("Assigned(R.X, 0.5), {|SMC005:Assigned(R.X, 0.5)|}", "assigned to 'X' twice")]
    public Task SMC005_stands_on_the_repeat(string attributes, string message) =>
        Verify.DiagnosticsAsync(OnAda(attributes), message);

    [Theory]
    [InlineData(
        "Valuation({|SMC006:L.Ada|}, 1)", "The partner of 'Ada', L.Ada, is not an agent of the other side. Name a member of 'R'")]
    [InlineData("Valuation({|SMC006:(R)7|}, 1)", "(R)7")]
    [InlineData("Valuation({|SMC006:DayOfWeek.Sunday|}, 1)", "DayOfWeek.Sunday")]
    [InlineData("Valuation({|SMC006:0|}, 1), Valuation({|SMC006:\"X\"|}, 1), Valuation({|SMC006:null|}, 1)", "'X'")]
    [InlineData("Assigned({|SMC006:L.Ada|})", "L.Ada")]
    public Task SMC006_stands_on_the_partner(string attributes, string message) =>
        Verify.DiagnosticsAsync(OnAda(attributes), message);

    [Theory]
    [InlineData("Capacity({|SMC008:-1|})", "Capacity(1)", "The capacity of 'Ada', -1, is not a whole number from 0")]
    [InlineData("{|SMC008:Capacity|}", "Capacity(1)", "is missing")]
    public Task SMC008_refuses_a_bad_capacity(string onAda, string onX, string message) =>
        Verify.DiagnosticsAsync(OnAda(onAda, onX), message);

    [Fact]
    public Task SMC008_allows_no_seats_opposite_several() => Verify.DiagnosticsAsync(OnAda("Capacity(2)", "Capacity(0)"));

    [Theory]
    [InlineData("Binary", "1, 0", null)]
    [InlineData("Binary", "1, {|SMC012:2|}", "expected to be binary, but 'Ada' values 'Y' at 2")]
    [InlineData("Ternary", "3, 3", null)]
    [InlineData("Ternary", "3, {|SMC012:2|}", "another valuation above 1 is 3")]
    [InlineData("Ternary", "{|SMC012:0.5|}, 1", "at 1/2, which is between 0 and 1")]
    [InlineData("Symmetric", "1, 1", null)]
    [InlineData("Symmetric", "1, {|SMC012:4|}", "values 'Y' at 4, and is valued at 1 in return")]
    [InlineData("Ternary | ValuationClass.Symmetric", "{|SMC012:2|}, 1", "expected to be symmetric")]
    [InlineData("General", "7, 0.5", null)]
    public Task SMC012_stands_on_a_value_that_contradicts_Expect(string expect, string values, string? message) =>
        Verify.DiagnosticsAsync(
            OnAda($"Valuations({values})").Replace("[SmcInstance]", $"[SmcInstance(Expect = ValuationClass.{expect})]"), message);

    [Fact]
    public Task SMC012_stands_on_the_value_that_is_written_when_its_mirror_is_not() => Verify.DiagnosticsAsync("""
        [SmcInstance(Expect = ValuationClass.Symmetric)]
        partial class C { [Left] enum L { Ada } [Right] enum R { [Valuation(L.Ada, {|SMC012:1|})] X } }
        """);

    [Fact]
    public Task SMC012_refuses_a_class_that_does_not_exist() =>
        Verify.DiagnosticsAsync(
            OnAda("Valuations(1, 1)")
                .Replace("[SmcInstance]", "[SmcInstance({|SMC012:Expect = (ValuationClass)64|})]"), "not a class");

    [Fact]
    public Task SMC101_stands_on_each_agent_without_a_pair() => Verify.DiagnosticsAsync(
        """
        [SmcInstance]
        partial class C
        {
            [Left] enum L { [Valuations(1, 0)] Ada, [Valuations(0, 0)] {|SMC101:Ben|}, Cy }
            [Right] enum R { [Valuation(L.Cy, 1)] X, {|SMC101:Y|} }
        }
        """,
        "'Ben' values nobody and nobody values it");

    private static string OnAda(string attributes, string onX = "Capacity(1)") => $$"""
        [SmcInstance]
        partial class C
        {
            [Left] enum L { [{{attributes}}] Ada }
            [Right] enum R { [Valuations(1), {{onX}}] X, [Valuations(1)] Y }
        }
        """;
}
