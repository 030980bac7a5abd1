using System.CommandLine;
using Smc.Tool.Input;
using Smc.Tool.Inspection;
using Smc.Tool.Output;

namespace Smc.Tool.Commands;

/// <summary><c>smc inspect</c></summary>
internal sealed class InspectCommand : InstanceCommand
{
    private static readonly Format[] Formats = [Format.Table, Format.Json];

    private readonly Option<Format?> _format = Flags.Member("--format", "Default: the extension of --output, or table.", Formats);
    private readonly Option<string> _output = Flags.Output();

    public InspectCommand(Terminal terminal)
        : base("inspect", "Show how each file is understood, and print the arguments that state that reading.")
    {
        Define(("What to write", [_output, _format, Sides]));
        SetAction(parsed => Run(parsed, terminal));
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        string? output = parsed.GetValue(_output);
        Format format = Flags.FormatOf(parsed.GetValue(_format), output, Formats);
        Destination.Check([output], Input.Paths(parsed));
        Extensions.WarnOfOutput(terminal, output, format);
        using TableFiles files = new(terminal.Input);
        InputInspection inspection =
            Instance.Inspect(options => WithNouns(Input.Read(parsed, files, options), parsed), Input.Options(parsed, terminal));
        string[] sides = parsed.GetValue(Sides) is { } nouns ? [Sides.Name, nouns] : [];
        string[] arguments = [.. Input.Arguments(parsed, inspection.Statement), .. sides];
        Action<InputInspection, string[], TextWriter> write =
            format == Format.Json ? InspectionJson.Write : InspectionTable.Write;
        Destination.Write(output, terminal.Output, writer => write(inspection, arguments, writer));
        terminal.Output.Flush();
        terminal.Report(inspection.Errors);
        return inspection.Errors.Count == 0 ? ExitCode.Done : ExitCode.BadInput;
    }
}
