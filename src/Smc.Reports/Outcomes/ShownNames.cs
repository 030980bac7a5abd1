using Smc.Core;
using static Smc.Hosting.NameIndex;

namespace Smc.Reports.Outcomes;

/// <summary>
/// Chooses what every output for people calls an agent: its title, or its name if it has none. A shown name is never another
/// agent's name or shown name, in any case or spacing, so whoever reads one can type it back.
/// </summary>
/// <example>
/// <code>
/// name             title     shown
/// 7                Owls      Owls
/// 501              Ada Ito   Ada Ito (501)   The title repeats, or is another agent's name.
/// ada@example.org  Ada Ito   Ada Ito (2)     An address is private, so the namesakes are counted.
/// Ada Ito (3)      Ada Ito   Ada Ito (3)     The name already tells the namesakes apart.
/// </code>
/// </example>
internal sealed class ShownNames
{
    private const int FewestTelephoneDigits = 10;

    private readonly Agents<string> _agents;
    private readonly string?[] _shown;

    // The agents by their folded names, and the folded shown names that have been given out.
    private readonly ILookup<string, int> _named;
    private readonly HashSet<string> _taken = [];

    private ShownNames(Agents<string> agents)
    {
        _agents = agents;
        _shown = new string?[agents.Count];
        _named = Enumerable.Range(0, agents.Count).ToLookup(agent => Folded(agents.NameAt(agent)));
    }

    /// <summary>
    /// The same instance with the shown names as its agents, so that its pairs, summaries and sentences have them. Each agent
    /// keeps its name, on which seeds, JSON and CSV rest.
    /// </summary>
    public static Instance<string, string> Apply(Instance<string, string> instance) =>
        new(Apply(instance.LeftAgents), Apply(instance.RightAgents), instance.Market, instance.MarketModels);

    /// <summary>Whether a name may be an address or a telephone number.</summary>
    private static bool IsPrivate(string name) =>
        Folded(name).Contains('@', StringComparison.Ordinal) || name.Count(char.IsDigit) >= FewestTelephoneDigits;

    private static Agents<string> Apply(Agents<string> agents) =>
        agents.HasTitles ? agents.ShownAs(new ShownNames(agents).Choose()) : agents;

    /// <summary>Whether a name is the title, alone or with a number in brackets.</summary>
    private static bool IsMadeOf(string name, string title) =>
        name.StartsWith(title, StringComparison.OrdinalIgnoreCase) && name.AsSpan(title.Length) switch
        {
            [] => true,
            [' ', '(', .. var number, ')'] => NumberCell.AreDigits(number),
            _ => false,
        };

    private string[] Choose()
    {
        int[][] namesakes = [.. Enumerable.Range(0, _agents.Count)
            .Where(agent => _agents.TitleAt(agent) is not null)
            .GroupBy(agent => Folded(_agents.TitleAt(agent)!), (_, agents) => agents.ToArray())];

        // The plainer forms go first, so that a title which happens to end in brackets stays with its owner.
        foreach (int[] agents in namesakes.Where(agents => agents.Length == 1))
        {
            Offer(agents[0], _agents.TitleAt(agents[0])!);
        }

        foreach (int agent in namesakes.SelectMany(agents => agents))
        {
            OfferWithName(agent);
        }

        Array.ForEach(namesakes, OfferOrdinals);
        return [.. _shown.Select((shown, agent) => shown ?? _agents.NameAt(agent))];
    }

    private void OfferWithName(int agent)
    {
        string name = _agents.NameAt(agent);
        string title = _agents.TitleAt(agent)!;
        if (IsMadeOf(name, title))
        {
            _shown[agent] ??= name;
        }
        else if (!IsPrivate(name))
        {
            Offer(agent, $"{title} ({name})");
        }
    }

    private void OfferOrdinals(int[] namesakes)
    {
        int ordinal = 0;
        foreach (int agent in namesakes)
        {
            do
            {
                ordinal++;
                Offer(agent, FormattableString.Invariant($"{_agents.TitleAt(agent)} ({ordinal})"));
            }
            while (_shown[agent] is null);
        }
    }

    /// <summary>Gives an agent a shown name, unless it has one already or the text stands for another agent.</summary>
    private void Offer(int agent, string text)
    {
        if (_shown[agent] is not null)
        {
            return;
        }

        string key = Folded(text);
        if (_named[key].All(owner => owner == agent) && _taken.Add(key))
        {
            _shown[agent] = text;
        }
    }
}
