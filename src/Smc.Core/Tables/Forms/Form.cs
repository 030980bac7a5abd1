using static System.FormattableString;

namespace Smc.Core;

/// <summary>One row of a form.</summary>
/// <param name="Details">The cells that are no preferences, of which one is the name.</param>
/// <param name="Choices">The preferences.</param>
/// <param name="Repeat">A partner that it lists twice, at the second place.</param>
internal sealed record Response(TableRow Details, Choice[] Choices, Label? Repeat);

/// <summary>
/// A file with a row for each agent. Which column names them is settled last, when the other files have been read.
/// </summary>
internal sealed class Form : Answers
{
    private const int MostDetails = 100;
    private const int MostRepeatWarnings = 3;

    private readonly AnswerLayout _layout;
    private readonly SheetHead _sheet;
    private readonly int[] _details;
    private readonly List<Response> _responses;

    public Form(AnswerLayout layout)
        : base(layout.Sheet.Table, layout.Sheet.Side)
    {
        (_layout, _sheet) = (layout, layout.Sheet);
        IEnumerable<int> columns = _sheet.Header is null
            ? Enumerable.Range(_sheet.FirstColumn, layout.Columns[0] - _sheet.FirstColumn)
            : _sheet.Columns.Union(_sheet.Header[_sheet.FirstColumn].IsEmpty ? [_sheet.FirstColumn] : []).OrderBy(cell => cell);
        _details =
            [.. columns.Except(layout.Columns).Where(cell => !layout.IsOpenEnded || cell < layout.Columns[0]).Take(MostDetails)];
        if (_details.Length == 0)
        {
            throw Table.Stop(_sheet.Header!.Place(0), "No column is left for the agents' names. Add one, headed 'Name'.");
        }

        layout.Begin(this);
        _responses = ReadRows(Table.MostUnsurveyed) ?? ReadRows(long.MaxValue)!;
        layout.End([.. _responses.Select(response => response.Choices)]);
        PartnerNoun = Nouns.InQuestion(layout.Question);
    }

    public override IEnumerable<string> PossibleNames =>
        _responses.SelectMany(response => response.Details.Filled.Select(cell => response.Details[cell].ToString()));

    public override void NameAgents(LabelSet? expected)
    {
        Heading[] headings =
            [.. _details.Select(cell => cell < _sheet.Headings.Length ? _sheet.Headings[cell] : new Heading(""))];
        List<TableRow> rows = [.. _responses.Select(response => response.Details)];
        SeatColumns seats = _sheet.Header is null
            ? SeatColumns.Bare(_details.Length)
            : SeatColumns.InForm(Table, headings, rows, Side);
        NameColumn names = NameColumn.Find(Table, Side, headings, rows, seats.Numbers, column => column.Share(expected));
        seats = seats.Besides(names);
        List<Response> kept = Resubmissions.Settle(this, _responses, names, headings);
        names.Describe(Agents, headings, [.. kept.Select(response => response.Details)], seats.All);
        Lists.AddRange(kept.Select(response => response.Choices));
        (AgentNoun, string? columnNoun) = Nouns.OfCorner(headings[names.Cells[0]].Text);
        RowsInCorner = MatrixOrientation.SideInCorner(headings[names.Cells[0]].Text);
        PartnerNoun = columnNoun ?? PartnerNoun;
        Seats = seats.IsEmpty ? null : seats.Read(Table, Agents, [.. kept.Select(response => response.Details)], Side);

        int[] used = [.. names.Cells.Concat(seats.All).Select(index => _details[index]), .. _layout.Columns];
        string[] parts = [.. names.Describe(headings), .. seats.Describe(headings), _layout.Description];
        Table.NoteRead(
            Prose.List(parts), _sheet.Headings, _layout.IsOpenEnded ? [.. used, .. _sheet.Columns.Except(_details)] : used);
        WarnOfRepeats(kept);
        WarnOfUnreadPartners(_details.Except(used));
        MatrixReader.RefuseTotals(Table, IsGrid ? [Agents] : []);
    }

    /// <summary>The responses, or null if they are sound but have more than <paramref name="most"/> entries.</summary>
    private List<Response>? ReadRows(long most)
    {
        List<Response> responses = [];
        ListBuilder list = new(Table, Partners);
        int width = _layout.IsOpenEnded ? int.MaxValue : Math.Max(_sheet.Headings.Length, _layout.Columns[^1] + 1);
        int[] unheaded = [.. Enumerable.Range(0, _sheet.Headings.Length).Where(IsUnheaded)];
        long count = 0;
        foreach (TableRow row in _sheet.Rows.Where(row => Table.CheckShape(row, Needed(row), width)))
        {
            if (MarketRules.CheckAgentCount(responses.Count + 1) is { } problem)
            {
                throw Table.Stop(row.Place(0), $"The table {problem}.");
            }

            Table.CheckUnheaded(row, unheaded);
            _layout.Read(row, list);
            (Label? repeat, Choice[] choices) = (list.Repeat, list.Finish());
            Table.CheckPairCount(count += choices.Length, row);
            responses.Add(new Response(row.Pick(_details), count <= most ? choices : [], repeat));
        }

        return count <= most || Table.HasErrors ? responses : null;

        // A list may end early, but a row of a matrix that does has probably lost a cell in its middle.
        int Needed(TableRow row) => _sheet.IsRanked || row.Width <= _layout.Columns[0] ? 0 : _layout.Columns[^1] + 1;

        bool IsUnheaded(int cell) =>
            _sheet.Header![cell].IsEmpty && cell > _layout.Columns[0] && cell < _layout.Columns[^1] && IsGrid;
    }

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

    /// <summary>A column such as "Reserve" or "Least wanted" says something that the lists now lack.</summary>
    private void WarnOfUnreadPartners(IEnumerable<int> unread)
    {
        foreach (int cell in unread.Where(
            cell => _sheet.Header is not null && cell < _sheet.Headings.Length && !_sheet.HoldsGrades(cell)))
        {
            string[] answers = _sheet.Cells(cell);
            if (2 * answers.Count(answer => Partners.Find(answer) >= 0) > answers.Length)
            {
                Table.Warn(
                    _sheet.Header!.Place(cell), $"The column {_sheet.Headings[cell].Quoted} names partners, but was not read. "
                    + "If it is a choice, number it like the others.");
            }
        }
    }
}
