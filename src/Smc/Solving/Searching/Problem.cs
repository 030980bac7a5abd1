using Smc.Core;
using Smc.Solving.Backend;

namespace Smc.Solving;

/// <summary>What every search is given: a question, and the means and the time to answer it.</summary>
internal sealed record Problem(
    Question Question, double RelativeGap, int Threads, IBackend Backend, Deadline Deadline, Counters Counters)
{
    private readonly Lazy<Magnitudes> _units = new(() => new Magnitudes(Question.Market));
    private readonly Lazy<Incidence> _incidence = new(() => new Incidence(Question.Market));

    /// <summary>Other members are derived from the question, so use <see cref="For"/> to ask another.</summary>
    public Question Question { get; } = Question;

    public Market Market => Question.Market;

    public Rational Epsilon => Question.Epsilon;

    public Magnitudes Units => _units.Value;

    public Incidence Incidence => _incidence.Value;

    /// <summary>1 − ε, rounded down. An agent that gets this share of a valuation does not leave for it.</summary>
    public double OneMinusEpsilon { get; } = Outward.Below(1 - Question.Epsilon);

    /// <summary>Another question, with the same gap, threads, back end, deadline and counters.</summary>
    public Problem For(Question question) => new(question, RelativeGap, Threads, Backend, Deadline, Counters);

    /// <summary>The utility a seat that a threshold requires: 1 − ε times the valuation with this key, rounded down.</summary>
    public double RequiredUtility(Key key) => -Outward.Product(-OneMinusEpsilon, Market.Scale.Below(key));

    /// <summary>Solves a program of the back end within the deadline, and adds its cost to the counters.</summary>
    public ProgramResult Solve(IProgram program, string phase)
    {
        using Counters.Phase timing = Counters.Time(phase);
        ProgramResult result = program.Solve(Deadline);
        Counters.CountProgram(result.Pivots);
        Counters.CountNodes(result.Nodes);
        return result;
    }
}
