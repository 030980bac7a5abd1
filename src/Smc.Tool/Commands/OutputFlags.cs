using System.CommandLine;
using Smc.Reports;
using Smc.Reports.Outcomes;
using Smc.Tool.Output;

namespace Smc.Tool.Commands;

/// <summary>The part of <c>solve</c>'s command line that says where the result goes.</summary>
internal sealed class OutputFlags
{
    private readonly Option<string> _output =
        Flags.File("--output", "Write the result to this file, whole or not at all: a workbook (.xlsx), .csv, .json or text.");

    private readonly Option<Format?> _format = Flags.Member<Format>("--format", "Default: the extension of --output, or table.");
    private readonly Option<string> _report =
        Flags.File("--report", "Also write an HTML page that shows and explains the result. It holds every valuation.");

    private readonly Option<string> _publicReport =
        Flags.File("--public-report", "Also write that page without anyone's valuations or ranks, for publishing.");

    private readonly Option<string> _statements = new("--statements")
    {
        HelpName = "FOLDER",
        Description = "Also write a page for each person: their place or rota, and why not each partner that they preferred.",
    };

    public Option[] Options => [_output, _format, _report, _publicReport, _statements];

    /// <summary>Refuses or warns of an output before any time is spent on a solve.</summary>
    public void Check(ParseResult parsed, string[] inputs, Terminal terminal)
    {
        (string? output, Format format) = (parsed.GetValue(_output), FormatOf(parsed));
        if (format == Format.Xlsx && !IsFile(output))
        {
            throw new UsageException("A workbook needs a file. Add --output plan.xlsx.");
        }

        string?[] files = [output, parsed.GetValue(_report), parsed.GetValue(_publicReport)];
        Destination.Check(files, inputs, workbook: format == Format.Xlsx ? output : null);
        Extensions.WarnOfOutput(
            terminal, output, format, "For a web page use --report, and for a workbook end the name in .xlsx.");
        Extensions.WarnOfPage(terminal, _report.Name, parsed.GetValue(_report));
        Extensions.WarnOfPage(terminal, _publicReport.Name, parsed.GetValue(_publicReport));
        if (parsed.GetValue(_statements) is { } folder)
        {
            StatementFolder.Check(folder, files);
        }
    }

    public void Write(Answer answer, ParseResult parsed, Terminal terminal)
    {
        (string? output, Format format) = (parsed.GetValue(_output), FormatOf(parsed));
        SolutionReports<string, string> reports = new(answer, answer.Instance);
        if (format == Format.Xlsx)
        {
            Destination.WriteBytes(output!, reports.Workbook.WriteTo);
        }
        else
        {
            Destination.Write(output, terminal.Output, format switch
            {
                Format.Json => writer => AnswerJson.Write(answer, writer),
                Format.Csv => writer => AnswerCsv.Write(answer, writer, IsFile(output)),
                _ => writer => AnswerTable.Write(answer, writer),
            });
        }

        // CSV has no place for the verdict, and a person who sent the result to a file still wants to see it.
        if ((format == Format.Csv || IsFile(output)) && (terminal.ShowsProgress || answer.NeedsCaution))
        {
            AnswerTable.WriteSummary(answer, terminal.Error);
        }

        if (parsed.GetValue(_report) is { } report)
        {
            Destination.Write(report, terminal.Output, reports.PrivateReport.WriteTo);
        }

        if (parsed.GetValue(_publicReport) is { } copy)
        {
            Destination.Write(copy, terminal.Output, reports.PublicReport.WriteTo);
            PublishedNames.Report(answer.Instance, copy, terminal);
        }

        if (parsed.GetValue(_statements) is { } folder)
        {
            StatementFolder.Write(folder, reports);
        }
    }

    private static bool IsFile(string? output) => output is not (null or "-" or "/dev/stdout");

    private Format FormatOf(ParseResult parsed) => Flags.FormatOf(parsed.GetValue(_format), parsed.GetValue(_output));
}
