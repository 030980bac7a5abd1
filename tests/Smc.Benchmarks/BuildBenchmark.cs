using System.Diagnostics;
using System.Text;

namespace Smc.Benchmarks;

/// <summary>
/// What a CSV instance adds to a small project's build. Every project has the generator and the analyzers, as a user of the package does.
/// </summary>
internal sealed class BuildBenchmark : IBenchmark
{
    private const int Rounds = 3;

    public string Name => "build";

    public string Description => "`dotnet build` after an edit, with an n × n CSV instance and without one. Arguments: the sizes.";

    public void Run(string[] arguments)
    {
        int[] sizes = arguments.Length > 0 ? [0, .. arguments.Select(int.Parse)] : [0, 100, 250, 350, 500, 1000];
        DirectoryInfo folder = Directory.CreateTempSubdirectory("smc-build-");
        try
        {
            Compare(folder.FullName, sizes);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static void Compare(string root, int[] sizes)
    {
        string version = $"1.0.0-benchmark{Guid.NewGuid():N}";
        Dotnet(Environment.CurrentDirectory, "pack", "src/Smc", "--output", Path.Combine(root, "feed"), $"-p:PackageVersion={version}");
        string[] projects = [.. sizes.Select(size => CreateProject(root, size, version))];

        // Round 0 warms the compiler's server. The projects take turns, so that a slow moment does not fall on one of them.
        (double Seconds, string Output)[][] rounds =
            [.. Enumerable.Range(0, Rounds + 1).Select(round => projects.Select(project => Rebuild(project, round)).ToArray())];
        double[] best = [.. sizes.Select((_, index) => rounds.Skip(1).Min(round => round[index].Seconds))];

        Console.WriteLine("| Instance | Build, s | Ratio | Added, µs a pair | Result |");
        Console.WriteLine("| --- | ---: | ---: | ---: | --- |");
        foreach ((int index, int size) in sizes.Index())
        {
            string result = rounds[^1][index].Output.Contains("SMC014", StringComparison.Ordinal)
                ? "SMC014"
                : Dotnet(projects[index], "bin/Debug/net10.0/App.dll").Trim();
            string added = size == 0 ? "" : $"{(best[index] - best[0]) * 1e6 / size / size:0.0}";
            Console.WriteLine(
                $"| {(size == 0 ? "none" : $"{size} × {size}")} | {best[index]:0.00} | {best[index] / best[0]:0.00} | {added} | {result} |");
        }
    }

    private static string CreateProject(string root, int size, string version)
    {
        string folder = Directory.CreateDirectory(Path.Combine(root, $"size{size}")).FullName;
        File.WriteAllText(Path.Combine(folder, "App.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <RestoreAdditionalProjectSources>../feed</RestoreAdditionalProjectSources>
                <RestorePackagesPath>../cache</RestorePackagesPath>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="Smc" Version="{version}" /></ItemGroup>
            </Project>
            """);
        File.WriteAllText(Path.Combine(folder, "Program.cs"), size == 0 ? "System.Console.WriteLine(\"runs\");" : """
            var solution = Market.Solve(new() { Method = Smc.Method.LeftProposing });
            System.Console.WriteLine(solution.Matching.IsStable() ? $"solves {Market.Instance.PairCount} pairs" : "unstable");

            [Smc.SmcInstance(File = "market.smc.csv")]
            static partial class Market;
            """);
        if (size > 0)
        {
            Random random = new(size);
            StringBuilder pairs = new("left,right,left_value,right_value\n");
            for (int pair = 0; pair < size * size; pair++)
            {
                pairs.Append('m').Append(pair / size).Append(",w").Append(pair % size).Append(',').Append(random.Next(1, 101)).Append(',')
                    .Append(random.Next(1, 101)).Append('\n');
            }

            File.WriteAllText(Path.Combine(folder, "market.smc.csv"), pairs.ToString());
        }

        return folder;
    }

    private static (double Seconds, string Output) Rebuild(string project, int round)
    {
        File.WriteAllText(Path.Combine(project, "Edited.cs"), $"static class Edited {{ public const int Round = {round}; }}");
        (string output, double seconds) = Measure.Time(() => Dotnet(project, "build"));
        return (seconds, output);
    }

    /// <summary>The command's output. It may fail only by refusing an instance as too large.</summary>
    private static string Dotnet(string folder, params string[] arguments)
    {
        using Process process = Process.Start(new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder, RedirectStandardOutput = true })!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 || output.Contains("SMC014", StringComparison.Ordinal) ? output : throw new InvalidOperationException(output);
    }
}
