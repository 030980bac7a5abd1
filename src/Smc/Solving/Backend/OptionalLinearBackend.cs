namespace Smc.Solving.Backend;

/// <summary>
/// A back end for searches that can do without its linear solver. If that solver cannot be loaded, each of its programs reports
/// <see cref="ProgramStatus.Failed"/>, and the search solves the program in rationals, as it does after any other failure.
/// </summary>
/// <remarks>
/// With periods, branch and cut uses that solver only to find a first basis for a node that it solves in rationals anyway.
/// Without periods every dive needs it, so there a missing solver is an error.
/// </remarks>
internal sealed class OptionalLinearBackend(IBackend backend) : IBackend
{
    public IProgram CreateLinear()
    {
        try
        {
            return backend.CreateLinear();
        }
        catch (PlatformNotSupportedException)
        {
            return new UnsolvedProgram();
        }
    }

    public IProgram CreateRelaxation() => backend.CreateRelaxation();

    public IProgram CreateMixed(double relativeGap) => backend.CreateMixed(relativeGap);

    /// <summary>A program without a solver. It only numbers its variables and rows.</summary>
    private sealed class UnsolvedProgram : IProgram
    {
        private int _variables;
        private int _rows;

        public int AddVariable(double objective, double upper, bool isInteger = false) => _variables++;

        public int AddRow(double lower, double upper) => _rows++;

        public void SetCoefficient(int row, int variable, double coefficient)
        {
        }

        public void SetBounds(int variable, double lower, double upper)
        {
        }

        public void SetRowBounds(int row, double lower, double upper)
        {
        }

        public ProgramResult Solve(Deadline deadline) => ProgramResult.Without(ProgramStatus.Failed);

        public void Dispose()
        {
        }
    }
}
