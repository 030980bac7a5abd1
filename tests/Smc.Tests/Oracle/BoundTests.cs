namespace Smc.Tests.Oracle;

/// <summary>No bound and no status may be false, on any input.</summary>
public class BoundTests
{
    public static TheoryData<Hostility> Hostilities => [.. Enum.GetValues<Hostility>()];

    [Theory]
    [MemberData(nameof(Hostilities))]
    public void Exact_tells_the_truth(Hostility hostility) => Assert.All(OracleAssert.Seeds(40), seed =>
        Assert.Equal(BoundKind.Rigorous, OracleAssert.Optimal(HostileMarkets.Of(hostility, seed)).BoundKind));

    [Theory]
    [MemberData(nameof(Hostilities))]
    public void The_other_methods_tell_the_truth(Hostility hostility) => Assert.All(OracleAssert.Seeds(12), seed =>
    {
        Allocation allocation = HostileMarkets.Of(hostility, seed, maxSize: 3 + (seed % 2));
        foreach (Method method in (Method[])[Method.OptStab, Method.BestIntegral, Method.MaxWelfare, seed % 2 == 0 ? Method.OptThresh : Method.Exact])
        {
            OracleAssert.Optimal(allocation with { Options = allocation.Options with { Method = method } });
        }
    });

    [Theory]
    [MemberData(nameof(Hostilities))]
    public void The_methods_that_seek_no_proof_bound_the_maximum_welfare(Hostility hostility) => Assert.All(OracleAssert.Seeds(8), seed =>
    {
        Allocation allocation = HostileMarkets.Of(hostility, seed);
        Rational most = new ExactOracle(allocation with { Options = new() { Method = Method.MaxWelfare } }).Best([]);
        foreach (Method method in (Method[])[Method.LeftProposing, Method.Approximate, Method.EpsilonMix, Method.HalfStable])
        {
            Assert.True(OracleAssert.Exactly(allocation.ToInstance().Solve(allocation.Options with { Method = method }).UpperBound) >= most);
        }
    });

    [Fact]
    public void OptStab_takes_the_word_of_the_back_end_only_on_plain_valuations()
    {
        Instance<string, string> plain = Families.Random(RandomFamily.Opposed, 8, seed: 1);
        SolveOptions options = new() { Method = Method.OptStab };

        Assert.Equal(BoundKind.Backend, plain.Solve(options).BoundKind);
        Assert.Equal(BoundKind.Rigorous, plain.Solve(options with { Epsilon = 1e-9 }).BoundKind);
    }

    [ReferenceTheory]
    [InlineData("close-keys", Method.Exact, "0")]
    [InlineData("uneven-parts", Method.Exact, "0")]
    [InlineData("outlier", Method.BestIntegral, "0")]
    [InlineData("near-ties", Method.OptStab, "1/1000000000")]
    public void The_bound_covers_a_known_matching_of_an_extreme_market(string name, Method method, string epsilon)
    {
        Instance<string, string> instance = Instance.FromPairFile(ReferenceData.PathOf($"extremes/{name}.csv"));
        Matching<string, string> known = instance.CreateMatching(File.ReadLines(ReferenceData.PathOf($"extremes/{name}.better.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .Select(cells => (cells[0], cells[1], cells.Length > 2 ? Rational.Parse(cells[2]) : 1)));

        Solution solution = instance.Solve(new SolveOptions { Method = method, Epsilon = Rational.Parse(epsilon) });

        Assert.True(known.IsStable(solution.Epsilon));
        Assert.Equal(SolveStatus.Optimal, solution.Status);
        Assert.True(OracleAssert.Exactly(solution.UpperBound) >= known.Welfare);
        Assert.True(solution.Welfare * (1 + new Rational(1, 1_000_000)) >= known.Welfare);
    }

    [ReferenceTheory]
    [InlineData("gap-met")]
    [InlineData("symmetric-ternary")]
    public void A_market_whose_gap_is_soon_met_stops_as_optimal(string name)
    {
        Solution solution = Instance.FromPairFile(ReferenceData.PathOf($"extremes/{name}.csv")).Solve();

        Assert.Equal(SolveStatus.Optimal, solution.Status);
        Assert.InRange(solution.Statistics.Nodes, 0, 100);
    }
}
