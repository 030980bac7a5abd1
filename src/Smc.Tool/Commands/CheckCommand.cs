using System.CommandLine;
using Smc.Core;
using Smc.Reports.Formats;
using Smc.Results.Explanations;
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
    private readonly Option<bool> _asSolved = new("--as-solved")
    {
        Description = "Judge a JSON result at the ε and by the seat rule that it was solved by, as a workbook is judged.",
    };

    private readonly Option<bool> _freshReading = new("--fresh-reading")
    {
        Description = "Read the input by this command line alone, without the reading options that the result records.",
    };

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
            ("What to check", [_matching, _asSolved, _seats, _epsilon, _freshReading]),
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
        (Rational epsilon, SeatRule rule) = CriterionOf(parsed, plan);
        TimeSpan timeLimit = parsed.GetValue(_timeLimit) ?? UsualTimeLimit;
        SolveOptions options = new() { Epsilon = epsilon, Seats = rule, TimeLimit = timeLimit };
        options = options with { Threads = parsed.GetValue(_threads) ?? options.Threads };
        Findings findings = new(plan, epsilon, rule, timeLimit);
        WarnIfSolvedOtherwise(plan, findings, terminal);
        if (findings.IsStable && Findings.HasEfficiency(instance.Market))
        {
            findings.Optimum = WatchedSolve.Run(instance, options, terminal).Solution;
        }

        findings.Explanation = explained is ({ } left, { } right) ? findings.Explain(left, right, findings.Rule) : null;
        Action<Findings, TextWriter> write = format == Format.Json ? FindingsJson.Write : FindingsTable.Write;
        Destination.Write(output, terminal.Output, writer => write(findings, writer));
        return findings.IsStable ? ExitCode.Done : ExitCode.NotStable;
    }

    /// <summary>The ε and the seat rule that decide the verdict.</summary>
    private (Rational Epsilon, SeatRule Rule) CriterionOf(ParseResult parsed, Plan plan)
    {
        Market market = plan.Matching.Instance.Market;
        Rational? epsilon = parsed.GetValue(_epsilon);
        SeatRule? seats = parsed.GetValue(_seats);
        if (QuestionRules.Refusal(new Settings(Method.Exact, Periods: 1, seats), market, Words.Flags) is { } refusal)
        {
            throw new UsageException(refusal);
        }

        if (!parsed.GetValue(_asSolved))
        {
            return plan.IsWorkbook
                ? (epsilon ?? plan.Epsilon ?? 0, QuestionRules.SeatsToCheckBy(seats ?? plan.Seats, market))
                : (epsilon ?? 0, QuestionRules.SeatsToCheckBy(seats, market));
        }

        if (epsilon is not null || seats is not null)
        {
            throw new UsageException("--as-solved takes ε and the seat rule from the result. Leave out --epsilon and --seats.");
        }

        return AsSolved(plan) ?? throw new UsageException(
            "--as-solved needs a workbook or JSON that solve wrote, and this matching does not say how it was solved. "
            + "Give --epsilon and --seats instead.");
    }

    private static (Rational Epsilon, SeatRule Rule)? AsSolved(Plan plan) =>
        plan.Epsilon is { } epsilon ? (epsilon, QuestionRules.SeatsToCheckBy(plan.Seats, plan.Matching.Instance.Market)) : null;

    private static void WarnIfSolvedOtherwise(Plan plan, Findings findings, Terminal terminal)
    {
        if (AsSolved(plan) is (var epsilon, var rule) && findings.IsFeasible
            && plan.Matching.IsStable(epsilon, rule) != findings.IsStable)
        {
            string seats = findings.Market.HasCapacities ? $" by the {Words.Of(rule)} seat" : "";
            terminal.Warn($"This plan was solved at ε = {Figures.Of(epsilon)}{seats}, and judged so it is "
                + $"{(findings.IsStable ? "not stable" : "stable")}. --as-solved makes that the verdict.");
        }
    }

    private Plan Read(ParseResult parsed, Terminal terminal, string path)
    {
        using TableFiles files = new(terminal.Input);
        RecordedOption[] recorded = parsed.GetValue(_freshReading) ? [] : MatchingFile.ReadOptions(path, files);
        files.Rewind();
        Instance<string, string> instance = Named(Input.ReadAsRecorded(parsed, recorded, files, terminal), parsed);
        return MatchingFile.Read(path, files, instance, Input.Options(parsed, terminal));
    }
}
