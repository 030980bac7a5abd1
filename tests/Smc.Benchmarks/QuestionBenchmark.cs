using System.Globalization;

namespace Smc.Benchmarks;

/// <summary>The time to prove each of a list of questions, beside the plain question of the same market.</summary>
internal sealed class QuestionBenchmark : IBenchmark
{
    public string Name => "questions";

    public string Description => "Each row of a CSV FILE of market, periods, seats and goals. The markets are pair lists beside it";

    public void Run(string[] arguments)
    {
        Families.Random(RandomFamily.Opposed, 8, seed: 1).Solve();
        Console.WriteLine("| Market | Periods | Seats | Goals | Status | s | Plain question s |");
        Console.WriteLine("| --- | ---: | --- | --- | --- | ---: | ---: |");
        foreach (string[] cells in File.ReadLines(arguments[0]).Skip(1).Select(line => line.Split(',')))
        {
            Instance<string, string> instance = TrialBenchmark.Market(Path.Combine(Path.GetDirectoryName(arguments[0])!, $"{cells[0]}.csv"));
            SolveOptions options = new()
            {
                Periods = cells[1].Length == 0 ? null : int.Parse(cells[1], CultureInfo.InvariantCulture),
                Seats = cells[2].Length == 0 ? null : Enum.Parse<SeatRule>(cells[2], ignoreCase: true),
                Goals = [.. cells[3].Split(' ').Except(["minimums"]).Select(word => Enum.Parse<Goal>(word.Replace("-", ""), ignoreCase: true))],
            };
            (Solution solution, double seconds) = Measure.Time(() => instance.Solve(options));
            double plain = Measure.Time(() => instance.Solve()).Seconds;
            Console.WriteLine($"| {string.Join(" | ", cells[..4])} | {solution.Status} | {seconds:F2} | {plain:F2} |");
        }
    }
}
