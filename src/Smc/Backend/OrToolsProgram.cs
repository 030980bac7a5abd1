using Google.OrTools.LinearSolver;
using Smc.Solving;

namespace Smc.Backend;

/// <summary>One native solver. It is mixed-integer if it has a relative gap, and linear otherwise.</summary>
internal sealed class OrToolsProgram : IProgram
{
    // Presolve would discard the basis between solves.
    private const string WarmGlop = "use_preprocessing:false use_dual_simplex:true";
    private const string ColdGlop = "use_preprocessing:false use_dual_simplex:false";

    // A mixed program stops this early so that there is time to make its solution exact.
    private const double MixedShareOfTime = 0.95;

    private readonly Solver _solver;
    private readonly Objective _objective;
    private readonly MPSolverParameters _parameters = new();
    private readonly List<Variable> _variables = [];
    private readonly List<Constraint> _rows = [];
    private readonly bool _isMixed;

    public OrToolsProgram(Solver solver, double? relativeGap)
    {
        _solver = solver;
        _objective = solver.Objective();
        _objective.SetMaximization();
        _isMixed = relativeGap is not null;
        if (relativeGap is { } gap)
        {
            _parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
        }
        else
        {
            _parameters.SetIntegerParam(MPSolverParameters.IntegerParam.PRESOLVE, (int)MPSolverParameters.PresolveValues.PRESOLVE_OFF);
        }

        // SCIP would otherwise take Ctrl+C from the application.
        solver.SetSolverSpecificParametersAsString(_isMixed ? "misc/catchctrlc = FALSE" : WarmGlop);
    }

    public int AddVariable(double objective, double upper, bool isInteger = false)
    {
        if (isInteger && !_isMixed)
        {
            throw new InvalidOperationException("GLOP would ignore that a variable is an integer.");
        }

        Variable variable = _solver.MakeVar(0, upper, isInteger, string.Empty);
        _objective.SetCoefficient(variable, objective);
        _variables.Add(variable);
        return _variables.Count - 1;
    }

    public int AddRow(double lower, double upper)
    {
        _rows.Add(_solver.MakeConstraint(lower, upper));
        return _rows.Count - 1;
    }

    public void SetCoefficient(int row, int variable, double coefficient) => _rows[row].SetCoefficient(_variables[variable], coefficient);

    public void SetUpper(int variable, double upper) => _variables[variable].SetUb(upper);

    public void SetRowBounds(int row, double lower, double upper) => _rows[row].SetBounds(lower, upper);

    public ProgramResult Solve(Deadline deadline)
    {
        Solver.ResultStatus status = Run(deadline);
        if (!_isMixed && status is not (Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.INFEASIBLE))
        {
            // A warm start fails now and then where a cold one succeeds.
            _solver.Reset();
            _solver.SetSolverSpecificParametersAsString(ColdGlop);
            status = Run(deadline);
            _solver.SetSolverSpecificParametersAsString(WarmGlop);
        }

        // The status comes first: reading a value without a solution logs to standard error.
        switch (status)
        {
            case Solver.ResultStatus.OPTIMAL:
                return Read(ProgramStatus.Optimal);
            case Solver.ResultStatus.FEASIBLE when _isMixed:
                return Read(ProgramStatus.Stopped);
            case Solver.ResultStatus.INFEASIBLE:
                return ProgramResult.Without(ProgramStatus.Infeasible);
            case Solver.ResultStatus.NOT_SOLVED when _isMixed:
                deadline.Stop();
                break;
        }

        deadline.ThrowIfPassed();
        return ProgramResult.Without(ProgramStatus.Failed);
    }

    public (bool[] Variables, bool[] Rows) Basis() => (
        [.. _variables.Select(variable => variable.BasisStatus() == Solver.BasisStatus.BASIC)],
        [.. _rows.Select(row => row.BasisStatus() == Solver.BasisStatus.BASIC)]);

    public void Dispose()
    {
        // The wrappers own nothing, but each would wait for the finalizer thread.
        _variables.ForEach(variable => variable.Dispose());
        _rows.ForEach(row => row.Dispose());
        _objective.Dispose();
        _parameters.Dispose();
        _solver.Dispose();
    }

    private Solver.ResultStatus Run(Deadline deadline)
    {
        // 0 ms would mean no limit.
        double milliseconds = deadline.Remaining.TotalMilliseconds * (_isMixed ? MixedShareOfTime : 1);
        _solver.SetTimeLimit((long)Math.Clamp(Math.Ceiling(milliseconds) + 1, 1, 1e12));
        return deadline.Interruptibly(() => _solver.Solve(_parameters), () => _solver.InterruptSolve());
    }

    private ProgramResult Read(ProgramStatus status)
    {
        double[] values = new double[_variables.Count];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = _variables[i].SolutionValue();
        }

        double[] duals = new double[_isMixed ? 0 : _rows.Count];
        for (int i = 0; i < duals.Length; i++)
        {
            duals[i] = _rows[i].DualValue();
        }

        double objective = _objective.Value();
        return new ProgramResult(status, objective, _isMixed ? _objective.BestBound() : objective, values, duals);
    }
}
