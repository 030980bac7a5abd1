namespace Smc.Package.Tests.Support;

/// <summary>Tests that need git are skipped without it, except in CI.</summary>
internal static class Git
{
    public static string? SkipReason => Environment.GetEnvironmentVariable("CI") == "true" || IsInstalled
        ? null
        : "Git is not installed.";

    private static bool IsInstalled => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Any(folder => File.Exists(Path.Combine(folder, OperatingSystem.IsWindows() ? "git.exe" : "git")));
}

/// <summary>A fact that runs <see cref="Git"/>.</summary>
internal sealed class GitFactAttribute : FactAttribute
{
    public GitFactAttribute() => Skip = Git.SkipReason;
}

/// <summary>A theory that runs <see cref="Git"/>.</summary>
internal sealed class GitTheoryAttribute : TheoryAttribute
{
    public GitTheoryAttribute() => Skip = Git.SkipReason;
}
