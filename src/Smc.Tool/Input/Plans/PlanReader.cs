using Smc.Core;
using Smc.Reports.Workbooks;

namespace Smc.Tool.Input.Plans;

/// <summary>
/// Reads back a workbook that <c>solve</c> wrote. Several sheets show the same matching and a person edits any one of them,
/// so each is compared with the hidden record, and the changes of all are applied to it.
/// </summary>
internal sealed class PlanReader
{
    // A number in a sheet is read to 12 significant digits.
    private const double Rounding = 1e-11;

    private readonly Workbook _workbook;
    private readonly Instance<string, string> _instance;
    private readonly Func<TableSource, Table> _open;
    private readonly PlanNames _left;
    private readonly PlanNames _right;
    private readonly Table _recordTable;
    private readonly PlanRecord _record;
    private readonly Dictionary<NamedPair, Rational> _written;
    private readonly Dictionary<NamedPair, (Rational Weight, PlanView View)> _edits = [];

    public PlanReader(Workbook workbook, Instance<string, string> instance, Func<TableSource, Table> open)
    {
        (_workbook, _instance, _open) = (workbook, instance, open);
        _recordTable = open(workbook.Sheet(PlanLayout.RecordSheet));
        _record = new PlanRecord(_recordTable);
        _left = new PlanNames(instance, MarketSide.Left, _record);
        _right = new PlanNames(instance, MarketSide.Right, _record);
        _written = Named(_record.Pairs);
    }

    /// <summary>Reads the one sheet that is named, or else all of them.</summary>
    public Plan Read(string? only)
    {
        PlanLayout layout = _record.Layout;
        string[] rotaSheet = _record.RotaSide is null ? [] : [PlanLayout.RotaSheet];
        string[] sheets = [layout.LeftSheet, layout.RightSheet, PlanLayout.PairsSheet, .. rotaSheet];
        if (only is not null && !sheets.Contains(only, StringComparer.OrdinalIgnoreCase))
        {
            string choices = string.Join(", ", sheets.Select(UserText.Quote));
            throw _open(_workbook.Sheet(only)).Stop(
                default, $"This sheet does not hold the plan. Name one of {choices}, or none.");
        }

        List<PlanView> views = [.. sheets
            .Where(sheet => only?.Equals(sheet, StringComparison.OrdinalIgnoreCase) ?? IsPresent(sheet))
            .Select(ViewOf)
            .OfType<PlanView>()];
        if (views.Count == 0)
        {
            throw _recordTable.Stop(default, "No sheet that shows the pairs was found.");
        }

        PlanView? rota = views.Find(view => view.Periods.Count > 0);
        views.Where(view => view != rota).ToList().ForEach(view => NoteEdits(view, _written));
        Dictionary<NamedPair, Rational> start = rota is null ? _written : StartFor(rota, isAlone: views.Count == 1);
        Dictionary<NamedPair, Rational> weights = new(start);
        foreach ((NamedPair pair, (Rational weight, _)) in _edits)
        {
            weights[pair] = weight;
        }

        weights.Where(each => !each.Value.IsZero && !IsKnown(each.Key)).ToList().ForEach(each => ReportUnknown(each.Key, views));
        Matching<string, string> matching = ToMatching(weights);

        // What is wrong with the whole is wrong in some period too, and is said once.
        IEnumerable<HashSet<NamedPair>> periods = matching.IsFeasible && rota is not null ? rota.Periods : [];
        return new Plan(matching)
        {
            Original = ToMatching(start),
            Epsilon = _record.Epsilon,
            Seats = _record.Seats,
            Periods = [.. periods.Select(period => ToMatching(period.ToDictionary(pair => pair, _ => Rational.One)))],
        };
    }

    /// <summary>The fraction that a spreadsheet has kept as a decimal, such as 1/3. A short decimal stays as it is.</summary>
    private static Rational Intended(Rational shown, IEnumerable<Rational> written)
    {
        IEnumerable<Rational> simple = Enumerable.Range(1, QuestionRules.MostPeriods)
            .Select(parts => new Rational((long)Math.Round(Math.Min(shown.ToDouble(), int.MaxValue) * parts), parts));
        return simple.Concat(written).FirstOrDefault(exact => AreAlike(exact, shown), shown);
    }

