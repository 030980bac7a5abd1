namespace Smc.Package.Tests.Support;

/// <summary>Tests that need git are skipped without it, except in CI.</summary>
internal static class Git
{
    public static string? SkipReason => OptionalProgram.SkipReason("git", "Git");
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
