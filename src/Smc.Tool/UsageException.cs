namespace Smc.Tool;

/// <summary>
/// The command line asks for something that cannot be done. The message says why, and the exit code is
/// <see cref="ExitCode.BadInput"/>.
/// </summary>
internal sealed class UsageException(string message) : Exception(message);
