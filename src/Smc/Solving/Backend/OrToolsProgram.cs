using Google.OrTools.LinearSolver;

namespace Smc.Solving.Backend;

/// <summary>A program on a native solver of OR-Tools. It owns that solver and its .NET wrappers until it is disposed.</summary>
internal abstract class OrToolsProgram : IProgram
{
    private readonly Google.OrTools.LinearSolver.Objective _objective;

    protected OrToolsProgram(Solver solver)
    {
        Solver = solver;
        _objective = solver.Objective();
        _objective.SetMaximization();
    }

    protected Solver Solver { get; }

    protected MPSolverParameters Parameters { get; } = new();

    protected List<Variable> Variables { get; } = [];

    protected List<Constraint> Rows { get; } = [];

    public int AddVariable(double objective, double upper, bool isInteger = false)
    {
        Variables.Add(MakeVariable(upper, isInteger));
        _objective.SetCoefficient(Variables[^1], objective);
        return Variables.Count - 1;
    }

    public int AddRow(double lower, double upper)
    {
        Rows.Add(MakeRow(lower, upper));
        return Rows.Count - 1;
    }

    public void SetCoefficient(int row, int variable, double coefficient) =>
        Rows[row].SetCoefficient(Variables[variable], coefficient);

    public void SetBounds(int variable, double lower, double upper) => Variables[variable].SetBounds(lower, upper);

    public void SetRowBounds(int row, double lower, double upper) => Rows[row].SetBounds(lower, upper);

    public abstract ProgramResult Solve(Deadline deadline);

    public (bool[] Variables, bool[] Rows) Basis() => (
        [.. Variables.Select(variable => variable.BasisStatus() == Solver.BasisStatus.BASIC)],
        [.. Rows.Select(row => row.BasisStatus() == Solver.BasisStatus.BASIC)]);

    public void Dispose()
    {
        // The wrappers own nothing, but each would wait for the finalizer thread.
        Variables.ForEach(variable => variable.Dispose());
        Rows.ForEach(row => row.Dispose());
        _objective.Dispose();
        Parameters.Dispose();
        Solver.Dispose();
    }

    protected virtual Variable MakeVariable(double upper, bool isInteger) => Solver.MakeVar(0, upper, isInteger, string.Empty);

    protected virtual Constraint MakeRow(double lower, double upper) => Solver.MakeConstraint(lower, upper);

    /// <summary>Limits each later solve to at least 1 ms. OR-Tools would take 0 to mean that there is no limit.</summary>
    protected void LimitTime(double milliseconds) => Solver.SetTimeLimit((long)Math.Clamp(milliseconds, 1, 1e12));

    protected Solver.ResultStatus Run(Deadline deadline) =>
        deadline.Interruptibly(() => Solver.Solve(Parameters), () => Solver.InterruptSolve());

    /// <summary>Reads the solution. Call it only when there is one, or OR-Tools logs an error to standard error.</summary>
    protected ProgramResult Read(ProgramStatus status, bool isLinear)
    {
        double[] values = new double[Variables.Count];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Variables[i].SolutionValue();
        }

        double[] duals = new double[isLinear ? Rows.Count : 0];
        for (int i = 0; i < duals.Length; i++)
        {
            duals[i] = Rows[i].DualValue();
        }

        double objective = _objective.Value();
        return new ProgramResult(status, objective, isLinear ? objective : _objective.BestBound(), values, duals);
    }
}
