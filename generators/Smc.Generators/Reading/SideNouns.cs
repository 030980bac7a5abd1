using System.Text.RegularExpressions;

namespace Smc.Generators.Reading;

/// <summary>Works out what one of a side's agents is called, from a name in the declaration.</summary>
internal static class SideNouns
{
    private const int Shortest = 3;

    private static readonly string[] Uninformative = ["left", "right", "agent", "partner"];
    private static readonly Regex Word = new(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+", RegexOptions.CultureInvariant);

    /// <summary><c>ProjectCentre</c> gives "project centre". A name such as <c>L</c> or <c>LeftSide</c> gives null.</summary>
    public static string? Of(string? identifier)
    {
        string[] words = [.. Word.Matches(identifier ?? "").Cast<Match>().Select(word => word.Value.ToLowerInvariant())];
        string noun =
            string.Join(" ", words.Select((word, index) => index == words.Length - 1 ? Core.Nouns.Singular(word) : word));
        return noun.Length < Shortest || Uninformative.Contains(words[0]) ? null : noun;
    }

    /// <summary>
    /// The name of the agents' type, unless that is one like <c>string</c>. Then it is what a method calls its agent.
    /// </summary>
    public static string? Of(ITypeSymbol agent, IMethodSymbol? preference)
    {
        bool isOwnType =
            agent is INamedTypeSymbol && agent.ContainingNamespace?.ToDisplayString().Split('.')[0] != nameof(System);
        return Of(isOwnType ? agent.Name : preference?.Parameters[0].Name);
    }
}
