namespace Smc.Package.Tests;

/// <summary>What someone gets who clones the repository and does nothing else.</summary>
public sealed class CloneTests(CloneTests.Clone clone) : IClassFixture<CloneTests.Clone>
{
    private readonly Workspace _workspace = clone.Workspace;

    [GitTheory]
    [InlineData("Placement", "Data platform (desks: 2)", "Dara O'Neill", "Exact: Optimal, stable, welfare 223/2")]
    [InlineData("Staffing", "Rail tickets (seats: 2)", "Exact: Optimal, stable, welfare 303/5")]
    public async Task A_sample_runs(string sample, params string[] lines)
    {
        string output = await _workspace.RunAsync("clone", "dotnet", "run", "--project", $"samples/{sample}");

        Assert.All(lines, line => Assert.Contains(line, output));
    }

    [GitFact]
    public async Task The_Mentoring_sample_prints_what_its_walk_through_shows()
    {
        string page = await File.ReadAllTextAsync(Path.Combine(Repository.Root, "docs", "guide", "rota.md"));

        string output = await _workspace.RunAsync("clone", "dotnet", "run", "--project", "samples/Mentoring");

        Assert.Equal(Lines(page.Split("```text")[1].Split("```")[0]), Lines(output));

        // The quarters may come in any order.
        static string[] Lines(string text) => [.. text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(line => string.Join(' ', line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Order(StringComparer.Ordinal)))];
    }

    [GitFact]
    public async Task A_project_beside_the_clone_builds_against_its_source()
    {
        _workspace.Write("App/interns.smc.csv", Declarations.Interns);
        _workspace.Write(
            "App/Program.cs", "using Smc;\nSystem.Console.WriteLine(Mentoring.Solve().Welfare + Placement.Solve().Welfare);\n"
            + Declarations.InCode + Declarations.FromFile);
        _workspace.Write("App/App.csproj", """
            <Project Sdk="Microsoft.NET.Sdk">
              <Import Project="../clone/src/Smc/build/FromSource.props" />
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework>
                  <NuGetAudit>false</NuGetAudit></PropertyGroup>
            </Project>
            """);

        Assert.EndsWith("33/2", await _workspace.RunAsync("App", "dotnet", "run"));
    }

    /// <summary>
    /// The checkout's files, committed to a new repository and cloned from its URL, so that what git ignores is left
    /// behind.
    /// </summary>
    public sealed class Clone : IAsyncLifetime, IDisposable
    {
        internal Workspace Workspace { get; } = new();

        public async Task InitializeAsync()
        {
            if (Git.SkipReason is not null)
            {
                return;
            }

            Workspace.CopyCheckout("origin");
            await Workspace.RunAsync("origin", "git", "init");
            await Workspace.RunAsync("origin", "git", "add", "--all");
            await Workspace.RunAsync(
                "origin", "git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false",
                "commit", "-m", "Copy");
            await Workspace.RunAsync(".", "git", "clone", new Uri(Workspace.PathOf("origin")).AbsoluteUri, "clone");
        }

        public Task DisposeAsync() => Task.CompletedTask;

        public void Dispose() => Workspace.Dispose();
    }
}
