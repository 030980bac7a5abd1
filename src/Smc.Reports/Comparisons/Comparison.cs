using System.Globalization;
using Smc.Core;
using Smc.Hosting;
using Smc.Reports.Formats;
using Smc.Reports.Outcomes;
using Smc.Results.Explanations;
using Smc.Solving.Routing;

namespace Smc.Reports.Comparisons;

/// <summary>The <see cref="Alternatives"/> side by side, in each format.</summary>
internal sealed class Comparison(IReadOnlyList<Alternative> plans, SolveOptions options)
{
    private readonly Row[] _rows =
        [.. plans.Where(plan => plan.Solution is not null).Select(plan => new Row(plan, plan.Solution!, options))];

    private Instance<string, string> Instance => _rows[0].Solution.Matching.Instance;

    private Market Market => Instance.Market;

    /// <summary>What sharing time buys, and what the figures do not say.</summary>
    public IEnumerable<string> Notes
    {
        get
        {
            Row? whole = Array.Find(_rows, row => row.Plan.Key == Alternative.Whole);
            Row[] sharing = Array.FindAll(_rows, row => row.Plan.Key is Alternative.Rota or Alternative.Fractional);
            if (whole is not null && sharing.Length > 0)
            {
                IEnumerable<string> gains = sharing.Select(row => GainOf(row, whole));
                yield return $"Over the best whole placement, sharing time changes welfare by {string.Join(" and ", gains)}."
                    + Doubt([whole, .. sharing]);
            }

            foreach (Row row in _rows.Where(row => row.Verdict.Kind == StabilityKind.AverageSeatOnly))
            {
                yield return VerdictWords.OfAverageSeatOnly(row.Plan.Label, row.Verdict);
            }

            if (Market.Terms.Left.Kind == PreferenceKind.Ranks || Market.Terms.Right.Kind == PreferenceKind.Ranks)
            {
                yield return "Welfare and shared time rest on the values that stand for ranks, which --rank-values sets.";
            }

            if (options.Goals.Count > 0 || Market.Terms.Minimums is not null)
            {
                yield return "The searches put minimums and --goals before welfare. Gale-Shapley heeds neither.";
            }

            foreach (string note in _rows.SelectMany(row => Cautions.OfAssumedSeats(row.Solution.Matching, row.People)).Take(1))
            {
                yield return note;
            }

            foreach (Alternative plan in plans.Where(plan => plan.Refusal is not null))
            {
                yield return $"{plan.Label} is left out. {plan.Refusal}";
            }
        }
    }

    public void WriteTable(TextWriter writer)
    {
        Side people = _rows[0].People;
        bool rulesDiffer = _rows.Any(row => row.Blocking != row.ByWorstSeat);
        (string Heading, Func<Row, string> Cell, bool IsShown)[] all =
        [
            ("", row => row.Plan.Label, true),
            ("Placed", row => row.People.Filled.ToString(), true),
            ("First choices", row => Figures.Amount(row.FirstChoices), people.HasPreferences),
            ("Short of minimums", row => Figures.Amount(row.Shortfall), Market.Terms.Minimums is not null),
            ("Welfare", row => Figures.Of(row.Solution.Welfare), true),
            ("Blocking pairs", row =>
                Figures.Amount(row.Blocking) + (rulesDiffer ? $" by the {Words.Of(row.Solution.Seats)} seat" : ""), true),
            ("Status", row => row.Status, true),
            ("In smc solve", row => row.Plan.Flags, true),
        ];
        var columns = Array.FindAll(all, column => column.IsShown);
        string unit = people.HasSeats ? $"{people.Noun.One} seats" : people.Noun.Many;
        string counted = $"Placed and first choices count {unit}, and shared time by its share.";
        writer.WriteLine($"{Words.Size(Instance)}. {counted}");
        writer.WriteLine();
        TextTable.Write(writer, _rows
            .Select(row => Array.ConvertAll(columns, column => column.Cell(row)))
            .Prepend(Array.ConvertAll(columns, column => column.Heading)));
        foreach (string note in Notes)
        {
            TextTable.Section(writer, note);
        }
    }

