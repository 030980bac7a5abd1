using Smc.Core;

namespace Smc;

/// <summary>
/// Says what each column of a table is, so that nothing about its columns is guessed. Columns that it leaves out are not read.
/// </summary>
/// <example><c>TableLayout.Parse("id=Email;name=First name,Surname;choices=#5-#9")</c></example>
public sealed record TableLayout
{
    private readonly string _text;

    internal TableLayout(string text, LayoutText parts) => (_text, Parts) = (text.Trim(), parts);

    internal LayoutText Parts { get; }

    /// <summary>
    /// Reads <c>role=columns</c>, joined by semicolons. A role is a <see cref="ColumnRole"/> in lower case. A column is a
    /// header, <c>#3</c> for the third, or a range such as <c>#4-#9</c> or <c>#4-</c>; several are joined by commas.
    /// <c>header=none</c>, or <c>header=</c> and a line's number, says where the header is.
    /// </summary>
    /// <exception cref="FormatException">The text is malformed, or its roles do not go together.</exception>
    public static TableLayout Parse(string text) =>
        LayoutText.Read(text ?? throw new ArgumentNullException(nameof(text)), out LayoutText parts) is { } problem
            ? throw new FormatException($"The layout {problem}.")
            : new TableLayout(text, parts);

    /// <summary>Whether both layouts have the same text.</summary>
    public bool Equals(TableLayout? other) => other?._text == _text;

    /// <inheritdoc/>
    public override int GetHashCode() => _text.GetHashCode();

    /// <summary>The text that <see cref="Parse"/> reads.</summary>
    public override string ToString() => _text;
}
