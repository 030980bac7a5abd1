using Google.OrTools.LinearSolver;
using Smc.Solving;

namespace Smc.Backend;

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
        switch (Run(deadline, ShareOfTime))
        {
            case Solver.ResultStatus.OPTIMAL:
                return Read(ProgramStatus.Optimal, isLinear: false);
            case Solver.ResultStatus.FEASIBLE:
                return Read(ProgramStatus.Stopped, isLinear: false);
            case Solver.ResultStatus.INFEASIBLE:
                return ProgramResult.Without(ProgramStatus.Infeasible);
            case Solver.ResultStatus.NOT_SOLVED:
                throw deadline.Expire();
            default:
                deadline.ThrowIfPassed();
                return ProgramResult.Without(ProgramStatus.Failed);
        }
    }
}
