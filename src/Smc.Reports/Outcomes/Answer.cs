using Smc.Core;
using Smc.Reports.Formats;
using Smc.Results.Explanations;

namespace Smc.Reports.Outcomes;

/// <summary>Everything that one run of <c>smc solve</c> has to tell, for each format to lay out.</summary>
/// <param name="solution">The result.</param>
/// <param name="baseline">Gale-Shapley's matching, with the left side proposing.</param>
internal sealed class Answer(Solution<string, string> solution, Matching<string, string> baseline)
{
    public const string LotteryCaution = "Stability belongs to the lottery as a whole; a single outcome may be unstable.";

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
    public SeatRule Rule { get; init; }

    public PairExplanation? Explanation { get; init; }

    public MatchingSummary Summary => field ??= Matching.Summarize();

    public Side People => field ??= Side.People(Market, Summary);

    /// <summary>The same side under Gale-Shapley, or null if that is what was asked for.</summary>
    public Side? BaselinePeople => solution.Method == Method.LeftProposing ? null : field ??= People.In(baseline.Summarize());

    /// <summary>The columns of a comparison: this plan's side, and Gale-Shapley's if it is another plan.</summary>
    public Side[] Compared => BaselinePeople is { } other ? [People, other] : [People];

    /// <summary>What the coordinator must be told besides the figures and the guarantee.</summary>
    public IReadOnlyList<string> Notes => field ??= [.. Cautions.Of(this)];

    public Lottery<string, string> Lottery => field ??= Matching.ToLottery();

    public Matching<string, string>? Draw => Seed is { } seed ? field ??= Lottery.Draw(seed) : null;

    public Schedule<string, string>? Schedule =>
        field ??= PeriodCount is { } periods ? Lottery.ToSchedule(periods) : solution.Schedule;

    /// <summary>The rota that is worth showing, which one exact period is not.</summary>
    public Timetable? Rota =>
        Schedule is { } schedule && (PeriodCount is not null || schedule.Periods.Count > 1) ? field ??= new(schedule) : null;

    /// <summary>Whether the pairs alone would leave out something that the user must be told.</summary>
    public bool NeedsCaution => solution.Status == SolveStatus.TimeLimit
        || !solution.IsStable
        || solution.IsStableByAverageOnly
        || People.Summary.Unplaced.Count > 0
        || Notes.Count > 0
        || Explanation is not null;

    /// <summary>Whether the method is Gale-Shapley, which seeks no optimum and so has no gap to speak of.</summary>
    public bool IsProposed => solution.Method is Method.LeftProposing or Method.RightProposing;

    /// <summary>How many pairs block at the ε and by the rule of the solve.</summary>
    public int BlockingPairs => solution.IsStable ? 0 : Matching.Check.BlockingPairs(solution.Epsilon, solution.Seats).Count();

    public string Status => WasInterrupted ? "interrupted" : IsProposed ? "complete" : Words.Of(solution.Status);

    public string Guarantee
    {
        get
        {
            string known = solution.GuaranteeIn(Words.Flags);
            foreach (Side side in People.AndOther)
            {
                known = known.Replace($"{Words.Of(side.Which)} agent", side.Noun.One, StringComparison.Ordinal);
            }

            string stop = WasInterrupted ? "The search was interrupted" : "Time ran out";
            return known.Replace("Time ran out", stop, StringComparison.Ordinal)
                + (solution.Options.MutualOnly ? " Only pairs that both agents value were considered." : "");
        }
    }

    public string Stability
    {
        get
        {
            string stable = solution.Epsilon.IsZero ? "stable" : $"ε-stable at ε = {Figures.Of(solution.Epsilon)}";
            return solution.IsStable
                ? $"{stable}{(solution.IsStableByAverageOnly ? " by the average seat only" : "")}, verified in exact arithmetic"
                : $"not stable: {Prose.Count(BlockingPairs, "blocking pair")}";
        }
    }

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