    public void WriteCsv(TextWriter writer)
    {
        Csv.WriteRow(
            writer,
            "plan",
            "status",
            "seats",
            "placed",
            "first_choices",
            "shortfall",
            "welfare",
            "blocking_pairs",
            "worst_seat_blocking_pairs");
        foreach (Row row in _rows)
        {
            Rational[] figures =
                [row.People.Summary.Filled, row.FirstChoices, row.Shortfall, row.Solution.Welfare, row.Blocking, row.ByWorstSeat];
            IEnumerable<string> numbers =
                figures.Select(figure => figure.ToDouble().ToString("G12", CultureInfo.InvariantCulture));
            Csv.WriteRow(writer, [row.Plan.Key, Words.Of(row.Solution.Status), Words.Of(row.Solution.Seats), .. numbers]);
        }
    }

    public void WriteJson(TextWriter writer) => Json.WriteDocument(writer, Instance, json =>
    {
        json.Writer.WriteNumber("format", ResultFormat.Version);
        json.Exact("epsilon", options.Epsilon);
        json.Writer.WriteNumber("periods", options.Periods!.Value);
        json.Objects("plans", _rows, row =>
        {
            json.Writer.WriteString("plan", row.Plan.Key);
            json.Writer.WriteString("status", Words.Of(row.Solution.Status));
            json.Writer.WriteString("seats", Words.Of(row.Solution.Seats));
            json.Exact("placed", row.People.Summary.Filled);
            json.Exact("firstChoices", row.FirstChoices);
            json.Exact("shortfall", row.Shortfall);
            json.Exact("welfare", row.Solution.Welfare);
            json.Writer.WriteNumber("upperBound", row.Solution.UpperBound);
            json.Writer.WriteNumber("blockingPairs", row.Blocking);
            json.Writer.WriteNumber("worstSeatBlockingPairs", row.ByWorstSeat);
        });
        json.Array("notes", Notes, json.Writer.WriteStringValue);
    });

    /// <summary>Why a comparison of these plans may not be one of the best plans. It is empty, or starts with a space.</summary>
    private static string Doubt(Row[] rows) =>
        rows.Any(row => row.Solution.Status == SolveStatus.TimeLimit)
            ? " Not every search was finished, so a longer --time-limit may change that."
        : rows.Any(row => row.Solution.Status == SolveStatus.Approximate) ? " Not every plan is proven to be the best."
        : rows.All(row => row.Solution.Outcome.IsTightOptimum) ? ""
        : " Not every search closed its gap, so a smaller --gap may change that.";

    private string GainOf(Row row, Row whole)
    {
        // A whole placement is also a rota, so a search that is behind it and has left a gap shows no loss.
        bool isBehind = !row.Solution.Outcome.IsTightOptimum && row.Solution.Welfare < whole.Solution.Welfare;
        string gain = isBehind ? "nothing so far" : Words.Gain(row.Solution.Welfare, whole.Solution.Welfare);
        string kind = row.Plan.Key == Alternative.Rota ? Prose.Count(options.Periods!.Value, "period") : "any fractions";
        bool isLooser = row.ByWorstSeat > 0 && whole.Solution.Seats == SeatRule.Worst;
        return $"{gain} with {kind}{(isLooser ? ", which may owe that to a looser seat rule" : "")}";
    }

    private sealed class Row(Alternative plan, Solution<string, string> solution, SolveOptions options)
    {
        // Gale-Shapley is run without an ε, so each plan is judged again at the one that was asked for.
        private readonly JudgedPlan _judged = new(solution.Matching, options.Epsilon, solution.Seats);

        public Alternative Plan => plan;

        public Solution<string, string> Solution => solution;

        public Side People => _judged.People;

        public StabilityVerdict Verdict => _judged.Verdict;

        public int Blocking => Verdict.BlockingPairs;

        public int ByWorstSeat => Verdict.WorstSeatBlockingPairs;

        public Rational FirstChoices => People.Summary.Choices.ElementAtOrDefault(0);

        public Rational Shortfall =>
            People.AndOther.SelectMany(side => side.BelowMinimum)
                .Aggregate(Rational.Zero, (sum, agent) => sum + agent.Minimum - agent.Load);

        public string Status => VerdictWords.ShortStatus(solution, Endings.Of(solution, wasInterrupted: false));
    }
}
