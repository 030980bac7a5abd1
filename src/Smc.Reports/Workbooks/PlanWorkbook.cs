using Smc.Reports.Outcomes;
using Smc.Results.Explanations;

namespace Smc.Reports.Workbooks;

/// <summary>An answer as a workbook: a summary, a sheet for each side, the pairs and the rota.</summary>
internal sealed class PlanWorkbook(Answer answer)
{
    private const int MostOutcomes = 10_000;

    private readonly PairList _pairs = new(answer);

    private PlanLayout Layout => field ??= PlanLayout.Of(_pairs.Left.Noun, _pairs.Left.Other.Noun);

    public static void Write(Answer answer, Stream output) => WorkbookWriter.Write(new PlanWorkbook(answer).Sheets(), output);

    private static CellDraft[] Paragraph(string text) => [CellDraft.Styled(text, CellLook.Paragraph)];

    /// <summary>A count is written as a number, which a spreadsheet can use and does not flag.</summary>
    private static CellDraft CellOf(Figure figure) => figure.IsPlainNumber ? CellDraft.Of(figure.Value) : figure.ToString();

    private IEnumerable<SheetDraft> Sheets()
    {
        yield return new SheetDraft(PlanLayout.SummarySheet, Summary());
        yield return SheetOf(answer.People, answer.BaselinePeople);
        yield return SheetOf(answer.People.Other, answer.BaselinePeople?.Other);
        yield return Pairs();
        if (answer.Rota is { } rota)
        {
            yield return Rota(rota);
        }

        if (answer.WantsLottery)
        {
            yield return Lottery();
        }

        yield return new SheetDraft(PlanLayout.RecordSheet, PlanRecord.Rows(answer, Layout)) { IsHidden = true };
    }

    private SheetDraft SheetOf(Side side, Side? baseline) =>
        new SideSheet(side, baseline, answer.Instance.AgentsOf(side.Which), Layout).ToDraft();

    private IEnumerable<CellDraft[]> Summary()
    {
        yield return [CellDraft.Styled(answer.Summary.ToString(), CellLook.Title)];
        yield return Paragraph(answer.Guarantee + answer.ChoicesCaveat);
        yield return [];
        yield return Headings("Outcome", "This plan");
        foreach (FigureRow row in OutcomeFigures.Rows(answer.Compared))
        {
            CellLook look = row.IsDetail ? CellLook.Detail : CellLook.Text;
            yield return [CellDraft.Styled(row.Label, look), .. row.Figures.Select(CellOf)];
        }

        foreach ((int index, GroupSummary group) in answer.Summary.Groups.Index())
        {
            IEnumerable<Figure> loads = answer.Compared.Select(side => new Figure(side.Whole.Groups[index].Load, group.Capacity));
            yield return [$"Group {group.Name}", .. loads.Select(CellOf)];
        }

        string?[] notes = [.. answer.Notes, answer.Explanation?.Sentence];
        foreach (string note in notes.OfType<string>())
        {
            yield return [];
            yield return Paragraph(note);
        }

        yield return [];
        foreach (ProofLine line in ProofLines.Of(answer))
        {
            yield return [line.Label, .. Paragraph(line.Text)];
        }

        yield return [];
        yield return Paragraph(
            "To move someone, change the name on any one sheet and save. Then run smc check with the same input "
            + "files and this workbook as --matching: it says what the move breaks. The figures here do not follow edits.");

        CellDraft[] Headings(params string[] first) =>
            [.. first.Append("Gale-Shapley").Take(answer.Compared.Length + 1).Select(text =>
                CellDraft.Styled(text, CellLook.Heading))];
    }

    private SheetDraft Pairs()
    {
        string[] pinned = answer.Instance.Pinned.Count > 0 ? ["Pinned"] : [];
        string[] drawn = answer.Draw is null ? [] : [FormattableString.Invariant($"Drawn with seed {answer.Seed}")];
        return SheetDraft.Table(
            PlanLayout.PairsSheet,
            [Layout.LeftColumn, Layout.RightColumn, PlanLayout.Share, .. _pairs.PreferenceHeadings, .. pinned, .. drawn],
            _pairs.Rows.Select(CellDraft[] (row) =>
            [
                row.Pair.Left,
                row.Pair.Right,
                CellDraft.Share(row.Pair.Weight),
                .. row.Preferences.Select(said => said is { } number ? CellDraft.Of(number) : "not listed"),
                .. pinned.Select(_ => row.IsPinned ? "yes" : ""),
                .. drawn.Select(_ => answer.Draw![row.Pair.Left, row.Pair.Right].IsZero ? "" : "yes"),
            ]));
    }

    /// <summary>Someone with several partners at a time has a row for each.</summary>
    private SheetDraft Rota(Timetable rota)
    {
        ILookup<string, string>[] runs = rota.PartnersOf(answer.People);
        IEnumerable<CellDraft[]> rows = answer.People.Agents.SelectMany(agent => Enumerable
            .Range(0, Math.Max(1, runs.Max(run => run[agent.Name].Count())))
            .Select(CellDraft[] (seat) => [agent.Name, .. Periods(agent.Name, seat)]));
        IEnumerable<string> periods = Enumerable.Range(1, rota.PeriodCount).Select(period => $"{PlanLayout.Period} {period}");
        return SheetDraft.Table(PlanLayout.RotaSheet, periods.Prepend(Layout.ColumnOf(answer.People.Which)), rows);

        IEnumerable<string> Periods(string name, int seat) =>
            rota.Runs.SelectMany((run, index) => Enumerable.Repeat(runs[index][name].ElementAtOrDefault(seat) ?? "", run.Length));
    }

    private SheetDraft Lottery()
    {
        IReadOnlyList<LotteryOutcome<string, string>> outcomes = answer.Lottery.Outcomes.Count <= MostOutcomes
            ? answer.Lottery.Outcomes
            : throw new NotSupportedException(
                $"The lottery has more than {Figures.Amount(MostOutcomes)} outcomes, too many for a workbook. Use JSON.");
        string[] headings = ["Outcome", "Chance", Layout.LeftColumn, Layout.RightColumn];
        return SheetDraft.Table("Lottery outcomes", headings, outcomes.SelectMany(
            (outcome, index) => outcome.Matching.Pairs.Select(CellDraft[] (pair) =>
                [index + 1, CellDraft.Share(outcome.Probability), pair.Left, pair.Right])));
    }
}
