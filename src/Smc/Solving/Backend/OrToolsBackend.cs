using System.Runtime.InteropServices;
using Google.OrTools.LinearSolver;
using Smc.Solving.Backend.Simplex;

namespace Smc.Solving.Backend;

/// <summary>
/// The solvers in use: GLOP for linear programs, SCIP for mixed-integer ones, and Smc's own <see cref="SimplexProgram"/> for
/// the relaxation of branch and cut.
/// </summary>
/// <remarks>
/// The other solvers in OR-Tools do not suit. HiGHS prints to the console and loses its solution at a time limit, CBC cannot
/// be interrupted, and CP-SAT rounds continuous variables.
/// </remarks>
internal sealed class OrToolsBackend : IBackend
{
    public static OrToolsBackend Instance { get; } = new();

    public IProgram CreateLinear() => new GlopProgram(Create("GLOP"));

    public IProgram CreateRelaxation() => new SimplexProgram();

    public IProgram CreateMixed(double relativeGap) => new ScipProgram(Create("SCIP"), relativeGap);

    private static Solver Create(string name)
    {
        // In WebAssembly a call to missing native code can end the runtime, so none is made.
        if (OperatingSystem.IsBrowser() || OperatingSystem.IsWasi())
        {
            throw Unavailable(name, null);
        }

        try
        {
            return Solver.CreateSolver(name) ?? throw Unavailable(name, null);
        }
        catch (Exception exception) when (IsLoadFailure(exception.GetBaseException()))
        {
            throw Unavailable(name, exception);
        }
    }

    private static bool IsLoadFailure(Exception cause) =>
        cause is DllNotFoundException or BadImageFormatException or EntryPointNotFoundException;

    private static PlatformNotSupportedException Unavailable(string name, Exception? cause) => new(
        $"This call needs {name} from the native library of Google.OrTools, "
        + $"which could not be loaded on {RuntimeInformation.RuntimeIdentifier}. "
        + "The library exists for linux-x64 and linux-arm64 (glibc, not musl), osx-x64, osx-arm64 and win-x64, "
        + "where it also needs the Visual C++ runtime, and it must be deployed with the application. "
        + "A solve for whole placements, or for a rota with a set number of periods, works without it.",
        cause);
}
