namespace Smc.Tests.Oracle;

/// <summary>Coefficients times variables, plus a constant.</summary>
internal sealed record Linear(Rational[] Coefficients, Rational Constant = default)
{
    public Rational At(Rational[] point) => Coefficients.Zip(point).Aggregate(Constant, (sum, term) => sum + (term.First * term.Second));

    public Linear Plus(Rational constant) => this with { Constant = Constant + constant };

    public Linear Plus(int variable, Rational factor) =>
        this with { Coefficients = [.. Coefficients.Select((old, index) => index == variable ? old + factor : old)] };
}

/// <summary>The textbook simplex method on a dense dictionary of fractions, by Bland's rule. It shares no code with the solver.</summary>
internal sealed class Tableau
{
    // Row r says: basic variable r = its constant, which is last, + its coefficients × the nonbasic variables. The objective is last.
    private readonly List<Rational[]> _rows;
    private readonly int[] _basic;
    private readonly int[] _nonbasic;

    private Tableau(Linear objective, IReadOnlyList<Linear> rows)
    {
        _rows = [.. rows.Append(objective).Select(row => (Rational[])[.. row.Coefficients, row.Constant])];
        _nonbasic = [.. Enumerable.Range(0, objective.Coefficients.Length)];
        _basic = [.. Enumerable.Range(_nonbasic.Length, rows.Count)];
    }

    /// <summary>A best point at which every variable and every row is at least 0, or null. The objective must be bounded.</summary>
    public static Rational[]? Maximise(Linear objective, IReadOnlyList<Linear> rows) => new Tableau(objective, rows).Solve();

    private Rational[]? Solve()
    {
        // With no objective every basis is dual feasible, so the dual method needs only the least-index rule.
        while (Least(_basic, row => _rows[row][^1].Sign < 0) is int leaving)
        {
            if (Least(_nonbasic, column => _rows[leaving][column].Sign > 0) is not int entering)
            {
                return null;
            }

            Pivot(leaving, entering);
        }

        while (Least(_nonbasic, column => _rows[^1][column].Sign > 0) is int entering)
        {
            IEnumerable<int> falling = Enumerable.Range(0, _basic.Length).Where(row => _rows[row][entering].Sign < 0);
            Pivot(falling.MinBy(row => (_rows[row][^1] / -_rows[row][entering], _basic[row])), entering);
        }

        return [.. Enumerable.Range(0, _nonbasic.Length).Select(variable => Array.IndexOf(_basic, variable) is >= 0 and int row ? _rows[row][^1] : 0)];
    }

    private static int? Least(int[] variables, Func<int, bool> qualifies) =>
        Enumerable.Range(0, variables.Length).Where(qualifies).Select(place => (int?)place).MinBy(place => variables[place!.Value]);

    private void Pivot(int row, int column)
    {
        Rational pivot = _rows[row][column];
        Rational[] solved = _rows[row] = [.. _rows[row].Select((entry, place) => place == column ? 1 / pivot : -entry / pivot)];
        foreach (Rational[] other in _rows.Where(other => other != solved && !other[column].IsZero))
        {
            Rational factor = other[column];
            other[column] = 0;
            for (int place = 0; place < other.Length; place++)
            {
                other[place] += solved[place].IsZero ? 0 : factor * solved[place];
            }
        }

        (_basic[row], _nonbasic[column]) = (_nonbasic[column], _basic[row]);
    }
}
