using System.Diagnostics;
using static Smc.Benchmarks.ConsumerProjects;

namespace Smc.Benchmarks;

/// <summary>
/// The installed tool on the paper's Example 1, from its start to its exit, against a .NET program that does nothing.
/// </summary>
internal sealed class StartBenchmark : IBenchmark
{
    private const int Rounds = 15;

    public string Name => "start";

    public string Description =>
        "The installed `smc solve` on Example 1, against an empty program [an smc that is already installed]";

    public void Run(string[] arguments)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("smc-start-");
        try
        {
            Compare(folder.FullName, arguments is [string tool] ? tool : Install(folder.FullName));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static void Compare(string root, string tool)
    {
        string example = Path.Combine(root, "example1.csv");
        Seconds([tool, "generate", "example1", "--output", example]);
        (string Title, string[] Command)[] runs =
        [
            ("An empty program", [BuildEmpty(root)]),
            ("`smc --version`", [tool, "--version"]),
            ("`smc solve`", [tool, "solve", example]),
            ("`smc solve --format json`", [tool, "solve", example, "--format", "json"]),
        ];

        // The commands take turns, so that a slow moment does not fall on one of them.
        double[][] rounds = [.. Enumerable.Range(0, Rounds).Select(_ => runs.Select(run => Seconds(run.Command)).ToArray())];
        double[] medians = [.. runs.Select((_, index) => rounds.Select(round => round[index]).Order().ElementAt(Rounds / 2))];
        Console.WriteLine("| Command | Best | Median | Ratio of medians |\n| --- | ---: | ---: | ---: |");
        foreach ((int index, (string title, _)) in runs.Index())
        {
            double best = rounds.Min(round => round[index]);
            Console.WriteLine(
                $"| {title} | {best * 1000:F0} ms | {medians[index] * 1000:F0} ms | {medians[index] / medians[0]:F1} |");
        }
    }

    private static string Install(string root)
    {
        string version = $"1.0.0-benchmark{Guid.NewGuid():N}";
        Dotnet(Environment.CurrentDirectory,
            "pack", "src/Smc.Tool", "--output", Path.Combine(root, "feed"), $"-p:PackageVersion={version}");
        Dotnet(root, "tool", "install", "Smc.Tool", "--version", version, "--tool-path", "tools", "--add-source", "feed");
        return Path.Combine(root, "tools", OperatingSystem.IsWindows() ? "smc.cmd" : "smc");
    }

    private static string BuildEmpty(string root)
    {
        string folder = Directory.CreateDirectory(Path.Combine(root, "empty")).FullName;
        File.WriteAllText(Path.Combine(folder, "Program.cs"), "return 0;");
        File.WriteAllText(Path.Combine(folder, "Empty.csproj"), """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
            </Project>
            """);
        Dotnet(folder, "build", "--configuration", "Release", "--output", "built");
        return Path.Combine(folder, "built", "Empty");
    }

    private static double Seconds(string[] command)
    {
        long start = Stopwatch.GetTimestamp();
        using Process process = Process.Start(new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true })!;
        process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? Stopwatch.GetElapsedTime(start).TotalSeconds
            : throw new InvalidOperationException($"'{string.Join(' ', command)}' failed.");
    }
}
