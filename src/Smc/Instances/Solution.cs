using System.Diagnostics;
using Smc.Core;
using Smc.Solving;
using Smc.Solving.Routing;

namespace Smc;

/// <summary>The figures of a solve. <see cref="Solution{TLeft, TRight}"/> adds the matching.</summary>
public abstract partial class Solution
{
    private readonly Outcome _outcome;

    private protected Solution(Request request, Outcome outcome)
    {
        _outcome = outcome;
        Method = request.Method;
        Periods = request.Settings.Periods;
        Elapsed = request.Deadline.Elapsed;
        Statistics = request.Counters.Snapshot();
    }

    private protected Solution(Solution source)
    {
        _outcome = source._outcome;
        Method = source.Method;
        Periods = source.Periods;
        Elapsed = source.Elapsed;
        Statistics = source.Statistics;
    }

    /// <summary>The method that was asked for.</summary>
    public Method Method { get; }

    /// <summary>Why the solve stopped.</summary>
    public SolveStatus Status => _outcome.Status;

    /// <summary>The sum of all agents' utilities, exactly.</summary>
    public Rational Welfare => _outcome.Check.Welfare;

    /// <summary>
    /// No matching of the kind that the method seeks, and as good for any goals before welfare, has more welfare than this.
    /// It is rounded up. <see cref="BoundKind"/> says what it rests on.
    /// </summary>
    public double UpperBound => Outward.Above(_outcome.Welfare.Bound);

    /// <summary>What <see cref="UpperBound"/>, the goals' bounds and an optimal status rest on.</summary>
    public BoundKind BoundKind => _outcome.BoundKind;

    /// <summary>
    /// (<see cref="UpperBound"/> − <see cref="Welfare"/>) / <see cref="UpperBound"/>:
    /// the most that could be missing, from 0 to 1.
    /// </summary>
    public double Gap => _outcome.Welfare.Bound.IsZero ? 0 : (1 - (Welfare / _outcome.Welfare.Bound)).ToDouble();

    /// <summary>Each goal in order, with its value and bound. Welfare is always among them.</summary>
    public IReadOnlyList<GoalResult> Goals => field ??= [.. _outcome.Achievements
        .Where(reached => reached.Goal is not null)
        .Select(reached => new GoalResult(reached.Goal!.Value, reached.Value, Outward.Above(reached.Bound), reached.IsProven))];

    /// <summary>
    /// How far the loads are below the minimums, or null if the instance has none. The matching says who falls short.
    /// </summary>
    public Shortfall? Shortfall
    {
        get
        {
            if (_outcome.Minimums is not { } met)
            {
                return null;
            }

            Rational total = _outcome.SumOfMinimums - met.Value;
            return new Shortfall(total, Outward.Below(_outcome.LeastShortfall), _outcome.IsTight(met));
        }
    }

    /// <summary>The ε that the method worked to.</summary>
    public Rational Epsilon => _outcome.Question.Epsilon;

    /// <summary>The rule by which <see cref="IsStable"/> was decided.</summary>
    public SeatRule Seats => _outcome.Question.Seats;

    /// <summary>The number of periods that was asked for, if any.</summary>
    public int? Periods { get; }

    /// <summary>
    /// Whether the matching is stable at <see cref="Epsilon"/> and by <see cref="Seats"/>, as verified in exact arithmetic. Only
    /// <see cref="Method.MaxWelfare"/> can return one that is not.
    /// </summary>
    public bool IsStable => _outcome.IsStable;

    /// <summary>
    /// How many pairs block at <see cref="Epsilon"/> by the worst seat.
    /// A matching that is stable by the average seat may have some.
    /// </summary>
    public int WorstSeatBlockingPairs => Verdict.WorstSeatBlockingPairs;

    /// <summary>What is known about this matching, in a sentence or two.</summary>
    public string Guarantee => GuaranteeIn(Vocabulary.Library, Guarantees.AgentOf, wasInterrupted: false);

    /// <summary>How long the solve had run.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>Where that time went.</summary>
    public SolveStatistics Statistics { get; }

    /// <summary>The exact facts behind the figures.</summary>
    internal Outcome Outcome => _outcome;

    internal StabilityVerdict Verdict => field ??= new(_outcome.Check, Epsilon, Seats, isVerified: IsStable);

    /// <summary>The method, status, stability, welfare, bound and gap on one line.</summary>
    public override string ToString()
    {
        string exact = Welfare.ToString();
        string welfare = exact.Length <= 24 ? exact : FormattableString.Invariant($"about {Welfare.ToDouble():G10}");
        string stability = (IsStable ? "" : "not ") + Guarantees.Stable(Epsilon);
        double bound = Outward.DecimalAbove(_outcome.Welfare.Bound, digits: 10).ToDouble();
        string line = FormattableString.Invariant(
            $"{Method}: {Status}, {stability}, welfare {welfare}, bound {bound:G10}, gap {Gap * 100:0.####}%");
        return CaveatIn(Vocabulary.Library) is { Length: > 0 } caveat ? $"{line}.{caveat}" : line;
    }

    /// <summary>The <see cref="Guarantee"/> with a caller's words for settings and for one agent of each side.</summary>
    internal string GuaranteeIn(Vocabulary words, Func<MarketSide, string> agentOf, bool wasInterrupted) =>
        Guarantees.Of(_outcome, agentOf, wasInterrupted) + CaveatIn(words) + Guarantees.Scope(_outcome);

    // An unstable matching has no caveat, and asking its verdict would count the blocking pairs of the entire market.
    private string CaveatIn(Vocabulary words) => IsStable ? Guarantees.Caveat(Verdict, words) : "";
}

/// <summary>A matching, with what the solve that found it has proven.</summary>
/// <typeparam name="TLeft">The left agents.</typeparam>
/// <typeparam name="TRight">The right agents.</typeparam>
public sealed partial class Solution<TLeft, TRight> : Solution
    where TLeft : notnull
    where TRight : notnull
{
    internal Solution(Instance<TLeft, TRight> instance, SolveOptions options, Request request, Outcome outcome)
        : base(request, outcome)
    {
        Options = options with { Progress = null };
        Matching = new Matching<TLeft, TRight>(instance, outcome.Check.Weights)
        {
            Seats = outcome.Question.Seats,
            SolvedEpsilon = outcome.Question.Epsilon,
            SolvedSeats = outcome.Question.Seats,
            Order = request.View.Order,
            Seed = options.Seed,
        };
    }

    private Solution(Solution source, SolveOptions options, Matching<TLeft, TRight> matching)
        : base(source)
    {
        Options = options;
        Matching = matching;
    }

    /// <summary>The matching, with exact weights.</summary>
    public Matching<TLeft, TRight> Matching { get; }

    /// <summary>What was asked for, without the handler of progress, which a stored solution should not keep alive.</summary>
    internal SolveOptions Options { get; }

    /// <summary>This solution for another instance, which has the same market but text in place of each agent.</summary>
    internal Solution<string, string> Relabelled(Instance<string, string> instance)
    {
        Debug.Assert(instance.Market == Matching.Instance.Market, "Only the agents may differ.");
        Matching<string, string> matching = new(instance, Matching.Weights)
        {
            Seats = Matching.Seats,
            SolvedEpsilon = Matching.SolvedEpsilon,
            SolvedSeats = Matching.SolvedSeats,
            Order = Matching.Order,
            Seed = Matching.Seed,
        };
        return new Solution<string, string>(this, Options, matching);
    }
}
