using System.Diagnostics;
using Google.OrTools.LinearSolver;

namespace Smc.Solving.Backend;

/// <summary>A mixed-integer program on SCIP, at its defaults but for the gap.</summary>
internal sealed class ScipProgram : OrToolsProgram
{
    // SCIP stops this early so that there is time to make its solution exact.
    private const double ShareOfTime = 0.95;

    public ScipProgram(Solver solver, double relativeGap)
        : base(solver)
    {
        Parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, relativeGap);

        // SCIP would otherwise take Ctrl+C from the application.
        solver.SetSolverSpecificParametersAsString("misc/catchctrlc = FALSE");
    }

    public override ProgramResult Solve(Deadline deadline)
    {
        Debug.Assert(!deadline.IsInline, "SCIP needs the deep stack of a solver thread, and cannot always be interrupted.");
        LimitTime(Math.Ceiling(deadline.Remaining.TotalMilliseconds * ShareOfTime) + 1);
        switch (Run(deadline))
        {
            case Solver.ResultStatus.OPTIMAL:
                return Counted(ProgramStatus.Optimal);
            case Solver.ResultStatus.FEASIBLE:
                return Counted(ProgramStatus.Stopped);
            case Solver.ResultStatus.INFEASIBLE:
                return ProgramResult.Without(ProgramStatus.Infeasible);
            case Solver.ResultStatus.NOT_SOLVED:
                throw deadline.Expire();
            default:
                deadline.ThrowIfPassed();
                return ProgramResult.Without(ProgramStatus.Failed);
        }
    }

    private ProgramResult Counted(ProgramStatus status) =>
        Read(status, isLinear: false) with { Pivots = Solver.Iterations(), Nodes = Solver.Nodes() };
}
