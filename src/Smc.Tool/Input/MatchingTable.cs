using Smc.Core;
using Smc.Hosting;
using Smc.Tool.Output;

namespace Smc.Tool.Input;

/// <summary>A matching as a table of left agent, right agent and weight. Without the third column every weight is 1.</summary>
internal static class MatchingTable
{
    // A spreadsheet saves a number with the digits that it shows.
    private const double Rounding = 1e-6;

    private static readonly ListShape Weighted =
        new("the left agent, the right agent and the weight", ["left", "right", "weight"], NameCount: 2);
    private static readonly ListShape Whole = new("the left agent and the right agent", ["left", "right"], NameCount: 2);

    public static Matching<string, string> Read(Table table, Instance<string, string> instance)
    {
        AgentNames lefts = new(instance, MarketSide.Left) { ReadsCsv = true };
        AgentNames rights = new(instance, MarketSide.Right) { ReadsCsv = true };
        MatchingDraft draft = new(lefts, rights, table);
        List<TableRow> head = table.ReadHead();
        bool hasWeights = head.Exists(row => row.Filled.Count() > 2);
        ListLayout layout = new(table, hasWeights ? Weighted : Whole);
        int[] columns = layout.Columns;
        int exactColumn = Headed(AnswerCsv.ExactWeight);
        int[] titleColumns = [Headed(AnswerCsv.LeftTitle), Headed(AnswerCsv.RightTitle)];
        NumberReader numbers = new(table);
        foreach (TableRow row in layout.Rows.Where(_ => hasWeights))
        {
            numbers.Survey(row, columns[2]);
        }

        // With no numbers to go by, a header is known by naming nobody.
        TableRow? first = hasWeights || layout.Header is not null || head.Count == 1
            ? null
            : head.Find(row => row.Filled.Count() == 2);
        bool skipsFirst = first is not null && !first.Filled.Any(cell => Knows(first[cell].ToString()));
        if (skipsFirst)
        {
            table.Warn(
                first!.Place(columns[0]),
                "The row names no agent, so it was taken for a header. Head the columns left, right to be sure.");
        }

        foreach (TableRow row in layout.Rows.Skip(skipsFirst ? 1 : 0).Where(layout.CheckShape))
        {
            // A name alone is an agent who is unmatched.
            if (row.Filled.ToList() is not [int only] || !Knows(row[only].ToString()))
            {
                draft.Add(Name(row, columns[0]), Name(row, columns[1]), hasWeights ? Weight(row) : 1);
                CheckTitle(row, lefts, columns[0], titleColumns[0]);
                CheckTitle(row, rights, columns[1], titleColumns[1]);
            }
        }

        if (hasWeights && layout.Header is { } header && Weighted.FindHeaders(header).Contains(-1)
            && columns[..2].All(cell => Knows(header[cell].ToString())))
        {
            Number(header, columns[2]);
        }

        return new(instance, draft.ToWeights());

        int Headed(string header) =>
            layout.Header is null ? -1 : ListShape.CellsHeaded(layout.Header, header).DefaultIfEmpty(-1).First();

        bool Knows(string text) => lefts.Knows(text) || rights.Knows(text);

        // Someone who changes only the title would otherwise believe that the move had been checked.
        void CheckTitle(TableRow row, AgentNames side, int name, int title)
        {
            if (title >= 0 && !row[title].IsEmpty && side.Find(row[name].ToString()) is { } agent
                && !side.IsTitleOf(agent, row[title].ToString()))
            {
                table.Warn(
                    row.Place(title),
                    $"{row.Quote(title)} is not the title of {row.Quote(name)}. "
                    + $"The name counts, so the row is read as {side.Agents.QuoteAt(agent)}.");
            }
        }

        Rational? Number(TableRow row, int cell) =>
            numbers.Read(row, cell, "weight", ProblemKind.BadValue, MatchingDraft.ReadWeight);

        Rational? Weight(TableRow row)
        {
            Rational? shown = Number(row, columns[2]);
            if (shown is null || exactColumn < 0 || row[exactColumn].IsEmpty || Number(row, exactColumn) is not { } exact)
            {
                return shown;
            }

            if (Rational.Abs(exact - shown.Value).ToDouble() > Rounding)
            {
                table.Error(row.Place(exactColumn),
                    $"The weight {row.Quote(columns[2])} is not the exact weight {row.Quote(exactColumn)}. "
                    + "Correct or empty the exact one.");
            }

            return exact;
        }
    }

    private static (string, CellPlace) Name(TableRow row, int cell) => (row[cell].ToString(), row.Place(cell));
}
