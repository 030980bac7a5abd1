using System.Diagnostics;
using static Smc.Package.Tests.Support.Declarations;

namespace Smc.Package.Tests;

/// <summary>However a program is built or run, it has the data that is in its files now, or it does not build.</summary>
[Collection(nameof(Feed))]
public sealed class EditLoopTests(Feed feed)
{
    private const int ReportsAnEdit = 15;
    private const string Score = "Placement.LeftValuations[Placement.Intern.AnnLee, Placement.Team.Search]";

    private readonly Workspace _workspace = feed.Workspace;

    [Fact]
    public async Task A_build_notices_an_older_file_a_bad_cell_without_analyzers_and_a_deleted_file()
    {
        const string Data = "Dated/interns.smc.csv";
        feed.WriteProject("Dated", $"Console.WriteLine({Score});\n" + FromFile);
        WriteWithOldDate(Interns);
        Assert.Equal("4", await _workspace.RunAsync("Dated", "dotnet", "run"));

        WriteWithOldDate(Interns.Replace(",4,", ",6,"));
        Assert.Equal("6", await _workspace.RunAsync("Dated", "dotnet", "run", "--no-restore"));

        File.Delete(_workspace.PathOf(Data));
        Assert.Contains("error SMC010", await FailAsync("Dated", "build", "--no-restore"));

        // As Visual Studio builds for Run.
        WriteWithOldDate(Interns.Replace(",4,", ",-4,"));
        string output = await FailAsync(
            "Dated", "build", "--no-restore", "-p:IsImplicitlyTriggeredBuild=true", "-p:TreatWarningsAsErrors=false");
        Assert.Contains("interns.smc.csv(2,16): error SMC004", output);

        void WriteWithOldDate(string text)
        {
            _workspace.Write(Data, text);
            File.SetLastWriteTimeUtc(_workspace.PathOf(Data), new DateTime(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc));
        }
    }

    [Fact]
    public async Task A_program_in_one_file_is_built_again_when_only_its_data_changes()
    {
        string header = $"#:package Smc@{feed.Version}\n#:property PublishAot=false\n#:property NuGetAudit=false\nusing Smc;\n";
        _workspace.Write("Script/app.cs", $"{header}Console.WriteLine({Score});\n{FromFile}");
        _workspace.Write("Script/interns.smc.csv", Interns);
        Assert.Equal("4", await _workspace.RunAsync("Script", "dotnet", "run", "app.cs"));

        _workspace.Write("Script/interns.smc.csv", Interns.Replace(",4,", ",6,"));
        Assert.Equal("6", await _workspace.RunAsync("Script", "dotnet", "run", "app.cs"));

        // Its output is outside the workspace.
        await _workspace.RunAsync("Script", "dotnet", "clean", "app.cs");
    }

    [Fact]
    public async Task Dotnet_watch_gives_the_same_process_the_edited_instance()
    {
        feed.WriteProject("Watched", $$"""
            while (true)
            {
                Console.WriteLine($"{Environment.ProcessId} scores {{{Score}}}");
                Thread.Sleep(200);
            }

            """ + FromFile);
        _workspace.Write("Watched/interns.smc.csv", Interns + MoreInterns);
        using Process watch = _workspace.Start("Watched", "dotnet", "watch", "--non-interactive");
        using CancellationTokenSource timeout = new(Workspace.Patience);
        try
        {
            string[] first = await NextReportAsync();
            string[] latest = first;

            // The program starts before its files are watched, so an edit may be missed and is made again with a new score.
            for (int report = 0; latest[^1] == first[^1]; report++)
            {
                if (report % ReportsAnEdit == 0)
                {
                    _workspace.Write("Watched/interns.smc.csv", Interns.Replace(",4,", $",{5 + report},") + MoreInterns);
                }

                latest = await NextReportAsync();
            }

            Assert.Equal("4", first[^1]);
            Assert.Equal(first[0], latest[0]);
        }
        finally
        {
            watch.Kill(entireProcessTree: true);
        }

        async Task<string[]> NextReportAsync() => (await watch.StandardOutput.ReadLineAsync(timeout.Token))?.Split(' ') switch
        {
            null => throw new InvalidOperationException(await watch.StandardError.ReadToEndAsync(timeout.Token)),
            [_, "scores", _] report => report,
            _ => await NextReportAsync(),
        };
    }

    [Fact]
    public async Task The_package_does_not_install_on_a_framework_that_it_does_not_support()
    {
        feed.WriteProject("Old", "", kind: "Library", framework: "netstandard2.0");

        Assert.Contains(
            "error NU1202: Package Smc", await FailAsync("Old", "restore", "-p:DisableImplicitFrameworkReferences=true"));
    }

    private async Task<string> FailAsync(string folder, params string[] arguments)
    {
        (int exitCode, string output) = await _workspace.TryAsync(folder, "dotnet", arguments);
        Assert.True(exitCode != 0, output);
        return output;
    }
}
