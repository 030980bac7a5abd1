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
    /// them, it warns and goes by the command line alone, since a plan may well be checked against other files.
    /// </summary>
    public Instance<string, string> ReadAsRecorded(
        ParseResult parsed, RecordedOption[] recorded, TableFiles files, Terminal terminal)
    {
        string[] added = [.. recorded.SelectMany(option => ArgumentsToAdd(option, parsed, terminal))];
        if (added.Length > 0)
        {
            string shown = CommandLineText.Of(added);
            try
            {
                Instance<string, string> instance = ReadWith([.. Arguments(parsed, new ReadingStatement([])), .. added]);
                terminal.Tell($"Read the files with the options of the solve, which --fresh-reading leaves out: {shown}");
                return instance;
            }
            catch (Exception exception) when (exception is InputException or UsageException)
            {
                terminal.Warn($"These files cannot be read with the options of the solve, so those were left out: {shown}");
                files.Rewind();
            }
        }

        return Read(parsed, files, Options(parsed, terminal));

        Instance<string, string> ReadWith(string[] arguments)
        {
            InputFlags flags = new();
            Command command = new("smc");
            flags.AddTo(command);
            ParseResult all = command.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
            return all.Errors is [var error, ..]
                ? throw new UsageException(error.Message)
                : flags.Read(all, files, flags.Options(all, terminal));
        }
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
