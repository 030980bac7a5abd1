using System.Diagnostics;

namespace Smc;

/// <summary>
/// Makes a partial class an instance, and generates <c>Solve</c> and <c>SolveAsync</c> for it. The agents are the members of
/// two nested enums, the names in CSV files that the build reads, or the application's own objects.
/// </summary>
/// <remarks>
/// A file is named by the end of its path, such as <c>interns.smc.csv</c> or <c>2026/interns.smc.csv</c>, or from the folder
/// of the source file, such as <c>./interns.smc.csv</c>. It must be among the project's <c>AdditionalFiles</c>, as every
/// <c>*.smc.csv</c> is. The properties that say how to read it are needed only when an error asks for one.
/// </remarks>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
[Conditional(KeepSymbol)]
public sealed class SmcInstanceAttribute : Attribute
{
    /// <summary>Only the compiler reads Smc's attributes, so they are left out of an assembly unless this symbol is defined.</summary>
    internal const string KeepSymbol = "SMC_KEEP_ATTRIBUTES";

    /// <summary>
    /// The class that the valuations must belong to. The build checks it, or <c>ToInstance</c> does for the application's own objects.
    /// </summary>
    public ValuationClass Expect { get; set; }

    /// <summary>A pair list: a row for each pair, with the left agent, the right agent, the left's value and the right's value.</summary>
    public string? File { get; set; }

    /// <summary>A labelled matrix of what the left agents get. It goes with <see cref="RightFile"/>, in place of <see cref="File"/>.</summary>
    public string? LeftFile { get; set; }

    /// <summary>A labelled matrix of what the right agents get. It goes with <see cref="LeftFile"/>.</summary>
    public string? RightFile { get; set; }

    /// <summary>A table of agents and their capacities. An agent that it leaves out has capacity 1.</summary>
    public string? CapacityFile { get; set; }

    /// <summary>The name of the enum that is generated for the files' left agents. The default is <c>Left</c>.</summary>
    public string? Left { get; set; }

    /// <summary>The name of the enum that is generated for the files' right agents. The default is <c>Right</c>.</summary>
    public string? Right { get; set; }

    /// <inheritdoc cref="InputOptions.Delimiter"/>
    public char Delimiter { get; set; }

    /// <inheritdoc cref="InputOptions.DecimalSeparator"/>
    public char DecimalSeparator { get; set; }

    /// <inheritdoc cref="InputOptions.HasHeader"/>
    public bool HasHeader { get; set; }

    /// <inheritdoc cref="InputOptions.Columns"/>
    public string[]? Columns { get; set; }

    /// <inheritdoc cref="InputOptions.LeftFileRows"/>
    public MarketSide LeftFileRows { get; set; }

    /// <inheritdoc cref="InputOptions.RightFileRows"/>
    public MarketSide RightFileRows { get; set; }

    /// <inheritdoc cref="InputOptions.CapacitySide"/>
    public MarketSide CapacitySide { get; set; }

    /// <inheritdoc cref="InputOptions.IgnoreCase"/>
    public bool IgnoreCase { get; set; }

    /// <inheritdoc cref="InputOptions.AllowUnmatchedNames"/>
    public bool AllowUnmatchedNames { get; set; }
}
