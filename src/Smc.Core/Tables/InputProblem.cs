using Smc.Core;

namespace Smc;

/// <summary>An error or a warning about a place in a file.</summary>
public sealed record InputProblem
{
    // The cause, and then a line for each offer of options to try.
    private readonly string _lines;

    internal InputProblem(string file, CellPlace place, string message, ProblemKind kind) =>
        (File, Line, Column, Length, _lines, Kind) = (file, place.Line, place.Column, place.Length, message, kind);

    /// <summary>The file's path as it was given, or the name of a stream.</summary>
    public string File { get; }

    /// <summary>The line, from 1. It is 0 if the problem is with the file as a whole.</summary>
    public int Line { get; }

    /// <summary>The character of the line at which the cell starts, from 1.</summary>
    public int Column { get; }

    /// <summary>How many characters of that line the cell takes.</summary>
    public int Length { get; }

    /// <summary>The cause and how to mend it, in whole sentences.</summary>
    public string Message => string.Concat(Offers.Select(offer => $" {offer}.").Prepend(Cause));

    internal ProblemKind Kind { get; }

    /// <summary>The <see cref="Message"/> without its <see cref="Offers"/>.</summary>
    internal string Cause => _lines.Split('\n')[0];

    /// <summary>Each reading that may be meant, with the options that state it.</summary>
    internal IEnumerable<string> Offers => _lines.Split('\n').Skip(1);

    internal string Place => UserText.Printable(File) + (Line == 0 ? "" : FormattableString.Invariant($":{Line}:{Column}"));

    internal InputProblem WithOffer(string offer) => new(File, new CellPlace(Line, Column, Length), $"{_lines}\n{offer}", Kind);

    /// <summary>The problem as <c>file:line:column: message</c>.</summary>
    public override string ToString() => $"{Place}: {Message}";
}
