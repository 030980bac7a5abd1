using Smc.Core;

namespace Smc.Results.Explanations;

/// <summary>What one side's agents are called, in the forms that an English sentence needs.</summary>
/// <param name="One">The singular, such as <c>student</c>.</param>
/// <param name="IsGiven">Whether it is the user's word, and not one of ours such as <c>left agent</c>.</param>
internal sealed record Noun(string One, bool IsGiven = true)
{
    public string Many => Plurals.Of(One);

    /// <summary>The head of a column of these agents.</summary>
    public string Heading => Capitalised(IsGiven ? One : One.Split(' ')[0]);

    /// <summary>The plural at the start of a line.</summary>
    public string Title => Capitalised(Many);

    /// <summary>The instance's word for a side, or else the most telling one that is sure to fit.</summary>
    public static Noun Of(Market market, MarketSide side)
    {
        (SideTerms own, SideTerms other) = side == MarketSide.Left
            ? (market.Terms.Left, market.Terms.Right)
            : (market.Terms.Right, market.Terms.Left);
        string fallback = own.Kind == PreferenceKind.Indifferent || own.SharesOrder ? "option"
            : other.Kind == PreferenceKind.Indifferent || other.SharesOrder ? "participant"
            : other.Noun is not null ? "partner"
            : side == MarketSide.Left ? "left agent"
            : "right agent";
        return own.Noun?.Trim() is { Length: > 0 } given ? new(UserText.Printable(given)) : new(fallback, IsGiven: false);
    }

    public static string Capitalised(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>Such as <c>1 student</c> or <c>2,000 students</c>.</summary>
    public string Count(long count) => FormattableString.Invariant($"{count:N0} {(count == 1 ? One : Many)}");

    /// <summary>
    /// A name as a sentence has it. One without letters, such as <c>8</c>, needs the noun to be read as a name.
    /// </summary>
    public string Mention(string name) =>
        name.Any(char.IsLetter) ? UserText.Printable(name) : $"{One} {UserText.Printable(name)}";

    /// <summary>A name where it first stands: after the user's noun, unless it has that already, as <c>Team B</c> does.</summary>
    public string Introduce(string name) =>
        IsGiven && !name.Contains(One, StringComparison.OrdinalIgnoreCase) ? $"{One} {UserText.Printable(name)}" : Mention(name);

    /// <summary><see cref="Introduce"/> at the start of a sentence. The name itself keeps its case.</summary>
    public string Open(string name) =>
        Introduce(name) is var words && words == UserText.Printable(name) ? words : Capitalised(words);
}
