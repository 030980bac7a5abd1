namespace Smc.Solving.Backend.Simplex;

// The working costs. They differ a little from the variables' own: cost shifting absorbs rounding errors, and cost perturbation
// breaks ties that would stall the method.
internal sealed partial class DualSimplex
{
    // A reduced cost with the wrong sign sends its variable to its other bound, unless it is as small as rounding errors are.
    private const double ShiftTolerance = 1e-8;
    private const double Perturbation = 1e-6;

    // A goal such as the worst-off agent's gives most variables no cost, and then most pivots are degenerate: they leave
    // the objective as it was. A run with more of those than this has stalled.
    private const int MostDegeneratePivots = BasisInverse.MostEtas / 2;

    private readonly SplitMix _random = new(0);
    private double[] _costs = [];
    private int _degeneratePivots;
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
    /// If the last run stalled, adds a small random amount to each nonbasic variable's dual slack, by changing its cost. An
    /// optimal basis for those costs is nearly always optimal for the true ones.
    /// </summary>
    private void PerturbIfStalled()
    {
        if (_degeneratePivots > MostDegeneratePivots && !_isPerturbed)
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
