using Smc.Reports;

namespace Smc.Tool.Tests.Reports;

/// <summary>The comparison of methods, as an application asks for it.</summary>
public class MethodComparisonTests : CourseTest
{
    [Fact]
    public async Task An_application_gets_what_the_tool_writes_whatever_method_its_options_have()
    {
        string pairs = Save(Mentoring);

        MethodComparison comparison =
            await Instance.FromPairFile(pairs).CompareMethodsAsync(SolveOptions.WholePlacements with { Seed = 2 });

        Assert.All([(comparison.Table, "table"), (comparison.Csv, "csv"), (comparison.Json, "json")], each => Assert.Equal(
            Run("compare", pairs, "--seed", "2", "--format", each.Item2).Exits().Output,
            each.Item1.ToText().ReplaceLineEndings("\n")));
        Holds(comparison.Notes[0], "sharing time changes welfare by +7.14% with 4 periods");
    }

    [Fact]
    public void Agents_need_no_names()
    {
        Instance<object, int> instance = Instance.FromFunctions([new object(), new object()], [1], (_, _) => 1, (_, _) => 1);

        Holds(instance.CompareMethods().Table.ToText(), "Best whole placement", "1 of 2");
    }

    [Fact]
    public async Task Cancelling_stops_the_search_in_hand()
    {
        using CancellationTokenSource stop = new();
        SolveOptions endless = new() { TimeLimit = Timeout.InfiniteTimeSpan, Progress = new Canceller(stop) };
        Instance<string, string> hard = Instance.FromPairFile(Save(Opposed(Names("a", 60), Names("b", 60))));

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            hard.CompareMethodsAsync(endless, stop.Token).WaitAsync(TimeSpan.FromMinutes(2)));
    }

    [Fact]
    public void A_refusal_names_the_librarys_settings()
    {
        Instance<string, string> instance =
            Instance.FromPairFile(Save(Mentoring)).WithLeftCapacities(_ => 2).WithRightCapacities(_ => 2);

        NotSupportedException refusal =
            Assert.Throws<NotSupportedException>(() => instance.CompareMethods(new SolveOptions { Seats = SeatRule.Average }));

        Holds(refusal.Message, "Seats = SeatRule.Worst");
    }

    private sealed class Canceller(CancellationTokenSource source) : IProgress<Solution>
    {
        public void Report(Solution value) => source.Cancel();
    }
}
