using System.Numerics;
using Smc.Tests.Support;

namespace Smc.Tests.Oracle;

/// <summary>The ways in which a market can defeat floating point.</summary>
public enum Hostility
{
    None,
    AgreeTo6Digits,
    AgreeTo12Digits,
    AgreeTo20Digits,
    Outliers,
    ScaleForEachAgent,
    UnevenParts,
    TinyEpsilon,
}

/// <summary>Seeded small markets that are built to hurt. A third of them have capacities.</summary>
internal static class HostileMarkets
{
    public static Allocation Of(Hostility hostility, int seed, int maxSize = 4)
    {
        Random random = new(seed);
        Rational[] palette = seed % 2 == 0 ? SmallMarket.Ties : SmallMarket.Skewed;
        SmallMarket market = SmallMarket.Random(seed, maxSize - 1, maxSize, palette, capacities: seed % 3 == 0);
        Rational[] scales = [.. Enumerable.Range(0, 2 * maxSize).Select(_ => Power(random.Next(-12, 13)))];
        Rational outlier = Power(random.GetItems([9, 12, 15, 20, 28], 1)[0]);
        foreach ((int left, int right) in market.Cells)
        {
            market.U[left, right] = Distort(market.U[left, right], scales[left], left, right);
            market.V[left, right] = Distort(market.V[left, right], scales[maxSize + right], left, right);
        }

        Rational epsilon = hostility == Hostility.TinyEpsilon ? Power(-random.Next(6, 20)) : seed % 5 == 4 ? new Rational(1, 20) : 0;
        return new Allocation(market, new SolveOptions { Epsilon = epsilon, RelativeGap = seed % 4 < 2 ? 0 : 1e-6 });

        Rational Distort(Rational value, Rational scale, int left, int right) => hostility switch
        {
            Hostility.AgreeTo6Digits => Nudged(value, digits: 6),
            Hostility.AgreeTo12Digits => Nudged(value, digits: 12),
            Hostility.AgreeTo20Digits => Nudged(value, digits: 20),
            Hostility.TinyEpsilon => Nudged(value, digits: random.Next(6, 20)),
            Hostility.Outliers => random.Next(10) == 0 ? outlier : value,
            Hostility.ScaleForEachAgent => value * scale,
            Hostility.UnevenParts => (left == 0) != (right == 0) ? 0 : left == 0 ? outlier : value,
            _ => value,
        };

        Rational Nudged(Rational value, int digits) => value * (1 + (random.Next(10) * Power(-digits)));
    }

    private static Rational Power(int exponent) => exponent >= 0 ? BigInteger.Pow(10, exponent) : new Rational(1, BigInteger.Pow(10, -exponent));
}
