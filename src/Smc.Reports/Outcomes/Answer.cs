using Smc.Core;
using Smc.Reports.Formats;
using Smc.Solving.Routing;

namespace Smc.Reports.Outcomes;

/// <summary>
/// The one description of a solve's outcome, from which the terminal, both reports, the workbook and the letters are written.
/// It holds values, and the writers only lay them out: <see cref="OutcomeFigures"/> gives its figures, <see cref="ProofLines"/>
/// what was asked and proven, <see cref="VerdictWords"/> its verdict in words, and <see cref="Cautions"/> its notes. A figure,
/// line or note that is added to one of those appears in every format that shows them.
/// </summary>
/// <param name="solution">The result.</param>
/// <param name="baseline">Gale-Shapley's matching, with the left side proposing.</param>
internal sealed class Answer(Solution<string, string> solution, Matching<string, string> baseline)
{
    public Solution<string, string> Solution => solution;

    public Matching<string, string> Matching => solution.Matching;

    public Instance<string, string> Instance => solution.Matching.Instance;

    public Market Market => Instance.Market;

    public Matching<string, string> Baseline => baseline;

    public IReadOnlyList<string> Files { get; init; } = [];

    public bool WasInterrupted { get; init; }

    public bool WantsLottery { get; init; }

    /// <summary>The seed of <c>--draw</c>.</summary>
    public long? Seed { get; init; }

    /// <summary>The periods that <c>--schedule</c> rounds to.</summary>
    public int? PeriodCount { get; init; }

    /// <summary>The rule by which a pair is explained, and a draw or a rounded rota is judged.</summary>
    public SeatRule Rule => QuestionRules.SeatsToExplainBy(solution.Options.Settings, Market);

    /// <summary>The pair of <c>--explain</c>.</summary>
    public (string Left, string Right)? Explained { get; init; }

    public PairExplanation? Explanation => Explained is ({ } left, { } right)
        ? field ??= Matching.ExplainIn(Words.Flags, left, right, solution.Epsilon, Rule)
        : null;

    /// <summary>The solution's matching, at the ε and by the rule of the solve.</summary>
    public JudgedPlan Judged { get; } = new(solution);

    /// <summary>What people will follow: the rounded rota if one was asked for, and otherwise the solution's matching.</summary>
    public JudgedPlan Followed =>
        field ??= PeriodCount is null ? Judged : new(Schedule!.Matching, solution.Epsilon, solution.Seats);

    public MatchingSummary Summary => Judged.Summary;

    public Side People => Judged.People;

    /// <summary>The same side under Gale-Shapley, or null if that is what was asked for.</summary>
    public Side? BaselinePeople => solution.Method == Method.LeftProposing ? null : field ??= People.In(baseline.Summarize());

    /// <summary>The columns of a comparison: this plan's side, and Gale-Shapley's if it is another plan.</summary>
    public Side[] Compared => BaselinePeople is { } other ? [People, other] : [People];

    /// <summary>What the coordinator must be told besides the figures and the guarantee.</summary>
    public IReadOnlyList<string> Notes => field ??= [.. Cautions.Of(this)];

    /// <summary>Those of the <see cref="Notes"/> that name nobody and that everyone may read.</summary>
    public IEnumerable<string> PublicNotes => Cautions.OfRounding(this);

    public Lottery<string, string> Lottery => field ??= Matching.ToLottery();

    public Matching<string, string>? Draw => Seed is { } seed ? field ??= Lottery.Draw(seed) : null;

    public Schedule<string, string>? Schedule =>
        field ??= PeriodCount is { } periods ? Lottery.ToSchedule(periods) : solution.Schedule;

    /// <summary>The rota that is worth showing, which one exact period is not.</summary>
    public Timetable? Rota =>
        Schedule is { } schedule && (PeriodCount is not null || schedule.Periods.Count > 1) ? field ??= new(schedule) : null;

    /// <summary>Whether the pairs alone would leave out something that the user must be told.</summary>
    public bool NeedsCaution => solution.Status == SolveStatus.TimeLimit
        || Judged.Verdict.Kind != StabilityKind.Stable
        || People.Summary.Unplaced.Count > 0
        || Notes.Count > 0
        || Explanation is not null;

    public Ending Ending => Endings.Of(solution, WasInterrupted);

    /// <summary>Whether the search ranged over stable plans only.</summary>
    public bool NeedsStability => solution.Method != Method.MaxWelfare;

    /// <summary>Whether whole placements were asked for. Any other question may happen to have one as its answer too.</summary>
    public bool IsWhole => solution.Periods == 1 || QuestionRules.IsWhole(solution.Method);

    public string Guarantee => VerdictWords.Guarantee(this);

    /// <summary>What must be said beside the counts of choices. It is empty, or starts with a space.</summary>
    public string ChoicesCaveat => Matching.IsIntegral ? "" : " Choices count shared time by its share.";

    /// <summary>The gain over Gale-Shapley.</summary>
    public string Gain => Words.Gain(solution.Welfare, baseline.Welfare);

    /// <summary>The pairs of an outcome or a period, but for those that are always together.</summary>
    public IEnumerable<WeightedPair<string, string>> Changing(Matching<string, string> part) =>
        part.Pairs.Where(pair => Matching[pair.Left, pair.Right] != 1);

    /// <summary>The sentence that goes with <see cref="Changing"/>.</summary>
    public string Constant(string part) => Matching.Pairs.Count(pair => pair.Weight == 1) switch
    {
        0 => "",
        1 => $"Every {part} also has the pair of weight 1.",
        int count => $"Every {part} also has the {Prose.Count(count, "pair")} of weight 1.",
    };
}
