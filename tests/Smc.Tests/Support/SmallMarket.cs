namespace Smc.Tests.Support;

/// <summary>
/// A small random market as plain arrays, with checks written from the definitions alone, so that they owe nothing to
/// the code under test. Both matrices are indexed [left, right].
/// </summary>
internal sealed record SmallMarket(Rational[,] U, Rational[,] V, int[] LeftSeats, int[] RightSeats)
{
    public static readonly Rational[] Ties = [0, 0, 1, 1, 2, 3];
    public static readonly Rational[] Thirds = [0, new(1, 3), new(2, 3), 1, new(4, 3), new(5, 7), 3];
    public static readonly Rational[] Skewed = [0, 0, 1, 2, 3, 5, 8, 20, 50];
    public static readonly Rational[] Spread = [.. Enumerable.Range(1, 40).Select(value => (Rational)value)];
    public static readonly Rational[] Tiny = [0, 1e-6, 2e-6, 3.5e-6, 9e-6];
    public static readonly Rational[] Huge = [0, 1e8, 2e8, 350_000_001, 1e9];
    public static readonly Rational[] Wide = [0, 1e-6, 3e-6, 1e-3, 1, 2, 1e3, 1e6, 5e8, 1e9];
    public static readonly Rational[][] Palettes = [Ties, Thirds, Skewed, Spread, Tiny, Huge, Wide];

    public int LeftCount => LeftSeats.Length;

    public int RightCount => RightSeats.Length;

    public IEnumerable<(int Left, int Right)> Cells =>
        from left in Enumerable.Range(0, LeftCount) from right in Enumerable.Range(0, RightCount) select (left, right);

    /// <summary>
    /// Sides of <paramref name="minSize"/> to <paramref name="maxSize"/> agents, valued from a palette that the seed picks unless one
    /// is given.
    /// </summary>
    public static SmallMarket Random(int seed, int minSize, int maxSize, Rational[]? palette = null, bool capacities = false)
    {
        Random random = new(seed);
        palette ??= Palettes[seed % Palettes.Length];
        int[] left = [.. Enumerable.Repeat(1, random.Next(minSize, maxSize + 1))];
        int[] right = [.. Enumerable.Repeat(1, random.Next(minSize, maxSize + 1))];
        int[] seated = !capacities ? [] : random.Next(2) == 0 ? left : right;
        random.GetItems([0, 1, 2, 2, 3], seated.AsSpan());
        SmallMarket market = new(new Rational[left.Length, right.Length], new Rational[left.Length, right.Length], left, right);
        foreach ((int i, int j) in market.Cells)
        {
            (market.U[i, j], market.V[i, j]) = (palette[random.Next(palette.Length)], palette[random.Next(palette.Length)]);
        }

        return market;
    }

    public Instance<int, int> ToInstance() => Instance
        .FromFunctions(Enumerable.Range(0, LeftCount), Enumerable.Range(0, RightCount), (i, j) => U[i, j], (j, i) => V[i, j])
        .WithLeftCapacities(i => LeftSeats[i])
        .WithRightCapacities(j => RightSeats[j]);

    /// <summary>The market in which every seat is an agent of its own.</summary>
    public SmallMarket CloneSeats()
    {
        int[] left = [.. LeftSeats.SelectMany((seats, agent) => Enumerable.Repeat(agent, seats))];
        int[] right = [.. RightSeats.SelectMany((seats, agent) => Enumerable.Repeat(agent, seats))];
        SmallMarket clone = new(
            new Rational[left.Length, right.Length], new Rational[left.Length, right.Length], [.. left.Select(_ => 1)], [.. right.Select(_ => 1)]);
        foreach ((int i, int j) in clone.Cells)
        {
            (clone.U[i, j], clone.V[i, j]) = (U[left[i], right[j]], V[left[i], right[j]]);
        }

        return clone;
    }

    public Rational Welfare(Func<int, int, Rational> weight) => Sum(Cells, (i, j) => weight(i, j) * (U[i, j] + V[i, j]));

    public bool IsFeasible(Func<int, int, Rational> weight) => Cells.All(cell =>
        weight(cell.Left, cell.Right) >= 0 && Sum(Row(cell.Left), weight) <= LeftSeats[cell.Left]
            && Sum(Column(cell.Right), weight) <= RightSeats[cell.Right]);

    /// <summary>The blocking pairs when seats are shared evenly.</summary>
    public IEnumerable<(int Left, int Right)> BlockingPairs(Func<int, int, Rational> weight, Rational epsilon) => Cells.Where(cell =>
        Sum(Row(cell.Left), (i, j) => weight(i, j) * U[i, j]) < (1 - epsilon) * U[cell.Left, cell.Right] * LeftSeats[cell.Left]
        && Sum(Column(cell.Right), (i, j) => weight(i, j) * V[i, j]) < (1 - epsilon) * V[cell.Left, cell.Right] * RightSeats[cell.Right]);

    public bool IsStable(Func<int, int, Rational> weight, Rational epsilon = default) => IsFeasible(weight) && !BlockingPairs(weight, epsilon).Any();

    public bool IsStable(Matching<int, int> matching, Rational epsilon = default) => IsStable((i, j) => matching[i, j], epsilon);

    /// <summary>Every integral matching of a market without capacities, partial ones included.</summary>
    public IEnumerable<Func<int, int, Rational>> IntegralMatchings()
    {
        IEnumerable<int[]> partners = [[]];
        for (int left = 0; left < LeftCount; left++)
        {
            partners = partners.SelectMany(
                taken => Enumerable.Range(0, RightCount).Except(taken).Append(-1).Select(right => (int[])[.. taken, right]));
        }

        return partners.Select(partner => (Func<int, int, Rational>)((i, j) => partner[i] == j ? 1 : 0));
    }

    private static Rational Sum(IEnumerable<(int Left, int Right)> cells, Func<int, int, Rational> term) =>
        cells.Aggregate(Rational.Zero, (sum, cell) => sum + term(cell.Left, cell.Right));

    private IEnumerable<(int, int)> Row(int left) => Enumerable.Range(0, RightCount).Select(right => (left, right));

    private IEnumerable<(int, int)> Column(int right) => Enumerable.Range(0, LeftCount).Select(left => (left, right));
}
