using Smc.Solving.Backend;

namespace Smc.Tool;

/// <summary>
/// Solves a toy market on a spare core while the command line and the files are read, so that OR-Tools is loaded and the
/// solver's generic code compiled by the time they are needed. The result is thrown away.
/// </summary>
internal sealed class WarmUp : IDisposable
{
    private readonly CancellationTokenSource _stop = new();
    private readonly Thread _thread;

    private WarmUp()
    {
        _thread = new Thread(Run) { Name = "Smc warm-up" };
        _thread.Start();
    }

    public static WarmUp? StartFor(string[] arguments) =>
        arguments is ["solve", _, ..] && Environment.ProcessorCount > 1 ? new WarmUp() : null;

    /// <summary>Waits for the thread, because a process that ends while a native library is being loaded can crash.</summary>
    public void Dispose()
    {
        _stop.Cancel();
        _thread.Join();
        _stop.Dispose();
    }

    private void Run()
    {
        try
        {
            Instance<string, string> toy = Families.UnstableSupport(alpha: 3).Instance;
            toy.SolveOn(OrToolsBackend.Instance, new SolveOptions(), _stop.Token);
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            // The real solve meets the same fault if it matters, and reports it.
        }
    }
}
