namespace Smc.Tool;

/// <summary>
/// Solves a toy market on a spare core while the command line and the files are read, so that the solver's generic code is
/// compiled by the time it is needed. The result is thrown away.
/// </summary>
internal sealed class WarmUp : IDisposable
{
    private readonly CancellationTokenSource _stop = new();
    private readonly Thread _thread;

    private WarmUp()
    {
        _thread = new Thread(SolveToy);
        _thread.Start();
    }

    public static WarmUp? StartFor(string[] arguments) =>
        arguments is ["solve", _, ..] && Environment.ProcessorCount > 1 ? new WarmUp() : null;

    public void Dispose()
    {
        _stop.Cancel();
        _thread.Join();
        _stop.Dispose();
    }

    /// <summary>A rota runs both searches, and this one does not load OR-Tools, which the real solve may not need.</summary>
    private void SolveToy()
    {
        try
        {
            Families.UnstableSupport(alpha: 3).Instance.Solve(SolveOptions.Rota(2) with { Threads = 1 }, _stop.Token);
        }
        catch (Exception)
        {
            // If the fault matters, the real solve meets it too, and reports it.
        }
    }
}
