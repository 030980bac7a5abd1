namespace Smc.Package.Tests;

/// <summary>
/// What docs/guide/deploying.md says of Native AOT. Any warning from the trimmer or the compiler fails the publishing.
/// </summary>
[Collection(nameof(Feed))]
public sealed class NativeAotTests(Feed feed) : IDisposable
{
    private const string Program = """
        using System.Text.Json;
        using System.Text.Json.Serialization;

        Console.WriteLine(System.Runtime.CompilerServices.RuntimeFeature.IsDynamicCodeSupported);
        foreach (string method in new[] { "exact", "opt-stab", "best-integral", "left-proposing" })
        {
            Console.Write($"{Mentoring.Solve(SolveOptions.FromSettings([new("Method", method)])).Welfare} ");
        }

        SolveOptions options =
            JsonSerializer.Deserialize("{\"periods\": 2, \"goals\": [\"placed\"]}", Context.Default.SolveOptions)!;
        var best = Mentoring.Solve(options);
        string saved = JsonSerializer.Serialize(best, Context.Default.Best);
        string pairs = JsonSerializer.Serialize(best.Matching.Pairs, Context.Default.Pairs);
        Console.WriteLine(Placement.Solve().Welfare);
        Console.WriteLine(saved == best.ToJson());
        Console.WriteLine(Mentoring.Instance.ParseMatching(saved).Welfare);
        Console.WriteLine(Mentoring.Instance.CreateMatching(JsonSerializer.Deserialize(pairs, Context.Default.Pairs)!).Welfare);
        Console.WriteLine(Instance.FromMatrices(new[,] { { 0.1 } }, new[,] { { 0.2 } }).Solve().Welfare);

        [JsonSerializable(typeof(SolveOptions))]
        [JsonSerializable(typeof(Solution<Mentoring.Engineer, Mentoring.Mentor>), TypeInfoPropertyName = "Best")]
        [JsonSerializable(
            typeof(IReadOnlyList<WeightedPair<Mentoring.Engineer, Mentoring.Mentor>>), TypeInfoPropertyName = "Pairs")]
        internal sealed partial class Context : JsonSerializerContext;

        """;

    // The SDK does not quote the package cache's path for the linker, and the feed's own cache has a space in it.
    private readonly DirectoryInfo _cache = Directory.CreateTempSubdirectory("smc-native-");

    public void Dispose() => _cache.Delete(recursive: true);

    [NativeFact]
    public async Task A_native_application_solves_saves_and_loads()
    {
        feed.WriteProject("Native", Program + Declarations.InCode + Declarations.FromFile);
        feed.Workspace.Write("Native/interns.smc.csv", Declarations.Interns);
        string[] settings = ["-p:PublishAot=true", $"-p:RestorePackagesPath={_cache.FullName}"];
        await feed.Workspace.RunAsync("Native", "dotnet", ["publish", "--ucr", "--output", "published", .. settings]);

        string output = await feed.Workspace.RunAsync(".", feed.Workspace.PathOf("Native/published/Native"));

        Assert.Equal("False\n15/2 15/2 7 7 9\nTrue\n15/2\n15/2\n3/10", output);
    }

    /// <summary>Native AOT links with the machine's C compiler. In CI the lack of one is a failure.</summary>
    private sealed class NativeFactAttribute : FactAttribute
    {
        public NativeFactAttribute() => Skip = OptionalProgram.SkipReason("cc", "A C compiler");
    }
}
