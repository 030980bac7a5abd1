using static Smc.Benchmarks.ConsumerProjects;

namespace Smc.Benchmarks;

/// <summary>What a CSV instance of integers, and one of 12-digit decimals, adds to a small project's build.</summary>
internal sealed class BuildBenchmark : IBenchmark
{
    private const int Rounds = 3;

    private const string Solving = """
        var solution = Market.Solve(new() { Method = Smc.Method.LeftProposing });
        System.Console.WriteLine(solution.Matching.IsStable() ? $"solves {Market.Instance.PairCount} pairs" : "unstable");
        """;

    public string Name => "build";

    public string Description =>
        "`dotnet build` after an edit, with an n × n CSV instance and without one. Arguments: the sizes.";

    public void Run(string[] arguments)
    {
        int[] sizes = arguments.Length > 0 ? [.. arguments.Select(int.Parse)] : [100, 250, 500];
        using ConsumerProjects consumers = new();
        (int Size, bool HasDecimals)[] cases = [(0, false), .. sizes.SelectMany(size => new[] { (size, false), (size, true) })];
        string[] projects = [.. cases.Select(one =>
            consumers.Create(one.Size == 0 ? "System.Console.WriteLine(\"runs\");" : Solving, one.Size, one.HasDecimals))];

        // Round 0 warms the compiler's server. The projects take turns, so that a slow moment does not fall on one of them.
        (string Output, double Seconds)[][] rounds =
            [.. Enumerable.Range(0, Rounds + 1).Select(round => projects.Select(project => Rebuild(project, round)).ToArray())];
        double[] best = [.. cases.Select((_, index) => rounds.Skip(1).Min(round => round[index].Seconds))];

        Console.WriteLine("| Instance | Values | Build, s | Ratio to none | Ratio to integers | Assembly, MB | Result |");
        Console.WriteLine("| --- | --- | ---: | ---: | ---: | ---: | --- |");
        foreach ((int index, (int size, bool hasDecimals)) in cases.Index())
        {
            FileInfo assembly = new(Path.Combine(projects[index], "bin/Debug/net10.0/App.dll"));
            string instance = size == 0 ? "none | " : $"{size} × {size} | {(hasDecimals ? "decimals" : "integers")}";
            string toIntegers = hasDecimals ? $"{best[index] / best[index - 1]:0.00}" : "";
            string result = assembly.Exists
                ? $"{assembly.Length / 1e6:0.0} | {Dotnet(projects[index], assembly.FullName)}"
                : " | SMC014";
            Console.WriteLine($"| {instance} | {best[index]:0.00} | {best[index] / best[0]:0.00} | {toIntegers} | {result} |");
        }
    }

    private static (string Output, double Seconds) Rebuild(string project, int round)
    {
        File.WriteAllText(Path.Combine(project, "Edited.cs"), $"static class Edited {{ public const int Round = {round}; }}");
        return Measure.Time(() => Dotnet(project, "build"));
    }
}
