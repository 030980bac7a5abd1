using Smc.Tests.Lotteries;
using Smc.Tests.Support;

namespace Smc.Tests.Ordinal;

public class OrdinalCheckTests
{
    [Fact]
    public void Strong_and_fractional_stability_and_their_witnesses_follow_the_definitions()
    {
        HashSet<(bool?, bool?)> seen = [];
        IEnumerable<(SmallMarket, Matching<int, int>)> arbitrary = Enumerable.Range(0, 300)
            .Select(seed => SmallMarket.Random(seed, 0, 4, seed % 2 == 0 ? SmallMarket.Ties : SmallMarket.Thirds))
            .Select((market, seed) => (market, RandomMatchings.Of(market, seed)));
        foreach ((SmallMarket market, Matching<int, int> matching) in arbitrary.Concat(OrdinalOracle.Samples(60, strict: false)))
        {
            OrdinalViolation<int, int>[] threats = [.. market.Cells
                .Select(cell => (cell.Left, cell.Right, Times: OrdinalOracle.TimesWorseOff(market, matching, cell.Left, cell.Right)))
                .Where(pair => pair.Times.Left > 0 && pair.Times.Right > 0)
                .Select(pair => new OrdinalViolation<int, int>(pair.Left, pair.Right, pair.Times.Left, pair.Times.Right, matching[pair.Left, pair.Right]))];
            OrdinalViolation<int, int>[] overfull = [.. threats.Where(pair => pair.LeftTimeWorseOff + pair.RightTimeWorseOff + pair.Weight > 1)];
            (OrdinalStability<int, int> strong, OrdinalStability<int, int> fractional) =
                (matching.CheckStrongStability(), matching.CheckFractionalStability());
            seen.Add((strong.Holds, fractional.Holds));

            Assert.Equal((threats.Length == 0, threats.Cast<OrdinalViolation<int, int>?>().FirstOrDefault()), (strong.Holds, strong.Violation));
            Assert.Equal((overfull.Length == 0, overfull.Cast<OrdinalViolation<int, int>?>().FirstOrDefault()), (fractional.Holds, fractional.Violation));
        }

        Assert.Equal(3, seen.Count);
    }

    [Fact]
    public void A_violation_is_told_in_a_sentence() => Assert.Equal(
        "No. 'm1' spends all of the time, and 'w3' 1/2 of it, worse off than with each other. Those shares add up to more than 1.",
        Families.Example1().Witness.CheckFractionalStability().ToString());

    [Fact]
    public void Capacities_and_infeasible_weights_are_refused()
    {
        Instance<string, string> instance = Families.Example1().Instance;

        Assert.Throws<NotSupportedException>(instance.WithRightCapacities(_ => 2).CreateMatching([]).CheckStrongStability);
        Assert.Throws<InvalidOperationException>(instance.CreateMatching([("m1", "w1", 2)]).CheckFractionalStability);
    }
}
