using System.CommandLine;
using Smc.Core;
using Smc.Files;
using Smc.Tool.Input;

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

    private readonly Option<string> _leftValues = Flags.File("--left-values", "A matrix of what the left agents get. Higher is better.");
    private readonly Option<string> _rightValues = Flags.File("--right-values", "A matrix of what the right agents get.");
    private readonly Option<string> _instance = Flags.File("--instance", "A whole instance in the research tools' text format.");
    private readonly Option<string> _capacities = Flags.File("--capacities", "A table of agents with their seats, and any minimums and groups.");
    private readonly Option<string> _groups = Flags.File("--groups", "A table of groups, such as supervisors, and their capacities.");
    private readonly Option<string> _pinned = Flags.File("--pinned", "A table of pairs that must be together: left, right.");
    private readonly Option<string> _forbidden = Flags.File("--forbidden", "A table of pairs that must not be together.");

    /// <summary>The options under the titles that help gives them.</summary>
    public IReadOnlyList<(string Title, Option[] Options)> Groups =>
    [
        ("Input", FileFlags),
        ("Rankings and forms", [_ranks, _rankValues, _unlistedLast, _scale, _repeats, _leftName, _rightName, _skipColumns]),
        ("Reading the files",
            [_encoding, _delimiter, _decimal, _header, _columns, _rankLayout, _leftRows, _rightRows, _capacitySide, _case, _unmatched]),
    ];

    private Option<string>[] FileFlags =>
        [_leftRanks, _rightRanks, _leftValues, _rightValues, _instance, _capacities, _groups, _pinned, _forbidden];

    /// <summary>Adds the files, then the command's own options, then those that say how to read the files.</summary>
    public void AddTo(Command command, params Option[] own)
    {
        command.Add(_pairs);
        Option[] options = [.. FileFlags, .. own, .. Groups.Skip(1).SelectMany(group => group.Options)];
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

    public bool HasRankValues(ParseResult parsed) => parsed.GetValue(_rankValues) is not null;

    public Instance<string, string> Read(ParseResult parsed, TableFiles files, InputOptions options)
    {
        TableSet tables = new()
        {
            Pairs = parsed.GetValue(_pairs) is { } pairs ? files.Open(pairs) : null,
            Instance = Open(_instance),
            LeftRanks = Open(_leftRanks, holdsNumbers: false),
            RightRanks = Open(_rightRanks, holdsNumbers: false),
            LeftValues = Open(_leftValues, holdsNumbers: options.Scale is null),
            RightValues = Open(_rightValues, holdsNumbers: options.Scale is null),
            Capacities = Open(_capacities),
            Groups = Open(_groups),
            Pinned = Open(_pinned, holdsNumbers: false),
            Forbidden = Open(_forbidden, holdsNumbers: false),
        };
        return tables.IsComplete ? InputFiles.ToInstance(TableReader.Read(tables, options), options) : throw new UsageException(
            "Give either a pair list, or --instance, or a file for one side or each: --left-ranks or --left-values, "
            + "and --right-ranks or --right-values.");

        TableSource? Open(Option<string> flag, bool holdsNumbers = true) =>
            parsed.GetValue(flag) is { } path ? files.Open(path, holdsNumbers) : null;
    }

    public Instance<string, string> Read(ParseResult parsed, Terminal terminal)
    {
        using TableFiles files = new(terminal.Input);
        return Read(parsed, files, Options(parsed, terminal));
    }
}
