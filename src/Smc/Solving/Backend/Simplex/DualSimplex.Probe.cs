namespace Smc.Solving.Backend.Simplex;

// A look ahead: a few pivots under narrower bounds, which are then taken back. In product form that only drops their etas.
internal sealed partial class DualSimplex
{
    private const int ProbePivots = 20;

    private readonly Checkpoint<SimplexVariable> _savedVariables = new();
    private readonly Checkpoint<int> _savedBasic = new();
    private readonly Checkpoint<double>[] _savedNumbers;
    private bool _isSaved;

    /// <summary>The numbers that a pivot changes.</summary>
    private double[][] Numbers => [_basicValues, _lowers, _uppers, _weights, _directions, _reducedCosts, _costs];

    /// <summary>How far the objective falls in a few pivots from the optimum that the last solve found.</summary>
    public double Probe(IEnumerable<Bounds> narrower, double cutoff)
    {
        if (!_isSaved)
        {
            Save();
        }

        (double objective, int etas) = (Objective, _inverse.Etas);
        foreach (Bounds bounds in narrower)
        {
            Narrow(bounds);
        }

        PivotUntil(etas + ProbePivots, cutoff);
        double loss = objective - Objective;
        Restore();
        Objective = objective;
        _inverse.Keep(etas);
        return double.IsFinite(loss) ? loss : 0;
    }

    /// <summary>Bounds that would move a resting variable are passed over, which only makes the loss an underestimate.</summary>
    private void Narrow(Bounds bounds)
    {
        ref SimplexVariable variable = ref _form.Variables[bounds.Index];
        int place = variable.IsBasic ? Array.IndexOf(_basic, bounds.Index, 0, _size) : None;
        if (place != None)
        {
            (_lowers[place], _uppers[place]) = (bounds.Lower, bounds.Upper);
        }

        if (variable.IsBasic || variable.Resting == (variable.IsAtUpper ? bounds.Upper : bounds.Lower))
        {
            (variable.Lower, variable.Upper) = (bounds.Lower, bounds.Upper);
            _directions[bounds.Index] = DirectionOf(variable);
        }
    }

    private void Save()
    {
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
