namespace Smc.Solving.Backend.Simplex;

// Strong branching. A probe makes a few pivots under narrower bounds, and then takes them back. The arrays are restored from a
// copy, and the inverse by dropping the etas that those pivots added.
internal sealed partial class DualSimplex
{
    private const int ProbePivots = 14;

    private readonly Checkpoint<SimplexVariable> _savedVariables = new();
    private readonly Checkpoint<int> _savedBasic = new();
    private readonly Checkpoint<double>[] _savedNumbers;

    // Whether the copy is of the last solve's optimum. Several probes share one copy.
    private bool _isSaved;

    /// <summary>The numbers that a pivot changes.</summary>
    private double[][] Numbers => [_basicValues, _lowers, _uppers, _weights, _directions, _reducedCosts, _costs];

    /// <summary>How far the objective falls in a few pivots from the optimum that the last solve found.</summary>
    public double Probe(IEnumerable<Bounds> narrower, double objectiveCutoff)
    {
        if (!_isSaved)
        {
            Save();
        }

        double objective = Objective;
        int etas = _inverse.Etas;
        foreach (Bounds bounds in narrower)
        {
            Narrow(bounds);
        }

        PivotUntil(etas + ProbePivots, objectiveCutoff);
        double loss = objective - Objective;
        Restore();
        Objective = objective;
        _inverse.TruncateEtas(etas);
        return double.IsFinite(loss) ? loss : 0;
    }

    /// <summary>
    /// Gives a variable narrower bounds. Bounds that would move a nonbasic variable are ignored, which can only make the
    /// probe underestimate the loss.
    /// </summary>
    private void Narrow(Bounds bounds)
    {
        ref SimplexVariable variable = ref _form.Variables[bounds.Index];
        int position = variable.IsBasic ? Array.IndexOf(_basic, bounds.Index, 0, _size) : None;
        if (position != None)
        {
            _lowers[position] = bounds.Lower;
            _uppers[position] = bounds.Upper;
        }

        if (variable.IsBasic || variable.NonbasicValue == (variable.IsAtUpper ? bounds.Upper : bounds.Lower))
        {
            variable.Lower = bounds.Lower;
            variable.Upper = bounds.Upper;
            _directions[bounds.Index] = DirectionOf(variable);
        }
    }

    private void Save()
    {
        // A probe cannot factorise, so the inverse must have room for its etas.
        if (_inverse.Etas + ProbePivots > BasisInverse.MostEtas)
        {
            Refactor();
        }

        _savedVariables.Save(_form.Variables);
        _savedBasic.Save(_basic);
        foreach ((double[] numbers, Checkpoint<double> saved) in Numbers.Zip(_savedNumbers))
        {
            saved.Save(numbers);
        }

        _isSaved = true;
    }

    private void Restore()
    {
        _savedVariables.Restore(_form.Variables);
        _savedBasic.Restore(_basic);
        foreach ((double[] numbers, Checkpoint<double> saved) in Numbers.Zip(_savedNumbers))
        {
            saved.Restore(numbers);
        }
    }
}
