using System.CommandLine;
using Smc.Core;
using Smc.Reports.Comparisons;
using Smc.Reports.Formats;
using Smc.Reports.Outcomes;
using Smc.Tool.Input;
using Smc.Tool.Output;

namespace Smc.Tool.Commands;

/// <summary><c>smc solve</c></summary>
internal sealed class SolveCommand : InstanceCommand
{
    private readonly Option<Method?> _method = Flags.Member<Method>(
        "--method",
        "One of the methods below. Default: exact. Without --periods, groups and ranks that have no --rank-values "
        + "get whole placements.");

    private readonly QuestionFlags _question = new(
        periods: "Find the best rota of K equal periods that is exactly stable. 1 gives whole placements.",
        timeLimit: "When to stop with the best matching so far, or none. Default: 30. Ctrl+C does the same.");

    private readonly Option<bool> _verbose =
        new("--verbose") { Description = "Say on standard error where the search's time went." };
    private readonly Option<bool> _lottery =
        new("--lottery") { Description = "Also give the matching as a lottery over whole placements." };
    private readonly Option<long?> _draw =
        Flags.Seed("--draw", "SEED", "Also draw from the lottery. A seed always gives the same draw.");
    private readonly Option<int?> _schedule = Flags.Whole(
        "--schedule",
        "PERIODS",
        "Also round the matching to a rota, which may be unstable. --periods gives a stable one.",
        QuestionRules.MostPeriods);

    private readonly Option<string[]> _explain = Flags.Explain();
    private readonly OutputFlags _outputs = new();

    public SolveCommand(Terminal terminal)
        : base("solve", "Find a placement or a rota: by default, the stable one with the most welfare.")
    {
        _method.HelpName = "M";
        Define(
            ("What to find", [_method, .. _question.Question]),
            ("What to write", [.. _outputs.Options, _explain, Sides]),
            ("Carrying out fractions", [_lottery, _draw, _schedule]),
            ("The search", [.. _question.Effort, _verbose]));
        SetAction(parsed => Run(parsed, terminal));
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        SolveOptions asked = _question.Options(parsed, new SolveOptions { Method = parsed.GetValue(_method) ?? Method.Exact });
        if (asked.Periods is not null && parsed.GetValue(_schedule) is not null)
        {
            throw new UsageException("--periods already gives a rota, with no rounding. Leave out --schedule.");
        }

        _outputs.Check(parsed, Input.Paths(parsed), terminal);
        Instance<string, string> instance = Named(Input.Read(parsed, terminal), parsed);
        (string, string)? explained = AgentNames.FindPair(instance, parsed.GetValue(_explain));
        SolveOptions options = Settle(asked, instance.Market, parsed, terminal);
        Matching<string, string> baseline = instance.Baseline(options).Matching;
        (Solution<string, string> solution, bool wasInterrupted) = WatchedSolve.Run(instance, options, terminal);
        if (parsed.GetValue(_verbose))
        {
            StatisticsTable.Write(solution, terminal.Error);
        }

        Answer answer = new(solution, baseline)
        {
            Files = Input.Paths(parsed),
            WasInterrupted = wasInterrupted,
            WantsLottery = parsed.GetValue(_lottery),
            Seed = parsed.GetValue(_draw),
            PeriodCount = parsed.GetValue(_schedule),
            Explained = explained,
        };
        _outputs.Write(answer, parsed, terminal);
    }

    /// <summary>Chooses whole placements where the input calls for them, and refuses what the method cannot take.</summary>
    private SolveOptions Settle(SolveOptions asked, Market market, ParseResult parsed, Terminal terminal)
    {
        string? reason = parsed.GetValue(_method) is not null || asked.Periods is not null ? null
            : market.HasGroups ? "groups need them."
            : QuestionRules.HasOnlyRanks(market)
                ? "ranks do not say how much better one choice is than the next. To share time, add --periods K."
            : null;
        SolveOptions options = reason is null ? asked : Alternatives.Whole(asked);
        if (QuestionRules.Refusal(options.Settings, market, Words.Flags) is { } refusal)
        {
            throw new UsageException(refusal);
        }

        if (reason is not null)
        {
            terminal.Tell($"Giving whole placements, since {reason}");
        }

        return options;
    }
}
