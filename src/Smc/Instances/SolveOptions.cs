using Smc.Core;
using Smc.Solving;

namespace Smc;

/// <summary>
/// How to solve an instance. A value out of range throws <see cref="ArgumentOutOfRangeException"/> when it is set.
/// </summary>
/// <remarks>
/// With nothing set, agents may divide their time among partners in any fractions. To ask for something else, start from
/// <see cref="WholePlacements"/> or <see cref="Rota"/>, as in <c>SolveOptions.WholePlacements with { Seed = 7 }</c>.
/// </remarks>
public sealed partial record SolveOptions
{
    /// <summary>
    /// Asks for the best stable matching in which every pair is together full time or not at all, as when students are placed in
    /// projects. An agent with several seats compares a newcomer with its worst seat, which is the hospitals/residents rule.
    /// These options set <see cref="Method"/> to <see cref="Method.BestIntegral"/>, and nothing else.
    /// </summary>
    /// <remarks>Each use gives new options, so a configuration binder that writes into them changes nobody else's.</remarks>
    public static SolveOptions WholePlacements => new() { Method = Method.BestIntegral };

    /// <summary>The method. The default is <see cref="Method.Exact"/>.</summary>
    public Method Method
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw Refuse(nameof(Method), value, "is not a method");
    }

    /// <summary>
    /// At least 0 and less than 1. A pair blocks only if both agents get less than 1 − ε times what it is worth to them.
    /// The default is 0. <see cref="Method.HalfStable"/> always works to ε = 1/2.
    /// </summary>
    public Rational Epsilon
    {
        get;
        init => field = MarketRules.CheckEpsilon(value) is { } problem ? throw Refuse(nameof(Epsilon), value, problem) : value;
    }

    /// <summary>
    /// When a search stops and returns its best matching: 30 seconds unless set, or never for
    /// <see cref="Timeout.InfiniteTimeSpan"/>. Gale-Shapley and the methods built on an assignment always run to their end.
    /// </summary>
    public TimeSpan TimeLimit
    {
        get;
        init => field = value >= TimeSpan.Zero || value == Timeout.InfiniteTimeSpan
            ? value
            : throw Refuse(nameof(TimeLimit), value, "is negative");
    } = TimeSpan.FromSeconds(30);

    /// <summary>
    /// The <see cref="Solution.Gap"/> at which a matching counts as optimal.
    /// The default is 1e-6, and less than 1e-9 acts as 1e-9.
    /// </summary>
    public double RelativeGap
    {
        get;
        init => field = double.IsFinite(value) && value >= 0
            ? value
            : throw Refuse(nameof(RelativeGap), value, "is not a finite number of 0 or more");
    } = 1e-6;

    /// <summary>
    /// The number of equal periods, from 1 to 10,000, or null for any fraction. Every weight is then a multiple of 1 / Periods,
    /// the matching is exactly stable as it stands, and <see cref="Solution{TLeft, TRight}.Schedule"/> is its rota.
    /// </summary>
    public int? Periods
    {
        get;
        init => field = value is { } periods && QuestionRules.CheckPeriods(periods) is { } problem
            ? throw Refuse(nameof(Periods), periods, problem)
            : value;
    }

    /// <summary>
    /// How an agent with several seats judges a newcomer. Unless set it is the worst seat for whole placements, with
    /// <see cref="Periods"/> or with seats on both sides, and the average seat otherwise.
    /// </summary>
    public SeatRule? Seats
    {
        get;
        init => field = value is { } rule && !Enum.IsDefined(rule)
            ? throw Refuse(nameof(Seats), rule, "is not a seat rule")
            : value;
    }

    /// <summary>
    /// What to maximise, in order: each goal among the stable matchings that are best for those before it. Welfare comes last
    /// unless it is listed, and an instance's minimums come first.
    /// </summary>
    public IReadOnlyList<Goal> Goals
    {
        get;
        init => field = GoalList.Of(value, nameof(Goals));
    } = GoalList.None;

    /// <summary>
    /// Breaks ties by lot. With a seed the result depends on the agents' names and not on their order, and agents who are
    /// alike have like chances. Without one, ties go to the agent listed first.
    /// </summary>
    public long? Seed { get; init; }

    /// <summary>
    /// Whether to leave out every pair that one of its agents values at 0, so that nobody is placed with such a partner.
    /// </summary>
    public bool MutualOnly { get; init; }

    /// <summary>
    /// The most threads that a search may keep busy, from 1 to 64. The default is 2. An optimal matching is as a rule
    /// the same on every run with the same number, and the same for 1 as for 2.
    /// </summary>
    /// <remarks>
    /// With 1, <see cref="Instance{TLeft, TRight}.Solve"/> starts no thread and searches on the caller's, except that
    /// <see cref="Method.OptStab"/> runs on one thread of its own. In WebAssembly, which has no threads, any number acts as 1.
    /// </remarks>
    public int Threads
    {
        get;
        init => field = value is >= 1 and <= 64 ? value : throw Refuse(nameof(Threads), value, "is not from 1 to 64");
    } = 2;

    /// <summary>
    /// Receives each better matching and bound, then the result. Each report is a <see cref="Solution{TLeft, TRight}"/>:
    /// what the solve would return if it stopped then, so all before the result have the status
    /// <see cref="SolveStatus.TimeLimit"/>. Reports are made one at a time, on the thread that runs
    /// <see cref="Instance{TLeft, TRight}.Solve"/>. An exception from the handler ends the solve and is passed on.
    /// A search that runs on that same thread waits for the handler, whose time counts towards the limit.
    /// </summary>
    public IProgress<Solution>? Progress { get; init; }

    internal Settings Settings => new(Method, Periods, Seats, HasGoals: Goals.Count > 0);

    /// <summary>
    /// Whether the search runs on the calling thread. SCIP, which solves OPT-Stab, is kept off it: it could overflow the caller's
    /// stack, and it cannot be interrupted while it loads a model.
    /// </summary>
    internal bool RunsInline => !SolverThread.IsAvailable || (Threads == 1 && Method != Method.OptStab);

    /// <summary>
    /// Asks for the best stable rota of equal periods, which the solution gives as its
    /// <see cref="Solution{TLeft, TRight}.Schedule"/>. An agent with several seats compares a newcomer with its worst seat.
    /// These options set <see cref="Periods"/>, and nothing else.
    /// </summary>
    /// <param name="periods">The number of periods, from 1 to 10,000.</param>
    /// <exception cref="ArgumentOutOfRangeException">The number of periods is out of range.</exception>
    public static SolveOptions Rota(int periods) => QuestionRules.CheckPeriods(periods) is { } problem
        ? throw new ArgumentOutOfRangeException(
            nameof(periods), FormattableString.Invariant($"Periods is {periods}, which {problem}."))
        : new() { Periods = periods };

    private static ArgumentOutOfRangeException Refuse(string name, object value, string problem) =>
        new(name, FormattableString.Invariant($"{name} is {value}, which {problem}."));
}
