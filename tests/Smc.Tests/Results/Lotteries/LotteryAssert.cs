namespace Smc.Tests.Lotteries;

internal static class LotteryAssert
{
    /// <summary>The outcomes are distinct feasible integral matchings whose average is exactly the matching.</summary>
    public static void Reproduces<T>(Matching<T, T> matching, Lottery<T, T> lottery)
        where T : notnull
    {
        Dictionary<(T, T), Rational> sums = [];
        HashSet<string> seen = [];
        Rational total = 0;
        foreach (LotteryOutcome<T, T> outcome in lottery.Outcomes)
        {
            Assert.True(outcome.Probability > 0);
            Assert.True(outcome.Matching.IsFeasible);
            Assert.True(seen.Add(string.Join(';', outcome.Matching.Pairs.Select(pair => (pair.Left, pair.Right)))));
            total += outcome.Probability;
            foreach ((T left, T right, Rational weight) in outcome.Matching.Pairs)
            {
                Assert.True(weight == 1);
                sums[(left, right)] = sums.GetValueOrDefault((left, right)) + outcome.Probability;
            }
        }

        Assert.Equal(Rational.One, total);
        Assert.Equal(matching.Pairs.Count, sums.Count);
        Assert.All(matching.Pairs, pair => Assert.Equal(pair.Weight, sums[(pair.Left, pair.Right)]));
    }

    /// <summary>The whole number is the exact one, rounded down or up.</summary>
    public static void Rounds(Rational exact, Rational whole) =>
        Assert.True(whole.IsInteger && Rational.Abs(exact - whole) < 1, $"{whole} does not round {exact}.");
}
