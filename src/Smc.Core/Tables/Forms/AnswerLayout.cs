namespace Smc.Core;

/// <summary>A way in which one row holds one agent's preferences.</summary>
/// <param name="sheet">The top of the file.</param>
/// <param name="map">The layout, of which at least the columns of preferences are known.</param>
internal abstract class AnswerLayout(SheetHead sheet, ColumnMap map)
{
    public SheetHead Sheet => sheet;

    public ColumnMap Map => map;

    public int[] Columns { get; } = map.Preferences;

    /// <summary>What is read, to follow "Read".</summary>
    public abstract string Description { get; }

    /// <summary>The words that asked for the preferences, which may name the other side.</summary>
    public virtual string Question => sheet.HeadingOf(Columns[0]).Text;

    public static AnswerLayout For(SheetHead sheet, ColumnMap map) => map.PreferenceRole switch
    {
        ColumnRole.Choices => new ChoiceColumns(sheet, map),
        ColumnRole.Grid => new Grid(sheet, map),
        _ => map.IsOpenEnded || map.Preferences.Length > 1 ? new OpenLists(sheet, map) : new ListColumn(sheet, map),
    };

    /// <summary>Called once, before the rows.</summary>
    public virtual void Begin(Answers answers)
    {
    }

    public abstract void Read(TableRow row, ListBuilder list);

    /// <summary>Called once, when <paramref name="lists"/> holds every row's list.</summary>
    public virtual void End(Answers answers, IReadOnlyList<Choice[]> lists)
    {
    }

    /// <summary>The layout without a setting that made no difference to these <paramref name="partners"/>.</summary>
    public virtual ColumnMap Simplest(LabelSet partners) => map;

    /// <summary>
    /// Offers a change to the whole layout that would not give a partner whom the <paramref name="roster"/> lacks.
    /// </summary>
    public virtual string OfferFor(Label unknown, ColumnMap map, LabelSet roster) => "";

    /// <summary>The <see cref="Description"/> of whole lists, in one cell or in several.</summary>
    protected string Lists() =>
        sheet.Header is null && !sheet.IsStated ? "a list from each line, with no header" : $"lists from {Span()}";

    /// <summary>The columns from the first to the last, for a message.</summary>
    protected string Span() =>
        (Columns.Length == 1 ? sheet.Name(Columns[0]) : $"{sheet.Name(Columns[0])} to {sheet.Name(Columns[^1])}")
        + (map.IsOpenEnded ? " onwards" : "");
}
