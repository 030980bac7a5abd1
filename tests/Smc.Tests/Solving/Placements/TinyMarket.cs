using System.Numerics;

namespace Smc.Tests.Placements;

/// <summary>
/// A tiny market with seats, minimums and groups as plain arrays, and every whole placement of it. Its checks are written
/// from the definitions alone, so that they owe nothing to the code under test.
/// </summary>
internal sealed record TinyMarket(Rational[,] U, Rational[,] V, int[] LeftSeats, int[] RightSeats)
{
    private static readonly Rational Hair = new(1, BigInteger.Pow(10, 20));

    public static Rational[][] Palettes { get; } =
    [
        [0, 1, 1, 2, 2, 3],
        [1, 2],
        [.. Enumerable.Range(1, 40).Select(value => (Rational)value)],
        [0, 0, 1, 2, 3, 5, 8, 20, 50],
        [0, new(1, 3), new(2, 3), 1, new(4, 3), new(5, 7), 3],
        [0, 1 - Hair, 1, 1 + Hair, 1 + (2 * Hair), 2 - Hair, 2, 2 + Hair],
        [0, 0, 1, 1, 2, 2, 3, 3, 1, 2, 3, 1_000_000_000_000_000],
        [0, 1e-12, 3e-6, 1e-3, 1, 2, 1e3, 1e6, 5e8, 1e15],
        [1_000_000_001, 1_000_000_002, 1_000_000_003, 1_000_000_004],
    ];

    public static Rational[] Epsilons { get; } = [0, 0, 0, Hair, new(1, 10), new(1, 3), new(1, 2)];

    public int[] LeftMinimums { get; init; } = new int[LeftSeats.Length];

    public int[] RightMinimums { get; init; } = new int[RightSeats.Length];

    /// <summary>Each right agent's group, or -1.</summary>
    public int[] GroupOf { get; init; } = [.. RightSeats.Select(_ => -1)];

    public int[] GroupSeats { get; init; } = [];

    private IEnumerable<int> Lefts => Enumerable.Range(0, LeftSeats.Length);

    private IEnumerable<int> Rights => Enumerable.Range(0, RightSeats.Length);

    public static TinyMarket Random(int seed, Seating seating, bool hasMinimums = false, Rational[]? palette = null)
    {
        Random random = new(seed);
        palette ??= Palettes[seed % Palettes.Length];
        (int lefts, int rights) = seating switch
        {
            Seating.Nobody => (random.Next(3, 6), random.Next(3, 6)),
            Seating.Left => (random.Next(2, 4), random.Next(4, 7)),
            Seating.Right => (random.Next(4, 7), random.Next(2, 4)),
            Seating.Both => (random.Next(3, 5), 3),
            _ => (random.Next(4, 6), random.Next(3, 5)),
        };
        int[] left = random.GetItems<int>(seating is Seating.Left or Seating.Both ? [1, 2, 2, 3] : [1], lefts);
        int[] right = random.GetItems<int>(seating is Seating.Nobody or Seating.Left ? [1] : [0, 1, 1, 2, 2, 2, 3], rights);
        TinyMarket market = new(new Rational[lefts, rights], new Rational[lefts, rights], left, right)
        {
            LeftMinimums = [.. left.Select(seats => hasMinimums && random.Next(3) == 0 ? random.Next(seats + 1) : 0)],
            RightMinimums = [.. right.Select(seats => hasMinimums ? random.Next(seats + 1) : 0)],
            GroupOf = random.GetItems<int>(seating == Seating.Groups ? [-1, 0, 0, 0, 1, 1] : [-1], rights),
            GroupSeats = random.GetItems([1, 2, 2, 3], 2),
        };
        bool groupsShareValues = random.Next(2) == 0;
        foreach ((int i, int j) in from i in market.Lefts from j in market.Rights where random.Next(6) > 0 select (i, j))
        {
            int first = market.GroupOf[j] >= 0 && groupsShareValues ? Array.IndexOf(market.GroupOf, market.GroupOf[j]) : j;
            market.U[i, j] = palette[random.Next(palette.Length)];
            market.V[i, j] = first < j ? market.V[i, first] : palette[random.Next(palette.Length)];
        }

        return market;
    }

    public Instance<int, int> ToInstance()
    {
        Instance<int, int> instance = Instance.FromFunctions(Lefts, Rights, (i, j) => U[i, j], (j, i) => V[i, j])
            .WithLeftCapacities(i => LeftSeats[i])
            .WithRightCapacities(j => RightSeats[j])
            .WithLeftMinimums(i => LeftMinimums[i])
            .WithRightMinimums(j => RightMinimums[j]);
        return GroupOf.Max() < 0
            ? instance
            : instance.WithRightGroups(j => GroupOf[j] < 0 ? null : $"{GroupOf[j]}", name => GroupSeats[name[0] - '0']);
    }

