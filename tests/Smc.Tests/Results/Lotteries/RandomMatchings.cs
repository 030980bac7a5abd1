using Smc.Tests.Support;

namespace Smc.Tests.Lotteries;

internal static class RandomMatchings
{
    /// <summary>Feasible weights with mixed denominators, in which some agents are full, some partly matched and some alone.</summary>
    public static Matching<int, int> Of(SmallMarket market, int seed)
    {
        Random random = new(seed);
        Rational[] left = [.. market.LeftSeats.Select(seats => (Rational)seats)];
        Rational[] right = [.. market.RightSeats.Select(seats => (Rational)seats)];
        List<(int, int, Rational)> weights = [];
        foreach ((int i, int j) in market.Cells.OrderBy(_ => random.Next()))
        {
            Rational weight = Rational.Min(Rational.Min(left[i], right[j]), new Rational(random.Next(4), random.Next(2, 12)));
            (left[i], right[j]) = (left[i] - weight, right[j] - weight);
            weights.Add((i, j, weight));
        }

        return market.ToInstance().CreateMatching(weights);
    }
}
