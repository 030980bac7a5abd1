using System.CommandLine;
using System.Text;
using Smc.Core;
using Smc.Tool.Output;

namespace Smc.Tool.Commands;

// The flags that become InputOptions.
internal sealed partial class InputFlags
{
    private readonly Option<Reply?> _ranks =
        Flags.Member<Reply>("--ranks", "Whether a pair list's numbers are ranks, 1 being best.");
    private readonly Option<string> _rankValues =
        Text("--rank-values", "10,7,5",
            "What ranks 1, 2, 3 and so on are worth. Default: n, n - 1, ... with n possible partners.");
    private readonly Option<MarketSides?> _unlistedLast = Flags.Member(
        "--unlisted-last", "Who accepts partners whom they did not rank, in last place.",
        MarketSides.Left, MarketSides.Right, MarketSides.Both);
    private readonly Option<string> _scale =
        Text("--scale", "WORD=N,WORD=N", "The values of words, such as \"Keen=3,Willing=1,No=0\".");
    private readonly Option<RepeatedAnswers?> _repeats =
        Flags.Member<RepeatedAnswers>("--repeats", "Which row counts if a form was sent twice.");
    private readonly Option<string> _leftName = Text("--left-name", "COLUMN", "The header of the left agents' names.");
    private readonly Option<string> _rightName = Text("--right-name", "COLUMN", "The header of the right agents' names.");
    private readonly Option<string> _skipColumns =
        Text("--skip-columns", "A,B", "Columns to pass over: their headers, or words from them.");
    private readonly Option<RankLayout?> _rankLayout =
        Flags.Member<RankLayout>("--rank-layout", "Whether a rank file's cells name partners, or are the ranks of its columns.");
    private readonly Option<string> _encoding =
        new("--encoding") { HelpName = "NAME", Description = "The files' encoding, such as windows-1250 or shift_jis." };
    private readonly Option<char?> _delimiter =
        Flags.Value<char>("--delimiter", "CHARACTER", "What separates cells.", "one character, tab or space", Delimiter);
    private readonly Option<char?> _decimal =
        Flags.Choice("--decimal", "The decimal separator, which settles 1,234.", ("point", '.'), ("comma", ','));
    private readonly Option<Reply?> _header = Flags.Member<Reply>("--header", "Whether a pair list or a rank file has a header.");
    private readonly Option<string> _columns =
        new("--columns") { HelpName = "A,B,C,D", Description = "The headers of the pair list's four columns." };
    private readonly Option<MarketSide?> _leftRows =
        Flags.Member<MarketSide>("--left-rows", "Whose names head the rows of the left side's matrix or grid. Default: left.");
    private readonly Option<MarketSide?> _rightRows =
        Flags.Member<MarketSide>("--right-rows", "Whose names head the rows of the right side's matrix or grid.");
    private readonly Option<MarketSide?> _capacitySide =
        Flags.Member<MarketSide>("--capacity-side", "Whose capacities are listed.");
    private readonly Option<Case?> _case = Flags.Member<Case>("--case", "Whether Ann and ANN are one agent or two.");
    private readonly Option<bool> _unmatched =
        new("--allow-unmatched-names") { Description = "Accept files that each name agents whom the other lacks." };

    // The parser lets an option of type bool take no word but true or false, so these choices have types of their own.
    private enum Reply
    {
        Yes,
        No,
    }

    private enum Case
    {
        Ignore,
        Keep,
    }

