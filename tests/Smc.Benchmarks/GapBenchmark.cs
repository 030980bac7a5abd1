using System.Globalization;

namespace Smc.Benchmarks;

/// <summary>The gaps that <see cref="Method.Exact"/> leaves on hard questions, beside another build of the tool if one is named.</summary>
internal sealed class GapBenchmark : IBenchmark
{
    private static readonly string[] Standard =
    [
        "30",
        "schools-1000-100-201", "schools-1000-100-201:2", "schools-1000-100-201::Placed", "crews-200-20-201:4",
        "projects-200-15-201:1:WorstRight", "popular-100-201::WorstLeft", "skewed-1000-201:1",
    ];

    public string Name => "gaps";

    public string Description => "The first goal's gap: [--against PATH-OF-AN-smc] [SECONDS MARKET[:PERIODS[:GOAL]]...]";

    public void Run(string[] arguments)
    {
        (string? tool, arguments) = Trial.Against(arguments);
        arguments = arguments.Length > 0 ? arguments : Standard;
        double seconds = double.Parse(arguments[0], CultureInfo.InvariantCulture);
        Console.WriteLine("| Market | Periods | Goal | Value | Gap | s | MB | Other value | Other gap |");
        Console.WriteLine("| --- | ---: | --- | ---: | ---: | ---: | ---: | ---: | ---: |");
        DirectoryInfo folder = Directory.CreateTempSubdirectory("smc-gaps");
        try
        {
            foreach (string[] words in arguments[1..].Select(question => $"{question}::".Split(':')))
            {
                int? periods = words[1].Length > 0 ? int.Parse(words[1], CultureInfo.InvariantCulture) : null;
                Goal goal = words[2].Length > 0 ? Enum.Parse<Goal>(words[2], ignoreCase: true) : Goal.Welfare;
                FileTrial trial = new(FileTrial.PairsOf(words[0], folder), Method.Exact, seconds, periods, goal);
                FileResult own = trial.Run();
                FileResult? other = tool is null ? null : trial.RunTool(tool);
                if (other is not null && (own.Value > other.Bound * (1 + 1e-9) || other.Value > own.Bound * (1 + 1e-9)))
                {
                    throw new InvalidOperationException($"The builds contradict each other on {words[0]}: {own} and {other}.");
                }

                Console.WriteLine($"| {Path.GetFileName(words[0])} | {periods} | {goal} | {own.Value:#,0.##} | {own.Gap} "
                    + $"| {own.Seconds:F1} | {own.Megabytes} | {other?.Value:#,0.##} | {other?.Gap} |");
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
