namespace Smc.Core;

/// <summary>A whole list in one cell, as Microsoft Forms saves a ranking question.</summary>
internal sealed class ListColumn : AnswerLayout
{
    private readonly int _cell;
    private readonly ListStyle _style;
    private readonly ListText _text;

    public ListColumn(SheetHead sheet, ColumnMap map)
        : base(sheet, map)
    {
        _cell = Columns[0];
        _style = new ListStyle(sheet, _cell, map.Separator);
        _text = new ListText(_style.IsName) { NumbersEntries = _style.NumbersEntries };
    }

    public override string Description => Lists();

    public override void Read(TableRow row, ListBuilder list)
    {
        ReadOnlyMemory<char> text = _style.Unwrap(row.Memory(_cell));
        char separator = _style.Separator;
        if (Map.Separator is null && (separator is ListText.None or ' ' || text.Span.IndexOf(separator) < 0))
        {
            // People who type their lists do not all use the same mark.
            char own = ListText.SeparatorOf(text.Span);
            separator = _style.IsName(text.ToString()) ? ListText.None : own != ListText.None ? own : separator;
        }

        _text.ReadList(text, separator, row.Place(_cell), list);
    }

    /// <summary>
    /// Offers the mark at which an unknown name falls into known ones, or no mark if it is part of a known one.
    /// </summary>
    public override string OfferFor(Label unknown, ColumnMap map, LabelSet roster)
    {
        if (_style.HasLists && _style.Sample.All(text => roster.Find(text) >= 0))
        {
            return Sheet.Offer("If each cell is one name", map with { Separator = ListText.None });
        }

        return string.Concat(unknown.Name
            .Where(mark => !char.IsLetterOrDigit(mark) && ListText.Split(unknown.Name, mark).All(part => roster.Find(part) >= 0))
            .Take(1)
            .Select(mark => Sheet.Offer("If it is several partners", map with { Separator = mark })));
    }
}
