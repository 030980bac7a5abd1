using static System.FormattableString;

namespace Smc.Core;

/// <summary>One row of a form.</summary>
/// <param name="Choices">Its preferences.</param>
/// <param name="Repeat">A partner that it lists twice, at the second place.</param>
internal readonly record struct Response(Choice[] Choices, Label? Repeat);

/// <summary>
/// A file with a row for each agent. Unless its layout is stated, which column names the agents is settled last, when the other
/// side's file has been read.
/// </summary>
internal sealed class Form : Answers
{
    private const int MostRepeatWarnings = 3;

    private readonly AnswerLayout _layout;
    private readonly SheetHead _sheet;
    private readonly List<Response> _responses = [];
    private readonly AgentRows _rows;

    public Form(AnswerLayout layout)
        : base(layout.Sheet.Table, layout.Sheet.Side)
    {
        (_layout, _sheet, Head) = (layout, layout.Sheet, layout.Sheet);
        layout.Begin(this);
        _rows = ReadRows(Table.MostUnsurveyed) ?? ReadRows(long.MaxValue)!;
        layout.End(this, [.. _responses.Select(response => response.Choices)]);
        PartnerNoun = Nouns.InQuestion(layout.Question);
    }

    public override IEnumerable<string> PossibleNames => Enumerable.Range(0, _rows.Count)
        .SelectMany(row => _rows[row].Filled.Select(cell => _rows[row][cell].ToString()))
        .Concat(_sheet.IsStated && _layout.Map[ColumnRole.Name] is { Length: > 1 } names ? _rows.Texts(names) : []);

    private ColumnMap Map => _sheet.Map!;

    public override void NameAgents(LabelSet? expected)
    {
        ColumnMap map = _sheet.Map =
            _sheet.IsStated ? _layout.Map : AgentDetection.Complete(_sheet, _rows, _layout.Simplest(Partners), expected);
        List<int> kept = new Resubmissions(this, _sheet, _rows, _responses).Settle();
        Lists.AddRange(kept.Select(row => _responses[row].Choices));
        string corner = _sheet.HeadingOf(map.Key[0] >= 0 ? map.Key[0] : map.Only(ColumnRole.Name)).Text;
        (AgentNoun, string? columnNoun) = Nouns.OfCorner(corner);
        RowsInCorner = MatrixOrientation.SideInCorner(corner);
        PartnerNoun = columnNoun ?? PartnerNoun;
        AgentColumns.Read(this, _rows.Only(kept), map, _rows.Columns);
        AgentColumns.Note(_sheet, map, _layout.Description);
        WarnOfRepeats([.. kept.Select(row => _responses[row])]);
        if (IsGrid)
        {
            MatrixReader.RefuseTotals(Table, Agents, total => RepeatAdvice.OfferWithout(_sheet, map.Key[0], total.Name));
        }
    }

    public override void Review()
    {
        if (!_sheet.IsStated)
        {
            new UnreadColumns(this, _sheet, Map).Review();
        }
    }

    public override string OfferFor(Label unknown, LabelSet roster) =>
        _layout.OfferFor(unknown, Map with { Separator = _layout.Map.Separator }, roster);

    public override string OfferInstead(LabelSet roster) =>
        Proposals.ByNames(_sheet, Map, name => roster.Find(name) >= 0) + (IsGrid ? "" : OfferFor(Partners.Labels[0], roster));

    /// <summary>
    /// Reads the responses. Returns their other cells, or null if they are sound but have more than <paramref name="most"/>
    /// entries.
    /// </summary>
    private AgentRows? ReadRows(long most)
    {
        (int[] columns, bool isOpenEnded) = (_layout.Columns, _layout.Map.IsOpenEnded);
        int[] others = AgentRows.ColumnsOf(_sheet, _layout.Map);
        int[] unheaded = _sheet.IsStated || !IsGrid ? [] : [.. Enumerable.Range(0, _sheet.Headings.Length).Where(IsUnheaded)];
        int end = columns.Max() + 1;
        int width = isOpenEnded || (_sheet.Header is null && _sheet.IsStated)
            ? int.MaxValue
            : _layout.Map.Used.Concat(_sheet.Filtered).Select(cell => cell + 1).Append(_sheet.Headings.Length).Max();
        List<TableRow> rows = [];
        ListBuilder list = new(Table, Partners);
        long count = 0;
        Func<string> offerLongerRows = OfferLongerRows;
        Func<string> offerAsItIs = () => Proposals.Offer(_sheet, "To pass that column over", _layout.Map);
        _responses.Clear();
        foreach (TableRow row in _sheet.Rows.Where(row => Table.CheckShape(row, Needed(row), width, offerLongerRows)))
        {
            if (MarketRules.CheckAgentCount(_responses.Count + 1) is { } problem)
            {
                throw Table.Stop(row.Place(0), $"The table {problem}.");
            }

            Table.CheckUnheaded(row, unheaded, offerAsItIs);
            _layout.Read(row, list);
            (Label? repeat, Choice[] choices) = (list.Repeat, list.Finish());
            Table.CheckPairCount(count += choices.Length, row);
            _responses.Add(new Response(count <= most ? choices : [], repeat));
            rows.Add(row.Pick(others));
        }

        return count <= most || Table.HasErrors ? new AgentRows(_sheet, others, rows) : null;

        // A list may end early, but a row of a matrix that does has probably lost a cell in its middle.
        int Needed(TableRow row) => _sheet.IsRanked || row.Width <= columns[0] ? 0 : end;

        bool IsUnheaded(int cell) => _sheet.Header![cell].IsEmpty && cell > columns[0] && cell < columns[^1];
    }

    private string OfferLongerRows() => !IsGrid && _layout.Columns[^1] == _sheet.Headings.Length - 1
        ? Proposals.Offer(_sheet, "If the further cells are more choices", _layout.Map with { IsOpenEnded = true })
        : "";

    private void WarnOfRepeats(List<Response> kept)
    {
        int[] agents = [.. Enumerable.Range(0, kept.Count).Where(agent => kept[agent].Repeat is not null)];
        foreach (int agent in agents.Take(MostRepeatWarnings))
        {
            Label repeat = kept[agent].Repeat!;
            int more = agents.Length - MostRepeatWarnings;
            string others = more > 0 && agent == agents[MostRepeatWarnings - 1]
                ? Invariant($" Repeats in {more:N0} more lists were treated alike.")
                : "";
            Table.Warn(repeat.Place,
                $"{Agents.Labels[agent].Quoted} lists {repeat.Quoted} twice; only the first mention counts.{others}");
        }
    }
}
