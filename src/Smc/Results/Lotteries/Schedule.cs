using Smc.Core;
using Smc.Results.Explanations;
using Smc.Results.Lotteries;

namespace Smc;

/// <summary>
/// A rota: an integral matching for each of some equal periods. One from <see cref="SolveOptions.Periods"/> is exactly its
/// matching. One that was rounded from a lottery may have lost stability, and says how much.
/// </summary>
/// <typeparam name="TLeft">The left agents.</typeparam>
/// <typeparam name="TRight">The right agents.</typeparam>
public sealed partial class Schedule<TLeft, TRight>
    where TLeft : notnull
    where TRight : notnull
{
    /// <summary>Every weight is a whole number of periods, so the timeline's outcomes change only between periods.</summary>
    internal Schedule(Matching<TLeft, TRight> matching, int periods, Timeline timeline)
    {
        Matching = matching;
        LeastEpsilon = matching.LeastEpsilon(matching.Seats);
        Periods = new ComputedList<Matching<TLeft, TRight>>(periods, period =>
            new(matching.Instance, timeline.Outcome(timeline.At(new Rational(period, periods)))));
    }

    /// <summary>Who is with whom in each period. Each is built when it is read.</summary>
    public IReadOnlyList<Matching<TLeft, TRight>> Periods { get; }

    /// <summary>The average of the periods: the fractional matching that the rota really carries out.</summary>
    public Matching<TLeft, TRight> Matching { get; }

    /// <summary>
    /// The least ε at which <see cref="Matching"/> is stable, by the seat rule of its solve.
    /// It is 0 if the rota is stable as it stands.
    /// </summary>
    public Rational LeastEpsilon { get; }

    /// <summary>The number of periods and the least ε.</summary>
    public override string ToString() =>
        $"Rota of {Prose.Count(Periods.Count, "period")}, least epsilon {Figures.Share(LeastEpsilon)}";
}
