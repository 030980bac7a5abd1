using System.Text;
using Smc.Core;

namespace Smc;

/// <summary>One of the two sides of an instance.</summary>
public enum MarketSide
{
    /// <summary>The left agents.</summary>
    Left = 0,

    /// <summary>The right agents.</summary>
    Right = 1,
}

/// <summary>
/// How to read an instance's files. Whatever is left unset is worked out from the files; where they leave it open,
/// the error names the property that settles it.
/// </summary>
public sealed partial record InputOptions
{
    /// <summary>
    /// The encoding of a file that has no byte-order mark. Unset, UTF-8, UTF-16 and Windows-1252 are recognised.
    /// </summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The character between cells. Unset, commas, semicolons, tabs and vertical bars are recognised.</summary>
    public char? Delimiter
    {
        get;
        init => field = value is '"' or '\r' or '\n' or '\0'
            ? throw new ArgumentOutOfRangeException(
                nameof(Delimiter), "A quotation mark or a line break cannot be the delimiter.")
            : value;
    }

    /// <summary>A point or a comma, which settles whether <c>1,234</c> is above a thousand or below two.</summary>
    public char? DecimalSeparator
    {
        get;
        init => field = value is null or '.' or ','
            ? value
            : throw new ArgumentOutOfRangeException(nameof(DecimalSeparator), "The decimal separator is a point or a comma.");
    }

    /// <summary>Whether the first full row of a pair list or a rank file is a header.</summary>
    public bool? HasHeader { get; init; }

    /// <summary>
    /// The headers of a pair list's four columns: the left agent, the right agent, the left's value and the right's
    /// value.
    /// </summary>
    public IReadOnlyList<string>? Columns
    {
        get;
        init => field = value is null || (value.Count == 4 && !value.Any(string.IsNullOrWhiteSpace))
            ? value?.ToArray()
            : throw new ArgumentException(
                "Name four columns: the left agent, the right agent, the left's value and the right's value.", nameof(Columns));
    }

    /// <summary>Whose names head the rows of the left side's matrix or grid. Unset, they are the left agents'.</summary>
    public MarketSide? LeftFileRows { get; init; }

    /// <summary>Whose names head the rows of the right side's matrix or grid. Unset, the labels decide.</summary>
    public MarketSide? RightFileRows { get; init; }

    /// <summary>Whose capacities are listed. Unset, the labels decide.</summary>
    public MarketSide? CapacitySide { get; init; }

    /// <summary>
    /// Whether <c>Ann</c> and <c>ANN</c> are one agent. Unset, they are in two files, and are an error within one.
    /// </summary>
    public bool? IgnoreCase { get; init; }

    /// <summary>
    /// Whether two files may each name agents that the other lacks. That is refused by default, because it is what a
    /// misspelt name looks like.
    /// </summary>
    public bool AllowUnmatchedNames { get; init; }

    /// <summary>How the caller's users spell an option in a message, or null if they have no such option.</summary>
    internal Func<InputOption, string?> NameOption { get; init; } = LibraryName;

    /// <summary>How the caller's users write options with their values.</summary>
    internal Func<Setting[], string> WriteSettings { get; init; } = LibrarySettings;

    /// <summary>A limit below <see cref="Limits.Pairs"/>, on the rows of a pair list or the cells of a matrix.</summary>
    internal int MostPairs { get; init; } = Limits.Pairs;

    /// <summary>The sentence " <paramref name="advice"/> with OPTION.", or nothing if the caller has no such option.</summary>
    internal string Advise(string advice, InputOption option) => NameOption(option) is { } name ? $" {advice} with {name}." : "";

    /// <summary>
    /// The same for a question of yes or no, with the <paramref name="answer"/> in place of the tool's two choices.
    /// </summary>
    internal string Advise(string advice, InputOption option, bool answer) =>
        Advise(advice, option).Replace("yes|no", answer ? "yes" : "no");

    /// <summary>An option's name without the placeholder for its value, as the subject of a sentence.</summary>
    internal string? NameAlone(InputOption option) =>
        NameOption(option) is ['-', ..] flag ? flag.Split(' ')[0] : NameOption(option);

    /// <summary>
    /// A line for the end of a message, with the settings that apply if <paramref name="condition"/> holds. Nothing but other
    /// such lines may follow it.
    /// </summary>
    internal string Offer(string condition, params Setting[] settings) =>
        settings.All(setting => NameOption(setting.Option) is not null) ? $"\n{condition}: {WriteSettings(settings)}" : "";

    /// <summary>The offers of either side for an option that says whose <paramref name="things"/> are.</summary>
    internal string OfferSides(string things, InputOption option) =>
        Offer($"If {things} are the left agents'", Setting.OfSide(option, MarketSide.Left))
        + Offer($"If {things} are the right agents'", Setting.OfSide(option, MarketSide.Right));

    private static string LibrarySettings(Setting[] settings) =>
        string.Join(", ", settings.Select(setting => $"{LibraryName(setting.Option)} = {setting.InLibrary}"));

    private static string LibraryName(InputOption option) => option switch
    {
        InputOption.LeftRanks or InputOption.RightRanks or InputOption.LeftValues or InputOption.RightValues =>
            $"InstanceFiles.{option}",
        InputOption.Instance => "Instance.FromTextFile",
        InputOption.Capacities => $"{nameof(InputOptions)}.CapacityFile",
        InputOption.Groups => $"{nameof(InputOptions)}.GroupFile",
        InputOption.Forbidden => $"{nameof(InputOptions)}.ForbiddenFile",
        _ => $"{nameof(InputOptions)}.{option}",
    };
}
