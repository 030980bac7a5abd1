using Smc.Core;
using Smc.Solving.Backend;

namespace Smc.Solving;

/// <summary>What every search is given: a question, and the means and the time to answer it.</summary>
internal sealed record Problem(
    Question Question, double RelativeGap, int Threads, IBackend Backend, Deadline Deadline, Counters Counters)
{
    private readonly Lazy<Magnitudes> _units = new(() => new Magnitudes(Question.Market));
    private readonly Lazy<Incidence> _incidence = new(() => new Incidence(Question.Market));

    /// <summary>It is changed by <see cref="For"/> alone, because other members are derived from it.</summary>
    public Question Question { get; } = Question;

    public Market Market => Question.Market;

    public Rational Epsilon => Question.Epsilon;

    public Magnitudes Units => _units.Value;

    public Incidence Incidence => _incidence.Value;

    /// <summary>1 − ε, rounded down: the part of a valuation that keeps an agent from leaving for it.</summary>
    public double Share { get; } = Outward.Below(1 - Question.Epsilon);

    /// <summary>Another question with the same means.</summary>
    public Problem For(Question question) => new(question, RelativeGap, Threads, Backend, Deadline, Counters);

    /// <summary>No more than the utility that keeps a seat from leaving for the valuation with this key.</summary>
    public double PromiseOf(Key key) => -Outward.Product(-Share, Market.Scale.Below(key));

    /// <summary>Solves a program of the back end within the deadline, and counts it.</summary>
    public ProgramResult Solve(IProgram program, string phase)
    {
        using Counters.Phase timing = Counters.Time(phase);
        ProgramResult result = program.Solve(Deadline);
        Counters.CountProgram(result.Pivots);
        Counters.CountNodes(result.Nodes);
        return result;
    }
}
