namespace Smc.Package.Tests;

/// <summary>
/// What docs/guide/deploying.md says of browsers. A trimmed Blazor WebAssembly application is published, and Node runs it on
/// the same runtime that a browser would, which has one thread and no OR-Tools.
/// </summary>
[Collection(nameof(Feed))]
public sealed class BrowserTests(Feed feed)
{
    private const string Program = """
        Console.WriteLine(OperatingSystem.IsBrowser());
        Console.WriteLine(Mentoring.Solve(SolveOptions.WholePlacements with { Seed = 7 }).Welfare);
        Console.WriteLine((await Mentoring.SolveAsync(SolveOptions.Rota(2) with { Threads = 8 })).Welfare);

        // No search finishes this market in any time that a test would wait.
        var hard = Families.Random(RandomFamily.Popular, 400, seed: 1);
        var stopped = hard.Solve(SolveOptions.WholePlacements with { TimeLimit = TimeSpan.FromSeconds(1) });
        Console.WriteLine($"{stopped.Status} {stopped.Matching.IsStable()}");

        // This solve has no time limit, so it ends only if progress is reported while it runs.
        using CancellationTokenSource stop = new();
        try
        {
            SolveOptions endless = SolveOptions.WholePlacements with { TimeLimit = Timeout.InfiniteTimeSpan };
            hard.Solve(endless with { Progress = new StopAtThirdMatching(stop) }, stop.Token);
        }
        catch (OperationCanceledException)
        {
            Console.WriteLine("Cancelled");
        }

        foreach (Method method in new[] { Method.Exact, Method.OptStab })
        {
            try
            {
                Mentoring.Solve(new SolveOptions { Method = method });
            }
            catch (PlatformNotSupportedException exception)
            {
                Console.WriteLine(exception.Message.Split(". ")[0]);
            }
        }

        internal sealed class StopAtThirdMatching(CancellationTokenSource stop) : IProgress<Solution>
        {
            private readonly HashSet<Rational> _welfares = [];

            public void Report(Solution value)
            {
                if (_welfares.Add(value.Welfare) && _welfares.Count == 3)
                {
                    stop.Cancel();
                }
            }
        }

        """;

    private const string Start = """
        import { dotnet } from "./published/wwwroot/_framework/dotnet.js";
        process.exit(await dotnet.run());
        """;

    [NodeFact]
    public async Task A_Blazor_application_solves_without_threads_or_native_code()
    {
        string references = $"""
            <PackageReference Include="Smc" Version="{feed.Version}" />
            <PackageReference Include="Microsoft.AspNetCore.Components.WebAssembly" Version="10.0.0" />
            """;
        feed.WriteProject(
            "Browser", Program + Declarations.InCode, reference: references, sdk: "Microsoft.NET.Sdk.BlazorWebAssembly");
        string[] settings = ["-p:CompressionEnabled=false", "-p:WasmFingerprintAssets=false"];
        await feed.Workspace.RunAsync("Browser", "dotnet", ["publish", "--output", "published", .. settings]);
        feed.Workspace.Write("Browser/package.json", """{ "type": "module" }""");
        feed.Workspace.Write("Browser/start.js", Start);

        string output = await feed.Workspace.RunAsync("Browser", "node", "start.js");

        Assert.Equal(
            ["True", "7", "15/2", "TimeLimit True", "Cancelled", Missing("GLOP"), Missing("SCIP")], output.Split('\n'));

        static string Missing(string solver) =>
            $"This call needs {solver} from the native library of Google.OrTools, which could not be loaded on browser-wasm";
    }

    private sealed class NodeFactAttribute : FactAttribute
    {
        public NodeFactAttribute() => Skip = OptionalProgram.SkipReason("node", "Node.js");
    }
}
