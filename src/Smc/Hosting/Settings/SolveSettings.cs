using System.Globalization;
using Smc.Core;

namespace Smc.Hosting;

/// <summary>Reads <see cref="SolveOptions"/> from names and texts, for configuration and JSON alike.</summary>
internal static class SolveSettings
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private static readonly (string Name, Func<SolveOptions, string, SolveOptions> Set)[] Options =
    [
        (nameof(SolveOptions.Method), (options, text) => options with { Method = Member<Method>(text) }),
        (nameof(SolveOptions.Epsilon), (options, text) => options with { Epsilon = Rational.Parse(text) }),
        (nameof(SolveOptions.TimeLimit), (options, text) => options with { TimeLimit = Duration(text) }),
        (nameof(SolveOptions.RelativeGap), (options, text) =>
            options with { RelativeGap = double.Parse(text, NumberStyles.Float, Invariant) }),
        (nameof(SolveOptions.MutualOnly), (options, text) => options with { MutualOnly = bool.Parse(text) }),
        (nameof(SolveOptions.Threads), (options, text) => options with { Threads = int.Parse(text, Invariant) }),
        (nameof(SolveOptions.Periods), (options, text) => options with { Periods = int.Parse(text, Invariant) }),
        (nameof(SolveOptions.Seats), (options, text) => options with { Seats = Member<SeatRule>(text) }),
        (nameof(SolveOptions.Goals), (options, text) =>
            options with { Goals = [.. text.Split(',').Select(Member<Goal>)] }),
        (nameof(SolveOptions.Seed), (options, text) => options with { Seed = long.Parse(text, Invariant) }),
    ];

    /// <summary>The options with these settings. One whose text is null or empty keeps its default.</summary>
    /// <exception cref="FormatException">A name is unknown or repeated, or a text is not valid.</exception>
    public static SolveOptions Read(IEnumerable<(string Name, string? Text)> settings)
    {
        SolveOptions options = new();
        HashSet<string> seen = [];
        foreach ((string name, string? text) in settings.Where(setting => !string.IsNullOrEmpty(setting.Text)))
        {
            (string known, Func<SolveOptions, string, SolveOptions> set) = Find(name);
            if (!seen.Add(known))
            {
                throw new FormatException($"The option {known} is given twice.");
            }

            try
            {
                options = set(options, text!.Trim());
            }
            catch (Exception exception) when (exception is FormatException or OverflowException or ArgumentException)
            {
                string cause = UserText.Printable(exception.Message);
                throw new FormatException($"The option {known} cannot be {UserText.Quote(text!)}. {cause}", exception);
            }
        }

        return options;
    }

    private static (string Name, Func<SolveOptions, string, SolveOptions> Set) Find(string name) =>
        Array.Find(Options, option => Spelling.IsSame(name, option.Name)) is { Name: not null } found
            ? found
            : throw new FormatException(
                $"{UserText.Quote(name)} is not an option. "
                + $"The options are {string.Join(", ", Options.Select(option => option.Name))}.");

    /// <summary>A member by its name, or by its number as the platform's serialiser writes it.</summary>
    private static T Member<T>(string text)
        where T : struct, Enum
    {
        T[] members = Enum.GetValues<T>();
        text = text.Trim();
        int index = Array.FindIndex(members, member => Spelling.IsSame(text, $"{member}") || text == $"{member:D}");
        return index >= 0
            ? members[index]
            : throw new FormatException(
                $"{UserText.Quote(text)} is not one of {string.Join(", ", members.Select(Spelling.Of))}.");
    }

    /// <summary>The platform reads a bare 30 as thirty days, which nobody means.</summary>
    private static TimeSpan Duration(string text) =>
        text.Count(letter => letter == ':') == 2 && TimeSpan.TryParse(text, Invariant, out TimeSpan duration)
            ? duration
            : throw new FormatException("Write hours, minutes and seconds, such as 00:00:30.");
}
