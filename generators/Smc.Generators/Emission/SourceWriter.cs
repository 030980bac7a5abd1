using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Smc.Generators.Emission;

/// <summary>
/// Indents, formats and escapes all that is emitted. Its output is the same in every culture and on every platform.
/// </summary>
internal sealed class SourceWriter
{
    private const int Indentation = 4;

    // What could end a line or a literal, is not valid in XML or UTF-8, or would make text look other than it is.
    private static readonly Regex Unsafe = new(
        @"[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\uFFFE\uFFFF""\\]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]",
        RegexOptions.CultureInvariant);

    private static readonly string GeneratedCode =
        "[global::System.CodeDom.Compiler.GeneratedCode(\"Smc.Generators\", "
            + $"\"{typeof(SourceWriter).Assembly.GetName().Version.ToString(3)}\")]";

    private readonly StringBuilder _text = new();
    private int _depth;
    private bool _isAtBlockStart = true;

    /// <summary>A user's text with every unsafe character as <c>\uXXXX</c>.</summary>
    public static string Escape(string text) =>
        Unsafe.Replace(text, match => @"\u" + ((int)match.Value[0]).ToString("X4", CultureInfo.InvariantCulture));

    /// <summary>A user's text as a C# expression.</summary>
    public static string Literal(string? text) => text is null ? "null" : $"\"{Escape(text)}\"";

    /// <summary>A user's text for a doc comment.</summary>
    public static string Xml(string text) =>
        Escape(text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;")
            .Replace("\"", "&quot;").Replace(@"\", "&#92;"));

    public void Line(string line)
    {
        _text.Append(' ', line.Length == 0 ? 0 : _depth * Indentation).Append(line).Append('\n');
        _isAtBlockStart = false;
    }

    /// <summary>Writes a line one level deeper, as the continuation of the last.</summary>
    public void Continue(string line)
    {
        _text.Append(' ', Indentation);
        Line(line);
    }

    /// <summary>Leaves an empty line, except at the start of a block.</summary>
    public void Gap()
    {
        if (!_isAtBlockStart)
        {
            Line("");
        }
    }

    public void Open(string header, string bracket = "{")
    {
        Line(header);
        Line(bracket);
        _depth++;
        _isAtBlockStart = true;
    }

    public void Close(string bracket = "}")
    {
        _depth--;
        Line(bracket);
    }

    /// <summary>Starts a member of the user's class with its doc comment, which is given as lines of XML.</summary>
    public void StartMember(params string[] documentation)
    {
        Gap();
        foreach (string line in documentation)
        {
            Line("/// " + line);
        }

        Line(GeneratedCode);
    }

    /// <summary>Writes lines that hold no quotation mark as one raw string, with the code that stands around it.</summary>
    public void RawString(string before, IEnumerable<string> lines, string after)
    {
        Line(before + "\"\"\"");
        foreach (string line in lines)
        {
            Continue(line);
        }

        Continue("\"\"\"" + after);
    }

    public override string ToString() => _text.ToString();
}
