using Smc.Tests.Support;

namespace Smc.Tests.Paper;

internal static class BruteForce
{
    /// <summary>Seeded markets of up to four agents a side: half with capacities, and a third to be solved on mutual pairs only.</summary>
    public static IEnumerable<Trial> Trials(int count, Rational[]? palette = null) => Enumerable.Range(0, count)
        .Select(seed => new Trial(SmallMarket.Random(seed, 1, seed % 2 == 0 ? 4 : 3, palette, capacities: seed % 2 == 1), MutualOnly: seed % 3 == 0));

    /// <summary>Every integral matching of a construction, as the library's own type.</summary>
    public static IEnumerable<Matching<string, string>> IntegralMatchings(Instance<string, string> instance) => instance.Pairs
        .Aggregate<ValuedPair<string, string>, IEnumerable<(string Left, string Right, Rational)[]>>([[]], (matchings, pair) =>
            [.. matchings, .. matchings.Where(taken => taken.All(other => other.Left != pair.Left && other.Right != pair.Right))
                .Select(taken => taken.Append((pair.Left, pair.Right, 1)).ToArray())])
        .Select(instance.CreateMatching);

    /// <summary>The integral matching of m1, m2, … with the right agents of these numbers.</summary>
    public static Matching<string, string> Assign(this Instance<string, string> instance, params int[] partners) =>
        instance.CreateMatching(partners.Select((partner, index) => ($"m{index + 1}", $"w{partner}", Rational.One)));
}

/// <summary>A market and how to solve it, with what trying every matching of its cloned seats shows.</summary>
internal sealed record Trial(SmallMarket Market, bool MutualOnly)
{
    public SmallMarket Seats => field ??= Allowed().CloneSeats();

    public Rational MaxWelfare => Seats.IntegralMatchings().Max(Seats.Welfare);

    public Rational BestIntegral =>
        Seats.IntegralMatchings().OrderByDescending(Seats.Welfare).Where(matching => Seats.IsStable(matching)).Select(Seats.Welfare).First();

    public Rational[] PositiveValues => [.. Seats.U.Cast<Rational>().Concat(Seats.V.Cast<Rational>()).Where(value => value > 0).DefaultIfEmpty(1)];

    /// <summary>Solves, and checks the welfare, the stability and the use of mutual pairs without the library's help.</summary>
    public Matching<int, int> Solve(Method method, Rational epsilon = default)
    {
        Solution<int, int> solution = Market.ToInstance().Solve(new() { Method = method, Epsilon = epsilon, MutualOnly = MutualOnly });
        Assert.True(Market.IsStable(solution.Matching, epsilon));
        Assert.Equal(Allowed().Welfare((i, j) => solution.Matching[i, j]), solution.Welfare);
        return solution.Matching;
    }

    private SmallMarket Allowed()
    {
        SmallMarket allowed = Market with { U = (Rational[,])Market.U.Clone(), V = (Rational[,])Market.V.Clone() };
        foreach ((int i, int j) in Market.Cells.Where(cell => MutualOnly && (Market.U[cell.Left, cell.Right] * Market.V[cell.Left, cell.Right]).IsZero))
        {
            allowed.U[i, j] = allowed.V[i, j] = 0;
        }

        return allowed;
    }
}