    /// <summary>Every set of pairs that keeps to the capacities, and holds no pair that is worth nothing to both.</summary>
    public List<(int Left, int Right)[]> Placements()
    {
        List<(int Left, int Right)[]> all = [[]];
        foreach ((int i, int j) in from i in Lefts from j in Rights where U[i, j] + V[i, j] > 0 select (i, j))
        {
            all.AddRange([.. all.Where(pairs => HasRoom(pairs, i, j)).Select(pairs => ((int, int)[])[.. pairs, (i, j)])]);
        }

        return all;
    }

    public bool IsFeasible((int Left, int Right)[] pairs) =>
        Enumerable.Range(0, pairs.Length).All(count => HasRoom(pairs[..count], pairs[count].Left, pairs[count].Right));

    public bool IsStable((int Left, int Right)[] pairs, Rational epsilon) => !Lefts.Any(i => Rights.Any(j =>
        !pairs.Contains((i, j)) && LeftWants(pairs, i, (1 - epsilon) * U[i, j])
        && RightWants(pairs, i, j, (1 - epsilon) * V[i, j])));

    public Rational Shortfall((int Left, int Right)[] pairs) =>
        Lefts.Sum(i => Math.Max(0, LeftMinimums[i] - pairs.Count(pair => pair.Left == i)))
        + Rights.Sum(j => Math.Max(0, RightMinimums[j] - pairs.Count(pair => pair.Right == j)));

    public Rational ValueOf(Goal goal, (int Left, int Right)[] pairs) => goal switch
    {
        Goal.Placed => pairs.Length,
        Goal.LeftWelfare => Sum(pairs, U),
        Goal.RightWelfare => Sum(pairs, V),
        Goal.WorstLeft => Lefts.Where(i => LeftSeats[i] > 0 && Rights.Any(j => U[i, j] > 0))
            .Select(i => Sum(pairs.Where(pair => pair.Left == i), U) / LeftSeats[i]).DefaultIfEmpty().Min(),
        Goal.WorstRight => Rights.Where(j => RightSeats[j] > 0 && Lefts.Any(i => V[i, j] > 0))
            .Select(j => Sum(pairs.Where(pair => pair.Right == j), V) / RightSeats[j]).DefaultIfEmpty().Min(),
        _ => Sum(pairs, U) + Sum(pairs, V),
    };

    public (int Left, int Right)[] PairsOf(Matching<int, int> matching) =>
        [.. from i in Lefts from j in Rights where matching[i, j] == 1 select (i, j)];

    private static Rational Sum(IEnumerable<(int Left, int Right)> pairs, Rational[,] values) =>
        pairs.Aggregate(Rational.Zero, (sum, pair) => sum + values[pair.Left, pair.Right]);

    private bool HasRoom((int Left, int Right)[] pairs, int i, int j) =>
        pairs.Count(pair => pair.Left == i) < LeftSeats[i] && pairs.Count(pair => pair.Right == j) < RightSeats[j]
        && GroupHasRoom(pairs, j);

    private bool GroupHasRoom((int Left, int Right)[] pairs, int j) =>
        GroupOf[j] < 0 || pairs.Count(pair => GroupOf[pair.Right] == GroupOf[j]) < GroupSeats[GroupOf[j]];

    private bool LeftWants((int Left, int Right)[] pairs, int i, Rational offer) => offer > 0
        && (pairs.Count(pair => pair.Left == i) < LeftSeats[i] || pairs.Any(pair => pair.Left == i && U[i, pair.Right] < offer));

    private bool RightWants((int Left, int Right)[] pairs, int i, int j, Rational offer)
    {
        if (offer.IsZero || pairs.Count(pair => pair.Right == j) == RightSeats[j])
        {
            return pairs.Any(pair => pair.Right == j && V[pair.Left, j] < offer);
        }

        return GroupHasRoom(pairs, j) || pairs.Any(pair => GroupOf[pair.Right] == GroupOf[j]
            && (V[pair.Left, pair.Right] < offer || (pair.Left == i && V[i, pair.Right] <= V[i, j])));
    }
}

/// <summary>Who has several seats in a <see cref="TinyMarket"/>.</summary>
public enum Seating
{
    Nobody,
    Left,
    Right,
    Both,
    Groups,
}
