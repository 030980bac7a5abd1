using Smc.Solving.Backend;
using Smc.Solving.Polynomial;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The root relaxation of a large market on a <see cref="FirstOrderProgram"/>, started from the assignment and its prices.
/// It gives a good bound long before the simplex method could, and tells that method which rows and columns it will need.
/// </summary>
internal sealed class FirstOrderRoot : IBackend, IDisposable
{
    // It ends once this many rounds have together closed less than this part of what all rounds have.
    private const int Patience = 8;
    private static readonly double WorthwhileGain = Knob.Of("GAIN", 0.01);

    private readonly FirstOrderProgram _program = new();
    private readonly Incumbent _incumbent;
    private readonly SearchThread _thread;

    public FirstOrderRoot(Problem problem, Incumbent incumbent, Candidate best, Assignment assignment, int[] columns)
    {
        _incumbent = incumbent;
        _thread = new SearchThread(problem with { Backend = this }, best, incumbent);
        Array.ForEach(columns, Relaxation.AddColumn);
        foreach (int pair in assignment.Pairs)
        {
            Relaxation.AddColumn(pair);
            _program.Suggest(Relaxation.Matchings.ColumnOf(pair)!.Index, 1);
        }

        for (int agent = 0; agent < problem.Market.AgentCount && problem.Question.Objective == Total.Welfare; agent++)
        {
            _program.SuggestDual(agent, assignment.Prices[agent] / Relaxation.Matchings.Goals.Unit);
        }
    }

    public Relaxation Relaxation => _thread.Relaxation;

    /// <summary>Tightens the incumbent's bound until that stalls, and returns the bound.</summary>
    public double Run(double bound)
    {
        Region everything = new(_thread.Problem.Question);
        List<double> bounds = [bound];
        for (bool hasStalled = false; !hasStalled && bounds[^1] > _thread.Cutoff;)
        {
            double b = _thread.Evaluate(everything, narrows: false)!.Bound;
            if (Knob.Of("LOG", 0) > 0) Console.Write($"  fo {b:F1} size {Relaxation.Size} cpu={System.Diagnostics.Process.GetCurrentProcess().TotalProcessorTime.TotalSeconds:F1} ");
            bounds.Add(Math.Min(bounds[^1], b));
            _incumbent.Tighten(bounds[^1]);
            hasStalled = bounds.Count > Knob.Of("R", 1000) || bounds.Count > 2 * Patience && bounds[^(Patience + 1)] - bounds[^1] <= WorthwhileGain * (bound - bounds[^1]);
        }

        return bounds[^1];
    }

    public void Dispose() => _thread.Dispose();

    IProgram IBackend.CreateLinear() => _program;

    IProgram IBackend.CreateMixed(double relativeGap) => throw new NotSupportedException();
}
