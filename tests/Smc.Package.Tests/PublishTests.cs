namespace Smc.Package.Tests;

/// <summary>What docs/guide/deploying.md says of each way to publish.</summary>
[Collection(nameof(Feed))]
public sealed class PublishTests(Feed feed)
{
    private const string Solved = "9\n15/2\nFalse\n15/2\n15/2";
    private const string Program = """
        Console.WriteLine(Placement.Solve(new SolveOptions { Method = Method.LeftProposing }).Welfare);
        Console.WriteLine(Mentoring.Solve(SolveOptions.Rota(2)).Welfare);
        Console.WriteLine(AppDomain.CurrentDomain.GetAssemblies().Any(assembly => assembly.GetName().Name == "Google.OrTools"));
        try
        {
            Console.WriteLine(Mentoring.Solve().Welfare);
            Console.WriteLine(Mentoring.Solve(new SolveOptions { Method = Method.OptStab }).Welfare);
        }
        catch (PlatformNotSupportedException exception)
        {
            Console.WriteLine(exception.Message);
        }

        """;

    private readonly Workspace _workspace = feed.Workspace;

    [Fact]
    public async Task A_framework_dependent_application_runs_and_explains_a_missing_native_library()
    {
        string application = await PublishAsync("Dependent", "--no-self-contained");
        Assert.Equal(Solved, await _workspace.RunAsync(".", application));

        File.Delete(Directory.GetFiles(Path.GetDirectoryName(application)!, "*google-ortools-native*").Single());
        string[] lines = (await _workspace.RunAsync(".", application)).Split('\n');

        Assert.Equal(["9", "15/2", "False"], lines[..^1]);
        Assert.Contains("the native library of Google.OrTools, which could not be loaded", lines[^1]);
    }

    [Fact]
    public async Task A_self_contained_application_runs() =>
        Assert.Equal(Solved, await _workspace.RunAsync(".", await PublishAsync("Contained", "--self-contained")));

    [Fact]
    public async Task A_trimmed_single_file_with_the_native_libraries_inside_runs_alone()
    {
        string application = await PublishAsync(
            "Single", "--self-contained", "-p:PublishSingleFile=true", "-p:IncludeNativeLibrariesForSelfExtract=true", "-p:PublishTrimmed=true");
        string alone = _workspace.PathOf(Path.GetFileName(application) + ".moved.exe");
        File.Move(application, alone);
        _workspace.Variables["DOTNET_BUNDLE_EXTRACT_BASE_DIR"] = _workspace.PathOf("extracted");

        Assert.Equal(Solved, await _workspace.RunAsync(".", alone));
    }

    private async Task<string> PublishAsync(string name, params string[] options)
    {
        feed.WriteProject(name, Program + Declarations.InCode + Declarations.FromFile);
        _workspace.Write($"{name}/interns.smc.csv", Declarations.Interns + Declarations.MoreInterns);
        await _workspace.RunAsync(name, "dotnet", ["publish", "--use-current-runtime", "--output", "published", .. options]);
        return _workspace.PathOf($"{name}/published/{name}{(OperatingSystem.IsWindows() ? ".exe" : "")}");
    }
}
