using System.Globalization;

namespace Smc.Core;

/// <summary>The parts of a layout's text, before its columns have been looked for in a table.</summary>
internal sealed class LayoutText
{
    /// <summary>The <see cref="HeaderLine"/> of a table that has no header.</summary>
    public const int NoHeader = 0;

    private static readonly (string Word, char Mark)[] Separators =
        [("none", ListText.None), ("space", ' '), ("comma", ','), ("semicolon", ';'), ("tab", '\t'), ("line", '\n')];

    private static readonly string[] Settings = ["header", "separator", "best", "turn"];

    public static ColumnRole[] Roles { get; } =
        [.. Enumerable.Range((int)ColumnRole.Id, (int)ColumnRole.Merit).Select(role => (ColumnRole)role)];

    public Dictionary<ColumnRole, ColumnName[]> Columns { get; } = [];

    public int? HeaderLine { get; private set; }

    /// <inheritdoc cref="ColumnMap.Separator"/>
    public char? Separator { get; private set; }

    /// <inheritdoc cref="ColumnMap.BestRank"/>
    public int? BestRank { get; private set; }

    /// <summary>Whether the table is read with its columns as rows.</summary>
    public bool IsTurned { get; private set; }

    /// <summary>The headers by which it names columns.</summary>
    public IEnumerable<string> Headers => Columns.Values.SelectMany(names => names).Select(name => name.Header).OfType<string>();

    /// <summary>Whether its table has a header, or null if it leaves that open.</summary>
    public bool? HasHeader => HeaderLine is { } line ? line != NoHeader : Headers.Any() ? true : null;

    public static string WordFor(ColumnRole role) =>
        role == ColumnRole.GroupSeats ? "group-seats" : role.ToString().ToLowerInvariant();

    public static string WordFor(char separator) =>
        Array.Find(Separators, each => each.Mark == separator).Word ?? separator.ToString();

    /// <summary>Returns null if the text is sound, or else the rest of a sentence about it.</summary>
    public static string? Read(string text, out LayoutText parts)
    {
        parts = new LayoutText();
        HashSet<string> seen = [];
        foreach (string entry in Split(text, ';').Where(entry => entry.Length > 0))
        {
            int sign = entry.IndexOf('=');
            if (sign < 0)
            {
                return $"has {UserText.Quote(entry)} where a role and its columns should be, as in name=Surname or choices=#2-#4";
            }

            string word = entry[..sign].Trim().ToLowerInvariant();
            string? problem = seen.Add(word)
                ? parts.ReadEntry(word, entry[(sign + 1)..].Trim())
                : $"has {word} twice. Join its columns with commas";
            if (problem is not null)
            {
                return problem;
            }
        }

        return LayoutRules.Check(parts);
    }

    /// <summary>Splits at a mark that is not within a header in double quotes.</summary>
    private static IEnumerable<string> Split(string text, char mark)
    {
        int start = 0;
        bool isQuoted = false;
        for (int index = 0; index < text.Length; index++)
        {
            isQuoted ^= text[index] == '"';
            if (text[index] == mark && !isQuoted)
            {
                yield return text[start..index].Trim();
                start = index + 1;
            }
        }

        yield return text[start..].Trim();
    }

    private string? ReadEntry(string word, string value)
    {
        if (Settings.Contains(word))
        {
            return ReadSetting(word, value.ToLowerInvariant());
        }

        ColumnRole role = Array.Find(Roles, each => WordFor(each) == word);
        if (role == ColumnRole.None)
        {
            return $"has the unknown role {UserText.Quote(word)}. The roles are {string.Join(", ", Roles.Select(WordFor))}, "
                + $"and the settings are {string.Join(", ", Settings)}";
        }

        string[] items = [.. Split(value, ',')];
        Columns[role] = [.. items.SelectMany(ColumnName.Read)];
        return items.Contains("") ? $"lacks a column after {word}=, or after one of its commas" : null;
    }

    private string? ReadSetting(string word, string value)
    {
        switch (word)
        {
            case "header":
                bool isLine = int.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out int line) && line > 0;
                HeaderLine = isLine ? line : NoHeader;
                return isLine || value == "none" ? null : "must give the header as none, or as the number of its line";
            case "separator":
                int named = Array.FindIndex(Separators, each => each.Word == value);
                Separator =
                    named >= 0 ? Separators[named].Mark : value is [char only] && !char.IsLetterOrDigit(only) ? only : null;
                return Separator is null
                    ? $"must give the separator as one mark, or as {Prose.List([.. Separators.Select(each => each.Word)], "or")}"
                    : null;
            case "best":
                BestRank = value == "0" ? 0 : 1;
                return value is "0" or "1" ? null : "must give the best rank as 0 or 1";
            default:
                IsTurned = value == "yes";
                return value is "yes" or "no" ? null : "must give turn as yes or no";
        }
    }
}
