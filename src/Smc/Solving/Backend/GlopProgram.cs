using Google.OrTools.LinearSolver;

namespace Smc.Solving.Backend;

/// <summary>A linear program on GLOP that keeps its basis from one solve to the next. Its caller scales it.</summary>
/// <remarks>
/// GLOP loses most of its basis when variables are added together with anything else, because it numbers the rows'
/// slacks after the variables and does not make a new row's slack basic. So new variables and rows are taken from a stock
/// of empty ones that it has already seen, and the stock is refilled by solves in which nothing else changes.
/// </remarks>
internal sealed class GlopProgram : OrToolsProgram
{
    // Presolve would discard the basis, and scaling would make every change look like a new matrix.
    private const string Dual = "use_preprocessing:false use_scaling:false use_dual_simplex:true";
    private const string Primal = "use_preprocessing:false use_scaling:false use_dual_simplex:false";
    private const string Careful = "use_preprocessing:false use_scaling:true use_dual_simplex:false";

    // GLOP stops a little before its time limit, which would look like a numerical failure. So its limit is after the deadline.
    private const double ExtraMilliseconds = 50;

    private readonly Queue<Variable> _spareVariables = new();
    private readonly Queue<Constraint> _spareRows = new();

    // Whether GLOP has variables that it has not seen. The next solve then loses its basis anyway, so it refills the stock.
    private bool _hasOutgrownSpares = true;
    private long _pivots;

    public GlopProgram(Solver solver)
        : base(solver)
    {
        Parameters.SetIntegerParam(MPSolverParameters.IntegerParam.PRESOLVE, (int)MPSolverParameters.PresolveValues.PRESOLVE_OFF);
    }

    private int SpareVariablesWanted => 20 + (Variables.Count * 2 / 5);

    private int SpareRowsWanted => 20 + (Rows.Count * 3 / 10);

    public override ProgramResult Solve(Deadline deadline)
    {
        _pivots = 0;
        if (_hasOutgrownSpares)
        {
            StockVariables();
            StockRows();
            _hasOutgrownSpares = false;
        }

        Solver.ResultStatus status = Run(Dual, deadline);
        if (status == Solver.ResultStatus.OPTIMAL && _spareVariables.Count < SpareVariablesWanted / 2)
        {
            StockVariables();
            status = Run(Primal, deadline);
        }

        if (status == Solver.ResultStatus.OPTIMAL && _spareRows.Count < SpareRowsWanted / 2)
        {
            StockRows();
            status = Run(Dual, deadline);
        }

        if (status is not (Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.INFEASIBLE))
        {
            // A warm start fails now and then where a cold one succeeds.
            Solver.Reset();
            status = Run(Careful, deadline);
        }

        deadline.ThrowIfPassed();
        return status == Solver.ResultStatus.OPTIMAL
            ? Read(ProgramStatus.Optimal, isLinear: true) with { Pivots = _pivots }
            : ProgramResult.Without(status == Solver.ResultStatus.INFEASIBLE ? ProgramStatus.Infeasible : ProgramStatus.Failed);
    }

    protected override Variable MakeVariable(double upper, bool isInteger)
    {
        if (isInteger)
        {
            throw new InvalidOperationException("GLOP would ignore that a variable is an integer.");
        }

        if (_spareVariables.TryDequeue(out Variable? spare))
        {
            spare.SetUb(upper);
            return spare;
        }

        _hasOutgrownSpares = true;
        return base.MakeVariable(upper, isInteger);
    }

    protected override Constraint MakeRow(double lower, double upper)
    {
        if (_spareRows.TryDequeue(out Constraint? spare))
        {
            spare.SetBounds(lower, upper);
            return spare;
        }

        return base.MakeRow(lower, upper);
    }

    private void StockVariables()
    {
        while (_spareVariables.Count < SpareVariablesWanted)
        {
            _spareVariables.Enqueue(base.MakeVariable(0, isInteger: false));
        }
    }

    private void StockRows()
    {
        while (_spareRows.Count < SpareRowsWanted)
        {
            _spareRows.Enqueue(base.MakeRow(double.NegativeInfinity, 1));
        }
    }

    private Solver.ResultStatus Run(string parameters, Deadline deadline)
    {
        // On near-ties GLOP can cycle without end. A healthy solve takes a small part of this many pivots.
        long mostPivots = 1000 + (10L * (Rows.Count + Variables.Count));
        string limited = FormattableString.Invariant($"{parameters} max_number_of_iterations:{mostPivots}");
        Solver.SetSolverSpecificParametersAsString(limited);
        LimitTime(deadline.Remaining.TotalMilliseconds + ExtraMilliseconds);
        Solver.ResultStatus status = Run(deadline);
        _pivots += status == Solver.ResultStatus.OPTIMAL ? Solver.Iterations() : 0;
        return status;
    }
}
