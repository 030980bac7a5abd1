using Smc.Core;

namespace Smc;

/// <summary>An error or a warning about a place in a file.</summary>
public sealed record InputProblem
{
    internal InputProblem(string file, CellPlace place, string message, ProblemKind kind) =>
        (File, Line, Column, Length, Message, Kind) = (file, place.Line, place.Column, place.Length, message, kind);

    /// <summary>The file's path as it was given, or the name of a stream.</summary>
    public string File { get; }

    /// <summary>The line, from 1. It is 0 if the problem is with the file as a whole.</summary>
    public int Line { get; }

    /// <summary>The character of the line at which the cell starts, from 1.</summary>
    public int Column { get; }

    /// <summary>How many characters of that line the cell takes.</summary>
    public int Length { get; }

    /// <summary>The cause and how to mend it, in whole sentences.</summary>
    public string Message { get; }

    internal ProblemKind Kind { get; }

    /// <summary>The problem as <c>file:line:column: message</c>.</summary>
    public override string ToString() => Line == 0
        ? $"{UserText.Printable(File)}: {Message}"
        : FormattableString.Invariant($"{UserText.Printable(File)}:{Line}:{Column}: {Message}");
}
