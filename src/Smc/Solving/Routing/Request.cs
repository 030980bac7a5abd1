using Smc.Core;
using Smc.Solving.Backend;
using Smc.Solving.PaperMethods;

namespace Smc.Solving.Routing;

/// <summary>One call to solve, with agents as indices: the market, what is asked of it, and the means to answer.</summary>
internal sealed record Request
{
    /// <summary>The instance's market, and the one that is searched.</summary>
    public required MarketView View { get; init; }

    /// <summary>The paper's models of <see cref="MarketView.Open"/>.</summary>
    public required MarketModels Models { get; init; }

    public required Settings Settings { get; init; }

    public required Rational Epsilon { get; init; }

    /// <summary>The goals in order, welfare among them.</summary>
    public required IReadOnlyList<Goal> Goals { get; init; }

    public required double RelativeGap { get; init; }

    /// <summary>Whether the open market leaves out the pairs that one of their agents values at 0.</summary>
    public bool IsMutualOnly { get; init; }

    public required int Threads { get; init; }

    public required IBackend Backend { get; init; }

    public required Deadline Deadline { get; init; }

    public Counters Counters { get; } = new();

    /// <summary>Receives each improvement on the calling thread, as what the solve would return if it stopped then.</summary>
    public Action<Outcome>? Report { get; init; }

    public Method Method => Settings.Method;

    /// <summary>A deadline that passes only on cancellation. It is for work that has no result until it ends.</summary>
    public Deadline Untimed => Deadline.Unlimited(Deadline.CancellationToken);

    /// <summary>What the method is asked about the open market, with welfare as its objective.</summary>
    public Question Question => new(
        View.Open,
        QuestionRules.EpsilonOf(Method, Epsilon),
        QuestionRules.SeatsOf(Settings, View.Entire),
        QuestionRules.PeriodsOf(Settings, View.Entire),
        Total.Welfare)
    {
        NeedsStability = Method != Method.MaxWelfare,
    };

    /// <summary>Whether a bound proves a value optimal, to within the relative gap.</summary>
    public bool IsWithinGap(Rational value, Rational bound) =>
        bound <= value * (1 + Outward.Exactly(Math.Max(RelativeGap, Tolerances.LeastGap)));
}
