using System.CommandLine;
using System.Globalization;
using Smc.Tool.Input;
using Smc.Tool.Output;
using Smc.Tool.Report;

namespace Smc.Tool.Commands;

/// <summary><c>smc solve</c></summary>
internal sealed class SolveCommand : Command
{
    private const int MostPeriods = 10_000;

    private readonly InputFlags _input = new();
    private readonly Option<Method?> _method =
        Flags.Member<Method>("--method", $"One of {string.Join(", ", Enum.GetValues<Method>().Select(Words.Of))}. Default: exact.");
    private readonly Option<Rational?> _epsilon = Flags.Epsilon();
    private readonly Option<TimeSpan?> _timeLimit =
        Flags.TimeLimit("When to stop with the best matching so far, or none. Default: 30. Ctrl+C does the same.");
    private readonly Option<double?> _gap = Flags.Value(
        "--gap", "G", "The relative gap that counts as optimal. Default: 1e-6.", "a number of 0 or more, such as 0.01", Flags.NonNegative);

    private readonly Option<int?> _threads = Flags.Threads();
    private readonly Option<bool> _mutualOnly = new("--mutual-only") { Description = "Place nobody with a partner whom they value at 0." };
    private readonly Option<bool> _lottery = new("--lottery") { Description = "Also give the matching as a lottery over integral matchings." };
    private readonly Option<long?> _draw = Flags.Value<long>(
        "--draw", "SEED", "Also draw from the lottery. A seed always gives the same draw.", "a whole number", text =>
            long.TryParse(text, CultureInfo.InvariantCulture, out long seed) ? seed : null);

    private readonly Option<int?> _schedule = Flags.Whole("--schedule", "PERIODS", "Also give a rota of this many equal periods.", MostPeriods);
    private readonly Option<string[]> _explain = Flags.Explain();
    private readonly Option<Format?> _format = Flags.Member<Format>("--format", "Default: the extension of --output, or table.");
    private readonly Option<string> _output = Flags.Output();
    private readonly Option<string> _report = Flags.File("--report", "Also write a self-contained HTML page that shows and explains the result.");

    public SolveCommand(Terminal terminal)
        : base("solve", "Find a matching: by default, the stable one with the most welfare.")
    {
        _method.HelpName = "M";
        _input.AddTo(this, _method, _epsilon, _timeLimit, _gap, _threads, _mutualOnly, _lottery, _draw, _schedule, _explain, _format, _output, _report);
        SetAction(parsed => Run(parsed, terminal));
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        (string? output, string? report) = (parsed.GetValue(_output), parsed.GetValue(_report));
        Destination.Check([output, report], _input.Paths(parsed));
        Instance<string, string> instance = _input.Read(parsed, terminal);
        (string, string)? explained = AgentNames.FindPair(instance, parsed.GetValue(_explain));
        SolveOptions options = OptionsOf(parsed);
        Matching<string, string> baseline = instance.Solve(options with { Method = Method.LeftProposing }).Matching;
        (Solution<string, string> solution, bool wasInterrupted) = WatchedSolve.Run(instance, options, terminal);
        Answer answer = new(solution, baseline)
        {
            Files = _input.Paths(parsed),
            WasInterrupted = wasInterrupted,
            IsMutualOnly = options.MutualOnly,
            WantsLottery = parsed.GetValue(_lottery),
            Seed = parsed.GetValue(_draw),
            PeriodCount = parsed.GetValue(_schedule),
            Explanation = explained is ({ } left, { } right) ? solution.Matching.Explain(left, right, solution.Epsilon) : null,
        };

        Format format = Flags.FormatOf(parsed.GetValue(_format), output);
        Destination.Write(output, terminal.Output, format switch
        {
            Format.Json => writer => AnswerJson.Write(answer, writer),
            Format.Csv => writer => AnswerCsv.Write(answer, writer, isFile: output is not (null or "-")),
            _ => writer => AnswerTable.Write(answer, writer),
        });

        // CSV has no place for the verdict, and a person who sent the result to a file still wants to see it.
        if (format == Format.Csv ? terminal.ShowsProgress || answer.NeedsCaution : terminal.ShowsProgress && output is not null)
        {
            AnswerTable.WriteSummary(answer, terminal.Error);
        }

        if (report is not null)
        {
            Destination.Write(report, terminal.Output, writer => HtmlReport.Write(answer, writer));
        }
    }

    private SolveOptions OptionsOf(ParseResult parsed)
    {
        SolveOptions usual = new();
        return new SolveOptions
        {
            Method = parsed.GetValue(_method) ?? usual.Method,
            Epsilon = parsed.GetValue(_epsilon) ?? usual.Epsilon,
            TimeLimit = parsed.GetValue(_timeLimit) ?? usual.TimeLimit,
            RelativeGap = parsed.GetValue(_gap) ?? usual.RelativeGap,
            Threads = parsed.GetValue(_threads) ?? usual.Threads,
            MutualOnly = parsed.GetValue(_mutualOnly),
        };
    }
}
