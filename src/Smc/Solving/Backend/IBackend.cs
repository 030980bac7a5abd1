namespace Smc.Solving.Backend;

/// <summary>Makes programs to solve. Tests put a faulty one in place of OR-Tools.</summary>
internal interface IBackend
{
    IProgram CreateLinear();

    /// <summary>A program for the relaxation. It is an <see cref="ITreeProgram"/> unless it is for a root alone.</summary>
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
    /// An upper bound for a variable that its rows keep at or below 1. It is never reached, so it never enters a basis,
    /// but it lets the dual simplex method take in a new variable without a first phase.
    /// </summary>
    const double SlackUpper = 2;

    /// <summary>
    /// A limit that no scaled row comes near. It switches a row off without making the basis infeasible for the dual.
    /// </summary>
    const double SlackLimit = 1e6;

    int AddVariable(double objective, double upper, bool isInteger = false);

    int AddRow(double lower, double upper);

    void SetCoefficient(int row, int variable, double coefficient);

    void SetBounds(int variable, double lower, double upper);

    void SetRowBounds(int row, double lower, double upper);

    /// <exception cref="OperationCanceledException">The deadline passed before there was anything to return.</exception>
    ProgramResult Solve(Deadline deadline);

    /// <summary>Which variables and rows' slacks are basic. A linear program must just have been solved to optimality.</summary>
    (bool[] Variables, bool[] Rows) Basis();
}

internal enum ProgramStatus
{
    Optimal,

    /// <summary>A mixed program ran out of time with a solution and a bound.</summary>
    Stopped,

    /// <summary>The optimum is below the cutoff. The multipliers show that, and the values mean nothing.</summary>
    CutOff,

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
