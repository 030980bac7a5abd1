using Smc.Core;
using Smc.Hosting;
using Smc.Reports.Formats;
using Smc.Reports.Outcomes;

namespace Smc.Reports.Workbooks;

/// <summary>The hidden sheet of a plan. Each row is a key and its values, all as text. Agents appear by name.</summary>
internal sealed class PlanRecord
{
    private readonly Table _table;
    private readonly ILookup<string, TableRow> _rows;

    public PlanRecord(Table table)
    {
        _table = table;
        _rows =
            table.Source.ReadRows(table).Where(row => row.Width > 0).Select(row => row.Copy()).ToLookup(row => row[0].ToString());
        if (Setting("format") is var format && format != PlanLayout.Format)
        {
            throw table.Stop(
                default, $"The plan is in format {UserText.Quote(format)}, but this release reads format {PlanLayout.Format}.");
        }

        Layout = new PlanLayout(Setting("left sheet"), Setting("right sheet"), Setting("left column"), Setting("right column"));
        Epsilon = Rational.TryParse(Setting("epsilon"), out Rational epsilon) && MarketRules.CheckEpsilon(epsilon) is null
            ? epsilon
            : throw Damaged();
        Seats = Setting("seats") switch { "average" => SeatRule.Average, "worst" => SeatRule.Worst, _ => throw Damaged() };
        RotaSide = _rows.Contains("rota rows") ? Setting("rota rows") == "left" ? MarketSide.Left : MarketSide.Right : null;
    }

    public PlanLayout Layout { get; }

    public Rational Epsilon { get; }

    public SeatRule Seats { get; }

    /// <summary>The options that the instance's files were read with.</summary>
    public RecordedOption[] Reading =>
        [.. _rows["reading"].Select(row => new RecordedOption(row[1].ToString(), row[2].ToString()))];

    /// <summary>Whose names head the rota's rows, or null if there is no rota.</summary>
    public MarketSide? RotaSide { get; }

    /// <summary>The matching as it was written.</summary>
    public IEnumerable<(string Left, string Right, Rational Weight)> Pairs => Weights("pair");

    /// <summary>The average of the rota as it was written, which differs from the matching if it was rounded.</summary>
    public IEnumerable<(string Left, string Right, Rational Weight)> Rota => Weights("rota");

    /// <summary>The agents of a side that the other sheets do not show by their names, with what they show instead.</summary>
    public IEnumerable<(string Name, string Shown)> ShownNames(MarketSide side) =>
        _rows[ShownKey(side)].Select(row => (row[1].ToString(), row[2].ToString()));

    public static IEnumerable<CellDraft[]> Rows(Answer answer, PlanLayout layout)
    {
        CellDraft[][] settings =
        [
            ["format", PlanLayout.Format, "", "", "smc check compares the other sheets with this one. Do not edit it."],
            ["left sheet", layout.LeftSheet],
            ["right sheet", layout.RightSheet],
            ["left column", layout.LeftColumn],
            ["right column", layout.RightColumn],
            ["epsilon", answer.Solution.Epsilon.ToString()],
            ["seats", Words.Of(answer.Solution.Seats)],
        ];
        Instance<string, string> instance = answer.Instance;
        IEnumerable<CellDraft[]> rows = settings
            .Concat(instance.Market.Terms.Reading.Select(CellDraft[] (option) => ["reading", option.Name, option.Value]))
            .Concat(Shown(MarketSide.Left))
            .Concat(Shown(MarketSide.Right))
            .Concat(Of("pair", answer.Matching));
        return answer.Rota is { } rota
            ? rows.Append(["rota rows", Words.Of(answer.People.Which)]).Concat(Of("rota", rota.Schedule.Matching))
            : rows;

        IEnumerable<CellDraft[]> Of(string key, Matching<string, string> matching) => matching.Pairs.Select(CellDraft[] (pair) =>
            [key, instance.LeftName(pair.Left), instance.RightName(pair.Right), pair.Weight.ToString()]);

        IEnumerable<CellDraft[]> Shown(MarketSide side) => instance.NamesOf(side).All
            .Zip(instance.AgentsOf(side).Items, (name, shown) => (Name: name, Shown: shown))
            .Where(agent => agent.Name != agent.Shown)
            .Select(CellDraft[] (agent) => [ShownKey(side), agent.Name, agent.Shown]);
    }

    private static string ShownKey(MarketSide side) => $"{Words.Of(side)} shown";

    private IEnumerable<(string, string, Rational)> Weights(string key) => _rows[key].Select(row =>
        MatchingDraft.ReadWeight(row[3], out Rational weight) is null
            ? (row[1].ToString(), row[2].ToString(), weight)
            : throw Damaged());

    private string Setting(string key) => _rows[key].FirstOrDefault() is { Width: > 1 } row ? row[1].ToString() : throw Damaged();

    private Exception Damaged() =>
        _table.Stop(default, "The hidden sheet has been changed. Undo that, or write the plan again with smc solve.");
}
