using Smc.Core;

namespace Smc.Generators.Declarations;

/// <summary>An instance in CSV files.</summary>
/// <param name="LeftEnum">The name of the enum to generate for the left agents.</param>
/// <param name="RightEnum">The name of the enum to generate for the right agents.</param>
/// <param name="Files">The files, in the order of <see cref="FileName.Properties"/>.</param>
/// <param name="Format">How to read them.</param>
internal sealed record FileSource(string LeftEnum, string RightEnum, EquatableArray<FileName> Files, FileFormat Format)
    : InstanceSource;

/// <summary>A file as a property of the attribute names it.</summary>
/// <param name="Property">One of the constants here.</param>
/// <param name="Path">What the user wrote.</param>
/// <param name="DeclaredIn">The source file, if the path starts from its folder.</param>
internal sealed record FileName(string Property, string Path, string? DeclaredIn)
{
    public const string Pairs = "File";
    public const string LeftValues = "LeftFile";
    public const string RightValues = "RightFile";
    public const string LeftRanks = "LeftRanks";
    public const string RightRanks = "RightRanks";
    public const string Capacities = "CapacityFile";
    public const string Groups = "GroupFile";
    public const string Pinned = "PinnedFile";
    public const string Forbidden = "ForbiddenFile";
    public const string Eligible = "EligibleFile";

    public static readonly string[] Properties =
        [Pairs, LeftValues, RightValues, LeftRanks, RightRanks, Capacities, Groups, Pinned, Forbidden, Eligible];
}

/// <summary>The <see cref="InputOptions"/> that the attribute sets, in a form that compares by value.</summary>
/// <param name="Scalars">All but the lists.</param>
/// <param name="Columns">The headers of a pair list's columns.</param>
/// <param name="SkipColumns">The headers of columns to pass over.</param>
/// <param name="Ranks">What rankings are worth.</param>
/// <param name="Scale">What words are worth, as a text that is known to be valid.</param>
internal sealed record FileFormat(
    InputOptions Scalars, EquatableArray<string>? Columns, EquatableArray<string>? SkipColumns, RankOptions Ranks, string? Scale)
{
    public EquatableArray<RowFilter>? LeftWhere { get; init; }

    public EquatableArray<RowFilter>? RightWhere { get; init; }

    public EquatableArray<RowFilter>? CapacityWhere { get; init; }

    /// <summary>Entries of <c>OLD=NEW</c> that are known to be valid.</summary>
    public EquatableArray<string>? Rename { get; init; }

    public EquatableArray<string>? Conflict { get; init; }

    public InputOptions ToOptions() => Scalars with
    {
        LeftWhere = LeftWhere,
        RightWhere = RightWhere,
        CapacityWhere = CapacityWhere,
        Rename = Rename is not null && OptionText.ReadRenames(Rename, out var names) is null ? names : null,
        Conflict = Conflict,
        Columns = Columns,
        SkipColumns = SkipColumns,
        RankValues = Ranks.Values,
        UnlistedLast = Ranks.UnlistedLast,
        Scale = Scale is not null && OptionText.ReadScale(Scale, out var words) is null ? words : null,
        MostPairs = Limits.EmbeddedPairs,
        NameOption = option => PropertyOf(option) is { } property ? $"[SmcInstance({property} = …)]" : null,
        WriteSettings = settings => $"[SmcInstance({string.Join(", ", settings.Select(Assignment))})]",
    };

    private static string Assignment(Setting setting) => $"{PropertyOf(setting.Option)} = {setting.InAttribute}";

    // The compiler decodes the files, so the attribute offers no encoding.
    private static string? PropertyOf(InputOption option) => option switch
    {
        InputOption.Encoding or InputOption.Instance => null,
        InputOption.LeftValues => FileName.LeftValues,
        InputOption.RightValues => FileName.RightValues,
        InputOption.Capacities => FileName.Capacities,
        InputOption.Groups => FileName.Groups,
        InputOption.Forbidden => FileName.Forbidden,
        _ => option.ToString(),
    };
}
