namespace Smc.Package.Tests.Support;

/// <summary>A test that needs a program besides the .NET SDK is skipped without it, except in CI, where it fails.</summary>
internal static class OptionalProgram
{
    public static string? SkipReason(string command, string name) =>
        Environment.GetEnvironmentVariable("CI") == "true" || IsOnPath(command)
            ? null
            : $"{name} ({command}) is not on the path.";

    private static bool IsOnPath(string command) => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Any(folder => File.Exists(Path.Combine(folder, OperatingSystem.IsWindows() ? $"{command}.exe" : command)));
}
