using Smc.Core;
using Smc.Reports.Formats;
using Smc.Reports.Outcomes;
using Smc.Tool.Input;

namespace Smc.Tool.Output;

/// <summary>Everything that <c>smc check</c> finds out about a matching, for each format to lay out.</summary>
internal sealed class Findings
{
    /// <summary>Runs the checks. <paramref name="timeLimit"/> is for ex-post stability.</summary>
    public Findings(Plan plan, Rational epsilon, SeatRule rule, TimeSpan timeLimit)
    {
        (Matching, Original, Epsilon, Rule) = (plan.Matching, plan.Original, epsilon, rule);
        Summary = Matching.Summarize();
        People = Side.People(Market, Summary);
        Faults = [.. Fault.Of(Matching), .. plan.Periods.SelectMany((period, index) =>
            Fault.Of(period).Select(fault => fault.In(index + 1)))];
        Moves = Original is null ? [] : [.. Move.Between(People.In(Original.Summarize()), People)];
        if (IsFeasible)
        {
            Main = Judge(rule);
            Worst = rule == SeatRule.Worst ? Main : Matching.IsIntegral || Market.HasCapacities ? Judge(SeatRule.Worst) : null;
            Ordinal = Market.HasCapacities || Market.HasGroups ? [] :
            [
                ("strong", Matching.CheckStrongStability()),
                ("fractional", Matching.CheckFractionalStability()),
                ("ex-post", Matching.CheckExPostStability(timeLimit)),
            ];
        }
    }

    public Matching<string, string> Matching { get; }

    /// <summary>What a workbook held before it was edited.</summary>
    public Matching<string, string>? Original { get; }

    public Instance<string, string> Instance => Matching.Instance;

    public Market Market => Instance.Market;

    public Rational Epsilon { get; }

    /// <summary>The rule that decides the exit code.</summary>
    public SeatRule Rule { get; }

    public MatchingSummary Summary { get; }

    public Side People { get; }

    public IReadOnlyList<Fault> Faults { get; }

    public IReadOnlyList<Move> Moves { get; }

    public bool IsFeasible => Faults.Count == 0;

    public bool IsStable => Main?.BlockingCount == 0;

    /// <summary>Stability by <see cref="Rule"/>, or null if the matching is not feasible.</summary>
    public Stability? Main { get; }

    /// <summary>Stability by the worst seat, for a feasible matching that is integral or has seats.</summary>
    public Stability? Worst { get; }

    /// <summary>The ordinal notions, which need a feasible matching, every capacity 1 and no groups.</summary>
    public IReadOnlyList<(string Name, OrdinalStability<string, string> Result)> Ordinal { get; } = [];

    /// <summary>The solve that efficiency is measured against, for a stable matching.</summary>
    public Solution<string, string>? Optimum { get; set; }

    public Efficiency? Efficiency => Optimum is null ? null : Matching.Efficiency(Optimum);

    public PairExplanation? Explanation { get; set; }

    /// <summary>What must be said besides the verdicts.</summary>
    public IEnumerable<string> Notes
    {
        get
        {
            string[] unplaced = [.. People.Summary.Unplaced.Select(People.Noun.Mention)];
            string below = Cautions.BelowMinimum(People);
            string?[] notes =
            [
                IsStable && Worst?.BlockingCount > 0 ? VerdictWords.OfCheckByAverageSeat(Worst.BlockingCount) : null,
                unplaced.Length > 0 ? $"Not placed: {Words.List(unplaced)}." : null,
                below.Length > 0 ? $"Below their minimum: {below}." : null,
            ];
            return notes.OfType<string>()
                .Concat(Cautions.OfAssumedSeats(Matching, People))
                .Concat(Cautions.OfBlanks(People, Summary, Market));
        }
    }

    /// <summary>Whether the most welfare is what a solve of this market seeks, over any fractions.</summary>
    public static bool HasEfficiency(Market market) => market.Terms is { Groups: null, Minimums: null };

    public PairExplanation Explain(string left, string right, SeatRule rule) =>
        Matching.ExplainIn(Words.Flags, left, right, Epsilon, rule);

    private Stability Judge(SeatRule rule)
    {
        IEnumerable<int> blocking = Matching.Check.BlockingPairs(Epsilon, rule);
        HashSet<int> old = Moves.Count > 0 ? [.. Original!.Check.BlockingPairs(Epsilon, rule)] : [];
        IEnumerable<(string Left, string Right)> newFirst = blocking.Where(pair => !old.Contains(pair))
            .Concat(blocking.Where(old.Contains))
            .Select(pair => (Instance.Left[Market.LeftOf(pair)], Instance.Right[Market.Rights[pair]]));
        return new Stability(
            Matching.LeastEpsilon(rule),
            blocking.Count(),
            Moves.Count > 0 ? blocking.Count(pair => !old.Contains(pair)) : 0,
            newFirst.Select(pair => (pair.Left, pair.Right, Explain(pair.Left, pair.Right, rule))));
    }

    /// <summary>Stability by one seat rule.</summary>
    /// <param name="LeastEpsilon">The least ε at which no pair blocks.</param>
    /// <param name="BlockingCount">How many pairs block.</param>
    /// <param name="NewCount">How many of them the moves have brought about. Those come first.</param>
    /// <param name="Blocking">The pairs. There may be millions, so each is explained only when it is read.</param>
    public sealed record Stability(
        Rational LeastEpsilon,
        int BlockingCount,
        int NewCount,
        IEnumerable<(string Left, string Right, PairExplanation Why)> Blocking);
}
