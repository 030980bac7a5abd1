namespace Smc.Core;

/// <summary>A way in which one row holds one agent's preferences.</summary>
/// <param name="sheet">The top of the file.</param>
/// <param name="columns">The columns that hold the preferences.</param>
internal abstract class AnswerLayout(SheetHead sheet, int[] columns)
{
    public SheetHead Sheet => sheet;

    public int[] Columns => columns;

    /// <summary>What is read, to follow "Read".</summary>
    public abstract string Description { get; }

    /// <summary>The words that asked for the preferences, which may name the other side.</summary>
    public virtual string Question => sheet.Header is null ? "" : sheet.Headings[columns[0]].Text;

    /// <summary>Whether a row may go on past the header.</summary>
    public virtual bool IsOpenEnded => false;

    /// <summary>Called once, before the rows.</summary>
    public virtual void Begin(Answers answers)
    {
    }

    public abstract void Read(TableRow row, ListBuilder list);

    /// <summary>Called once, when <paramref name="lists"/> holds every row's list.</summary>
    public virtual void End(IReadOnlyList<Choice[]> lists)
    {
    }

    /// <summary>The columns' headers from the first to the last, for a message.</summary>
    protected string Span() => columns.Length == 1
        ? sheet.Headings[columns[0]].Quoted
        : $"{sheet.Headings[columns[0]].Quoted} to {sheet.Headings[columns[^1]].Quoted}";
}
