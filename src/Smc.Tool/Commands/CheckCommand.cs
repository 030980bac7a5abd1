using System.CommandLine;
using Smc.Tool.Input;
using Smc.Tool.Output;

namespace Smc.Tool.Commands;

/// <summary><c>smc check</c></summary>
internal sealed class CheckCommand : Command
{
    private static readonly TimeSpan UsualTimeLimit = TimeSpan.FromSeconds(10);

    private readonly InputFlags _input = new();
    private readonly Option<string> _matching =
        Flags.File("--matching", "What solve wrote, as JSON or CSV, or a table of left agent, right agent and weight.");
    private readonly Option<Rational?> _epsilon = Flags.Epsilon();
    private readonly Option<TimeSpan?> _timeLimit = Flags.TimeLimit("For each of the searches behind efficiency and ex-post stability. Default: 10.");
    private readonly Option<int?> _threads = Flags.Threads();
    private readonly Option<string[]> _explain = Flags.Explain();
    private readonly Option<Format?> _format = Flags.Member("--format", "Default: the extension of --output, or table.", Format.Table, Format.Json);
    private readonly Option<string> _output = Flags.Output();

    public CheckCommand(Terminal terminal)
        : base("check", "Say whether a matching is feasible and stable, by every notion, and how efficient it is.")
    {
        _matching.Required = true;
        _input.AddTo(this, _matching, _epsilon, _timeLimit, _threads, _explain, _format, _output);
        SetAction(parsed => Run(parsed, terminal));
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        (string path, string? output) = (parsed.GetRequiredValue(_matching), parsed.GetValue(_output));
        Destination.Check([output], [path, .. _input.Paths(parsed)]);
        Matching<string, string> matching = Read(parsed, terminal, path);
        (string, string)? explained = AgentNames.FindPair(matching.Instance, parsed.GetValue(_explain));
        SolveOptions options = new() { Epsilon = parsed.GetValue(_epsilon) ?? 0, TimeLimit = parsed.GetValue(_timeLimit) ?? UsualTimeLimit };
        options = options with { Threads = parsed.GetValue(_threads) ?? options.Threads };
        bool isStable = matching.IsStable(options.Epsilon);
        Findings findings = new(matching, options.Epsilon, options.TimeLimit)
        {
            Optimum = isStable ? WatchedSolve.Run(matching.Instance, options, terminal).Solution : null,
            Explanation = explained is ({ } left, { } right) ? matching.Explain(left, right, options.Epsilon) : null,
        };
        Action<Findings, TextWriter> write = Flags.FormatOf(parsed.GetValue(_format), output) == Format.Json ? FindingsJson.Write : FindingsTable.Write;
        Destination.Write(output, terminal.Output, writer => write(findings, writer));
        return isStable ? ExitCode.Done : ExitCode.NotStable;
    }

    private Matching<string, string> Read(ParseResult parsed, Terminal terminal, string path)
    {
        using TableFiles files = new(terminal.Input);
        InputOptions options = _input.Options(parsed, terminal);
        return MatchingFile.Read(path, files, _input.Read(parsed, files, options), options);
    }
}
