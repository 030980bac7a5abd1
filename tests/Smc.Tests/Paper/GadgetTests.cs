namespace Smc.Tests.Paper;

/// <summary>Each claim is proven for all stable matchings of a small reduction, and shown to fail without its premise.</summary>
public class GadgetTests
{
    private const double Epsilon = 0.03;
    private const double Beta = 2 * (1 - Epsilon);
    private const double ClauseBound = 3 * ((Beta * Beta) + 1) * Epsilon;

    // The second clause of the formula is (x1, ¬x2, ¬x3): the second use of x1, and the first of each negation.
    private static readonly (string, string) ClauseToAccumulator = ("c2.m", "c2.w");

    [Theory]
    [InlineData(3)]
    [InlineData(1.75)]
    public void Claim1_a_variable_gadget_fills_its_positive_or_its_negative_agents(double alpha) => AssertOneSideIsFull(Region(alpha), full: 1);

    [Theory]
    [InlineData(3)]
    [InlineData(1.75)]
    public void Claim2_a_connector_without_input_has_no_output(double alpha)
    {
        StableRegion region = Region(alpha);
        (string, string)[] inputs = alpha < 2 ? [("x1.m2", "c2.1.w"), ("c2.2.m1", "x2.w1")] : [("x1.m2", "c2.w1"), ("c2.2.m", "x2.w1")];
        foreach ((int index, (string, string) input) in inputs.Index())
        {
            Assert.Equal(0, region.AtMost(0, input).Most(Outputs(region, index + 1)));
            Assert.True(region.Most(Outputs(region, index + 1)) > 0.4);
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(1.75)]
    public void Claim3_a_clause_without_outputs_gives_the_accumulator_nothing(double alpha)
    {
        StableRegion region = Region(alpha);
        StableRegion twoOff = region.AtMost(0, [.. Outputs(region, 1), .. Outputs(region, 2)]);

        Assert.Equal(0, twoOff.AtMost(0, Outputs(region, 3)).Most(ClauseToAccumulator));
        Assert.Equal(1, twoOff.Most(ClauseToAccumulator));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(1.75)]
    public void Claim4_one_idle_clause_fills_the_tines_and_every_balanced_edge_of_the_accumulator(double alpha)
    {
        StableRegion region = Region(alpha);
        (string, string)[] edges = [.. Tines(4), ("e1_1", "w1"), ("e1_2", "w2"), ("m2", "f2_2"), ("m3", "f2_3")];

        Assert.Equal(5, region.AtMost(0, ClauseToAccumulator).Least(edges));
        Assert.Equal(0, region.Least(Tines(4)));
    }

    [Fact]
    public void Claim5_a_variable_gadget_nearly_fills_its_positive_or_its_negative_agents() => AssertOneSideIsFull(EpsilonRegion(), full: 1 - Epsilon);

    [Fact]
    public void Claim6_a_connector_with_little_input_has_little_output()
    {
        StableRegion region = EpsilonRegion();

        Assert.Equal(Beta * Epsilon, region.AtMost(Epsilon, ("c2.2.m", "x2.w1")).Most(Outputs(region, 2)), 1e-5);
        Assert.Equal(0.5, region.Most(Outputs(region, 2)), 1e-5);
    }

    [Fact]
    public void Claim7_a_clause_with_little_output_gives_the_accumulator_little()
    {
        StableRegion region = EpsilonRegion();
        StableRegion twoLow = region.AtMost(Beta * Epsilon, Outputs(region, 1)).AtMost(Beta * Epsilon, Outputs(region, 2));

        Assert.Equal(ClauseBound, twoLow.AtMost(Beta * Epsilon, Outputs(region, 3)).Most(ClauseToAccumulator), 1e-5);
        Assert.Equal(1, twoLow.Most(ClauseToAccumulator));
    }

    [Fact]
    public void Claim8_two_weak_clauses_nearly_fill_the_tines()
    {
        StableRegion oneWeak = EpsilonRegion().AtMost(ClauseBound, ClauseToAccumulator);
        StableRegion twoWeak = oneWeak.AtMost(ClauseBound, ("c6.m", "c6.w"));

        Assert.Equal(1 - Epsilon, twoWeak.Least(Tines(8)), 1e-5);
        Assert.Equal(Epsilon, twoWeak.Most(("m1", "w1")), 1e-5);
        Assert.True(oneWeak.Most(("m1", "w1")) > 0.4);
    }

    private static StableRegion Region(double alpha) => new(Families.SatReduction(Formulas.Satisfiable, k: 3, alpha).Instance);

    private static StableRegion EpsilonRegion() => new(Families.EpsilonSatReduction(Formulas.Satisfiable, Epsilon, gamma: 100).Instance, Epsilon);

    private static (string, string)[] Tines(int clauses) => [.. Enumerable.Range(1, clauses).Select(clause => ("m1", $"c{clause}.w"))];

    private static (string, string)[] Outputs(StableRegion region, int place) =>
        [.. region.Instance.Pairs.Where(pair => pair.Right == $"c2.w{place}" && pair.LeftValue.IsZero).Select(pair => (pair.Left, pair.Right))];

    private static void AssertOneSideIsFull(StableRegion region, double full)
    {
        foreach ((int i, int j) in new[] { (1, 1), (1, 2), (2, 1), (2, 2) })
        {
            StableRegion positiveIsShort = region.AtMost(full - 0.001, ($"x1.m{i}", "x1.w1"), ($"x1.m{i}", "x1.w2"), ($"x1.m{i}", $"x1.f{i}"));
            Assert.Equal(full, positiveIsShort.Least(("x1.m1", $"x1.w{j}"), ("x1.m2", $"x1.w{j}"), ("x1.e3", $"x1.w{j}")), 1e-5);
        }

        Assert.True(region.Least(("x1.m1", "x1.w1"), ("x1.m2", "x1.w1"), ("x1.e3", "x1.w1")) < 0.1);
    }
}
