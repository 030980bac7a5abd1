namespace Smc.Theory.Ordinal;

/// <summary>
/// Solves a packing program in rationals: it maximises the total amount of some columns, each a set of rows, within a positive
/// room for each row. It is the revised simplex method, for a caller that generates the columns one at a time.
/// </summary>
/// <remarks>
/// <see cref="Solving.Programs.ExactSimplex"/> can solve the same program, but it is made to check a basis that needs few pivots,
/// so it eliminates afresh for each one. Here every new column needs a pivot, so the inverse of the basis is updated instead,
/// which is three to five times as fast. The two methods also pivot differently, and so would give users different lotteries.
/// </remarks>
internal sealed class PackingSimplex
{
    // The inverse of the basis, as sparse rows.
    private readonly Dictionary<int, Rational>[] _inverse;
    private readonly Rational[] _amounts;
    private readonly Rational[] _prices;

    // The column that is basic in each row of the inverse, or null for a slack.
    private readonly int[]?[] _basis;

    public PackingSimplex(IEnumerable<Rational> room)
    {
        _amounts = [.. room];
        _inverse = [.. _amounts.Select((_, row) => new Dictionary<int, Rational> { [row] = 1 })];
        _prices = new Rational[_amounts.Length];
        _basis = new int[]?[_amounts.Length];
    }

    public Rational Total { get; private set; }

    /// <summary>The rows' dual prices. None is negative, and the room is worth <see cref="Total"/> at them.</summary>
    public IReadOnlyList<Rational> Prices => _prices;

    public IEnumerable<(int[] Column, Rational Amount)> Packing => _basis.Zip(_amounts)
        .Where(basic => basic.First is not null && !basic.Second.IsZero)
        .Select(basic => (basic.First!, basic.Second));

    /// <summary>Brings in a column if its rows cost less than 1, and returns whether they did.</summary>
    public bool TryEnter(int[] column)
    {
        Rational reducedCost = column.Aggregate(Rational.One, (rest, row) => rest - _prices[row]);
        if (reducedCost.Sign <= 0)
        {
            return false;
        }

        Pivot(column, reducedCost, isSlack: false);

        // A row with a negative price has a slack with a positive reduced cost, so that slack enters.
        while (_prices.Min() is { Sign: < 0 } lowest)
        {
            Pivot([Array.IndexOf(_prices, lowest)], -lowest, isSlack: true);
        }

        return true;
    }

    private void Pivot(int[] column, Rational reducedCost, bool isSlack)
    {
        HashSet<int> rows = [.. column];
        Rational[] rates = [.. _inverse.Select(entries =>
            entries.Where(entry => rows.Contains(entry.Key)).Aggregate(Rational.Zero, (sum, entry) => sum + entry.Value))];
        int leaving = Enumerable.Range(0, rates.Length)
            .Where(row => rates[row].Sign > 0)
            .Aggregate((a, b) => RunsOutFirst(a, b, rates) ? a : b);
        Dictionary<int, Rational> pivot = _inverse[leaving]
            .ToDictionary(entry => entry.Key, entry => entry.Value / rates[leaving]);
        Rational amount = _amounts[leaving] / rates[leaving];
        foreach (int row in Enumerable.Range(0, rates.Length).Where(row => !rates[row].IsZero))
        {
            _amounts[row] -= rates[row] * amount;
            foreach ((int key, Rational value) in pivot)
            {
                Rational updated = _inverse[row].GetValueOrDefault(key) - (rates[row] * value);
                if (updated.IsZero)
                {
                    _inverse[row].Remove(key);
                }
                else
                {
                    _inverse[row][key] = updated;
                }
            }
        }

        foreach ((int key, Rational value) in pivot)
        {
            _prices[key] += reducedCost * value;
        }

        _inverse[leaving] = pivot;
        _amounts[leaving] = amount;
        _basis[leaving] = isSlack ? null : column;
        Total += reducedCost * amount;
    }

    /// <summary>The lexicographic ratio test, which cannot cycle. No two rows of an inverse are proportional.</summary>
    private bool RunsOutFirst(int a, int b, Rational[] rates)
    {
        int order = (_amounts[a] * rates[b]).CompareTo(_amounts[b] * rates[a]);
        for (int key = 0; order == 0; key++)
        {
            order = (_inverse[a].GetValueOrDefault(key) * rates[b]).CompareTo(_inverse[b].GetValueOrDefault(key) * rates[a]);
        }

        return order < 0;
    }
}
