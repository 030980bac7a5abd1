using System.Runtime.InteropServices;

namespace Smc.Solving.Backend;

/// <summary>
/// A linear program that each solve only brings nearer to its optimum, by a fixed number of <see cref="PrimalDualSteps"/>
/// from where the last one ended. Any multipliers give a bound, and these move smoothly while rows and columns are added,
/// where a simplex method's swing wildly.
/// </summary>
/// <remarks>
/// OR-Tools' PDLP is the same method, but it cannot go on from a point, and the steep prices of shortfalls defeat its scaling.
/// Here a variable without an upper bound, which is what a shortfall is, stays at 0. Each coefficient may be set once.
/// </remarks>
internal sealed class FirstOrderProgram : IProgram
{
    private const int Restarts = 3;
    private const int StepsPerRestart = 64;

    // The balance is the size of a dual step over that of a primal one. Multipliers are small beside weights.
    private const double FirstBalance = 0.05;
    private const double BalanceRange = 100;
    private const double Adaptation = 0.25;

    private readonly List<FirstOrderVariable> _variables = [];
    private readonly List<FirstOrderRow> _rows = [];
    private readonly PrimalDualSteps _steps = new();
    private double _balance = FirstBalance;

    public int AddVariable(double objective, double upper, bool isInteger = false)
    {
        _variables.Add(new FirstOrderVariable { Objective = objective, Upper = double.IsFinite(upper) ? upper : -1 });
        return _variables.Count - 1;
    }

    public int AddRow(double lower, double upper)
    {
        _rows.Add(new FirstOrderRow { Lower = lower, Upper = upper, Terms = [] });
        return _rows.Count - 1;
    }

    public void SetCoefficient(int row, int variable, double coefficient)
    {
        if (_variables[variable].Upper >= 0)
        {
            _rows[row].Terms.Add((variable, (float)coefficient));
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
            _steps.Restart(CollectionsMarshal.AsSpan(_variables), CollectionsMarshal.AsSpan(_rows), _balance);
            _steps.Run(StepsPerRestart, deadline);
            double ratio = _steps.Store(CollectionsMarshal.AsSpan(_variables), CollectionsMarshal.AsSpan(_rows));

            // The two kinds of step are balanced by how far each kind of variable has had to move.
            if (ratio is > 0 and < double.PositiveInfinity)
            {
                double adapted = _balance * Math.Pow(ratio / _balance, Adaptation);
                _balance = Math.Clamp(adapted, FirstBalance / BalanceRange, FirstBalance * BalanceRange);
            }
        }

        double objective = _variables.Sum(variable => variable.Objective * variable.Value);
        double[] values = [.. _variables.Select(variable => variable.Value)];
        double[] duals = [.. _rows.Select(row => row.Dual)];
        return new ProgramResult(ProgramStatus.Optimal, objective, double.PositiveInfinity, values, duals);
    }

    public (bool[] Variables, bool[] Rows) Basis() => throw new NotSupportedException("A first-order method has no basis.");

    public void Dispose()
    {
    }
}

/// <summary>A variable of a <see cref="FirstOrderProgram"/>. One with a negative upper bound takes no part.</summary>
internal record struct FirstOrderVariable(double Objective, double Lower, double Upper, double Value);

/// <summary>
/// A row of a <see cref="FirstOrderProgram"/>. Its dual is positive at its upper bound, and negative at its lower.
/// </summary>
internal record struct FirstOrderRow(double Lower, double Upper, List<(int Variable, float Coefficient)> Terms, double Dual);
