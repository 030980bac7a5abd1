using Smc.Core;
using Smc.Results.Lotteries;

namespace Smc.Tests.Lotteries;

public class PeriodOrderTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    [InlineData(64)]
    [InlineData(100)]
    public void A_solved_rota_adds_up_to_its_matching_and_is_stable_as_it_stands(int periods)
    {
        Instance<string, string> instance = Families.Random(RandomFamily.Skewed, 12, seed: 1).WithRightCapacities(right => right == "R1" ? 2 : 1);
        Solution<string, string> solution = instance.Solve(new SolveOptions { Periods = periods, RelativeGap = 0.01 });
        Schedule<string, string> rota = solution.Schedule!;

        Assert.Equal((periods, 0, periods == 1), (rota.Periods.Count, rota.LeastEpsilon, solution.Matching.IsIntegral));
        Assert.All(rota.Periods, period => Assert.True(period.IsIntegral && period.IsFeasible));
        Assert.All(instance.Pairs, pair => Assert.Equal(
            solution.Matching[pair.Left, pair.Right] * periods, rota.Periods.Count(period => period[pair.Left, pair.Right] == 1)));
    }

    [Fact]
    public void No_order_of_a_small_rota_has_fewer_changes() => Assert.All(Enumerable.Range(0, 25), seed =>
    {
        const int Periods = 4;
        Random random = new(seed);
        int[][] permutations = [.. Permutations([0, 1, 2, 3])];
        Weights weights = new(random.GetItems(permutations, Periods)
            .SelectMany(rights => rights.Select((right, left) => new PairWeight(left, right, new Rational(1, Periods)))));

        Timeline timeline = PeriodOrder.Arrange(weights.Entries, Periods);
        int[][] rota = [.. Enumerable.Range(0, Periods)
            .Select(period => timeline.Outcome(timeline.At(new Rational(period, Periods))).Entries.Select(entry => entry.Right).ToArray())];

        int[][] usable = [.. permutations.Where(rights => rights.Select((right, left) => weights[left, right]).All(weight => weight > 0))];
        IEnumerable<int[][]> all = Enumerable.Range(0, Periods).Aggregate(
            (IEnumerable<int[][]>)[[]], (rotas, _) => rotas.SelectMany(start => usable.Select(next => (int[][])[.. start, next])).Where(Fits));
        Assert.True(Fits(rota));
        Assert.Equal(all.Min(Changes), Changes(rota));

        bool Fits(int[][] periods) => weights.Entries.All(entry => periods.Count(rights => rights[entry.Left] == entry.Right) <= entry.Weight * Periods);
    });

    private static int Changes(int[][] periods) => periods.Zip(periods.Skip(1), (now, next) => now.Zip(next).Count(both => both.First != both.Second)).Sum();

    private static IEnumerable<int[]> Permutations(int[] items) => items.Length == 0
        ? [[]]
        : items.SelectMany(first => Permutations([.. items.Except([first])]).Select(rest => (int[])[first, .. rest]));
}
