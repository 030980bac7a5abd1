using System.Text;

namespace Smc.Core;

/// <summary>An agent's name and where it first stands.</summary>
internal sealed record Label(string Name, string File, CellPlace Place)
{
    /// <summary>What people call the agent, if <see cref="Name"/> is an id.</summary>
    public string? Title { get; set; }

    /// <summary>The rest of its row. This and the title are set in place, which spares a copy of each label.</summary>
    public OtherCells? Others { get; set; }

    public string Quoted => UserText.Quote(Name);

    /// <summary>The name that a cell gives: composed, and with <c>1.0</c> as <c>1</c>.</summary>
    public static string NameOf(string cell)
    {
        int mark = cell.AsSpan().IndexOfAny('.', ',');
        ReadOnlySpan<char> zeros = cell.AsSpan(mark + 1);

        // Three zeros may be thousands.
        bool isWhole = mark > 0 && NumberCell.AreDigits(cell.AsSpan(0, mark)) && zeros.Length is not (0 or 3)
            && zeros.TrimStart('0').IsEmpty;
        return isWhole ? cell[..mark] : IsPlain(cell) ? cell : Composition.Of(cell);
    }

    /// <summary>
    /// What is left of a name without the differences that a reader cannot see, or that a word processor makes by itself.
    /// </summary>
    public static string KeyOf(string name, bool ignoreCase)
    {
        if (IsPlain(name))
        {
            return ignoreCase ? name.ToLowerInvariant() : name;
        }

        StringBuilder key = new(name.Length);
        foreach (char character in ignoreCase ? Composition.Of(name.ToUpperInvariant().ToLowerInvariant()) : name)
        {
            _ = character switch
            {
                '\u200B' or '\u200E' or '\u200F' or '\u2060' or '\uFEFF' or '\u00AD' => key,
                '’' or '‘' => key.Append('\''),
                '“' or '”' => key.Append('"'),
                >= '\uFF01' and <= '\uFF5E' => key.Append((char)(character - '\uFF01' + '!')),
                'ß' when ignoreCase => key.Append("ss"),
                _ when char.IsWhiteSpace(character) => key.Length > 0 && key[^1] == ' ' ? key : key.Append(' '),
                _ => key.Append(character),
            };
        }

        return key.ToString();
    }

    /// <summary>The key of a text as someone typed it, with any spaces around it.</summary>
    public static string KeyOfTyped(string text, bool ignoreCase) => KeyOf(NameOf(text.Trim()), ignoreCase);

    /// <summary>The first few names, for a message.</summary>
    public static string List(IReadOnlyList<Label> labels) => string.Join(", ", labels.Take(3).Select(label => label.Quoted))
        + (labels.Count > 3 ? FormattableString.Invariant($" and {labels.Count - 3:N0} more") : "");

    /// <summary>Whether a name is printable ASCII with single spaces, as most are, so that only its case can vary.</summary>
    private static bool IsPlain(string name)
    {
        char previous = '\0';
        foreach (char character in name)
        {
            if (character is < ' ' or > '~' || (character == ' ' && previous == ' '))
            {
                return false;
            }

            previous = character;
        }

        return true;
    }
}
