using Smc.Core;
using Smc.Results.Explanations;
using Smc.Results.Lotteries;

namespace Smc;

/// <summary>
/// A rota: an integral matching for each of some equal periods. Rounding to whole periods can cost stability, and the rota says how
/// much.
/// </summary>
/// <typeparam name="TLeft">The left agents.</typeparam>
/// <typeparam name="TRight">The right agents.</typeparam>
public sealed partial class Schedule<TLeft, TRight>
    where TLeft : notnull
    where TRight : notnull
{
    internal Schedule(Matching<TLeft, TRight> exact, int periods)
    {
        (Weights rounded, LeastEpsilon) = PeriodRounding.Round(exact.Instance.Market, exact.Weights, periods);
        Matching = new Matching<TLeft, TRight>(exact.Instance, rounded);

        // Every weight is a whole number of periods, so the outcomes change only between periods.
        Timeline timeline = Timeline.Of(rounded);
        Periods = new ComputedList<Matching<TLeft, TRight>>(periods, period =>
            new(exact.Instance, timeline.Outcome(timeline.At(new Rational(period, periods)))));
    }

    /// <summary>Who is with whom in each period. Equal periods are adjacent, and each is built when it is read.</summary>
    public IReadOnlyList<Matching<TLeft, TRight>> Periods { get; }

    /// <summary>The average of the periods: the fractional matching that the rota really carries out.</summary>
    public Matching<TLeft, TRight> Matching { get; }

    /// <summary>The least ε at which <see cref="Matching"/> is stable. It is 0 if the rota is stable as it stands.</summary>
    public Rational LeastEpsilon { get; }

    /// <summary>The number of periods and the least ε.</summary>
    public override string ToString() => $"Rota of {Figures.Count(Periods.Count, "period")}, least epsilon {Figures.Share(LeastEpsilon)}";
}
