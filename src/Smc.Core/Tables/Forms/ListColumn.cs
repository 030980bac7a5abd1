namespace Smc.Core;

/// <summary>A whole list in one cell, as Microsoft Forms saves a ranking question.</summary>
internal sealed class ListColumn : AnswerLayout
{
    private static readonly HashSet<string> OrderWords = Heading.Set("rank ranks ranked ranking rankings order ordered");

    private readonly int _cell;
    private readonly string[] _sample;
    private readonly bool _isEnclosed;
    private readonly char _separator;
    private readonly HashSet<string> _entries;
    private readonly ListText _text;

    public ListColumn(SheetHead sheet, int cell)
        : base(sheet, [cell])
    {
        _cell = cell;
        string[] cells = sheet.Cells(cell);

        // Round brackets mark a tie, unless every list has them.
        _isEnclosed = cells.Length > 1 && Array.TrueForAll(cells, text => Brackets.Enclose(text.AsSpan()));
        _sample = [.. cells.Select(text => Unwrap(text.AsMemory()).ToString())];
        char[] marks = [.. _sample.Where(text => !sheet.Known.Has(text)).Select(text => ListText.SeparatorOf(text.AsSpan()))];
        _separator = ListText.SeparatorOf(string.Concat(marks.Distinct()).AsSpan());
        _separator = _separator != ListText.None ? _separator : Array.Find([' ', '/'], Separates);
        _entries = [.. _sample.Where(text => text.Contains(_separator)).SelectMany(text => ListText.Split(text, _separator))];
        bool numbersEntries = _sample.Length > 1 && Array.TrueForAll(_sample, text => text is ['1', '.' or ')', ' ', ..])
            && !_entries.Any(sheet.Known.Has);
        _text = new ListText(IsName) { NumbersEntries = numbersEntries };
    }

    public override string Description => Sheet.Header is null ? "a list from each line, with no header" : $"lists from {Span()}";

    /// <summary>Whether some cell has several entries.</summary>
    public bool HasLists => _separator != ListText.None;

    /// <summary>The column that is most like lists of partners, if its evidence is at least <paramref name="least"/>.</summary>
    public static ListColumn? Find(SheetHead sheet, Evidence least)
    {
        List<(ListColumn Column, Evidence Evidence)> found = [.. sheet.AnswerColumns
            .Where(cell => sheet.Cells(cell).Length > 0 && (cell != sheet.FirstColumn || IsAskedFirst(sheet)))
            .Where(cell => !sheet.HoldsGrades(cell) || (least == Evidence.Asked && AsksForOne(sheet.Headings[cell])))
            .Select(cell => new ListColumn(sheet, cell))
            .Select(column => (Column: column, Evidence: column.Weigh()))
            .Where(each => each.Evidence >= least)
            .OrderByDescending(each => each.Evidence)];
        return found.Count > 1 && found[0].Evidence == found[1].Evidence
            ? throw sheet.TwoQuestions(found[0].Column._cell, found[1].Column._cell)
            : found.Select(each => each.Column).FirstOrDefault();
    }

    public override void Begin(Answers answers)
    {
        bool asksForOrder = Sheet.Header is null || Sheet.Headings[_cell].Has(OrderWords);
        if (Sheet.IsExport && HasLists && !asksForOrder && !HasBothOrders())
        {
            Sheet.Table.Warn(
                Sheet.Header!.Place(_cell), "Each list was read as best first, but all have the same order. A form saves "
                + "ticked boxes in its own order, which is no ranking. To tie a list's entries, put them in parentheses.");
        }
    }

    public override void Read(TableRow row, ListBuilder list)
    {
        ReadOnlyMemory<char> text = Unwrap(row.Memory(_cell));
        char separator = _separator;
        if (separator is ListText.None or ' ' || text.Span.IndexOf(separator) < 0)
        {
            // People who type their lists do not all use the same mark.
            char own = ListText.SeparatorOf(text.Span);
            separator = IsName(text.ToString()) ? ListText.None : own != ListText.None ? own : separator;
        }

        _text.ReadList(text, separator, row.Place(_cell), list);
    }

