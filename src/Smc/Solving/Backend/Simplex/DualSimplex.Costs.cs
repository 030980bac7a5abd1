namespace Smc.Solving.Backend.Simplex;

// The costs that a solve works with. They differ a little from the variables' own, to absorb rounding errors and break ties.
internal sealed partial class DualSimplex
{
    // A reduced cost with the wrong sign sends its variable to its other bound, unless it is as small as rounding errors are.
    private const double ShiftTolerance = 1e-8;
    private const double Perturbation = 1e-6;

    // A goal such as the worst-off agent's gives most variables no cost, and then most pivots gain nothing.
    private const int MostIdlePivots = BasisInverse.MostEtas / 2;

    private readonly SplitMix _random = new(0);
    private double[] _costs = [];
    private int _idlePivots;
    private bool _isPerturbed;

    private void RestoreCosts()
    {
        _isPerturbed = false;
        Dense.Reserve(ref _costs, _form.Variables.Length);
        for (int variable = 0; variable < _form.Variables.Length; variable++)
        {
            _costs[variable] = _form.Variables[variable].Cost;
        }
    }

    /// <summary>
    /// Moves each resting variable's cost a little further from entering. An optimal basis for those costs is nearly always
    /// optimal for the true ones.
    /// </summary>
    private void PerturbIfStalled()
    {
        if (_idlePivots > MostIdlePivots && !_isPerturbed)
        {
            _isPerturbed = true;
            for (int variable = 0; variable < _form.Variables.Length; variable++)
            {
                _costs[variable] -= _directions[variable] * Perturbation * (1 + _random.Fraction());
            }
        }
    }

    /// <summary>Changes a cost by the little that makes its reduced cost 0.</summary>
    private void ShiftCost(int variable)
    {
        _costs[variable] -= _reducedCosts[variable];
        _reducedCosts[variable] = 0;
    }
}
