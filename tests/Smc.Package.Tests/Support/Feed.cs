using System.Security;

namespace Smc.Package.Tests.Support;

/// <summary>The packages, packed once into a local feed, and a private package cache for the projects that use them.</summary>
public sealed class Feed : IAsyncLifetime, IDisposable
{
    /// <summary>A version that no cache can already hold.</summary>
    public string Version { get; } = $"1.0.0-test{Guid.NewGuid():N}";

    internal Workspace Workspace { get; } = new();

    public string PathOf(string package, string extension) => Workspace.PathOf($"feed/{package}.{Version}.{extension}");

    public async Task InitializeAsync()
    {
        Workspace.CopyCheckout("source");
        foreach (string project in new[] { "src/Smc", "src/Smc.Reports", "src/Smc.Tool" })
        {
            await Workspace.RunAsync(
                "source", "dotnet", "pack", project, "--output", Workspace.PathOf("feed"), $"-p:PackageVersion={Version}");
        }

        // Smc can only come from the feed. Its dependencies, which are half a gigabyte, are read where the machine has them.
        string machineCache =
            (await Workspace.RunAsync(".", "dotnet", "nuget", "locals", "global-packages", "--list")).Split(':', 2)[1].Trim();
        Workspace.Variables["NUGET_PACKAGES"] = Workspace.PathOf("cache");
        Workspace.Write("nuget.config", $"""
            <configuration>
              <packageSources><add key="feed" value="feed" /></packageSources>
              <fallbackPackageFolders><add key="machine" value="{SecurityElement.Escape(machineCache)}" />
              </fallbackPackageFolders>
            </configuration>
            """);
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose() => Workspace.Dispose();

    /// <summary>
    /// Writes a project that treats every warning as an error. It uses the package, unless it is given another reference.
    /// </summary>
    internal void WriteProject(
        string name,
        string source,
        string kind = "Exe",
        string framework = "net10.0",
        string? reference = null,
        string sdk = "Microsoft.NET.Sdk")
    {
        Workspace.Write($"{name}/{name}.cs", source);
        Workspace.Write($"{name}/{name}.csproj", $"""
            <Project Sdk="{sdk}">
              <PropertyGroup>
                <OutputType>{kind}</OutputType>
                <TargetFramework>{framework}</TargetFramework>
                <Nullable>enable</Nullable>
                <ImplicitUsings>enable</ImplicitUsings>
                <WarningLevel>9999</WarningLevel>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <GenerateDocumentationFile>true</GenerateDocumentationFile>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
              <ItemGroup>
                <Using Include="Smc" />
                {reference ?? $"<PackageReference Include=\"Smc\" Version=\"{Version}\" />"}
              </ItemGroup>
            </Project>
            """);
    }
}

/// <summary>The tests that share one <see cref="Feed"/>.</summary>
[CollectionDefinition(nameof(Feed))]
public sealed class FeedUsers : ICollectionFixture<Feed>;
