using Smc.Core;
using Smc.Reports.Formats;
using Smc.Results.Explanations;

namespace Smc.Reports.Comparisons;

/// <summary>One way to allocate.</summary>
/// <param name="Key">Its word in JSON and CSV.</param>
/// <param name="Label">Its name for a person.</param>
/// <param name="Flags">How to ask <c>smc solve</c> for it.</param>
internal sealed record Alternative(string Key, string Label, string Flags)
{
    public const string Whole = "whole";
    public const string Rota = "rota";
    public const string Fractional = "fractional";

    public Solution<string, string>? Solution { get; init; }

    /// <summary>Why there is no solution.</summary>
    public string? Refusal { get; init; }
}

/// <summary>Solves an instance in each of the main ways to allocate.</summary>
internal static class Alternatives
{
    public const int DefaultPeriods = 4;

    /// <summary>
    /// The options that ask for the best whole placement. <see cref="Method.BestIntegral"/> knows only the worst seat.
    /// </summary>
    public static SolveOptions Whole(SolveOptions options) => options.Seats == SeatRule.Average
        ? options with { Method = Method.Exact, Periods = 1 }
        : options with { Method = Method.BestIntegral, Periods = null };

    /// <summary>Compares the alternatives.</summary>
    /// <param name="instance">What is solved. A seed orders the agents by the names that they have here.</param>
    /// <param name="shown">The same instance with its agents as they are shown.</param>
    /// <param name="asked">The options. Their method is ignored.</param>
    /// <param name="words">How the exception names settings.</param>
    /// <param name="search">Runs one search. Once it says that the user interrupted it, no later search is run.</param>
    /// <exception cref="NotSupportedException">Not even a whole placement can be sought with these options.</exception>
    public static Comparison Compare<TLeft, TRight>(
        Instance<TLeft, TRight> instance,
        Instance<string, string> shown,
        SolveOptions asked,
        Vocabulary words,
        Func<SolveOptions, (Solution<TLeft, TRight> Solution, bool WasInterrupted)> search)
        where TLeft : notnull
        where TRight : notnull
    {
        SolveOptions options = asked with { Method = Method.Exact, Periods = asked.Periods ?? DefaultPeriods };
        if (QuestionRules.Refusal(Whole(options).Settings, instance.Market, words) is { } refusal)
        {
            throw new NotSupportedException(refusal);
        }

        List<Alternative> plans = [];
        foreach (MarketSide side in Enum.GetValues<MarketSide>())
        {
            string label = $"Gale-Shapley, {Noun.Of(instance.Market, side).Many} proposing";
            Solution<string, string> proposed = instance.Baseline(options, side).Relabelled(shown);
            plans.Add(new(Words.Of(proposed.Method), label, Words.Flags.Of(proposed.Method)) { Solution = proposed });
        }

        bool wasInterrupted = false;
        foreach ((Alternative plan, SolveOptions question) in Searches(options))
        {
            string? whyNot =
                wasInterrupted ? "Interrupted." : QuestionRules.Refusal(question.Settings, instance.Market, Words.Flags);
            Solution<TLeft, TRight>? solution = null;
            if (whyNot is null)
            {
                (solution, wasInterrupted) = search(question);
            }

            plans.Add(plan with { Solution = solution?.Relabelled(shown), Refusal = whyNot });
        }

        return new Comparison(plans, options);
    }

    private static (Alternative Plan, SolveOptions Options)[] Searches(SolveOptions options)
    {
        SolveOptions whole = Whole(options);
        string wholeFlags = whole.Periods is null ? Words.Flags.Of(whole.Method) : Words.Flags.OnePeriod;
        int periods = options.Periods!.Value;
        return
        [
            (new(Alternative.Whole, "Best whole placement", wholeFlags), whole),
            (new(Alternative.Rota, $"Best rota of {Prose.Count(periods, "period")}", $"--periods {periods}"), options),
            (new(Alternative.Fractional, "Best with any fractions", Words.Flags.Of(Method.Exact)),
                options with { Periods = null }),
            (new("max-welfare", "Most welfare, stable or not", Words.Flags.Of(Method.MaxWelfare)),
                options with { Method = Method.MaxWelfare, Periods = null }),
        ];
    }
}
