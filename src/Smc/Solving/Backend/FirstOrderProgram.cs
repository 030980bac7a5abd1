using System.Runtime.InteropServices;

namespace Smc.Solving.Backend;

/// <summary>
/// A linear program that is solved only roughly. Each solve makes a fixed number of <see cref="PrimalDualSteps"/> from where
/// the last one ended, and reports that point as optimal, though it need not even be feasible.
/// </summary>
/// <remarks>
/// <para>
/// That is enough for the root node of a large market. Any multipliers give the search a bound, and these change smoothly as
/// rows and columns are added, whereas a simplex method's jump from vertex to vertex.
/// </para>
/// <para>
/// Each coefficient may be set once, and no variable goes above 1. A variable without an upper bound stays at 0: the relaxation
/// uses those for the amounts by which rows may fall short, at a steep cost. OR-Tools' PDLP is a method of the same family, but
/// it cannot go on from a point, and those costs defeat its scaling.
/// </para>
/// </remarks>
internal sealed class FirstOrderProgram : IProgram
{
    private const int Restarts = 3;
    private const int StepsPerRestart = 64;

    // The primal weight multiplies the dual steps and divides the primal ones. It starts low, since the multipliers are small
    // beside the variables, and stays within a factor of PrimalWeightRange of that start.
    private const double FirstPrimalWeight = 0.05;
    private const double PrimalWeightRange = 100;
    private const double Adaptation = 0.25;

    private readonly List<FirstOrderVariable> _variables = [];
    private readonly List<FirstOrderRow> _rows = [];
    private readonly PrimalDualSteps _steps = new();
    private double _primalWeight = FirstPrimalWeight;

    public int AddVariable(double objective, double upper, bool isInteger = false)
    {
        _variables.Add(new FirstOrderVariable { Objective = objective, Upper = double.IsFinite(upper) ? upper : -1 });
        return _variables.Count - 1;
    }

    public int AddRow(double lower, double upper)
    {
        _rows.Add(new FirstOrderRow { Lower = lower, Upper = upper, Coefficients = [] });
        return _rows.Count - 1;
    }

    public void SetCoefficient(int row, int variable, double coefficient)
    {
        if (_variables[variable].Upper >= 0)
        {
            _rows[row].Coefficients.Add((variable, (float)coefficient));
        }
    }

    public void SetBounds(int variable, double lower, double upper) =>
        _variables[variable] = _variables[variable] with { Lower = lower, Upper = upper };

    public void SetRowBounds(int row, double lower, double upper) =>
        _rows[row] = _rows[row] with { Lower = lower, Upper = upper };

    /// <summary>Starts a variable from a value.</summary>
    public void Suggest(int variable, double value) => _variables[variable] = _variables[variable] with { Value = value };

    /// <summary>Starts a row from a multiplier.</summary>
    public void SuggestDual(int row, double dual) => _rows[row] = _rows[row] with { Dual = dual };

    public ProgramResult Solve(Deadline deadline)
    {
        for (int restart = 0; restart < Restarts; restart++)
        {
            _steps.Restart(CollectionsMarshal.AsSpan(_variables), CollectionsMarshal.AsSpan(_rows), _primalWeight);
            _steps.Run(StepsPerRestart, deadline);
            double ratio = _steps.Store(CollectionsMarshal.AsSpan(_variables), CollectionsMarshal.AsSpan(_rows));

            // The primal weight moves, on a logarithmic scale, towards the ratio of the dual to the primal distance travelled.
            if (ratio is > 0 and < double.PositiveInfinity)
            {
                double adapted = _primalWeight * Math.Pow(ratio / _primalWeight, Adaptation);
                _primalWeight =
                    Math.Clamp(adapted, FirstPrimalWeight / PrimalWeightRange, FirstPrimalWeight * PrimalWeightRange);
            }
        }

        double objective = _variables.Sum(variable => variable.Objective * variable.Value);
        double[] values = [.. _variables.Select(variable => variable.Value)];
        double[] duals = [.. _rows.Select(row => row.Dual)];
        return new ProgramResult(ProgramStatus.Optimal, objective, double.PositiveInfinity, values, duals);
    }

    public void Dispose()
    {
    }
}

/// <summary>A variable of a <see cref="FirstOrderProgram"/>. One with a negative upper bound takes no part.</summary>
internal record struct FirstOrderVariable(double Objective, double Lower, double Upper, double Value);

/// <summary>
/// A row of a <see cref="FirstOrderProgram"/>. Its dual is positive at its upper bound, and negative at its lower.
/// </summary>
internal record struct FirstOrderRow(
    double Lower, double Upper, List<(int Variable, float Coefficient)> Coefficients, double Dual);
