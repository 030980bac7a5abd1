using Smc.Results.Explanations;

namespace Smc.Tool.Output;

/// <summary>Everything that one run of <c>smc solve</c> has to tell, for each format to lay out.</summary>
/// <param name="solution">The result.</param>
/// <param name="baseline">Gale-Shapley's matching, with the left side proposing.</param>
internal sealed class Answer(Solution<string, string> solution, Matching<string, string> baseline)
{
    public const string LotteryCaution = "Stability belongs to the lottery as a whole; a single outcome may be unstable.";

    public Solution<string, string> Solution => solution;

    public Matching<string, string> Matching => solution.Matching;

    public Instance<string, string> Instance => solution.Matching.Instance;

    public Matching<string, string> Baseline => baseline;

    public IReadOnlyList<string> Files { get; init; } = [];

    public bool WasInterrupted { get; init; }

    public bool IsMutualOnly { get; init; }

    public bool WantsLottery { get; init; }

    public long? Seed { get; init; }

    public int? PeriodCount { get; init; }

    public PairExplanation? Explanation { get; init; }

    public Lottery<string, string> Lottery => field ??= Matching.ToLottery();

    public Matching<string, string>? Draw => Seed is { } seed ? field ??= Lottery.Draw(seed) : null;

    public Schedule<string, string>? Schedule => PeriodCount is { } periods ? field ??= Lottery.ToSchedule(periods) : null;

    /// <summary>Whether the pairs alone would leave out something that the user must be told.</summary>
    public bool NeedsCaution =>
        solution.Status == SolveStatus.TimeLimit || !solution.IsStable || Schedule?.LeastEpsilon > solution.Epsilon || Explanation is not null;

    public string Status => WasInterrupted ? "interrupted" : Words.Of(solution.Status);

    public string Guarantee =>
        (WasInterrupted ? solution.Guarantee.Replace("Time ran out", "The search was interrupted", StringComparison.Ordinal) : solution.Guarantee)
        + (IsMutualOnly ? " Only pairs that both agents value were considered." : "");

    public string Stability =>
        !solution.IsStable ? $"not stable: {Figures.Count(Matching.Check.BlockingPairs(solution.Epsilon).Count(), "blocking pair")}"
        : solution.Epsilon.IsZero ? "stable, verified in exact arithmetic"
        : $"ε-stable at ε = {Figures.Of(solution.Epsilon)}, verified in exact arithmetic";

    /// <summary>The gain over Gale-Shapley as a percentage with its sign, or as an amount if Gale-Shapley's welfare is 0.</summary>
    public string Gain => solution.Welfare == baseline.Welfare ? "0%"
        : baseline.Welfare.IsZero ? Words.Signed(solution.Welfare)
        : (solution.Welfare < baseline.Welfare ? "-" : "+") + Figures.Percent(Rational.Abs((solution.Welfare / baseline.Welfare) - 1).ToDouble());

    /// <summary>The rota, with each run of equal periods as one entry.</summary>
    public IEnumerable<(string Title, Matching<string, string> Matching)> Rota()
    {
        IReadOnlyList<Matching<string, string>> periods = Schedule?.Periods ?? [];
        for (int first = 0, next; first < periods.Count; first = next)
        {
            Matching<string, string> matching = periods[first];
            next = first + 1;
            while (next < periods.Count && periods[next].Weights.Entries.SequenceEqual(matching.Weights.Entries))
            {
                next++;
            }

            yield return (next == first + 1 ? $"Period {next}" : $"Periods {first + 1}-{next}", matching);
        }
    }

    /// <summary>The pairs of an outcome or a period, but for those that are always together.</summary>
    public IEnumerable<WeightedPair<string, string>> Changing(Matching<string, string> part) =>
        part.Pairs.Where(pair => Matching[pair.Left, pair.Right] != 1);

    /// <summary>The sentence that goes with <see cref="Changing"/>.</summary>
    public string Constant(string part) => Matching.Pairs.Count(pair => pair.Weight == 1) switch
    {
        0 => "",
        1 => $"Every {part} also has the pair of weight 1.",
        int count => $"Every {part} also has the {Figures.Count(count, "pair")} of weight 1.",
    };
}
