namespace Smc.Solving.Backend;

/// <summary>Makes programs to solve. Tests put a faulty one in place of OR-Tools.</summary>
internal interface IBackend
{
    /// <summary>A linear program that can report its <see cref="IProgram.Basis"/>.</summary>
    IProgram CreateLinear();

    /// <summary>
    /// A program for the relaxation of branch and cut. It is an <see cref="ITreeProgram"/> unless it serves only the root node.
    /// </summary>
    IProgram CreateRelaxation();

    /// <summary>A program that may have integer variables, solved to this relative gap.</summary>
    IProgram CreateMixed(double relativeGap);
}

/// <summary>
/// A maximisation over non-negative variables, in floating point. It can be changed between solves, and a linear one
/// then starts from its last basis. One thread at a time may use it.
/// </summary>
internal interface IProgram : IDisposable
{
    /// <summary>
    /// An upper bound for a variable that its rows keep at or below 1. It never binds, so it changes no solution. But a new
    /// variable with two finite bounds can always be made dual feasible, which spares the dual simplex method a first phase.
    /// </summary>
    const double LooseUpperBound = 2;

    /// <summary>
    /// A bound that no scaled row comes near. It switches a row off, and unlike an infinite bound it keeps the basis dual
    /// feasible.
    /// </summary>
    const double LooseRowBound = 1e6;

    /// <summary>Adds a variable from 0 to an upper bound, and returns its number. Variables are numbered from 0.</summary>
    int AddVariable(double objective, double upper, bool isInteger = false);

    /// <summary>Adds a row without coefficients, and returns its number. Either bound may be infinite.</summary>
    int AddRow(double lower, double upper);

    void SetCoefficient(int row, int variable, double coefficient);

    void SetBounds(int variable, double lower, double upper);

    void SetRowBounds(int row, double lower, double upper);

    /// <exception cref="OperationCanceledException">The deadline passed before there was anything to return.</exception>
    ProgramResult Solve(Deadline deadline);

    /// <summary>
    /// Which variables and which rows' slacks are basic. Only a program from <see cref="IBackend.CreateLinear"/> can say, and
    /// only just after it has been solved to optimality.
    /// </summary>
    (bool[] Variables, bool[] Rows) Basis() => throw new NotSupportedException("This program does not report its basis.");
}

internal enum ProgramStatus
{
    Optimal,

    /// <summary>A mixed program ran out of time with a solution and a bound.</summary>
    Stopped,

    /// <summary>The optimum is below the objective cutoff. The multipliers show that, and the values mean nothing.</summary>
    BelowObjectiveCutoff,

    Infeasible,

    /// <summary>The back end gave up. Nothing is known.</summary>
    Failed,
}

/// <summary>What a back end claims. The arrays are empty without a solution, and a mixed program has no duals.</summary>
internal sealed record ProgramResult(ProgramStatus Status, double Objective, double Bound, double[] Values, double[] Duals)
{
    public long Pivots { get; init; }

    public long Nodes { get; init; }

    public bool HasSolution => Status is ProgramStatus.Optimal or ProgramStatus.Stopped;

    public static ProgramResult Without(ProgramStatus status) => new(status, double.NaN, double.PositiveInfinity, [], []);
}
