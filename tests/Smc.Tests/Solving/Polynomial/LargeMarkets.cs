using Smc.Core;

namespace Smc.Tests.Polynomial;

internal static class LargeMarkets
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 96)];

    /// <summary>
    /// Usable markets of up to 420 agents a side. The seed runs through six kinds of taste, four densities, and capacities
    /// on neither side, the left, the right or both. Shared tastes make nearly every first shortlist too short.
    /// </summary>
    public static Market Of(int seed)
    {
        Random random = new(seed);
        (int taste, double density, int seated) = (seed % 6, new[] { 1, 0.97, 0.4, 0.04 }[seed / 6 % 4], seed / 24);
        (int lefts, int rights) = (random.Next(150, 420) / (seated % 2 == 1 ? 5 : 1), random.Next(150, 420) / (seated >= 2 ? 5 : 1));
        MarketBuilder builder = new();
        for (int i = 0; i < lefts; i++)
        {
            for (int j = 0; j < rights; j++)
            {
                int noise = random.Next(30);
                (int u, int v) = taste switch
                {
                    0 => (random.Next(1, 10_000), random.Next(1, 10_000)),
                    1 => (random.Next(3), random.Next(density < 1 ? 0 : 1, 3)),
                    2 => (j + 1, i + 1),
                    3 => ((j * 7 % 50) + noise, (i * 11 % 50) + random.Next(1, 30)),
                    4 => (noise + 1, 30 - noise),
                    _ => ((i + 1) * (j + 1), 1),
                };
                if (random.NextDouble() < density)
                {
                    builder.Add(i, j, u, v);
                }
            }
        }

        int[] Seats(int count, bool isSeated) => [.. Enumerable.Range(0, count).Select(_ => isSeated ? random.Next(20) == 0 ? 90 : random.Next(8) : 1)];
        return builder.Build(lefts, rights).WithCapacities(Seats(lefts, seated % 2 == 1), Seats(rights, seated >= 2)).Usable(mutualOnly: false);
    }
}
