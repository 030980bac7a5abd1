using System.Text;
using static Smc.Package.Tests.Support.Declarations;

namespace Smc.Package.Tests;

/// <summary>New projects outside the checkout, with the real compiler.</summary>
[Collection(nameof(Feed))]
public sealed class ConsumerTests(Feed feed)
{
    private readonly Workspace _workspace = feed.Workspace;

    [Fact]
    public async Task Each_form_runs_and_a_file_is_read_again_when_it_is_edited()
    {
        const string Data = "App/data;#1/interns.smc.csv";
        feed.WriteProject("App", """
            Console.WriteLine($"{Mentoring.Solve().Welfare} {Placement.Solve().Welfare} {new Staffing().Solve().Welfare}");
            Console.WriteLine(Uri.EscapeDataString(Placement.Instance.LeftName(Placement.Instance.Left[^1])));

            """ + InCode + FromFile + AtRunTime);
        _workspace.Write(Data, Interns);
        Assert.Equal("15/2 9 11/2\nBo", await _workspace.RunAsync("App", "dotnet", "run"));
        Assert.True(Directory.Exists(_workspace.PathOf($"cache/smc/{feed.Version}")));

        // Saved as Excel saves it on Windows.
        await File.WriteAllTextAsync(_workspace.PathOf(Data), Interns + "Zoë,Search,7,7\n", Encoding.Latin1);
        Assert.Equal("15/2 14 11/2\nZo%C3%AB", await _workspace.RunAsync("App", "dotnet", "run", "--no-restore"));

        _workspace.Write(Data, Interns + "Cy,Search,2,-7\n");
        (int exitCode, string output) = await _workspace.TryAsync("App", "dotnet", "build", "--no-restore");
        Assert.NotEqual(0, exitCode);
        Assert.Contains("interns.smc.csv(4,13): error SMC004", output);
    }

    [Fact]
    public async Task A_second_project_gets_the_runtime_and_the_generator_through_a_net8_library()
    {
        feed.WriteProject("Library", InCode, kind: "Library", framework: "net8.0");
        _workspace.Write("Library/Compliant.cs", """
            [assembly: CLSCompliant(true)]

            /// <summary>Mentions Smc in a public signature of a CLS-compliant assembly.</summary>
            public delegate Solution Planner(SolveOptions options, Rational epsilon);
            """);
        feed.WriteProject(
            "Second",
            "Console.WriteLine($\"{Mentoring.Solve().Welfare} {Placement.Solve().Matching[Placement.Intern.AnnLee, "
                + "Placement.Team.Search]}\");\n"
                + FromFile,
            reference: """<ProjectReference Include="../Library/Library.csproj" />""");
        _workspace.Write("Second/interns.smc.csv", Interns + "Idle,Search,0,0\n");
        _workspace.Write("Second/.editorconfig", "[*.cs]\ndotnet_diagnostic.SMC101.severity = none\n");

        Assert.Equal("15/2 1", await _workspace.RunAsync("Second", "dotnet", "run"));
    }

    [Fact]
    public async Task The_tool_installs_and_solves()
    {
        _workspace.Write("interns.csv", Interns);
        await _workspace.RunAsync(
            ".", "dotnet", "tool", "install", "Smc.Tool", "--version", feed.Version, "--tool-path", "tools");

        string json = await _workspace.RunAsync(
            ".", _workspace.PathOf("tools/smc"), "solve", "interns.csv", "--method", "half-stable", "--format", "json");

        Assert.Equal("9", System.Text.Json.Nodes.JsonNode.Parse(json)!["welfare"]!.GetValue<string>());
    }
}
