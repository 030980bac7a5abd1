using Smc.Core;
using Smc.Hosting;
using Smc.Reports.Formats;
using Smc.Reports.Outcomes;
using Smc.Results.Explanations;

namespace Smc.Tool.Input;

/// <summary>
/// Finds one side's agents by what a person types: a name, or else a shown name, or else a title that only one agent has.
/// </summary>
internal sealed class AgentNames(Instance<string, string> instance, MarketSide side) : IAgentFinder
{
    private const int MostNamesakesListed = 5;

    private readonly NameIndex _names = instance.NamesOf(side);

    public Agents<string> Agents { get; } = instance.AgentsOf(side);

    public Noun Noun { get; } = Noun.Of(instance.Market, side);

    /// <summary>Whether a text may also be spelt as <see cref="Csv.Name"/> writes it.</summary>
    public bool ReadsCsv { get; init; }

    private NameIndex Shown => field ??= new(Agents.Items, Words.Of(side));

    private IEnumerable<int> Titled => Enumerable.Range(0, Agents.Count).Where(agent => Agents.TitleAt(agent) is not null);

    private ILookup<string, int> ByTitle => field ??= Titled.ToLookup(agent => NameIndex.Folded(Agents.TitleAt(agent)!));

    private Dictionary<string, string> ByCsvCell =>
        field ??= _names.All.Concat(Titled.Select(agent => Agents.TitleAt(agent)!)).Distinct().ToDictionary(Csv.Name);

    /// <summary>The two agents that <c>--explain</c> names, if it was given.</summary>
    public static (string Left, string Right)? FindPair(Instance<string, string> instance, string[]? texts)
    {
        AgentNames lefts = new(instance, MarketSide.Left);
        AgentNames rights = new(instance, MarketSide.Right);
        return texts is [string left, string right] ? (Required(lefts, left), Required(rights, right)) : null;

        string Required(AgentNames names, string text) => names.Find(text) is { } agent
            ? names.Agents[agent]
            : throw new UsageException(names.Ambiguity(text)
                ?? $"--explain takes the {lefts.Noun.One} and then the {rights.Noun.One}, "
                + $"but {UserText.Quote(text)} is not one of the {names.Noun.Many}.");
    }

    public int? Find(string text)
    {
        text = Unescaped(text);
        return _names.Find(text) ?? Shown.Find(text) ?? (WithTitle(text) is [int only] ? only : null);
    }

    /// <summary>Whether a text stands for any agent, even if it is not clear which.</summary>
    public bool Knows(string text) => Find(text) is not null || Ambiguity(text) is not null;

    public bool IsTitleOf(int agent, string text) => ByTitle[NameIndex.Folded(Unescaped(text))].Contains(agent);

    /// <summary>What to tell someone who typed a title that several agents have, or null for any other text.</summary>
    public string? Ambiguity(string text)
    {
        int[] namesakes = WithTitle(Unescaped(text));
        if (namesakes.Length < 2)
        {
            return null;
        }

        string choices = Words.List(namesakes.Select(Agents.QuoteAt), most: MostNamesakesListed);
        return $"{Noun.Count(namesakes.Length)} are called {UserText.Quote(text)}. Give the id, or one of {choices}.";
    }

    public string Unknown(string text) => Ambiguity(text) ?? _names.Unknown(text);

    public string Unique(int agent) => Agents[agent];

    private int[] WithTitle(string title) => [.. ByTitle[NameIndex.Folded(title)]];

    private string Unescaped(string text) => ReadsCsv ? ByCsvCell.GetValueOrDefault(text, text) : text;
}