    public InputOptions Options(ParseResult parsed, Terminal terminal) => WithLayouts(new InputOptions
    {
        Encoding = parsed.GetValue(_encoding) is { } name ? EncodingNamed(name) : null,
        Delimiter = parsed.GetValue(_delimiter),
        DecimalSeparator = parsed.GetValue(_decimal),
        HasHeader = parsed.GetValue(_header) is { } header ? header == Reply.Yes : null,
        Columns = parsed.GetValue(_columns) is { } columns ? FourColumns(columns) : null,
        LeftFileRows = parsed.GetValue(_leftRows),
        RightFileRows = parsed.GetValue(_rightRows),
        CapacitySide = parsed.GetValue(_capacitySide),
        IgnoreCase = parsed.GetValue(_case) is { } rule ? rule == Case.Ignore : null,
        AllowUnmatchedNames = parsed.GetValue(_unmatched),
        HasRanks = parsed.GetValue(_ranks) is { } ranks ? ranks == Reply.Yes : null,
        RankValues = parsed.GetValue(_rankValues) is { } values ? RankValues(values) : null,
        UnlistedLast = parsed.GetValue(_unlistedLast) ?? MarketSides.None,
        Scale = parsed.GetValue(_scale) is { } scale ? Scale(scale) : null,
        Repeats = parsed.GetValue(_repeats),
        LeftNameColumn = parsed.GetValue(_leftName),
        RightNameColumn = parsed.GetValue(_rightName),
        SkipColumns = parsed.GetValue(_skipColumns) is { } skipped ? SkippedColumns(skipped) : null,
        RankLayout = parsed.GetValue(_rankLayout),
        OnNote = note => terminal.Report(note),
        NameOption = option => $"{FlagOf(option).Name} {FlagOf(option).HelpName}".TrimEnd(),
        WriteSettings = settings => CommandLineText.Of(ArgumentsFor(settings)),
        OnWarning = warning => terminal.Report(warning, "warning: "),
    }, parsed);

    private static Option<string> Text(string name, string placeholder, string description) =>
        new(name) { HelpName = placeholder, Description = description };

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
                "--columns needs four headers with commas between them: left agent, right agent, "
                    + "the left's value, the right's value.");

    private static string[] SkippedColumns(string text) =>
        text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) is { Length: > 0 } headers
            ? headers
            : throw new UsageException("--skip-columns needs headers, or words from them, with commas between them.");

    private static IReadOnlyList<Rational> RankValues(string text) =>
        OptionText.ReadRankValues(text, out var values) is { } problem
            ? throw new UsageException($"--rank-values is {UserText.Quote(text)}, but they {problem}.")
            : values;

    private static IReadOnlyDictionary<string, Rational> Scale(string text) =>
        OptionText.ReadScale(text, out var scale) is { } problem ? throw new UsageException($"--scale {problem}.") : scale;

    private static Encoding EncodingNamed(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (ArgumentException)
        {
            throw new UsageException(
                $"--encoding is {UserText.Quote(name)}, but must name an encoding, such as utf-8, windows-1250 or shift_jis.");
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
        InputOption.HasRanks => _ranks,
        InputOption.RankValues => _rankValues,
        InputOption.UnlistedLast => _unlistedLast,
        InputOption.LeftNameColumn => _leftName,
        InputOption.RightNameColumn => _rightName,
        InputOption.Repeats => _repeats,
        InputOption.Scale => _scale,
        InputOption.SkipColumns => _skipColumns,
        InputOption.RankLayout => _rankLayout,
        InputOption.LeftRanks => _leftRanks,
        InputOption.RightRanks => _rightRanks,
        InputOption.LeftValues => _leftValues,
        InputOption.RightValues => _rightValues,
        InputOption.Instance => _instance,
        InputOption.Capacities => _capacities,
        InputOption.Groups => _groups,
        InputOption.Forbidden => _forbidden,
        InputOption.LeftColumns => _leftColumns,
        InputOption.RightColumns => _rightColumns,
        InputOption.CapacityColumns => _capacityColumns,
        InputOption.GroupColumns => _groupColumns,
        InputOption.LeftWhere => _leftWhere,
        InputOption.RightWhere => _rightWhere,
        InputOption.CapacityWhere => _capacityWhere,
        InputOption.LeftSeats => _leftSeats,
        InputOption.RightSeats => _rightSeats,
        InputOption.Rename => _rename,
        InputOption.Shift => _shift,
        InputOption.Conflict => _conflict,
        _ => throw new ArgumentOutOfRangeException(nameof(option)),
    };
}
