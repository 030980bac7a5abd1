namespace Smc.Core;

/// <summary>
/// A column for each place in the list. A place that is left empty stays empty, and partners in one cell are tied.
/// </summary>
internal sealed class ChoiceColumns(SheetHead sheet, ColumnMap map) : AnswerLayout(sheet, map)
{
    private const int MostTiesRemembered = 1_000;

    private readonly ListText _text = new(sheet.Known.Has);
    private readonly Dictionary<string, Tie> _ties = [];

    public override string Description => $"choices from {Span()}";

    public override void Read(TableRow row, ListBuilder list)
    {
        (int[] columns, int[]? places) = (Columns, Map.Places);
        for (int index = 0; index < columns.Length; index++)
        {
            if (index > 0 && (places is null || places[index] != places[index - 1]))
            {
                list.Advance(keepsGap: true);
            }

            if (!list.TryAddKnown(row[columns[index]]))
            {
                ReadCell(row, columns[index], list);
            }
        }

        for (int cell = columns[^1] + 1; Map.IsOpenEnded && cell < row.Width; cell++)
        {
            list.Advance(keepsGap: true);
            if (!list.TryAddKnown(row[cell]))
            {
                ReadCell(row, cell, list);
            }
        }
    }

    /// <summary>Warns of a cell whose parts stand nowhere else, since <c>Oak, ash</c> may be the name of one project.</summary>
    public override void End(Answers answers, IReadOnlyList<Choice[]> lists)
    {
        if (_ties.Count == 0)
        {
            return;
        }

        ILookup<int, Choice> mentions = lists.SelectMany(list => list).ToLookup(choice => choice.Partner);
        foreach (Tie tie in _ties.Values.Where(tie => tie.Names.TrueForAll(name => IsOnlyIn(tie, name))).Take(1))
        {
            Sheet.Table.Warn(tie.Place,
                $"{Prose.List([.. tie.Names.Select(UserText.Quote)])} always share a cell, and were read as tied partners."
                + Proposals.Offer(Sheet, "If each cell is one name", Map with { Separator = ListText.None }));
        }

        bool IsOnlyIn(Tie tie, string name) =>
            !Sheet.Known.Has(name) && mentions[answers.Partners.Find(name)].Count() == tie.Count;
    }

    /// <summary>A layout need not forbid dividing cells if none of its partners' names would be divided.</summary>
    public override ColumnMap Simplest(LabelSet partners) =>
        Map.Separator == ListText.None && partners.Labels.All(label => Divide(label.Name, separator: null).Count == 1)
            ? Map with { Separator = null }
            : Map;

    public override string OfferFor(Label unknown, ColumnMap map, LabelSet roster)
    {
        List<string> names = CellNames.Split(unknown.Name, separator: null, name => roster.Find(name) >= 0);
        bool isTie = map.Separator == ListText.None && names.Count > 1 && names.TrueForAll(name => roster.Find(name) >= 0);
        bool isPart = _ties.Any(tie => tie.Value.Names.Contains(unknown.Name) && roster.Find(tie.Key) >= 0);
        return isTie ? Sheet.Offer("If the partners in one cell are tied", map with { Separator = null })
            : isPart ? Sheet.Offer("If each cell is one name", map with { Separator = ListText.None })
            : "";
    }

    private List<string> Divide(string text, char? separator) => CellNames.Split(text, separator, Sheet.Known.Has);

    private void ReadCell(TableRow row, int cell, ListBuilder list)
    {
        bool isWhole =
            Map.Separator == ListText.None || row[cell].IsEmpty || Brackets.Enclose(row[cell]) || RankWords.IsNoAnswer(row[cell]);
        string text = isWhole ? "" : row[cell].ToString();
        if (isWhole || Divide(text, Map.Separator) is var names && names is [string only] && only == text)
        {
            _text.ReadEntry(row.Memory(cell), row.Place(cell), list);
            return;
        }

        names.ForEach(name => list.Add(name.AsMemory(), row.Place(cell)));
        if (names.Count > 1 && (_ties.TryGetValue(text, out Tie? tie) || _ties.Count < MostTiesRemembered))
        {
            _ties[text] = tie is null ? new Tie(names, row.Place(cell), Count: 1) : tie with { Count = tie.Count + 1 };
        }
    }

    /// <summary>A cell of several partners, where it first stands, and in how many places.</summary>
    private sealed record Tie(List<string> Names, CellPlace Place, int Count);
}
