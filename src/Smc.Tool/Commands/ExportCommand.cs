using System.CommandLine;
using Smc.Tool.Output;

namespace Smc.Tool.Commands;

/// <summary><c>smc export</c></summary>
internal sealed class ExportCommand : InstanceCommand
{
    private readonly Option<Method?> _model =
        Flags.Member("--model", "The program. Default: opt-stab.", Method.OptStab, Method.OptThresh);
    private readonly Option<ModelFormat?> _format =
        Flags.Member<ModelFormat>("--format", "The file format. Default: the extension of --output, or lp.");
    private readonly Option<Rational?> _epsilon = Flags.Epsilon();
    private readonly Option<string> _output = Flags.Output();

    public ExportCommand(Terminal terminal)
        : base("export", "Write one of the paper's two programs for another solver.")
    {
        Define(("What to write", [_model, _epsilon, _output, _format]));
        SetAction(parsed => Run(parsed, terminal));
    }

    private enum ModelFormat
    {
        Lp,
        Mps,
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        string? output = parsed.GetValue(_output);
        Destination.Check([output], Input.Paths(parsed));
        InstanceModels<string, string> models = Input.Read(parsed, terminal).Models;
        LinearModel model = (parsed.GetValue(_model) ?? Method.OptStab, parsed.GetValue(_epsilon)) switch
        {
            (Method.OptStab, null) => models.OptStab,
            (Method.OptStab, { } epsilon) => models.OptStabAt(epsilon),
            (_, null) => models.OptThresh,
            _ => throw new UsageException("--epsilon applies to --model opt-stab only."),
        };
        Destination.Write(
            output,
            terminal.Output,
            Flags.FormatOf(parsed.GetValue(_format), output) == ModelFormat.Lp ? model.WriteLp : model.WriteMps);
    }
}
