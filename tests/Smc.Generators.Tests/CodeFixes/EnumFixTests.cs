using Smc.CodeFixes;

namespace Smc.Generators.Tests.CodeFixes;

/// <summary>Each test holds several diagnostics, so that Fix All is tried as well.</summary>
public sealed class EnumFixTests
{
    [Fact]
    public Task SMC001_makes_the_class_and_its_containers_partial() => Verify.FixAsync<MakePartialFix>(
        $$"""
        // Holds two.
        record struct Outer
        {
            [SmcInstance]
            public static class {|SMC001:First|} { {{Examples.Enums}} }

            /// <summary>The second.</summary>
            [SmcInstance]
            class {|SMC001:Second|} { {{Examples.Enums}} }
        }
        """,
        $$"""
        // Holds two.
        partial record struct Outer
        {
            [SmcInstance]
            public static partial class First { {{Examples.Enums}} }

            /// <summary>The second.</summary>
            [SmcInstance]
            partial class Second { {{Examples.Enums}} }
        }
        """);

    [Fact]
    public Task SMC003_pads_with_zeros_or_cuts_the_end() => Verify.FixAsync<ValuationsLengthFix>(
        WithLeft("""
            [{|SMC003:Valuations("1/3")|}] Ada,
            [{|SMC003:Valuations(1, /* keen */ 2, 3, 4)|}] Ben,
            [{|SMC003:Valuations|}] Cy,
            """),
        WithLeft("""
            [Valuations("1/3", 0)] Ada,
            [Valuations(1, /* keen */ 2)] Ben,
            [Valuations(0, 0)] Cy,
            """));

    [Fact]
    public Task SMC003_offers_nothing_for_an_array()
    {
        string source = WithLeft("[{|SMC003:Valuations(new[] { 1, 2, 3 })|}] Ada, Ben, Cy");
        return Verify.FixAsync<ValuationsLengthFix>(source, source);
    }

    [Fact]
    public Task SMC005_removes_the_repeat_and_keeps_the_layout() => Verify.FixAsync<RemoveRepeatFix>(
        WithLeft("""
            [Valuation(R.X, 1), {|SMC005:Valuation(R.X, 1)|}, {|SMC005:Valuation(R.X, 2)|}, Valuation(R.Y, 3)] Ada,

                // Asked twice.
                [{|SMC005:Valuation(R.Y, 2)|}]
                [Valuations(1, 2)]
                [{|SMC005:Valuation(R.X, 5)|}, {|SMC005:Valuation(R.X, 6)|}]
                Ben,
                [{|SMC005:Valuation(R.X, 1)|}] [Valuations(1, 2)] [{|SMC005:Valuation(R.Y, 1)|}] Cy,
            """),
        WithLeft("""
            [Valuation(R.X, 1), Valuation(R.Y, 3)] Ada,

                // Asked twice.
                [Valuations(1, 2)]
                Ben,
                [Valuations(1, 2)] Cy,
            """));

    private static string WithLeft(string members) => $$"""
        [SmcInstance]
        partial class C
        {
            [Left] enum L {
        {{members}}
            }

            [Right] enum R { [Valuations(1, 1, 1)] X, [Valuations(1, 1, 1)] Y }
        }
        """;
}