    /// <summary>
    /// Numbers under "Choice" are partners. Under "Rank" they are more likely the agents' own places in a class.
    /// </summary>
    private static bool AsksForOne(Heading heading) => RankWords.AsksForChoices(heading) && !heading.Has("rank");

    private static bool IsAskedFirst(SheetHead sheet) =>
        RankWords.AsksForChoices(sheet.Headings[sheet.FirstColumn]) && !sheet.HoldsGrades(sheet.FirstColumn);

    private bool IsName(string text) => Sheet.Known.Has(text) || (_entries.Contains(text) && !Brackets.IsOpener(text[0]));

    private ReadOnlyMemory<char> Unwrap(ReadOnlyMemory<char> text) =>
        text.Length > 1 && (_isEnclosed || text.Span[0] == '[') && Brackets.Enclose(text.Span) ? text[1..^1] : text;

    /// <summary>
    /// A space or a slash may be part of a name. It separates if the parts are known, are codes, or change places.
    /// </summary>
    private bool Separates(char mark)
    {
        List<string[]> lists = [.. _sample.Select(text => ListText.Split(text, mark).ToArray())];
        if (_sample.Any(text => text.Contains(mark) && Sheet.Known.Has(text)) || !lists.Exists(list => list.Length > 1))
        {
            return false;
        }

        string[] parts = [.. lists.SelectMany(list => list)];
        HashSet<string> firsts = [.. lists.SelectMany(list => list.Take(1))];
        bool areNames = 2 * parts.Count(IsPart) > parts.Length && lists.Exists(list => list.Skip(1).Any(IsPart));
        bool areCodes =
            Array.TrueForAll(parts, part => Brackets.IsOpener(part[0]) || (part.Any(char.IsDigit) && !part.Contains(':')));
        return areNames || (areCodes && mark == ' ');

        bool IsPart(string part) => Sheet.Known.Has(part) || firsts.Contains(part);
    }

    private bool HasBothOrders()
    {
        HashSet<(string, string)> neighbours = [.. _sample
            .Select(text => ListText.Split(text, _separator).Take(RankChecks.Sample).ToArray())
            .SelectMany(list => list.SelectMany((entry, index) => list.Skip(index + 1).Select(later => (entry, later))))];
        return neighbours.Any(two => neighbours.Contains((two.Item2, two.Item1)));
    }

    private Evidence Weigh()
    {
        Heading heading = Sheet.Headings[_cell];
        string[] entries = [.. _sample.SelectMany(text => ListText.Split(text, _separator))];
        bool isFormatted = _isEnclosed || Array.TrueForAll(_sample, text => text is [.., ';'])
            || (_sample.Length == 1 && _separator != ',');
        bool recurs = HasLists && (isFormatted || 4 * entries.Distinct().Count() <= 3 * entries.Length);
        bool isKnown = 2 * entries.Count(Sheet.Known.Has) > entries.Length;
        bool isAsked = RankWords.AsksForChoices(heading) && !(heading.IsComment && !recurs);
        if (!isAsked && (heading.IsComment || heading.IsTime || heading.IsMail || heading.Has("name")))
        {
            return Evidence.None;
        }

        return HasLists && isKnown ? (isAsked ? Evidence.AskedKnownLists : Evidence.KnownLists)
            : HasLists && isAsked ? Evidence.AskedLists
            : recurs ? Evidence.Lists
            : isAsked || (HasLists && Sheet.Columns.Length == 2) || (isKnown && Sheet.Side == MarketSide.Left) ? Evidence.Asked
            : Evidence.None;
    }

    /// <summary>Why a column may hold the lists, weakest first.</summary>
    internal enum Evidence
    {
        None,
        Asked,
        Lists,
        AskedLists,
        KnownLists,
        AskedKnownLists,
    }
}
