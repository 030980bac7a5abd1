using Smc.Solving.Backend;

namespace Smc.Tool;

/// <summary>
/// Loads OR-Tools and solves a toy market on spare cores while the command line and the files are read, so that the solver's
/// generic code is compiled by the time it is needed. The result is thrown away.
/// </summary>
internal sealed class WarmUp : IDisposable
{
    private readonly CancellationTokenSource _stop = new();
    private readonly Thread[] _threads;

    private WarmUp() => _threads = [Start(SolveToy), Start(LoadBackend)];

    public static WarmUp? StartFor(string[] arguments) =>
        arguments is ["solve", _, ..] && Environment.ProcessorCount > 1 ? new WarmUp() : null;

    /// <summary>Waits for the threads, because a process that ends while a native library is being loaded can crash.</summary>
    public void Dispose()
    {
        _stop.Cancel();
        Array.ForEach(_threads, thread => thread.Join());
        _stop.Dispose();
    }

    private static Thread Start(Action work)
    {
        Thread thread = new(() =>
        {
            try
            {
                work();
            }
            catch (Exception)
            {
                // If the fault matters, the real solve meets it too, and reports it.
            }
        });
        thread.Start();
        return thread;
    }

    private static void LoadBackend() => OrToolsBackend.Instance.CreateLinear().Dispose();

    private void SolveToy() => Families.UnstableSupport(alpha: 3).Instance.Solve(cancellationToken: _stop.Token);
}
