namespace Smc.Tool.Tests;

/// <summary>A fact about signals or file modes.</summary>
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "This needs Linux or macOS." : null;
}

/// <summary>A fact that drives Chromium, found through SMC_CHROMIUM or on the path. Without it the fact is skipped, or in CI fails.</summary>
internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() =>
        Skip = Chromium is null && Environment.GetEnvironmentVariable("CI") != "true" ? "Chromium is not installed." : null;

    public static string? Chromium { get; } = Environment.GetEnvironmentVariable("SMC_CHROMIUM")
        ?? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, "chromium")).FirstOrDefault(File.Exists);
}
