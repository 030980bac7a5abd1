using Smc.Core;

namespace Smc.Tool.Output;

/// <summary>Everything that <c>smc check</c> finds out about a matching, for each format to lay out.</summary>
internal sealed class Findings
{
    /// <summary>Runs the checks. <paramref name="timeLimit"/> is for ex-post stability.</summary>
    public Findings(Matching<string, string> matching, Rational epsilon, TimeSpan timeLimit)
    {
        (Matching, Epsilon) = (matching, epsilon);
        Instance<string, string> instance = matching.Instance;
        Market market = instance.Market;
        Overloaded = [.. matching.Check.OverloadedAgents.Select(agent => agent < market.LeftCount
            ? new Overload(MarketSide.Left, instance.Left[agent], matching.Check.Load(agent), market.Capacity(agent))
            : new Overload(MarketSide.Right, instance.Right[agent - market.LeftCount], matching.Check.Load(agent), market.Capacity(agent)))];
        if (matching.IsFeasible)
        {
            Average = Judge(SeatRule.Average);
            Worst = matching.IsIntegral ? Judge(SeatRule.Worst) : null;
            Ordinal = market.HasCapacities ? [] :
            [
                ("strong", matching.CheckStrongStability()),
                ("fractional", matching.CheckFractionalStability()),
                ("ex-post", matching.CheckExPostStability(timeLimit)),
            ];
        }
    }

    public Matching<string, string> Matching { get; }

    public Rational Epsilon { get; }

    public IReadOnlyList<Overload> Overloaded { get; }

    /// <summary>Stability by the rule that decides the exit code, or null if the matching is not feasible.</summary>
    public Stability? Average { get; }

    /// <summary>Stability by the worst seat, for a feasible integral matching.</summary>
    public Stability? Worst { get; }

    /// <summary>The ordinal notions, which need a feasible matching and every capacity 1.</summary>
    public IReadOnlyList<(string Name, OrdinalStability<string, string> Result)> Ordinal { get; } = [];

    /// <summary>The solve that efficiency is measured against, for a stable matching.</summary>
    public Solution<string, string>? Optimum { get; init; }

    public Efficiency? Efficiency => Optimum is null ? null : Matching.Efficiency(Optimum);

    public PairExplanation? Explanation { get; init; }

    private Stability Judge(SeatRule rule)
    {
        Instance<string, string> instance = Matching.Instance;
        IEnumerable<int> blocking = Matching.Check.BlockingPairs(Epsilon, rule);
        return new Stability(Matching.LeastEpsilon(rule), blocking.Count(), blocking
            .Select(pair => (Left: instance.Left[instance.Market.LeftOf(pair)], Right: instance.Right[instance.Market.Rights[pair]]))
            .Select(pair => (pair.Left, pair.Right, Matching.Explain(pair.Left, pair.Right, Epsilon, rule))));
    }

    /// <summary>An agent whose weights add up to more than its capacity.</summary>
    public sealed record Overload(MarketSide Side, string Agent, Rational Load, int Capacity);

    /// <summary>Stability by one seat rule. There may be millions of blocking pairs, so each is explained only when it is read.</summary>
    public sealed record Stability(Rational LeastEpsilon, int BlockingCount, IEnumerable<(string Left, string Right, PairExplanation Why)> Blocking);
}
