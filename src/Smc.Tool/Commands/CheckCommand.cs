using System.CommandLine;
using Smc.Core;
using Smc.Reports.Formats;
using Smc.Tool.Input;
using Smc.Tool.Output;

namespace Smc.Tool.Commands;

/// <summary><c>smc check</c></summary>
internal sealed class CheckCommand : InstanceCommand
{
    private static readonly TimeSpan UsualTimeLimit = TimeSpan.FromSeconds(10);
    private static readonly Format[] Formats = [Format.Table, Format.Json];

    private readonly Option<string> _matching = Flags.File(
        "--matching",
        "What solve wrote, as a workbook, JSON or CSV, edited or not; or a table of left agent, right agent and weight.");

    private readonly Option<SeatRule?> _seats = Flags.Member<SeatRule>(
        "--seats",
        "The rule that decides the verdict. Default: the one that a workbook was solved by. For any other matching, "
        + "worst for ranks without --rank-values, seats on both sides and groups, or else average.");

    private readonly Option<Rational?> _epsilon = Flags.Epsilon(usual: "the one that a workbook was solved at, or else 0");
    private readonly Option<TimeSpan?> _timeLimit =
        Flags.TimeLimit("For each of the searches behind efficiency and ex-post stability. Default: 10.");
    private readonly Option<int?> _threads = Flags.Threads();
    private readonly Option<string[]> _explain = Flags.Explain();
    private readonly Option<Format?> _format = Flags.Member("--format", "Default: the extension of --output, or table.", Formats);
    private readonly Option<string> _output = Flags.Output();

    public CheckCommand(Terminal terminal)
        : base("check", "Say whether a matching is feasible and stable, what breaks it, and how efficient it is.")
    {
        _matching.Required = true;
        Define(
            ("What to check", [_matching, _seats, _epsilon]),
            ("What to write", [_output, _format, _explain, Sides]),
            ("The searches", [_timeLimit, _threads]));
        SetAction(parsed => Run(parsed, terminal));
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        (string path, string? output) = (parsed.GetRequiredValue(_matching), parsed.GetValue(_output));
        Format format = Flags.FormatOf(parsed.GetValue(_format), output, Formats);
        Destination.Check([output], [TableFiles.SplitSheet(path).Path, .. Input.Paths(parsed)]);
        Extensions.WarnOfOutput(terminal, output, format);
        Plan plan = Read(parsed, terminal, path);
        Instance<string, string> instance = plan.Matching.Instance;
        (string, string)? explained = AgentNames.FindPair(instance, parsed.GetValue(_explain));
        SolveOptions options = new()
        {
            Epsilon = parsed.GetValue(_epsilon) ?? plan.Epsilon ?? 0,
            Seats = RuleOf(parsed, plan),
            TimeLimit = parsed.GetValue(_timeLimit) ?? UsualTimeLimit,
        };
        options = options with { Threads = parsed.GetValue(_threads) ?? options.Threads };
        Findings findings = new(plan, options.Epsilon, options.Seats!.Value, options.TimeLimit);
        if (findings.IsStable && Findings.HasEfficiency(instance.Market))
        {
            findings.Optimum = WatchedSolve.Run(instance, options, terminal).Solution;
        }

        findings.Explanation = explained is ({ } left, { } right) ? findings.Explain(left, right, findings.Rule) : null;
        Action<Findings, TextWriter> write = format == Format.Json ? FindingsJson.Write : FindingsTable.Write;
        Destination.Write(output, terminal.Output, writer => write(findings, writer));
        return findings.IsStable ? ExitCode.Done : ExitCode.NotStable;
    }

    private SeatRule RuleOf(ParseResult parsed, Plan plan)
    {
        Market market = plan.Matching.Instance.Market;
        Settings asked = new(Method.Exact, Periods: 1, parsed.GetValue(_seats));
        return QuestionRules.Refusal(asked, market, Words.Flags) is { } refusal
            ? throw new UsageException(refusal)
            : market.RuleFor(asked.Seats ?? plan.Seats ?? (HasOnlyRanks(market) ? SeatRule.Worst : SeatRule.Average));
    }

    private Plan Read(ParseResult parsed, Terminal terminal, string path)
    {
        using TableFiles files = new(terminal.Input);
        InputOptions options = Input.Options(parsed, terminal);
        return MatchingFile.Read(path, files, Named(Input.Read(parsed, files, options), parsed), options);
    }
}
