using Smc.Results.Explanations;

namespace Smc.Tests.Explanations;

/// <summary>A bound that is rounded for people to read must still be a bound.</summary>
public class PrintedBoundTests
{
    [Theory]
    [InlineData("0", "0", "0")]
    [InlineData("7.1", "7.1", "7.1")]
    [InlineData("1000", "1000", "1000")]
    [InlineData("1/3", "0.333333", "0.333334")]
    [InlineData("2/3", "0.666666", "0.666667")]
    [InlineData("1/3000000000", "3.33333E-10", "3.33334E-10")]
    [InlineData("99999999999999999999/100000000000000000000", "0.999999", "1")]
    [InlineData("100000000000000000001/100000000000000000000", "1", "1.00001")]
    [InlineData("99999.99", "99999.9", "100000")]
    [InlineData("1234567.4", "1234567", "1234568")]
    [InlineData("20000000000000000000001/2", "10000000000000000000000", "10000000000000000000001")]
    public void A_bound_is_rounded_outwards(string exact, string down, string up) =>
        Assert.Equal((down, up), (Figures.RoundedDown(Rational.Parse(exact)), Figures.RoundedUp(Rational.Parse(exact))));

    [Fact]
    public void A_solution_rounds_its_bound_up()
    {
        Instance<string, string> instance =
            Instance.FromPairs<string, string>([("Ada", "Xi", new Rational(1, 6), new Rational(1, 6))]);

        Assert.Contains("bound 0.3333333334,", instance.Solve(SolveOptions.WholePlacements).ToString(), StringComparison.Ordinal);
    }
}
