using System.Text.RegularExpressions;

namespace Smc.Package.Tests;

/// <summary>
/// Configuration in a project that uses the platform's binding generator, as every trimmed or AOT web project does.
/// </summary>
[Collection(nameof(Feed))]
public sealed partial class BindingTests(Feed feed)
{
    private const string Program = """
        using Microsoft.Extensions.Configuration;
        using Microsoft.Extensions.DependencyInjection;

        IConfiguration configuration = new ConfigurationBuilder().AddCommandLine(["Epsilon=0.05", "Threads=3"]).Build();
        SolveOptions options = SolveOptions.FromSettings(configuration.AsEnumerable(makePathsRelative: true));
        Console.WriteLine($"{options.Epsilon} {options.Threads} {configuration.Get<Text>()!.Parsed}");
        Console.WriteLine($"{configuration.Get<SolveOptions>()!.Threads} {configuration.Get<Exact>()!.Epsilon}");
        configuration.Bind(new Nested());
        new ServiceCollection().Configure<Nested>(configuration);

        class Text { public string Epsilon { get; set; } = "0"; public Rational Parsed => Rational.Parse(Epsilon); }
        class Exact { public Rational Epsilon { get; set; } }
        class Nested { public Nested? Next { get; set; } public List<Exact> All { get; } = []; }
        """;

    [Fact]
    public async Task Settings_are_read_without_the_binder_and_each_call_that_would_drop_them_is_warned_of()
    {
        feed.WriteProject("Bound", Program, reference: $"""
            <PackageReference Include="Smc" Version="{feed.Version}" />
            <FrameworkReference Include="Microsoft.AspNetCore.App" />
            """);

        string output = await feed.Workspace.RunAsync(
            "Bound", "dotnet", "run", "-p:EnableConfigurationBindingGenerator=true", "-p:TreatWarningsAsErrors=false");

        Assert.Equal(
            ["7 Exact.Epsilon", "7 SolveOptions", "8 Nested.All.Epsilon", "9 Nested.All.Epsilon"],
            Warning().Matches(output).Select(match => $"{match.Groups[1]} {match.Groups[2]}").Distinct().Order());

        // The last line is what the warnings are about. If it changes, the platform has learnt to bind these.
        Assert.EndsWith("1/20 3 1/20\n2 0", output);
    }

    [GeneratedRegex(@"\((\d+),\d+\): warning SMC120: [^']*'([^']*)'")]
    private static partial Regex Warning();
}
