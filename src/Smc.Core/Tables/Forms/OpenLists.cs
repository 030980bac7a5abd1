namespace Smc.Core;

/// <summary>Lists of any length, an entry a cell, from one column to the end of the row.</summary>
internal sealed class OpenLists(SheetHead sheet, int first) : AnswerLayout(sheet, [first])
{
    private readonly ListText _text = new(sheet.Known.Has);

    public override string Description =>
        Sheet.Header is null ? "a list from each line, with no header" : $"lists from {Span()} onwards";

    public override bool IsOpenEnded => true;

    /// <summary>Lists that run on past the last header, or under headers that are all alike.</summary>
    public static OpenLists? Find(SheetHead sheet)
    {
        int last = sheet.Headings.Length - 1;
        int first = Array.FindIndex(sheet.Headings, heading => heading.Is(sheet.Headings[last].Text));
        bool isRun = sheet.Headings.Skip(first).All(heading => heading.Is(sheet.Headings[last].Text));
        bool runsOn = first < last || sheet.Body.Exists(row => row.Width > last + 1);
        bool isAsked = RankWords.AsksForChoices(sheet.Headings[last]) || Nouns.InQuestion(sheet.Headings[last].Text) is not null
            && sheet.Headings[last].Words.Length == 1;
        return isRun && runsOn && isAsked && first > sheet.FirstColumn && sheet.Columns.Contains(first)
            ? new OpenLists(sheet, first)
            : null;
    }

    public override void Read(TableRow row, ListBuilder list)
    {
        for (int cell = first; cell < row.Width; cell++)
        {
            if (!list.TryAddKnown(row[cell]))
            {
                if (Brackets.Balance(row[cell]) > 0 || (cell == first && row[cell] is ['[', .., ']']))
                {
                    ReadAcrossCells(row, cell, list);
                    return;
                }

                _text.ReadEntry(row.Memory(cell), row.Place(cell), list);
            }

            list.Advance();
        }
    }

    /// <summary>A tie or a list in brackets that was not put in quotes has been split into cells.</summary>
    private void ReadAcrossCells(TableRow row, int start, ListBuilder list)
    {
        string rest = string.Join(
            ListText.CellBreak.ToString(), row.Filled.Where(cell => cell >= start).Select(cell => row[cell].ToString()));
        rest = start == first && rest[0] == '[' && Brackets.Enclose(rest.AsSpan()) ? rest[1..^1] : rest;
        _text.ReadList(rest.AsMemory(), ListText.SeparatorOf(rest.AsSpan()), row.Place(start), list);
    }
}
