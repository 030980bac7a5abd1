using System.Diagnostics;
using System.Text;
using static System.FormattableString;

namespace Smc.Benchmarks;

/// <summary>
/// Console projects in a temporary folder that use the packed package, with the generator and the analyzers, as a user's
/// do.
/// </summary>
internal sealed class ConsumerProjects : IDisposable
{
    private readonly DirectoryInfo _root = Directory.CreateTempSubdirectory("smc-build-");
    private readonly string _version = $"1.0.0-benchmark{Guid.NewGuid():N}";

    public ConsumerProjects() =>
        Dotnet(
            Environment.CurrentDirectory,
            "pack",
            "src/Smc",
            "--output",
            Path.Combine(_root.FullName, "feed"),
            $"-p:PackageVersion={_version}");

    /// <summary>The command's output. It may fail only by refusing an instance as too large.</summary>
    public static string Dotnet(string folder, params string[] arguments)
    {
        ProcessStartInfo start = new("dotnet", arguments) { WorkingDirectory = folder, RedirectStandardOutput = true };
        using Process process = Process.Start(start)!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 || output.Contains("SMC014", StringComparison.Ordinal)
            ? output.Trim()
            : throw new InvalidOperationException(output);
    }

    /// <summary>
    /// A project with this program. Unless its size is 0, it has a class <c>Market</c> of a dense, seeded pair list.
    /// </summary>
    public string Create(string program, int size, bool hasDecimals)
    {
        string folder = _root.CreateSubdirectory($"size{size}{hasDecimals}").FullName;
        File.WriteAllText(Path.Combine(folder, "App.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <RestoreAdditionalProjectSources>../feed</RestoreAdditionalProjectSources>
                <RestorePackagesPath>../cache</RestorePackagesPath>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="Smc" Version="{_version}" /></ItemGroup>
            </Project>
            """);
        File.WriteAllText(Path.Combine(folder, "Program.cs"), program);
        if (size > 0)
        {
            File.WriteAllText(Path.Combine(folder, "Market.cs"),
                """[Smc.SmcInstance(File = "market.smc.csv")] static partial class Market;""");
            File.WriteAllText(Path.Combine(folder, "market.smc.csv"), PairList(size, hasDecimals));
        }

        return folder;
    }

    public void Dispose() => _root.Delete(recursive: true);

    private static string PairList(int size, bool hasDecimals)
    {
        Random random = new(size);
        StringBuilder pairs = new("left,right,left_value,right_value\n");
        for (int pair = 0; pair < size * size; pair++)
        {
            pairs.Append(Invariant($"m{pair / size},w{pair % size},{Value()},{Value()}\n"));
        }

        return pairs.ToString();

        string Value() => hasDecimals
            ? Invariant($"0.{random.NextInt64(100_000_000_000, 1_000_000_000_000)}")
            : Invariant($"{random.Next(1, 101)}");
    }
}
