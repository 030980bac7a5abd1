using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Xml.Linq;

namespace Smc.Package.Tests;

[Collection(nameof(Feed))]
public sealed class ContentTests(Feed feed)
{
    [Theory]
    [InlineData("Smc", "nupkg", "lib/net8.0/Smc.dll", "lib/net8.0/Smc.xml", "README.md", "LICENSE")]
    [InlineData("Smc", "nupkg", "docs/reference/diagnostics.md")]
    [InlineData("Smc", "nupkg", "analyzers/dotnet/cs/Smc.Generators.dll", "analyzers/dotnet/cs/Smc.CodeFixes.dll")]
    [InlineData("Smc", "nupkg", "build/net8.0/Smc.props", "buildTransitive/net8.0/Smc.props")]
    [InlineData("Smc", "snupkg", "lib/net8.0/Smc.pdb")]
    [InlineData("Smc.Reports", "nupkg", "lib/net8.0/Smc.Reports.dll", "lib/net8.0/Smc.Reports.xml", "README.md", "LICENSE")]
    [InlineData("Smc.Reports", "snupkg", "lib/net8.0/Smc.Reports.pdb")]
    [InlineData("Smc.Tool", "nupkg", "README.md", "LICENSE")]
    public void A_package_holds_its_files(string package, string extension, params string[] files)
    {
        using ZipArchive archive = ZipFile.OpenRead(feed.PathOf(package, extension));

        Assert.Empty(files.Except(archive.Entries.Select(entry => entry.FullName)));
    }

    [Theory]
    [InlineData("Smc", "analyzers/dotnet/cs/Smc.Generators.dll")]
    [InlineData("Smc.Tool.any", "tools/net10.0/any/Smc.Tool.dll")]
    public void An_assembly_outside_the_symbol_package_embeds_its_symbols(string package, string assembly)
    {
        using ZipArchive archive = ZipFile.OpenRead(feed.PathOf(package, "nupkg"));
        using MemoryStream image = new();
        archive.GetEntry(assembly)!.Open().CopyTo(image);
        image.Position = 0;
        using PEReader reader = new(image);

        Assert.Contains(reader.ReadDebugDirectory(), entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
    }

    [Fact]
    public void The_package_states_its_licence_and_depends_on_the_solver_alone()
    {
        using ZipArchive archive = ZipFile.OpenRead(feed.PathOf("Smc", "nupkg"));
        ILookup<string, XElement> manifest = XDocument.Load(archive.GetEntry("Smc.nuspec")!.Open())
            .Descendants().ToLookup(element => element.Name.LocalName);

        Assert.Equal("MIT", manifest["license"].Single().Value);
        Assert.Equal("README.md", manifest["readme"].Single().Value);
        Assert.Equal(
            ["Google.OrTools", "Google.Protobuf"],
            manifest["dependency"].Select(dependency => (string?)dependency.Attribute("id")));
    }

    [Fact]
    public void The_reports_ask_for_exactly_their_own_Smc_and_pass_its_generator_on()
    {
        using ZipArchive archive = ZipFile.OpenRead(feed.PathOf("Smc.Reports", "nupkg"));
        XElement smc = XDocument.Load(archive.GetEntry("Smc.Reports.nuspec")!.Open()).Descendants()
            .Single(element => element.Name.LocalName == "dependency" && (string?)element.Attribute("id") == "Smc");

        Assert.Equal($"[{feed.Version}]", (string?)smc.Attribute("version"));
        Assert.Null(smc.Attribute("exclude"));
    }
}
