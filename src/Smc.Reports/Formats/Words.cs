using System.Text.Json;
using Smc.Core;
using Smc.Results.Explanations;

namespace Smc.Reports.Formats;

/// <summary>Wording that the command line and every format share.</summary>
internal static class Words
{
    private const int MostNamesListed = 20;

    /// <summary>The flags, for the library's messages to name.</summary>
    public static Vocabulary Flags { get; } =
        new("--periods", "--periods 1", "--goals", method => $"--method {Of(method)}", rule => $"--seats {Of(rule)}");

    /// <summary>A member as the command line and JSON spell it: <c>time-limit</c> for <c>TimeLimit</c>.</summary>
    public static string Of<T>(T member)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(member.ToString());

    public static string Size(Instance<string, string> instance)
    {
        (Noun left, Noun right) = (Noun.Of(instance.Market, MarketSide.Left), Noun.Of(instance.Market, MarketSide.Right));
        string lefts = left.One == "left agent" ? $"{Figures.Amount(instance.Left.Count)} left" : left.Count(instance.Left.Count);
        return $"{lefts} and {right.Count(instance.Right.Count)}, {Prose.Count(instance.PairCount, "pair")}";
    }

    public static string Signed(Rational change) => change.Sign switch
    {
        0 => "0",
        > 0 => "+" + Figures.Rounded(change.ToDouble(), digits: 4),
        _ => Figures.Rounded(change.ToDouble(), digits: 4),
    };

    /// <summary>A gain as a percentage with its sign, or as an amount if it starts from 0.</summary>
    public static string Gain(Rational welfare, Rational over) => welfare == over ? "0%"
        : over.IsZero ? Signed(welfare)
        : (welfare < over ? "-" : "+") + Figures.Percent(Rational.Abs((welfare / over) - 1).ToDouble());

    /// <summary>The first few items, and how many more there are.</summary>
    public static string List(IEnumerable<string> items, string separator = ", ", int most = MostNamesListed)
    {
        string[] all = [.. items];
        return string.Join(separator, all.Take(most))
            + (all.Length > most ? $" and {Figures.Amount(all.Length - most)} more" : "");
    }

    /// <summary>Such as <c>second choice</c> or <c>21st choice</c>.</summary>
    public static string Choice(int choice) => choice switch
    {
        1 => "first",
        2 => "second",
        3 => "third",
        _ when choice / 10 % 10 == 1 || choice % 10 is 0 or > 3 => $"{choice}th",
        _ => choice + (choice % 10 == 1 ? "st" : choice % 10 == 2 ? "nd" : "rd"),
    } + " choice";
}
