namespace Smc.CompilerServices;

/// <summary>The flat text in which the generator stores an instance, and from which the runtime loads it.</summary>
/// <remarks>
/// <para>
/// A text is a series of sections. A section is a line that starts with its name and its number of lines, then those
/// lines, whose fields are separated by single spaces. Agents are numbered from 0 within their side.
/// </para>
/// <para>
/// Compiled programs hold this text, so the runtime must go on reading every version. Any change to it, or to the
/// order of the models' variables and rows, needs a new <see cref="Version"/>.
/// </para>
/// </remarks>
internal static class EmbeddedFormat
{
    public const int Version = 1;

    /// <summary>If this is the first line, the other lines are the text compressed with Deflate, in Base64.</summary>
    public const string Deflated = "deflate";

    /// <summary>Lines of <c>capacity 'name'</c>. In a name, <c>\uXXXX</c> is that character, and no other backslash occurs.</summary>
    public const string Left = "left";

    /// <inheritdoc cref="Left"/>
    public const string Right = "right";

    /// <summary>Lines of <c>left right leftValue rightValue</c>, with exact values.</summary>
    public const string Pairs = "pairs";

    /// <summary>Lines of <c>left right weight</c>, with exact weights.</summary>
    public const string Weights = "weights";

    /// <summary>Lines of <c>count kind objective upper</c>, each a run of equal variables.</summary>
    public const string Variables = "variables";

    /// <summary>Lines of <c>lower &lt;= coefficient xVARIABLE … &lt;= upper</c>.</summary>
    public const string Rows = "rows";

    public const string Integer = "integer";
    public const string Continuous = "continuous";
}
