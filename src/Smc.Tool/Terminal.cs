using System.Runtime.InteropServices;
using Smc.Core;

namespace Smc.Tool;

/// <summary>
/// What a command may use of its surroundings. Results go to <paramref name="Output"/>, and all else to
/// <paramref name="Error"/>.
/// </summary>
/// <param name="Input">Standard input.</param>
/// <param name="Output">Standard output.</param>
/// <param name="Error">Standard error.</param>
internal sealed record Terminal(Stream Input, TextWriter Output, TextWriter Error)
{
    /// <summary>Whether a person is watching <see cref="Error"/>.</summary>
    public bool ShowsProgress { get; init; }

    /// <summary>Has Ctrl+C cancel a source, in place of ending the process, until the result is disposed.</summary>
    public Func<CancellationTokenSource, IDisposable?> OnInterrupt { get; init; } = _ => null;

    public void Warn(string warning) => Error.WriteLine("smc: warning: " + UserText.Printable(warning));

    /// <summary>Says something that is no fault, apart from the result.</summary>
    public void Tell(string note) => Error.WriteLine("smc: " + UserText.Printable(note));

    /// <summary>
    /// Writes a problem with a file, and below it each reading that it offers, so that the arguments can be copied.
    /// </summary>
    public void Report(InputProblem problem, string label = "")
    {
        Tell($"{label}{problem.Place}: {problem.Cause}");
        foreach (string offer in problem.Offers)
        {
            Tell($"  {offer}");
        }
    }

    /// <summary>Writes the errors that ended a reading.</summary>
    public void Report(IReadOnlyList<InputProblem> errors)
    {
        foreach (InputProblem error in errors)
        {
            Report(error);
        }

        if (errors.Count >= ProblemLog.MostErrors)
        {
            Tell("There may be more errors after these.");
        }
    }

    /// <summary>The real <see cref="OnInterrupt"/>. A second Ctrl+C ends the process.</summary>
    public static IDisposable CatchControlC(CancellationTokenSource source) =>
        PosixSignalRegistration.Create(PosixSignal.SIGINT, context => Interrupt(source, context));

    private static void Interrupt(CancellationTokenSource source, PosixSignalContext context)
    {
        context.Cancel = !source.IsCancellationRequested;
        try
        {
            source.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // The work ended as the signal came, and its result is about to be printed.
        }
    }
}
