using System.CommandLine;
using Smc.Core;
using Smc.Files;
using Smc.Inspection;
using Smc.Tool.Input;
using Smc.Tool.Output;

namespace Smc.Tool.Commands;

// Reading the files again with the options that a result records.
internal sealed partial class InputFlags
{
    /// <summary>
    /// Reads the instance with the recorded options, except those that the command line gives itself. If the files do not fit
    /// them, it warns and goes by the command line alone, since a plan may well be checked against other files. If that fails
    /// too, the first error is the one reported: the second may only say that the files need the recorded options.
    /// </summary>
    public Instance<string, string> ReadAsRecorded(
        ParseResult parsed, RecordedOption[] recorded, TableFiles files, Terminal terminal)
    {
        InputOptions given = Options(parsed, terminal);
        string[] added = [.. recorded.SelectMany(option => ArgumentsToAdd(option, parsed, terminal))];
        if (added.Length == 0)
        {
            return Read(parsed, files, given);
        }

        string shown = CommandLineText.Of(added);
        try
        {
            string[] arguments = [.. Arguments(parsed, new ReadingStatement([])), .. added];
            Instance<string, string> instance = ReadWith(arguments, files, terminal);
            terminal.Tell($"Read the files with the options of the solve, which --fresh-reading leaves out: {shown}");
            return instance;
        }
        catch (Exception first) when (first is InputException or UsageException)
        {
            files.Rewind();
            try
            {
                Instance<string, string> instance = Read(parsed, files, given);
                string cause = first is InputException { Problems: [var problem, ..] }
                    ? $"{problem.Place}: {problem.Cause}"
                    : first.Message;
                terminal.Warn($"These files cannot be read with the options of the solve, so those were left out: {shown}");
                terminal.Tell($"  With them: {cause}");
                return instance;
            }
            catch (Exception second) when (second is InputException or UsageException)
            {
                if (second.Message != first.Message)
                {
                    terminal.Tell($"Tried the options of the solve, which --fresh-reading leaves out: {shown}");
                }
            }

            throw;
        }
    }

    private static Instance<string, string> ReadWith(string[] arguments, TableFiles files, Terminal terminal)
    {
        InputFlags flags = new();
        Command command = new("smc");
        flags.AddTo(command);
        ParseResult parsed = command.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        return parsed.Errors is [var error, ..]
            ? throw new UsageException(error.Message)
            : flags.Read(parsed, files, flags.Options(parsed, terminal));
    }

    private string[] ArgumentsToAdd(RecordedOption recorded, ParseResult parsed, Terminal terminal)
    {
        if (RecordedOptions.Named(recorded.Name) is not { } option)
        {
            terminal.Warn($"The result records the reading option {UserText.Quote(recorded.Name)}, which is unknown.");
            return [];
        }

        Option flag = FlagOf(option);
        return parsed.GetResult(flag) is { Implicit: false } ? []
            : flag == _unmatched ? [flag.Name]
            : WithValue(flag, recorded.Value);
    }
}
