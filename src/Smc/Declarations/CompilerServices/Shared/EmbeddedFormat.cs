namespace Smc.CompilerServices;

/// <summary>The flat data in which the generator stores an instance, and from which the runtime loads it.</summary>
/// <remarks>
/// <para>
/// The data is a series of sections in UTF-8. A section is a line that starts with its name and its number of lines, then
/// those lines, whose fields are separated by single spaces. Agents are numbered from 0 within their side. A name is the last
/// field of its line, in apostrophes; in it, <c>\uXXXX</c> is that character, and no other backslash occurs.
/// </para>
/// <para>
/// Compiled programs hold this data, so the runtime must go on reading every version. Each version only adds sections. Any
/// change to them, or to the order of the models' variables and rows, needs a new <see cref="Version"/>.
/// </para>
/// </remarks>
internal static class EmbeddedFormat
{
    public const int Version = 3;

    /// <summary>Lines of <c>capacity 'name'</c>. It also starts the names of that side's other sections.</summary>
    public const string Left = "left";

    /// <inheritdoc cref="Left"/>
    public const string Right = "right";

    /// <summary>
    /// A line of <c>'title'</c> for each of the side's agents, which is empty if it has none. This section and those up to
    /// <see cref="Members"/> are optional.
    /// </summary>
    public const string Titles = "-titles";

    /// <summary>One line of <c>kind unlisted 'noun'</c>.</summary>
    public const string Side = "-side";

    /// <summary>One line of <c>lastRank unlisted value …</c>, with the exact values of the ranks if they were given.</summary>
    public const string Ranks = "-ranks";

    /// <summary>Lines of <c>agent partner</c>, for those who were listed in the rank that the unlisted share.</summary>
    public const string RankedLast = "-ranked-last";

    /// <summary>Lines of <c>left right</c>.</summary>
    public const string Pinned = "pinned";

    /// <inheritdoc cref="Pinned"/>
    public const string Forbidden = "forbidden";

    /// <summary>A line for each agent, the left side first.</summary>
    public const string Minimums = "minimums";

    /// <summary>Lines of <c>capacity 'name'</c>.</summary>
    public const string Groups = "groups";

    /// <summary>A line for each right agent, with its group or -1.</summary>
    public const string Members = "members";

    /// <summary>Lines of <c>left right leftValue rightValue</c>, with exact values.</summary>
    public const string Pairs = "pairs";

    /// <summary>
    /// Lines of one exact value, in order. Packed pairs then hold places in this list, instead of short decimals.
    /// </summary>
    public const string Values = "values";

    /// <summary>Lines of <c>left right weight</c>, with exact weights.</summary>
    public const string Weights = "weights";

    /// <summary>Lines of <c>name kind objective upper</c>, one for each variable.</summary>
    public const string NamedVariables = "named-variables";

    /// <summary>Lines of <c>name: lower &lt;= coefficient variable … &lt;= upper</c>.</summary>
    public const string NamedRows = "named-rows";

    /// <summary>
    /// A section of no lines, after which come the arrays of a market's pairs or of a model, as binary columns. A column of whole
    /// numbers is its length and then its steps; a column of doubles is a table of the distinct ones and a column of
    /// places in it.
    /// </summary>
    public const string Packed = "packed";

    /// <summary>
    /// Version 1 only. If this is the first line, the other lines are the text compressed with Deflate, in Base64.
    /// </summary>
    public const string Deflated = "deflate";

    /// <summary>Version 1 only. Lines of <c>count kind objective upper</c>, each a run of equal variables.</summary>
    public const string Variables = "variables";

    /// <summary>Version 1 only. Lines of <c>lower &lt;= coefficient xVARIABLE … &lt;= upper</c>.</summary>
    public const string Rows = "rows";

    /// <summary>The bytes that hold the 12 digits of a short decimal in a table of doubles.</summary>
    public const int DigitBytes = 5;

    public const string Integer = "integer";
    public const string Continuous = "continuous";

    // What becomes of a partner who is not listed.
    public const string Refused = "unlisted-refused";
    public const string Accepted = "unlisted-accepted";

    /// <summary>The words for a side's kind of preferences, in the order of <see cref="Core.PreferenceKind"/>.</summary>
    public static readonly string[] Kinds = ["values", "ranks", "indifferent"];

    /// <summary>The powers of ten that a double holds exactly, so that digits divided by one are the nearest double.</summary>
    public static readonly double[] PowersOfTen =
    [
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
        1e21, 1e22,
    ];
}
