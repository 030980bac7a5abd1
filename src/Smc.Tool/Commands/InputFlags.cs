using System.CommandLine;
using Smc.Core;
using Smc.Files;
using Smc.Inspection;
using Smc.Tool.Input;
using Smc.Tool.Output;

namespace Smc.Tool.Commands;

/// <summary>The part of a command line that names an instance's files and says how to read them.</summary>
internal sealed partial class InputFlags
{
    private readonly Argument<string?> _pairs = new("PAIRS_FILE")
    {
        Description = "A table with a row for each pair and its values. Higher values are better.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> _leftRanks =
        Flags.File("--left-ranks", "The left agents' rankings, 1 being best: a form's export, choices, a grid or lists.");

    private readonly Option<string> _rightRanks =
        Flags.File("--right-ranks", "The right agents' rankings. A side with no file values everyone alike.");

    private readonly Option<string> _leftValues =
        Flags.File("--left-values", "A matrix of what the left agents get. Higher is better.");
    private readonly Option<string> _rightValues = Flags.File("--right-values", "A matrix of what the right agents get.");
    private readonly Option<string> _instance = Flags.File("--instance", "A whole instance in the research tools' text format.");
    private readonly Option<string> _capacities =
        Flags.File("--capacities", "A table of agents with their seats, and any minimums and groups.");
    private readonly Option<string> _groups =
        Flags.File("--groups", "A table of groups, such as supervisors, and their capacities.");
    private readonly Option<string> _pinned = Flags.File("--pinned", "A table of pairs that must be together: left, right.");
    private readonly Option<string> _forbidden = Flags.File("--forbidden", "A table of pairs that must not be together.");
    private readonly Option<string> _eligible =
        Flags.File("--eligible", "The only pairs that may be together, as a grid of yes and no or as a list.");

    /// <summary>The options under the titles that help gives them.</summary>
    public IReadOnlyList<(string Title, Option[] Options)> Groups =>
    [
        ("Input", [.. FileFlags, _rightSeats, _leftSeats]),
        ("Rankings and forms", [_ranks, _rankValues, _unlistedLast, _scale, _shift, _conflict, _rename, _repeats]),
        ("Stating how a table is read",
            [_leftColumns, _rightColumns, _capacityColumns, _groupColumns, _leftWhere, _rightWhere, _capacityWhere,
                _leftName, _rightName, _skipColumns]),
        ("Reading the files",
            [_encoding, _delimiter, _decimal, _header, _columns, _rankLayout, _leftRows, _rightRows,
                _capacitySide, _case, _unmatched]),
    ];

    private Option<string>[] FileFlags =>
        [_leftRanks, _rightRanks, _leftValues, _rightValues, _instance, _capacities, _groups, _pinned, _forbidden, _eligible];

    /// <summary>Adds the files, then the command's own options, then those that say how to read the files.</summary>
    public void AddTo(Command command, params Option[] own)
    {
        command.Add(_pairs);
        Option[] options = [.. Groups[0].Options, .. own, .. Groups.Skip(1).SelectMany(group => group.Options)];
        Array.ForEach(options, command.Add);
    }

    /// <summary>The files that the command line names.</summary>
    public string[] Paths(ParseResult parsed)
    {
        string?[] given = [parsed.GetValue(_pairs), .. FileFlags.Select(flag => parsed.GetValue(flag))];
        return [.. given.OfType<string>().Select(argument => TableFiles.SplitSheet(argument).Path).Distinct()];
    }

    /// <summary>Whether either side's preferences are given as ranks.</summary>
    public bool HasRanks(ParseResult parsed) =>
        (parsed.GetValue(_leftRanks) ?? parsed.GetValue(_rightRanks) ?? parsed.GetValue(_instance)) is not null
        || parsed.GetValue(_ranks) == Reply.Yes;

    /// <summary>
    /// The arguments that name the same input, with a reading's own settings in place of those that they replace.
    /// </summary>
    public string[] Arguments(ParseResult parsed, ReadingStatement statement)
    {
        string[] pairs = parsed.GetValue(_pairs) is { } path ? [path] : [];
        IEnumerable<Option> kept = Groups.SelectMany(group => group.Options).Except(statement.Replaced.Select(FlagOf));
        return [.. pairs, .. kept.SelectMany(AsGiven), .. ArgumentsFor(statement.Settings)];

        IEnumerable<string> AsGiven(Option flag)
        {
            if (flag == _unmatched)
            {
                return parsed.GetValue(_unmatched) ? [flag.Name] : [];
            }

            return parsed.GetResult(flag) is { Implicit: false } given
                ? given.Tokens.SelectMany(token => WithValue(flag, token.Value))
                : [];
        }
    }

    public Instance<string, string> Read(ParseResult parsed, TableFiles files, InputOptions options)
    {
        // A wrong combination is reported before any file is opened.
        if (!Tables(parsed, (path, _) => TableSource.FromText(path, "")).IsComplete)
        {
            throw new UsageException("Give either a pair list, or --instance, or a file for one side or each: "
                + "--left-ranks or --left-values, and --right-ranks or --right-values.");
        }

        TableResult result = TableReader.Read(Tables(parsed, files.Open), options);
        return InputFiles.ToInstance(options.OnRead is null ? WithLastResort(result, parsed) : result, options);
    }

    public Instance<string, string> Read(ParseResult parsed, Terminal terminal)
    {
        using TableFiles files = new(terminal.Input);
        return Read(parsed, files, Options(parsed, terminal));
    }

    /// <summary>A value such as <c>--</c> is joined to its flag, since alone it would be taken for another.</summary>
    private static string[] WithValue(Option flag, string value) =>
        value is ['-', not (>= '0' and <= '9'), ..] ? [$"{flag.Name}={value}"] : [flag.Name, value];

    /// <summary>If a reading failed and offers nothing to try, adds the command that shows how far it got.</summary>
    private TableResult WithLastResort(TableResult result, ParseResult parsed)
    {
        if (result.Errors is not [.., InputProblem last] || result.Heads.Count == 0
            || result.Errors.Any(error => error.Offers.Any()))
        {
            return result;
        }

        string command = CommandLineText.Of(["smc", "inspect", .. Arguments(parsed, new ReadingStatement([]))]);
        InputProblem advised = last.WithOffer($"To see how the columns were understood, and state them otherwise: {command}");
        return result with { Errors = [.. result.Errors.SkipLast(1), advised] };
    }

    private IEnumerable<string> ArgumentsFor(Setting[] settings) =>
        settings.SelectMany(setting => WithValue(FlagOf(setting.Option), setting.Value));

    /// <summary>Each file as <paramref name="open"/> gives it, which is told whether it must hold numbers.</summary>
    private TableSet Tables(ParseResult parsed, Func<string, bool, TableSource> open)
    {
        bool valuesAreNumbers = parsed.GetValue(_scale) is null;
        return new TableSet
        {
            Pairs = Open(parsed.GetValue(_pairs), valuesAreNumbers),
            Instance = Open(parsed.GetValue(_instance), holdsNumbers: true),
            LeftRanks = Open(parsed.GetValue(_leftRanks), holdsNumbers: false),
            RightRanks = Open(parsed.GetValue(_rightRanks), holdsNumbers: false),
            LeftValues = Open(parsed.GetValue(_leftValues), valuesAreNumbers),
            RightValues = Open(parsed.GetValue(_rightValues), valuesAreNumbers),
            Capacities = Open(parsed.GetValue(_capacities), holdsNumbers: true),
            Groups = Open(parsed.GetValue(_groups), holdsNumbers: true),
            Pinned = Open(parsed.GetValue(_pinned), holdsNumbers: false),
            Forbidden = Open(parsed.GetValue(_forbidden), holdsNumbers: false),
            Eligible = Open(parsed.GetValue(_eligible), holdsNumbers: false),
        };

        TableSource? Open(string? path, bool holdsNumbers) => path is null ? null : open(path, holdsNumbers);
    }
}
