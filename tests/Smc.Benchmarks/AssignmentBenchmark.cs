using Google.OrTools.Graph;
using Smc.Core;

namespace Smc.Benchmarks;

/// <summary>
/// A whole solve by <see cref="Method.MaxWelfare"/>, as the first call in its process, against OR-Tools' assignment and
/// min-cost-flow solvers. Only their solving is timed, not the loading of their arcs.
/// </summary>
internal sealed class AssignmentBenchmark : IBenchmark
{
    public string Name => "assignment";

    public string Description => "The maximum-welfare matching against OR-Tools' own solvers [SIZE [alone]]";

    public void Run(string[] arguments)
    {
        if (arguments is [string size, string rivals, string family])
        {
            Row(Enum.Parse<RandomFamily>(family, ignoreCase: true), int.Parse(size, provider: null), withRivals: rivals != "alone");
            return;
        }

        Console.WriteLine("| Market | Welfare | Smc | Assignment | Min-cost flow | Faster of them / Smc |\n| --- | ---: | ---: | ---: | ---: | ---: |");
        foreach (string name in Enum.GetNames<RandomFamily>())
        {
            Measure.InNewProcess(Name, arguments.FirstOrDefault("2000"), arguments.ElementAtOrDefault(1) ?? "rivals", name);
        }
    }

    private static void Row(RandomFamily family, int size, bool withRivals)
    {
        size = family == RandomFamily.Sparse ? Math.Min(20 * size, Limits.AgentsPerSide) : size;
        Instance<string, string> instance = Families.Random(family, size, seed: 1);
        (Rational welfare, double ours) = Measure.Time(() => instance.Solve(new() { Method = Method.MaxWelfare }).Welfare);
        string row = $"| {family} {size:N0} | {welfare} | {ours:F3} s |";
        if (withRivals)
        {
            (long Welfare, double Seconds)[] rivals = [ByAssignment(instance.Market), ByFlow(instance.Market)];
            row += Array.TrueForAll(rivals, rival => rival.Welfare == welfare)
                ? $" {rivals[0].Seconds:F3} s | {rivals[1].Seconds:F3} s | {rivals.Min(rival => rival.Seconds) / ours:F1} |"
                : throw new InvalidOperationException($"The solvers disagree: {welfare}, {rivals[0].Welfare} and {rivals[1].Welfare}.");
        }

        Console.WriteLine(row);
    }

    /// <summary>It needs a perfect matching, so a sparse market gets a mirror image in which each agent may stay alone.</summary>
    private static (long, double) ByAssignment(Market market)
    {
        using LinearSumAssignment solver = new();
        int size = market.LeftCount;
        bool isSparse = market.PairCount < (long)size * size;
        foreach ((int left, int right, long cost) in Arcs(market))
        {
            solver.AddArcWithCost(left, right, cost);
            if (isSparse)
            {
                solver.AddArcWithCost(size + right, size + left, 0);
            }
        }

        for (int agent = 0; isSparse && agent < size; agent++)
        {
            solver.AddArcWithCost(agent, size + agent, 0);
            solver.AddArcWithCost(size + agent, agent, 0);
        }

        return Measure.Time(() => solver.Solve() == LinearSumAssignment.Status.OPTIMAL ? -solver.OptimalCost() : -1);
    }

    private static (long, double) ByFlow(Market market)
    {
        using MinCostFlow solver = new();
        int sink = market.AgentCount;
        foreach ((int left, int right, long cost) in Arcs(market))
        {
            solver.AddArcWithCapacityAndUnitCost(left, market.AgentOfRight(right), 1, cost);
        }

        for (int agent = 0; agent < sink; agent++)
        {
            solver.AddArcWithCapacityAndUnitCost(agent, sink, 1, 0);
            solver.SetNodeSupply(agent, agent < market.LeftCount ? 1 : 0);
        }

        solver.SetNodeSupply(sink, -market.LeftCount);
        return Measure.Time(() => solver.Solve() == MinCostFlowBase.Status.OPTIMAL ? -solver.OptimalCost() : -1);
    }

    private static IEnumerable<(int Left, int Right, long Cost)> Arcs(Market market) =>
        Enumerable.Range(0, market.PairCount)
            .Select(pair => (market.LeftOf(pair), market.Rights[pair], -(long)(market.LeftEstimates[pair] + market.RightEstimates[pair])));
}
