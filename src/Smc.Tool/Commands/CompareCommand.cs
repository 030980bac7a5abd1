using System.CommandLine;
using Smc.Reports;
using Smc.Reports.Comparisons;
using Smc.Reports.Formats;
using Smc.Tool.Output;

namespace Smc.Tool.Commands;

/// <summary><c>smc compare</c></summary>
internal sealed class CompareCommand : InstanceCommand
{
    private static readonly SolveOptions Usual = new() { TimeLimit = TimeSpan.FromSeconds(10) };
    private static readonly Format[] Formats = [Format.Table, Format.Json, Format.Csv];

    private readonly QuestionFlags _question = new(
        periods: $"The number of periods in the rota. Default: {Alternatives.DefaultPeriods}.",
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

    private void Run(ParseResult parsed, Terminal terminal)
    {
        string? output = parsed.GetValue(_output);
        Format format = Flags.FormatOf(parsed.GetValue(_format), output, Formats);
        SolveOptions options = _question.Options(parsed, Usual);
        Destination.Check([output], Input.Paths(parsed));
        Extensions.WarnOfOutput(terminal, output, format);
        Instance<string, string> instance = Named(Input.Read(parsed, terminal), parsed);
        MethodComparison comparison = new(Alternatives.Compare(
            instance, shown: instance, options, Words.Flags, asked => WatchedSolve.Run(instance, asked, terminal)));
        Destination.Write(output, terminal.Output, format switch
        {
            Format.Json => comparison.Json.WriteTo,
            Format.Csv => comparison.Csv.WriteTo,
            _ => comparison.Table.WriteTo,
        });
        if (format == Format.Csv)
        {
            comparison.Notes.ToList().ForEach(terminal.Tell);
        }
    }
}
