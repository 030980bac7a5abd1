namespace Smc.Core;

/// <summary>How the lists in one column are written, going by its first rows: their separator, brackets and numbering.</summary>
internal sealed class ListStyle
{
    private readonly SheetHead _sheet;
    private readonly HashSet<string> _entries;

    /// <summary>Looks at a column. Its <paramref name="separator"/> is worked out if it is not given.</summary>
    public ListStyle(SheetHead sheet, int cell, char? separator = null)
    {
        _sheet = sheet;
        string[] cells = sheet.Cells(cell);

        // Round brackets mark a tie, unless every list has them.
        IsEnclosed = cells.Length > 1 && Array.TrueForAll(cells, text => Brackets.Enclose(text.AsSpan()));
        Sample = [.. cells.Select(text => Unwrap(text.AsMemory()).ToString())];
        Separator = separator ?? FindSeparator();
        _entries = [.. Sample.Where(text => text.Contains(Separator)).SelectMany(Split)];
        NumbersEntries = Sample.Length > 1 && Array.TrueForAll(Sample, text => text is ['1', '.' or ')', ' ', ..])
            && !_entries.Any(sheet.Known.Has);
    }

    /// <summary>The first rows' lists, without any brackets around them.</summary>
    public string[] Sample { get; }

    public bool IsEnclosed { get; }

    public char Separator { get; }

    /// <summary>Whether the lists are written as <c>1. Owls, 2. Ferns</c>.</summary>
    public bool NumbersEntries { get; }

    /// <summary>Whether some cell has several entries.</summary>
    public bool HasLists => Separator != ListText.None;

    public IEnumerable<string> Split(string list) => ListText.Split(list, Separator);

    public bool IsName(string text) => _sheet.Known.Has(text) || (_entries.Contains(text) && !Brackets.IsOpener(text[0]));

    public ReadOnlyMemory<char> Unwrap(ReadOnlyMemory<char> text) =>
        text.Length > 1 && (IsEnclosed || text.Span[0] == '[') && Brackets.Enclose(text.Span) ? text[1..^1] : text;

    private char FindSeparator()
    {
        char[] marks = [.. Sample.Where(text => !_sheet.Known.Has(text)).Select(text => ListText.SeparatorOf(text.AsSpan()))];
        char usual = ListText.SeparatorOf(string.Concat(marks.Distinct()).AsSpan());
        return usual != ListText.None ? usual : Array.Find([' ', '/'], Separates);
    }

    /// <summary>
    /// A space or a slash may be part of a name. It separates if the parts are known, are codes (<c>P1 P2</c>), or change places
    /// (<c>Owls Ferns</c> and <c>Ferns Owls</c>).
    /// </summary>
    private bool Separates(char mark)
    {
        List<string[]> lists = [.. Sample.Select(text => ListText.Split(text, mark).ToArray())];
        if (Sample.Any(text => text.Contains(mark) && _sheet.Known.Has(text)) || !lists.Exists(list => list.Length > 1))
        {
            return false;
        }

        string[] parts = [.. lists.SelectMany(list => list)];
        HashSet<string> firsts = [.. lists.SelectMany(list => list.Take(1))];
        bool areNames = 2 * parts.Count(IsPart) > parts.Length && lists.Exists(list => list.Skip(1).Any(IsPart));
        bool areCodes =
            Array.TrueForAll(parts, part => Brackets.IsOpener(part[0]) || (part.Any(char.IsDigit) && !part.Contains(':')));
        return areNames || (areCodes && mark == ' ');

        bool IsPart(string part) => _sheet.Known.Has(part) || firsts.Contains(part);
    }
}
