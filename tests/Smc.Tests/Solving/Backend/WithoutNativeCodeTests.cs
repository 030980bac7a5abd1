using Smc.Core;
using Smc.Solving.Backend;
using Smc.Solving.Backend.Simplex;
using Smc.Tests.Placements;

namespace Smc.Tests.Backend;

/// <summary>
/// The table in docs/guide/deploying.md of what works without the native library. The markets have extreme values, near-ties,
/// seats, minimums and groups.
/// </summary>
public class WithoutNativeCodeTests
{
    [Theory]
    [InlineData(Method.BestIntegral)]
    [InlineData(Method.LeftProposing)]
    [InlineData(Method.RightProposing)]
    [InlineData(Method.Approximate)]
    [InlineData(Method.EpsilonMix)]
    [InlineData(Method.Binary)]
    public void A_method_that_needs_no_native_code_never_asks_for_it(Method method) =>
        Assert.All(Questions(method, periods: [null], count: 150), question => Assert.Equal(0, Solve(question).Requests));

    [Fact]
    public void The_most_welfare_never_asks_for_it_without_goals_or_minimums() => Assert.All(
        Questions(Method.MaxWelfare, periods: [null], count: 150, hasGoals: false),
        question => Assert.Equal(0, Solve(question).Requests));

    [Theory]
    [InlineData(Method.Exact)]
    [InlineData(Method.MaxWelfare)]
    public void A_rota_is_as_good_without_it(Method method)
    {
        int fallbacks = 0;

        Assert.All(Questions(method, periods: [1, 2, 2, 3, 4, 12], count: 300), question =>
        {
            (Solution<int, int> without, int requests) = Solve(question);
            Assert.Equal(SolveStatus.Optimal, without.Status);
            if (requests > 0)
            {
                // Later goals are not compared, since they depend on where within the gap the first one ended.
                fallbacks++;
                double expected = question.Instance.Solve(question.Options).Goals[0].Value.ToDouble();
                Assert.Equal(expected, without.Goals[0].Value.ToDouble(), tolerance: 2e-6 * expected);
            }
        });

        Assert.NotEqual(0, fallbacks);
    }

    [Theory]
    [InlineData(Method.Exact)]
    [InlineData(Method.OptStab)]
    [InlineData(Method.OptThresh)]
    [InlineData(Method.HalfStable)]
    public void A_solve_that_needs_it_passes_on_the_error(Method method) => Assert.All([1, 2], threads =>
        Assert.Throws<PlatformNotSupportedException>(() =>
            Families.UnstableSupport(alpha: 3).Instance
                .SolveOn(new MissingBackend(), new SolveOptions { Method = method, Threads = threads }, default)));

    private static (Solution<int, int> Solution, int Requests) Solve(Asked question)
    {
        MissingBackend backend = new();
        return (question.Instance.SolveOn(backend, question.Options, default), backend.Requests);
    }

    /// <summary>Seeded markets and options, leaving out those that the method refuses.</summary>
    private static IEnumerable<Asked> Questions(Method method, int?[] periods, int count, bool hasGoals = true) =>
        Enumerable.Range(0, int.MaxValue)
            .Select(seed => Draw(seed, method, periods, hasGoals))
            .Where(asked => QuestionRules.Refusal(asked.Options.Settings, asked.Instance.Market, Vocabulary.Library) is null)
            .Take(count);

    private static Asked Draw(int seed, Method method, int?[] periods, bool hasGoals)
    {
        Random random = new(seed);
        bool hasMinimums = hasGoals && random.Next(3) == 0;
        Rational[]? palette = method == Method.Binary ? [0, 1] : null;
        TinyMarket market = TinyMarket.Random(seed, Pick(Enum.GetValues<Seating>()), hasMinimums, palette);
        return new Asked(seed, market.ToInstance(), new SolveOptions
        {
            Method = method,
            Periods = Pick(periods),
            Epsilon = Pick(TinyMarket.Epsilons),
            Seats = Pick<SeatRule?>([null, SeatRule.Average, SeatRule.Worst]),
            Goals = [.. random.GetItems(Enum.GetValues<Goal>(), hasGoals ? random.Next(3) : 0).Distinct()],
            MutualOnly = random.Next(4) == 0,
            Seed = Pick<long?>([null, seed]),
            RelativeGap = Pick([0, 1e-6]),
            TimeLimit = TimeSpan.FromMinutes(2),
            Threads = Pick([1, 1, 2]),
        });

        T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];
    }

    private sealed record Asked(int Seed, Instance<int, int> Instance, SolveOptions Options);

    /// <summary>The back end of a platform without OR-Tools. It counts the requests for a native solver.</summary>
    private sealed class MissingBackend : IBackend
    {
        private int _requests;

        public int Requests => _requests;

        public IProgram CreateLinear() => throw Missing();

        public IProgram CreateRelaxation() => new SimplexProgram();

        public IProgram CreateMixed(double relativeGap) => throw Missing();

        private PlatformNotSupportedException Missing()
        {
            Interlocked.Increment(ref _requests);
            return new PlatformNotSupportedException();
        }
    }
}
