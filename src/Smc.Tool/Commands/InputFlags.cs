using System.CommandLine;
using System.Text;
using Smc.Core;
using Smc.Files;
using Smc.Tool.Input;

namespace Smc.Tool.Commands;

/// <summary>The part of a command line that names an instance's files and says how to read them.</summary>
internal sealed class InputFlags
{
    private readonly Argument<string?> _pairs =
        new("PAIRS_FILE") { Description = "A table with a row for each pair.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string> _leftValues = Flags.File("--left-values", "A matrix of what the left agents get, in place of PAIRS_FILE.");
    private readonly Option<string> _rightValues = Flags.File("--right-values", "A matrix of what the right agents get.");
    private readonly Option<string> _capacities = Flags.File("--capacities", "A table of agents and their numbers of seats.");
    private readonly Option<string> _encoding =
        new("--encoding") { HelpName = "NAME", Description = "The files' encoding, such as windows-1250 or shift_jis." };
    private readonly Option<char?> _delimiter =
        Flags.Value<char>("--delimiter", "CHARACTER", "What separates cells.", "one character, tab or space", Delimiter);
    private readonly Option<char?> _decimal = Flags.Choice("--decimal", "The decimal separator, which settles 1,234.", ("point", '.'), ("comma", ','));
    private readonly Option<bool?> _header = Flags.Choice("--header", "Whether the pair list has a header.", ("yes", true), ("no", false));
    private readonly Option<string> _columns = new("--columns") { HelpName = "A,B,C,D", Description = "The headers of the pair list's four columns." };
    private readonly Option<MarketSide?> _leftRows =
        Flags.Member<MarketSide>("--left-rows", "Whose names head the rows of --left-values. Default: left.");
    private readonly Option<MarketSide?> _rightRows = Flags.Member<MarketSide>("--right-rows", "Whose names head the rows of --right-values.");
    private readonly Option<MarketSide?> _capacitySide = Flags.Member<MarketSide>("--capacity-side", "Whose capacities are listed.");
    private readonly Option<bool?> _case = Flags.Choice("--case", "Whether Ann and ANN are one agent or two.", ("ignore", true), ("keep", false));
    private readonly Option<bool> _unmatched =
        new("--allow-unmatched-names") { Description = "Accept files that each name agents whom the other lacks." };

    /// <summary>Adds the files, then the command's own options, then the rarely needed ones that settle an ambiguity.</summary>
    public void AddTo(Command command, params Option[] own)
    {
        command.Add(_pairs);
        Option[] options = [_leftValues, _rightValues, _capacities, .. own, .. Enum.GetValues<InputOption>().Select(FlagOf)];
        Array.ForEach(options, command.Add);
    }

    /// <summary>The files that the command line names.</summary>
    public string[] Paths(ParseResult parsed)
    {
        string?[] given = [parsed.GetValue(_pairs), parsed.GetValue(_leftValues), parsed.GetValue(_rightValues), parsed.GetValue(_capacities)];
        return [.. given.OfType<string>().Select(argument => TableFiles.SplitSheet(argument).Path).Distinct()];
    }

    public InputOptions Options(ParseResult parsed, Terminal terminal) => new()
    {
        Encoding = parsed.GetValue(_encoding) is { } name ? EncodingNamed(name) : null,
        Delimiter = parsed.GetValue(_delimiter),
        DecimalSeparator = parsed.GetValue(_decimal),
        HasHeader = parsed.GetValue(_header),
        Columns = parsed.GetValue(_columns) is { } columns ? FourColumns(columns) : null,
        LeftFileRows = parsed.GetValue(_leftRows),
        RightFileRows = parsed.GetValue(_rightRows),
        CapacitySide = parsed.GetValue(_capacitySide),
        IgnoreCase = parsed.GetValue(_case),
        AllowUnmatchedNames = parsed.GetValue(_unmatched),
        NameOption = option => $"{FlagOf(option).Name} {FlagOf(option).HelpName}".TrimEnd(),
        OnWarning = warning => terminal.Error.WriteLine($"smc: warning: {warning}"),
    };

    public Instance<string, string> Read(ParseResult parsed, TableFiles files, InputOptions options)
    {
        TableResult result = (parsed.GetValue(_pairs), parsed.GetValue(_leftValues), parsed.GetValue(_rightValues)) switch
        {
            ({ } pairs, null, null) => TableReader.ReadPairs(files.Open(pairs), Capacities(), options),
            (null, { } left, { } right) => TableReader.ReadMatrices(files.Open(left), files.Open(right), Capacities(), options),
            _ => throw new UsageException("Give either a pair list, or both --left-values and --right-values."),
        };
        return InputFiles.ToInstance(result, options);

        TableSource? Capacities() => parsed.GetValue(_capacities) is { } path ? files.Open(path) : null;
    }

    public Instance<string, string> Read(ParseResult parsed, Terminal terminal)
    {
        using TableFiles files = new(terminal.Input);
        return Read(parsed, files, Options(parsed, terminal));
    }

    private static char? Delimiter(string text) => text switch
    {
        "tab" or @"\t" => '\t',
        "space" => ' ',
        [not ('"' or '\r' or '\n' or '\0') and char only] => only,
        _ => null,
    };

    private static string[] FourColumns(string text) =>
        text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) is { Length: 4 } four
            ? four
            : throw new UsageException(
                "--columns needs four headers with commas between them: left agent, right agent, the left's value, the right's value.");

    private static Encoding EncodingNamed(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (ArgumentException)
        {
            throw new UsageException($"--encoding is {UserText.Quote(name)}, but must name an encoding, such as utf-8, windows-1250 or shift_jis.");
        }
    }

    private Option FlagOf(InputOption option) => option switch
    {
        InputOption.Encoding => _encoding,
        InputOption.Delimiter => _delimiter,
        InputOption.DecimalSeparator => _decimal,
        InputOption.HasHeader => _header,
        InputOption.Columns => _columns,
        InputOption.LeftFileRows => _leftRows,
        InputOption.RightFileRows => _rightRows,
        InputOption.CapacitySide => _capacitySide,
        InputOption.IgnoreCase => _case,
        InputOption.AllowUnmatchedNames => _unmatched,
        _ => throw new ArgumentOutOfRangeException(nameof(option)),
    };
}
