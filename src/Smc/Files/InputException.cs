using Smc.Core;

namespace Smc;

/// <summary>
/// A file is malformed, ambiguous or past a limit. The message has a line for each of the <see cref="Problems"/>.
/// </summary>
public sealed class InputException : FormatException
{
    /// <summary>An exception with a general message and no <see cref="Problems"/>.</summary>
    public InputException()
    {
    }

    /// <summary>An exception with this message and no <see cref="Problems"/>.</summary>
    public InputException(string? message)
        : base(message)
    {
    }

    /// <summary>An exception with this message and cause, and no <see cref="Problems"/>.</summary>
    public InputException(string? message, Exception? innerException)
        : base(message, innerException)
    {
    }

    internal InputException(IReadOnlyList<InputProblem> problems)
        : base(string.Join(Environment.NewLine, problems)) => Problems = problems;

    internal InputException(string file, CellPlace place, string message)
        : this([new InputProblem(file, place, message, ProblemKind.Malformed)])
    {
    }

    /// <summary>The place and cause of each error. Reading stops at the twentieth.</summary>
    public IReadOnlyList<InputProblem> Problems { get; } = [];
}
