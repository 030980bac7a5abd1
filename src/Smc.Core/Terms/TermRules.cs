using static System.FormattableString;

namespace Smc.Core;

/// <summary>Terms that cannot hold together.</summary>
/// <param name="Sentence">What is wrong, with the agents' names and no full stop.</param>
/// <param name="Pins">The pinned pairs at fault, if any.</param>
/// <param name="Agent">The agent whose seats or minimum are at fault, or -1.</param>
internal sealed record TermConflict(string Sentence, AgentPair[] Pins, int Agent = -1);

/// <summary>What makes a market's <see cref="Terms"/> consistent, for build time and run time alike.</summary>
internal static class TermRules
{
    private const int MostPinsNamed = 6;

    /// <summary>Every conflict. <paramref name="quote"/> gives an agent's quoted name, numbering the left side first.</summary>
    public static IEnumerable<TermConflict> Conflicts(Market market, Func<int, string> quote)
    {
        Terms terms = market.Terms;
        foreach (AgentPair pin in terms.Pinned.Where(pin => terms.Forbidden.Contains(pin.Left, pin.Right)))
        {
            yield return new TermConflict($"The pair of {Name(pin)} is both pinned and forbidden", [pin]);
        }

        IEnumerable<IGrouping<int, AgentPair>> byAgent =
            terms.Pinned.GroupBy(pin => pin.Left).Concat(terms.Pinned.GroupBy(pin => market.AgentOfRight(pin.Right)));
        foreach (IGrouping<int, AgentPair> pins in byAgent.Where(pins => pins.Count() > market.Capacity(pins.Key)))
        {
            yield return TooMany(quote(pins.Key), market.Capacity(pins.Key), [.. pins]) with { Agent = pins.Key };
        }

        IEnumerable<int> agents = Enumerable.Range(0, market.AgentCount);
        foreach (int agent in agents.Where(agent => terms.MinimumOf(agent) > market.Capacity(agent)))
        {
            string figures = Invariant($"{terms.MinimumOf(agent)}, is above its capacity of {market.Capacity(agent)}");
            yield return new TermConflict($"The minimum of {quote(agent)}, {figures}", [], agent);
        }

        if (terms.Groups is not { } groups)
        {
            yield break;
        }

        foreach (IGrouping<int, AgentPair> pins in terms.Pinned.GroupBy(pin => groups.OfRight[pin.Right]))
        {
            if (pins.Key != Groups.None && pins.Count() > groups.Capacities[pins.Key])
            {
                string group = $"The group {UserText.Quote(groups.Names[pins.Key])}";
                yield return TooMany(group, groups.Capacities[pins.Key], [.. pins]);
            }
        }

        foreach (int left in Enumerable.Range(0, market.LeftCount).Where(left => market.Capacity(left) > 1).Take(1))
        {
            string seats = Invariant($"{quote(left)} has {market.Capacity(left)}");
            yield return new TermConflict($"Groups need single seats on the left, but {seats}", [], left);
        }

        string Name(AgentPair pin) => $"{quote(pin.Left)} and {quote(market.AgentOfRight(pin.Right))}";

        TermConflict TooMany(string holder, int capacity, AgentPair[] pins)
        {
            string more = pins.Length > MostPinsNamed ? "; and more" : "";
            string named = string.Join("; ", pins.Take(MostPinsNamed).Select(Name)) + more;
            string count = pins.Length == 1 ? "a pinned pair" : Invariant($"{pins.Length} pinned pairs");
            return new TermConflict(Invariant($"{holder} has a capacity of {capacity} but is in {count}: {named}"), pins);
        }
    }
}
