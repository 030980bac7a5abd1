using System.Diagnostics;
using Smc.Results.Explanations;
using Smc.Solving;

namespace Smc.Tool.Commands;

/// <summary>A solve that shows its progress on a terminal, and that Ctrl+C ends with the best matching so far.</summary>
internal sealed class WatchedSolve : IProgress<Solution>
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(200);

    private volatile Solution? _best;

    /// <exception cref="OperationCanceledException">Ctrl+C came before the first matching.</exception>
    public static (Solution<string, string> Solution, bool WasInterrupted) Run(
        Instance<string, string> instance, SolveOptions options, Terminal terminal)
    {
        WatchedSolve watch = new();
        using CancellationTokenSource interruption = new();
        using IDisposable? registration = terminal.OnInterrupt(interruption);
        Task<Solution<string, string>> solve = instance.SolveAsync(options with { Progress = watch }, interruption.Token);
        if (terminal.ShowsProgress)
        {
            watch.ShowUntil(solve, terminal.Error);
        }

        try
        {
            return (solve.GetAwaiter().GetResult(), false);
        }
        catch (OperationCanceledException) when (watch._best is Solution<string, string> best)
        {
            return (best, best.Status == SolveStatus.TimeLimit);
        }
    }

    public void Report(Solution value) => _best = value;

    private static double BoundOf(Solution best) => Outward.DecimalAbove(best.Outcome.Welfare.Bound, digits: 8).ToDouble();

    /// <summary>Redraws one line, which stays within 80 columns so that it does not wrap, and wipes it at the end.</summary>
    private void ShowUntil(Task solve, TextWriter screen)
    {
        Stopwatch clock = Stopwatch.StartNew();
        int width = 0;
        while (Task.WaitAny([solve], Tick) < 0)
        {
            string line = FormattableString.Invariant($"{clock.Elapsed.TotalSeconds:F0} s  ") + (_best is { } best
                ? FormattableString.Invariant(
                    $"best {best.Welfare.ToDouble():G8}  bound {BoundOf(best):G8}  gap {Figures.Percent(best.Gap)}")
                        + "  (Ctrl+C stops)"
                : "solving");
            screen.Write("\r" + line.PadRight(width = Math.Max(width, line.Length)));
        }

        screen.Write(width == 0 ? "" : $"\r{new string(' ', width + "^C".Length)}\r");
    }
}
