namespace Smc.Benchmarks;

/// <summary>Whether every one of many hard, separate parts gets its share of a short time limit.</summary>
internal sealed class PartsBenchmark : IBenchmark
{
    private const int Parts = 200;
    private const int Size = 30;

    public string Name => "parts";

    public string Description => "200 separate popular and opposed markets of 30 a side, solved as one in 10 s";

    public void Run(string[] arguments)
    {
        Instance<(int Part, string), (int, string)> instance = Instance.FromPairs(Enumerable.Range(0, Parts).SelectMany(part => Part(part).Pairs
            .Select(pair => ((part, pair.Left), (part, pair.Right), pair.LeftValue, pair.RightValue))));

        Solution<(int Part, string), (int, string)> solution = instance.Solve(new SolveOptions { TimeLimit = TimeSpan.FromSeconds(10) });
        Rational[] found = WelfareOfParts(solution.Matching);
        Rational[][] proposed = [.. new[] { Method.LeftProposing, Method.RightProposing }
            .Select(method => WelfareOfParts(instance.Solve(new SolveOptions { Method = method }).Matching))];
        int[] others = [.. Enumerable.Range(0, Parts).Where(part => proposed.Any(welfare => found[part] <= welfare[part]))];
        int unimprovable = others.Count(part => Part(part).Solve() is { Status: SolveStatus.Optimal } alone && alone.Welfare == found[part]);

        Console.WriteLine("| Parts | Better than Gale-Shapley from either side | Gale-Shapley is optimal | Took s | Gap |");
        Console.WriteLine("| ---: | ---: | ---: | ---: | ---: |");
        Console.WriteLine($"| {Parts} | {Parts - others.Length} | {unimprovable} | {solution.Elapsed.TotalSeconds:F1} | {100 * solution.Gap:F2} % |");
    }

    private static Instance<string, string> Part(int part) =>
        Families.Random(part % 2 == 0 ? RandomFamily.Popular : RandomFamily.Opposed, Size, seed: 1000 + part);

    private static Rational[] WelfareOfParts(Matching<(int Part, string), (int, string)> matching)
    {
        Rational[] welfare = new Rational[Parts];
        foreach (((int Part, string) left, (int, string) right, Rational weight) in matching.Pairs)
        {
            welfare[left.Part] += weight * (matching.Instance.LeftValuations[left, right] + matching.Instance.RightValuations[right, left]);
        }

        return welfare;
    }
}