    private static bool AreAlike(Rational exact, Rational shown) =>
        Math.Abs(exact.ToDouble() - shown.ToDouble()) <= Rounding * exact.ToDouble();

    private bool IsPresent(string sheet)
    {
        bool isPresent = _workbook.SheetNames.Contains(sheet, StringComparer.OrdinalIgnoreCase);
        if (!isPresent)
        {
            _recordTable.Warn(
                default, $"The sheet {UserText.Quote(sheet)} is gone. If it was renamed, edits on it have not been read.");
        }

        return isPresent;
    }

    private PlanView? ViewOf(string sheet)
    {
        PlanLayout layout = _record.Layout;
        PlanView view = new(_open(_workbook.Sheet(sheet)), _left, _right);
        if (sheet == PlanLayout.PairsSheet)
        {
            view.ReadPairs(layout);
        }
        else if (sheet == PlanLayout.RotaSheet)
        {
            view.ReadRota(layout, _record.RotaSide!.Value);
        }
        else if (view.HasPartners)
        {
            view.ReadSide(layout, sheet == layout.LeftSheet ? MarketSide.Left : MarketSide.Right);
        }
        else
        {
            view.Table.Warn(default, $"No column is headed '{PlanLayout.Partner}', so the sheet was not read.");
            return null;
        }

        return view;
    }

    /// <summary>
    /// Notes the rota's edits, and returns what they are edits of: a rounded rota is not the matching of the other sheets.
    /// </summary>
    private Dictionary<NamedPair, Rational> StartFor(PlanView rota, bool isAlone)
    {
        Dictionary<NamedPair, Rational> average = Named(_record.Rota);
        bool isRounded = average.Count != _written.Count || average.Except(_written).Any();
        bool othersAreEdited = _edits.Count > 0;
        bool isEdited = NoteEdits(rota, average);
        return isRounded && isEdited && othersAreEdited
            ? throw rota.Table.Stop(
                default, "This rounded rota and another sheet were both edited. Name the one to check, as in plan.xlsx#Rota.")
            : isEdited || isAlone ? average
            : _written;
    }

    private bool NoteEdits(PlanView view, Dictionary<NamedPair, Rational> written)
    {
        NamedPair[] changed = [.. written.Keys.Union(view.Weights.Keys)
            .Where(pair => !AreAlike(written.GetValueOrDefault(pair), view.Weights.GetValueOrDefault(pair).Weight))];
        foreach (NamedPair pair in changed)
        {
            PlanView.Shown shown = view.Weights.GetValueOrDefault(pair);
            Rational weight = Intended(shown.Weight, written.Values);
            if (!_edits.TryAdd(pair, (weight, view)) && _edits[pair] is var other && other.Weight != weight)
            {
                view.Table.Error(
                    shown.Left,
                    $"The share of {PlanView.Quote(pair)} was changed here, and in another way in {other.View.Table.Name}.");
            }
        }

        return changed.Length > 0;
    }

    private void ReportUnknown(NamedPair pair, List<PlanView> views)
    {
        PlanView? view = views.Find(view => view.Weights.ContainsKey(pair));
        PlanView.Shown shown = view?.Weights[pair] ?? default;
        bool isLeft = !_left.IsKnown(pair.Left);
        (view?.Table ?? _recordTable).Error(
            isLeft ? shown.Left : shown.Right, isLeft ? _left.Unknown(pair.Left) : _right.Unknown(pair.Right));
    }

    private bool IsKnown(NamedPair pair) => _left.IsKnown(pair.Left) && _right.IsKnown(pair.Right);

    private Dictionary<NamedPair, Rational> Named(IEnumerable<(string Left, string Right, Rational Weight)> pairs) => pairs
        .AggregateBy(
            pair => new NamedPair(_left.OfName(pair.Left), _right.OfName(pair.Right)),
            Rational.Zero,
            (sum, pair) => sum + pair.Weight)
        .ToDictionary();

    private Matching<string, string> ToMatching(Dictionary<NamedPair, Rational> weights) =>
        _instance.CreateMatching(
            weights.Where(each => IsKnown(each.Key)).Select(each => (each.Key.Left, each.Key.Right, each.Value)));
}
