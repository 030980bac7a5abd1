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
    /// <summary>
    /// Only the compiler reads Smc's attributes, so they are left out of an assembly unless this symbol is defined.
    /// </summary>
    internal const string KeepSymbol = "SMC_KEEP_ATTRIBUTES";

    /// <summary>
    /// The class that the valuations must belong to. The build checks it, or <c>ToInstance</c> does for the application's
    /// own objects.
    /// </summary>
    public ValuationClass Expect { get; set; }

    /// <summary>
    /// A pair list: a row for each pair, with the left agent, the right agent, the left's value and the right's value.
    /// </summary>
    public string? File { get; set; }

    /// <summary>A labelled matrix of what the left agents get. It stands in place of <see cref="File"/>.</summary>
    public string? LeftFile { get; set; }

    /// <summary>A labelled matrix of what the right agents get. It stands in place of <see cref="File"/>.</summary>
    public string? RightFile { get; set; }

    /// <summary>
    /// The left agents' rankings, such as a form's export, in place of <see cref="LeftFile"/>. If the right side has no file, it
    /// values everyone at 1.
    /// </summary>
    public string? LeftRanks { get; set; }

    /// <summary>
    /// The right agents' rankings, in place of <see cref="RightFile"/>. If the left side has no file, it values everyone at 1.
    /// </summary>
    public string? RightRanks { get; set; }

    /// <summary>
    /// A table of agents and their capacities, with any minimums and groups. An agent that it leaves out has capacity 1.
    /// </summary>
    public string? CapacityFile { get; set; }

    /// <summary>A table of the groups that <see cref="CapacityFile"/> names, and their capacities.</summary>
    public string? GroupFile { get; set; }

    /// <summary>A table of pinned pairs: a left agent and a right agent in each row.</summary>
    public string? PinnedFile { get; set; }

    /// <summary>A table of forbidden pairs: a left agent and a right agent in each row.</summary>
    public string? ForbiddenFile { get; set; }

    /// <summary>A table of the pairs that are allowed, as a grid of yes and no or as a list. All others are forbidden.</summary>
    public string? EligibleFile { get; set; }

    /// <summary>
    /// What the first, second and later positions of a ranking are worth, in any form of declaration. Each is an integer, a
    /// floating-point constant or a string such as <c>"1/3"</c>. Unset, position i among n possible partners is worth n + 1 − i.
    /// </summary>
    public object[]? RankValues { get; set; }

    /// <summary>
    /// The sides that accept the partners whom they do not rank, tied in last place, in any form of declaration.
    /// </summary>
    public MarketSides UnlistedLast { get; set; }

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

    /// <inheritdoc cref="InputOptions.HasRanks"/>
    public bool HasRanks { get; set; }

    /// <inheritdoc cref="InputOptions.LeftNameColumn"/>
    public string? LeftNameColumn { get; set; }

    /// <inheritdoc cref="InputOptions.RightNameColumn"/>
    public string? RightNameColumn { get; set; }

    /// <inheritdoc cref="InputOptions.Repeats"/>
    public RepeatedAnswers Repeats { get; set; }

    /// <inheritdoc cref="InputOptions.SkipColumns"/>
    public string[]? SkipColumns { get; set; }

    /// <inheritdoc cref="InputOptions.RankLayout"/>
    public RankLayout RankLayout { get; set; }

    /// <summary>What the words in a file of values are worth, such as <c>"Keen=3,Willing=1,No=0"</c>.</summary>
    public string? Scale { get; set; }

    /// <summary>
    /// What each column of the left side's file, or of a pair list, is, such as <c>"name=Pupil;choices=#3-#5"</c>. It is the
    /// text of a <see cref="TableLayout"/>.
    /// </summary>
    public string? LeftColumns { get; set; }

    /// <inheritdoc cref="InputOptions.RightColumns"/>
    public string? RightColumns { get; set; }

    /// <inheritdoc cref="InputOptions.CapacityColumns"/>
    public string? CapacityColumns { get; set; }

    /// <inheritdoc cref="InputOptions.GroupColumns"/>
    public string? GroupColumns { get; set; }

    /// <summary>
    /// Which rows of the left side's file, or of a pair list, are read, such as <c>["day=mon"]</c>. Each is the text of a
    /// <see cref="RowFilter"/>.
    /// </summary>
    public string[]? LeftWhere { get; set; }

    /// <inheritdoc cref="InputOptions.RightWhere"/>
    public string[]? RightWhere { get; set; }

    /// <inheritdoc cref="InputOptions.CapacityWhere"/>
    public string[]? CapacityWhere { get; set; }

    /// <inheritdoc cref="InputOptions.LeftSeats"/>
    public int LeftSeats { get; set; }

    /// <inheritdoc cref="InputOptions.RightSeats"/>
    public int RightSeats { get; set; }

    /// <summary>
    /// Other spellings of names or words, each with the one to read in its place, such as <c>["Owsl=Owls"]</c>.
    /// </summary>
    public string[]? Rename { get; set; }

    /// <inheritdoc cref="InputOptions.Shift"/>
    public double Shift { get; set; }

    /// <inheritdoc cref="InputOptions.Conflict"/>
    public string[]? Conflict { get; set; }
}
