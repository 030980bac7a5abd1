using System.CommandLine;
using Smc.Core;
using Smc.Reports.Comparisons;
using Smc.Reports.Formats;
using Smc.Results.Explanations;
using Smc.Tool.Output;

namespace Smc.Tool.Commands;

/// <summary><c>smc compare</c></summary>
internal sealed class CompareCommand : InstanceCommand
{
    private static readonly SolveOptions Usual = new() { Periods = 4, TimeLimit = TimeSpan.FromSeconds(10) };
    private static readonly Format[] Formats = [Format.Table, Format.Json, Format.Csv];

    private readonly QuestionFlags _question = new(
        periods: "The number of periods in the rota. Default: 4.",
        timeLimit: "For each of the searches, or none. Default: 10. Ctrl+C stops them all.");

    private readonly Option<Format?> _format = Flags.Member("--format", "Default: the extension of --output, or table.", Formats);
    private readonly Option<string> _output = Flags.Output();

    public CompareCommand(Terminal terminal)
        : base("compare", "Put the main ways to allocate side by side, to see what sharing time would buy.")
    {
        Define(
            ("What to find", _question.Question),
            ("What to write", [_output, _format, Sides]),
            ("The searches", _question.Effort));
        SetAction(parsed => Run(parsed, terminal));
    }

    private static IEnumerable<Alternative> Alternatives(
        Instance<string, string> instance, SolveOptions options, Terminal terminal)
    {
        foreach (MarketSide side in Enum.GetValues<MarketSide>())
        {
            Noun noun = Noun.Of(instance.Market, side);
            string label = $"Gale-Shapley, {noun.Many} proposing";
            Solution<string, string> proposed = instance.Baseline(options, side);
            yield return new(Words.Of(proposed.Method), label, Words.Flags.Of(proposed.Method)) { Solution = proposed };
        }

        SolveOptions whole = QuestionFlags.Whole(options);
        string wholeFlags = whole.Periods is null ? Words.Flags.Of(whole.Method) : Words.Flags.OnePeriod;
        int periods = options.Periods!.Value;
        (Alternative Plan, SolveOptions Options)[] searches =
        [
            (new(Alternative.Whole, "Best whole placement", wholeFlags), whole),
            (new(Alternative.Rota, $"Best rota of {Prose.Count(periods, "period")}", $"--periods {periods}"), options),
            (new(Alternative.Fractional, "Best with any fractions", Words.Flags.Of(Method.Exact)),
                options with { Periods = null }),
            (new("max-welfare", "Most welfare, stable or not", Words.Flags.Of(Method.MaxWelfare)),
                options with { Method = Method.MaxWelfare, Periods = null }),
        ];
        bool wasInterrupted = false;
        foreach ((Alternative plan, SolveOptions asked) in searches)
        {
            string? refusal = wasInterrupted
                ? "Interrupted."
                : QuestionRules.Refusal(asked.Settings, instance.Market, Words.Flags);
            Solution<string, string>? solution = null;
            if (refusal is null)
            {
                (solution, wasInterrupted) = WatchedSolve.Run(instance, asked, terminal);
            }

            yield return plan with { Solution = solution, Refusal = refusal };
        }
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        string? output = parsed.GetValue(_output);
        Format format = Flags.FormatOf(parsed.GetValue(_format), output, Formats);
        SolveOptions options = _question.Options(parsed, Usual);
        Destination.Check([output], Input.Paths(parsed));
        Extensions.WarnOfOutput(terminal, output, format);
        Instance<string, string> instance = Named(Input.Read(parsed, terminal), parsed);
        if (QuestionRules.Refusal(QuestionFlags.Whole(options).Settings, instance.Market, Words.Flags) is { } refusal)
        {
            throw new UsageException(refusal);
        }

        Comparison comparison = new([.. Alternatives(instance, options, terminal)], options);
        Destination.Write(output, terminal.Output, format switch
        {
            Format.Json => comparison.WriteJson,
            Format.Csv => comparison.WriteCsv,
            _ => comparison.WriteTable,
        });
        if (format == Format.Csv)
        {
            comparison.Notes.ToList().ForEach(terminal.Tell);
        }
    }
}
