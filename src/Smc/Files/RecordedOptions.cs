using System.Globalization;
using System.Text.Json;
using Smc.Core;

namespace Smc.Files;

/// <summary>
/// The options that an instance's files were read with, as a result records them, so that a check can read the files alike.
/// No path is among them: a result never makes its reader open a file.
/// </summary>
/// <remarks>The names of <see cref="InputOption"/> and these spellings of the values are part of the stored formats.</remarks>
internal static class RecordedOptions
{
    /// <summary>Each option that is set, with its value as a command line spells it. A list has an entry for each item.</summary>
    public static RecordedOption[] Of(InputOptions options) =>
    [
        .. One(InputOption.Encoding, options.Encoding?.WebName),
        .. One(InputOption.Delimiter, options.Delimiter switch { '\t' => "tab", ' ' => "space", var other => other?.ToString() }),
        .. One(InputOption.DecimalSeparator, options.DecimalSeparator switch { '.' => "point", ',' => "comma", _ => null }),
        .. One(InputOption.HasHeader, Reply(options.HasHeader)),
        .. One(InputOption.Columns, Joined(options.Columns)),
        .. One(InputOption.LeftFileRows, Member(options.LeftFileRows)),
        .. One(InputOption.RightFileRows, Member(options.RightFileRows)),
        .. One(InputOption.CapacitySide, Member(options.CapacitySide)),
        .. One(InputOption.IgnoreCase, options.IgnoreCase switch { true => "ignore", false => "keep", null => null }),
        .. One(InputOption.AllowUnmatchedNames, options.AllowUnmatchedNames ? Reply(true) : null),
        .. One(InputOption.HasRanks, Reply(options.HasRanks)),
        .. One(InputOption.RankValues, Joined(options.RankValues)),
        .. One(InputOption.UnlistedLast, options.UnlistedLast == MarketSides.None ? null : Word(options.UnlistedLast)),
        .. One(InputOption.LeftNameColumn, options.LeftNameColumn),
        .. One(InputOption.RightNameColumn, options.RightNameColumn),
        .. One(InputOption.Repeats, Member(options.Repeats)),
        .. One(InputOption.Scale, Joined(options.Scale?.Select(word => $"{word.Key}={word.Value}"))),
        .. One(InputOption.SkipColumns, Joined(options.SkipColumns)),
        .. One(InputOption.RankLayout, Member(options.RankLayout)),
        .. One(InputOption.LeftColumns, options.LeftColumns),
        .. One(InputOption.RightColumns, options.RightColumns),
        .. One(InputOption.CapacityColumns, options.CapacityColumns),
        .. One(InputOption.GroupColumns, options.GroupColumns),
        .. Each(InputOption.LeftWhere, options.LeftWhere),
        .. Each(InputOption.RightWhere, options.RightWhere),
        .. Each(InputOption.CapacityWhere, options.CapacityWhere),
        .. One(InputOption.LeftSeats, Seats(options.LeftSeats)),
        .. One(InputOption.RightSeats, Seats(options.RightSeats)),
        .. Each(InputOption.Rename, options.Rename?.Select(name => $"{name.Key}={name.Value}")),
        .. One(InputOption.Shift, options.Shift),
        .. Each(InputOption.Conflict, options.Conflict),
    ];

    /// <summary>The option that a result's word stands for, or null if it is none, or is one that names a file.</summary>
    public static InputOption? Named(string name) => Enum.GetValues<InputOption>()
        .Where(option => Word(option) == name && !NamesFile(option))
        .Select(option => (InputOption?)option)
        .FirstOrDefault();

    private static bool NamesFile(InputOption option) => option
        is InputOption.LeftRanks or InputOption.RightRanks or InputOption.LeftValues or InputOption.RightValues
        or InputOption.Instance or InputOption.Capacities or InputOption.Groups or InputOption.Forbidden;

    private static RecordedOption[] One(InputOption option, object? value) =>
        value?.ToString() is { Length: > 0 } text ? [new(Word(option), text)] : [];

    private static IEnumerable<RecordedOption> Each(InputOption option, IEnumerable<object>? values) =>
        values?.SelectMany(value => One(option, value)) ?? [];

    private static string Word(Enum member) => JsonNamingPolicy.KebabCaseLower.ConvertName(member.ToString());

    private static string? Joined<T>(IEnumerable<T>? items) => items is null ? null : string.Join(',', items);

    private static string? Reply(bool? answer) => answer switch { true => "yes", false => "no", null => null };

    private static string? Member<T>(T? member)
        where T : struct, Enum => member is { } value ? Word(value) : null;

    private static string? Seats(int? seats) =>
        seats == InputOptions.EvenSeats ? OptionText.Even : seats?.ToString(CultureInfo.InvariantCulture);
}
