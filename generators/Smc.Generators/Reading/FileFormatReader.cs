using System.Globalization;
using Smc.Core;
using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;

namespace Smc.Generators.Reading;

/// <summary>Reads the properties of <c>[SmcInstance]</c> that say how to read its files.</summary>
internal static class FileFormatReader
{
    public static FileFormat Read(ReadContext context)
    {
        InputOptions options = new();
        Set<char>(nameof(options.Delimiter), value => options with { Delimiter = value });
        Set<char>(nameof(options.DecimalSeparator), value => options with { DecimalSeparator = value });
        Set<bool>(nameof(options.HasHeader), value => options with { HasHeader = value });
        Set<string[]>(nameof(options.Columns), value => options with { Columns = value });
        Set<int>(nameof(options.LeftFileRows), value => options with { LeftFileRows = Member<MarketSide>(value) });
        Set<int>(nameof(options.RightFileRows), value => options with { RightFileRows = Member<MarketSide>(value) });
        Set<int>(nameof(options.CapacitySide), value => options with { CapacitySide = Member<MarketSide>(value) });
        Set<bool>(nameof(options.IgnoreCase), value => options with { IgnoreCase = value });
        Set<bool>(nameof(options.AllowUnmatchedNames), value => options with { AllowUnmatchedNames = value });
        Set<bool>(nameof(options.HasRanks), value => options with { HasRanks = value });
        Set<string>(nameof(options.LeftNameColumn), value => options with { LeftNameColumn = value });
        Set<string>(nameof(options.RightNameColumn), value => options with { RightNameColumn = value });
        Set<int>(nameof(options.Repeats), value => options with { Repeats = Member<RepeatedAnswers>(value) });
        Set<string[]>(nameof(options.SkipColumns), value => options with { SkipColumns = value });
        Set<int>(nameof(options.RankLayout), value => options with { RankLayout = Member<RankLayout>(value) });
        Set<string>(nameof(options.LeftColumns), value => options with { LeftColumns = TableLayout.Parse(value) });
        Set<string>(nameof(options.RightColumns), value => options with { RightColumns = TableLayout.Parse(value) });
        Set<string>(nameof(options.CapacityColumns), value => options with { CapacityColumns = TableLayout.Parse(value) });
        Set<string>(nameof(options.GroupColumns), value => options with { GroupColumns = TableLayout.Parse(value) });
        Set<string[]>(nameof(options.LeftWhere), value => options with { LeftWhere = Filters(value) });
        Set<string[]>(nameof(options.RightWhere), value => options with { RightWhere = Filters(value) });
        Set<string[]>(nameof(options.CapacityWhere), value => options with { CapacityWhere = Filters(value) });
        Set<int>(nameof(options.LeftSeats), value => options with { LeftSeats = value });
        Set<int>(nameof(options.RightSeats), value => options with { RightSeats = value });
        Set<string[]>(nameof(options.Rename), value => options with { Rename = Spellings(value) });
        Set<double>(nameof(options.Shift), value => options with { Shift = Number(value) });
        Set<string[]>(nameof(options.Conflict), value => options with { Conflict = value });
        InputOptions scalars = options with
        {
            Columns = null,
            SkipColumns = null,
            LeftWhere = null,
            RightWhere = null,
            CapacityWhere = null,
            Rename = null,
            Conflict = null,
        };
        return new FileFormat(
            scalars,
            Equatable(options.Columns),
            Equatable(options.SkipColumns),
            RankOptionsReader.Read(context),
            ReadScale(context))
        {
            LeftWhere = Equatable(options.LeftWhere),
            RightWhere = Equatable(options.RightWhere),
            CapacityWhere = Equatable(options.CapacityWhere),
            Rename = Equatable(options.Rename?.Select(name => $"{name.Key}={name.Value}")),
            Conflict = Equatable(options.Conflict),
        };

        void Set<T>(string property, Func<T, InputOptions> apply)
        {
            try
            {
                options = context.Attribute.Value(property) is T value ? apply(value) : options;
            }
            catch (FormatException exception)
            {
                Refuse(context, property, exception.Message);
            }
            catch (ArgumentException exception)
            {
                // The framework appends the parameter's name, in the user's language, after the sentence.
                Refuse(context, property, exception.Message[..(exception.Message.IndexOf('.') + 1)]);
            }
        }
    }

    private static EquatableArray<T>? Equatable<T>(IEnumerable<T>? items)
        where T : IEquatable<T> => items is null ? null : new(items);

    private static RowFilter[] Filters(string?[] texts) => [.. texts.Select(text => RowFilter.Parse(text ?? ""))];

    private static IReadOnlyDictionary<string, string> Spellings(string?[] entries) =>
        OptionText.ReadRenames(entries.Select(entry => entry ?? ""), out var names) is { } problem
            ? throw new FormatException($"It {problem}.")
            : names;

    private static Rational Number(double value) =>
        Rational.TryParse(value.ToString("R", CultureInfo.InvariantCulture), out Rational number)
        ? number
        : throw new FormatException("It must be a finite number.");

    private static T Member<T>(int value)
        where T : Enum => Enum.IsDefined(typeof(T), value)
            ? (T)(object)value
            : throw new ArgumentException($"It is {string.Join(" or ", Enum.GetNames(typeof(T)))}.");

    private static string? ReadScale(ReadContext context)
    {
        string? text = context.Attribute.Value(nameof(InputOptions.Scale)) as string;
        if (text is not null && OptionText.ReadScale(text, out _) is { } problem)
        {
            Refuse(context, nameof(InputOptions.Scale), $"It {problem}.");
        }

        return text;
    }

    private static void Refuse(ReadContext context, string property, string reason) => context.Findings.Report(
        Rules.MalformedFile, context.Attribute.Location(property), $"The files cannot be read with this {property}. {reason}");
}
