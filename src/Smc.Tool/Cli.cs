using System.CommandLine;
using Smc.Core;
using Smc.Tool.Commands;
using Smc.Tool.Generate;

namespace Smc.Tool;

/// <summary>Parses the command line, runs its command, and turns every failure into a message and an exit code.</summary>
internal static class Cli
{
    public static Command[] Commands(Terminal terminal) =>
    [
        new SolveCommand(terminal),
        new InspectCommand(terminal),
        new CompareCommand(terminal),
        new CheckCommand(terminal),
        new ExportCommand(terminal),
        new GenerateCommand(terminal),
    ];

    public static int Run(string[] arguments, Terminal terminal)
    {
        Command root = Help.Root("Finds, checks and explains stable placements and rotas.", Commands(terminal));

        // A file's name may start with @.
        ParseResult parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            int code = Invoke(parsed, arguments, terminal);
            terminal.Output.Flush();
            return code;
        }
        catch (InputException exception) when (exception.Problems.Count > 0)
        {
            terminal.Report(exception.Problems);
            return ExitCode.BadInput;
        }
        catch (PlatformNotSupportedException exception)
        {
            return Fail(ExitCode.Fault, exception.Message);
        }
        catch (Exception exception)
            when (exception is UsageException or InputException or NotSupportedException or IOException
                or UnauthorizedAccessException)
        {
            return Fail(ExitCode.BadInput, exception.Message);
        }
        catch (OutOfMemoryException)
        {
            return Fail(ExitCode.BadInput, "The input is too large for the memory that is available.");
        }
        catch (OperationCanceledException)
        {
            return Fail(ExitCode.Interrupted, "Interrupted before there was a result.");
        }
        catch (Exception exception)
        {
            string[] details = exception.ToString().Split(Environment.NewLine);
            return Fail(ExitCode.Fault, ["This is a fault in Smc. Please report it, with what follows.", .. details]);
        }

        int Fail(int code, params string[] lines)
        {
            Array.ForEach(lines, line => terminal.Error.WriteLine("smc: " + UserText.Printable(line)));
            return code;
        }
    }

    private static int Invoke(ParseResult parsed, string[] arguments, Terminal terminal)
    {
        if (arguments.Length == 0)
        {
            parsed.RootCommandResult.Command.Parse("--help").Invoke(new InvocationConfiguration { Output = terminal.Error });
            return ExitCode.BadInput;
        }

        // The library's own report of these would print the whole help and return 1, which here means "not stable".
        if (parsed.Errors.Count > 0)
        {
            string command = parsed.CommandResult.Parent is null ? "smc" : $"smc {parsed.CommandResult.Command.Name}";
            IEnumerable<string> errors = parsed.Errors.Select(error =>
                error.Message.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal));
            throw new UsageException($"{string.Join(' ', errors)} See '{command} --help'.");
        }

        return parsed.Invoke(new InvocationConfiguration
        {
            Output = terminal.Output,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
        });
    }
}
