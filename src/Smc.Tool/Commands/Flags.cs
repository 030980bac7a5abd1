using System.CommandLine;
using System.Globalization;
using Smc.Core;
using Smc.Reports.Formats;

namespace Smc.Tool.Commands;

/// <summary>Makes options whose values read the same in every culture, and the options that several commands share.</summary>
internal static class Flags
{
    /// <summary>
    /// An option that is null unless given. <paramref name="parse"/> returns null for a text that is not
    /// <paramref name="expected"/>.
    /// </summary>
    public static Option<T?> Value<T>(
        string name, string placeholder, string description, string expected, Func<string, T?> parse)
        where T : struct => new(name)
        {
            HelpName = placeholder,
            Description = description,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;
                T? value = parse(text);
                if (value is null)
                {
                    result.AddError($"{name} is {UserText.Quote(text)}, but must be {expected}.");
                }

                return value;
            },
        };

    public static Option<T?> Choice<T>(string name, string description, params (string Word, T Value)[] choices)
        where T : struct => Value<T>(
            name,
            string.Join('|', choices.Select(choice => choice.Word)),
            description,
            "one of " + string.Join(", ", choices.Select(choice => choice.Word)),
            text => Array.FindIndex(choices, choice =>
                choice.Word.Equals(text, StringComparison.OrdinalIgnoreCase)) is >= 0 and int index
                ? choices[index].Value
                : null);

    /// <summary>A choice among an enum's members, spelt as <see cref="Words.Of"/> spells them.</summary>
    public static Option<T?> Member<T>(string name, string description, params T[] members)
        where T : struct, Enum =>
            Choice(
                name,
                description,
                [.. (members.Length > 0 ? members : Enum.GetValues<T>()).Select(member => (Words.Of(member), member))]);

    public static Option<int?> Whole(string name, string placeholder, string description, int most) => Value<int>(
        name,
        placeholder,
        description,
        FormattableString.Invariant($"a whole number from 1 to {most:N0}"),
        text => int.TryParse(text, CultureInfo.InvariantCulture, out int value) && value >= 1 && value <= most ? value : null);

    public static Option<long?> Seed(string name, string placeholder, string description) => Value<long>(
        name,
        placeholder,
        description,
        "a whole number",
        text => long.TryParse(text, CultureInfo.InvariantCulture, out long seed) ? seed : null);

    public static Option<string> File(string name, string description) =>
        new(name) { HelpName = "FILE", Description = description };

    public static Option<string> Output() =>
        File("--output", "Write the result to this file, whole or not at all, in place of standard output.");

    public static Option<Rational?> Epsilon(string usual = "0") => Value<Rational>(
        "--epsilon",
        "E",
        $"A pair blocks only if both get less than 1 - E times what it is worth to them. Default: {usual}.",
        "at least 0 and less than 1, such as 0.05 or 1/20",
        text => Rational.TryParse(text, out Rational value) && MarketRules.CheckEpsilon(value) is null ? value : (Rational?)null);

    public static Option<TimeSpan?> TimeLimit(string description) =>
        Value<TimeSpan>("--time-limit", "SECONDS", description, "a number of seconds, or none", text =>
            text == "none" ? Timeout.InfiniteTimeSpan
            : NonNegative(text) is not { } seconds ? null
            : seconds < TimeSpan.FromDays(365).TotalSeconds ? TimeSpan.FromSeconds(seconds)
            : Timeout.InfiniteTimeSpan);

    public static Option<int?> Threads() =>
        Whole("--threads", "N", "The most threads that a search may use. Default: 2.", most: 64);

    public static Option<string[]> Explain() => new("--explain")
    {
        HelpName = "LEFT RIGHT",
        Description = "Say why these two agents have no grounds to leave, or why they block.",
        Arity = new ArgumentArity(2, 2),
        AllowMultipleArgumentsPerToken = true,
    };

    public static double? NonNegative(string text) =>
        Rational.TryParse(text, out Rational value) && value.Sign >= 0 && value < long.MaxValue ? value.ToDouble() : null;

    /// <summary>
    /// The format that was asked for, or else the one that the output file's extension names, or else the first.
    /// </summary>
    public static T FormatOf<T>(T? asked, string? output, params T[] formats)
        where T : struct, Enum => asked ?? Array.Find(
            formats.Length > 0 ? formats : Enum.GetValues<T>(),
            format => output?.EndsWith($".{format}", StringComparison.OrdinalIgnoreCase) == true);
}
