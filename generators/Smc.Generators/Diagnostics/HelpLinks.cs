using System.Reflection;

namespace Smc.Generators.Diagnostics;

/// <summary>The link from a diagnostic to its section of the docs. An editor opens only an absolute web address.</summary>
internal static class HelpLinks
{
    /// <summary>
    /// The address of the docs folder, from the MSBuild property <c>SmcDocsUrl</c> of this assembly's build, or null if that
    /// was not set.
    /// </summary>
    public static string? DocsUrl { get; } = typeof(HelpLinks).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .FirstOrDefault(metadata => metadata.Key == "SmcDocsUrl")?.Value;

    /// <summary>The link for a diagnostic, or null if the docs have no address.</summary>
    public static string? To(string id, string? docsUrl) =>
        docsUrl is null ? null : $"{docsUrl.TrimEnd('/')}/reference/diagnostics.md#{id.ToLowerInvariant()}";
}
