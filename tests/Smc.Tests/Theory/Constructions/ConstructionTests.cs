using Smc.Tests.Paper;

namespace Smc.Tests.Constructions;

public class ConstructionTests
{
    private static readonly Dictionary<string, Func<Instance<string, string>>> Known = new()
    {
        ["cyclic"] = () => Families.Cyclic().Instance,
        ["example1"] = () => Families.Example1().Instance,
        ["nonconvex"] = () => Families.NonConvex().Instance,
        ["two-by-two"] = () => Families.TwoByTwo().Instance,
        ["unstable-support-3"] = () => Families.UnstableSupport(3).Instance,
        ["unstable-support-5"] = () => Families.UnstableSupport(5).Instance,
        ["gap-3-3"] = () => Families.WelfareGap(3, 3).Instance,
        ["gap-10-5"] = () => Families.WelfareGap(10, 5).Instance,
        ["support-5-8"] = () => Families.LargeSupport(5, 8).Instance,
        ["support-11-14"] = () => Families.LargeSupport(11, 14).Instance,
        ["sat-3-10"] = () => Families.SatReduction(Formulas.Satisfiable, 10, 3).Instance,
        ["sat-7_4-10"] = () => Families.SatReduction(Formulas.Satisfiable, 10, 1.75).Instance,
    };

    public static TheoryData<string> Files => [.. Known.Keys];

    [ReferenceTheory]
    [MemberData(nameof(Files))]
    public void A_construction_has_exactly_the_pairs_of_the_reference_market(string file)
    {
        IEnumerable<string> expected = File.ReadLines(ReferenceData.PathOf($"paper/{file}.csv")).Skip(1)
            .Where(line => !line.EndsWith(",0,0", StringComparison.Ordinal));
        IEnumerable<string> actual = Known[file]().Pairs.Select(pair =>
            $"{ReferenceName(pair.Left)},{ReferenceName(pair.Right)},{pair.LeftValue},{pair.RightValue}");

        Assert.Equal(expected.Order(StringComparer.Ordinal), actual.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Parameters_outside_the_papers_ranges_are_refused() => Assert.All(
        new Func<object>[]
        {
            () => Families.UnstableSupport(2.9), () => Families.WelfareGap(1, 3), () => Families.WelfareGap(2, 1.9),
            () => Families.WelfareGap(int.MaxValue, 3),
            () => Families.LargeSupport(4, 9), () => Families.LargeSupport(1, 9), () => Families.LargeSupport(5, 7),
            () => Families.LargeSupport(int.MaxValue, 1e12),
            () => Families.SatReduction(Formulas.Satisfiable, 2, 1.5), () => Families.SatReduction(Formulas.Satisfiable, 1, 3),
            () => Families.EpsilonSatReduction(Formulas.Satisfiable, 0, 1), () => Families.EpsilonSatReduction(Formulas.Satisfiable, 0.031, 1),
            () => Families.EpsilonSatReduction(Formulas.Satisfiable, 0.03, 0),
        },
        make => Assert.Throws<ArgumentOutOfRangeException>(make));

    [Theory]
    [InlineData(new[] { false, false, false }, "leaves clause 1 false")]
    [InlineData(new[] { true, true, false }, "leaves clause 4 false")]
    [InlineData(new[] { true }, "1 values for 3 variables")]
    public void A_witness_needs_a_satisfying_assignment(bool[] assignment, string cause) => Assert.Contains(
        cause, Assert.Throws<ArgumentException>(() => Families.SatReduction(Formulas.Satisfiable, 2, 3).Witness(assignment)).Message,
            StringComparison.Ordinal);

    /// <summary>The reference files count clauses and literals from 0, and name a connector v.</summary>
    private static string ReferenceName(string name) => name.Split('.') switch
    {
        [['c', char clause], [char place], string agent] => $"v{clause - '1'}_{place - '1'}{agent}",
        [['c', char clause], ['w', char place]] => $"c{clause - '1'}w{place - '1'}",
        [['c', char clause], string agent] => $"c{clause - '1'}{agent}",
        string[] parts => string.Concat(parts),
    };
}
