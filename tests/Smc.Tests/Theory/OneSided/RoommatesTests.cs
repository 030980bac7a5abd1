namespace Smc.Tests.OneSided;

public class RoommatesTests
{
    [Fact]
    public void Theorem4_extends_to_roommates_a_stable_matching_has_the_most_welfare()
    {
        for (int seed = 0; seed < 3000; seed++)
        {
            Random random = new(seed);
            int count = random.Next(15);
            (double density, double mutual) = (random.NextDouble() * random.NextDouble(), random.NextDouble());
            HashSet<(int, int)> likes = [.. Enumerable.Range(0, count).SelectMany(a => Enumerable.Range(0, a).Where(_ => random.NextDouble() < density)
                .SelectMany(b => random.NextDouble() < mutual ? [(a, b), (b, a)] : new[] { random.Next(2) == 0 ? (a, b) : (b, a) }))];
            RoommateMatching<int> matching = Roommates.Solve(Enumerable.Range(0, count), likes);
            HashSet<int> content = [.. matching.Pairs.SelectMany(pair => new[] { pair, (First: pair.Second, Second: pair.First) })
                .Where(likes.Contains).Select(pair => pair.First)];

            Assert.Equal(
                Enumerable.Range(0, count), matching.Pairs.SelectMany(pair => new[] { pair.First, pair.Second }).Concat(matching.Unmatched).Order());
            Assert.Equal((MostWelfare(count, likes), content.Count), (matching.Welfare, matching.Welfare));
            Assert.DoesNotContain(likes, like =>
                likes.Contains((like.Item2, like.Item1)) && !content.Contains(like.Item1) && !content.Contains(like.Item2));
        }
    }

    // Half a weight on each side of a triangle would give all three agents 1, but no lottery over matchings has those weights.
    [Fact]
    public void Three_mutual_friends_leave_one_out()
    {
        RoommateMatching<char> matching = Roommates.Solve("abc", from a in "abc" from b in "abc" where a != b select (a, b));

        Assert.Equal("1 pair, welfare 2", matching.ToString());
        Assert.Single(matching.Unmatched);
    }

    [Fact]
    public void A_two_sided_market_gets_the_welfare_of_the_binary_method()
    {
        Random random = new(1);
        (int Left, int Right, Rational U, Rational V)[] pairs = [.. Enumerable.Range(0, 5000)
            .Select(_ => (random.Next(2000), 2000 + random.Next(2000))).Distinct()
                .Select(pair => (pair.Item1, pair.Item2, random.Next(2), random.Next(2)))];
        IEnumerable<(int, int)> likes = pairs.Where(pair => pair.U == 1).Select(pair => (pair.Left, pair.Right))
            .Concat(pairs.Where(pair => pair.V == 1).Select(pair => (pair.Right, pair.Left)));

        Assert.Equal(Instance.FromPairs(pairs).Solve(new() { Method = Method.Binary }).Welfare, Roommates.Solve(Enumerable.Range(0, 4000), likes).Welfare);
    }

    [Fact]
    public void An_odd_cycle_of_a_hundred_thousand_needs_no_deep_recursion()
    {
        const int count = 99_999;
        IEnumerable<(int, int)> likes = Enumerable.Range(0, count).SelectMany(a => new[] { (a, (a + 1) % count), ((a + 1) % count, a) });

        Assert.Equal(count - 1, Roommates.Solve(Enumerable.Range(0, count), likes).Welfare);
    }

    [Theory]
    [InlineData("ab", 'a', "'a' cannot like itself.")]
    [InlineData("ab", 'z', "'z' is not one of the given agents.")]
    [InlineData("aba", 'b', "'a' is listed twice")]
    public void Bad_input_names_the_agent(string agents, char liked, string message) =>
        Assert.Contains(message, Assert.Throws<ArgumentException>(() => Roommates.Solve(agents, [('a', liked)])).Message, StringComparison.Ordinal);

    /// <summary>Tries every matching, by dynamic programming over the sets of agents.</summary>
    private static int MostWelfare(int count, HashSet<(int, int)> likes)
    {
        int[,] worth = new int[count, count];
        foreach ((int a, int b) in likes)
        {
            worth[Math.Min(a, b), Math.Max(a, b)]++;
        }

        int[] best = new int[1 << count];
        for (int set = 1; set < best.Length; set++)
        {
            int first = int.TrailingZeroCount(set);
            int rest = set & (set - 1);
            best[set] = best[rest];
            for (int others = rest; others != 0; others &= others - 1)
            {
                int other = int.TrailingZeroCount(others);
                best[set] = Math.Max(best[set], worth[first, other] + best[rest ^ (1 << other)]);
            }
        }

        return best[^1];
    }
}
