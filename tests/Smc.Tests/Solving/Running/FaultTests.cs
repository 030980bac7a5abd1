using Smc.Tests.Support;

namespace Smc.Tests.Running;

public class FaultTests
{
    private static readonly Method[] NativeMethods = [Method.Exact, Method.OptStab, Method.OptThresh, Method.HalfStable];

    public static TheoryData<Fault> WrongAnswers => [.. Enum.GetValues<Fault>().Where(fault => fault != Fault.Throws)];

    [Theory]
    [MemberData(nameof(WrongAnswers))]
    public void A_faulty_back_end_never_yields_an_unstable_matching_or_a_false_claim(Fault fault) => Assert.All(Enumerable.Range(0, 12), seed =>
    {
        SmallMarket market = SmallMarket.Random(seed, 3, 3, SmallMarket.Skewed, capacities: seed % 4 == 0);
        foreach (Method method in NativeMethods)
        {
            FaultyBackend backend = new(fault);
            double truth = market.ToInstance().Solve(new SolveOptions { Method = method }).Welfare.ToDouble();

            Solution<int, int> solution = market.ToInstance().SolveOn(backend, new SolveOptions { Method = method }, CancellationToken.None);

            Assert.True(market.IsStable(solution.Matching, solution.Epsilon));
            Assert.InRange(solution.UpperBound, truth * (1 - 1e-9), double.MaxValue);
            Assert.True(solution.Status == SolveStatus.Approximate || solution.Welfare.ToDouble() >= truth * (1 - 1e-6));
            Assert.Equal(0, backend.Open);
        }
    });

    [Theory]
    [MemberData(nameof(WrongAnswers))]
    public void Exact_still_proves_the_optimum_of_a_small_market_on_a_faulty_back_end(Fault fault) => Assert.All(Enumerable.Range(0, 20), seed =>
    {
        Instance<int, int> instance = SmallMarket.Random(seed, 4, 5, SmallMarket.Skewed).ToInstance();
        double truth = instance.Solve(new SolveOptions { Method = Method.OptStab }).Welfare.ToDouble();

        Solution<int, int> solution =
            instance.SolveOn(new FaultyBackend(fault), new SolveOptions { TimeLimit = TimeSpan.FromMinutes(2) }, CancellationToken.None);

        Assert.Equal(SolveStatus.Optimal, solution.Status);
        Assert.Equal(truth, solution.Welfare.ToDouble(), tolerance: 1e-6 * truth);
    });

    [Fact]
    public void An_exception_in_the_back_end_reaches_the_caller_and_frees_every_program() => Assert.All(NativeMethods, method =>
    {
        FaultyBackend backend = new(Fault.Throws);
        Instance<string, string> instance = Families.Random(RandomFamily.Opposed, 10, seed: 1);

        Assert.Throws<InvalidDataException>(() => instance.SolveOn(backend, new SolveOptions { Method = method }, CancellationToken.None));
        Assert.Equal(0, backend.Open);
    });

    [Fact]
    public void The_other_methods_never_touch_the_back_end() => Assert.All(Enum.GetValues<Method>().Except(NativeMethods), method =>
    {
        Instance<string, string> instance = Families.NonConvex().Instance;
        SolveOptions options = new() { Method = method };

        Assert.Equal(instance.Solve(options).Matching.Pairs, instance.SolveOn(new FaultyBackend(Fault.Throws), options, default).Matching.Pairs);
    });
}
