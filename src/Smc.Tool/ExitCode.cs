namespace Smc.Tool;

/// <summary>What the process returns.</summary>
internal static class ExitCode
{
    public const int Done = 0;
    public const int NotStable = 1;
    public const int BadInput = 2;
    public const int Fault = 3;

    /// <summary>Ctrl+C came before there was a matching to print. Shells use the same number.</summary>
    public const int Interrupted = 130;
}
