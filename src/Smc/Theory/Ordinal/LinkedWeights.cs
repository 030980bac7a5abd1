using Smc.Core;
using Smc.Results.Lotteries;

namespace Smc.Theory.Ordinal;

/// <summary>
/// Fractional weights that are linked by their agents or by threats. Each such set is ex-post stable or not by itself.
/// </summary>
internal sealed class LinkedWeights(OrdinalCheck check, PairWeight[] pairs, Threat[] threats)
{
    public Market Market => check.Market;

    public IReadOnlyList<PairWeight> Pairs => pairs;

    public IReadOnlyList<Threat> Threats => threats;

    /// <summary>
    /// The linked sets of fractionally stable weights, smallest first.
    /// Both agents of each of their threats have fractional weights.
    /// </summary>
    public static IEnumerable<LinkedWeights> Split(OrdinalCheck check, IReadOnlyList<Threat> threats)
    {
        PairWeight[] parts = [.. check.Weights.Entries.Where(entry => !entry.Weight.IsInteger)];
        Components components =
            new(parts.Select(pair => (pair.Left, pair.Right)).Concat(threats.Select(threat => (threat.Left, threat.Right))));
        ILookup<int, Threat> threatsIn = threats.ToLookup(threat => components.OfLeft(threat.Left));
        return parts
            .GroupBy(pair => components.OfLeft(pair.Left))
            .Select(pairs => new LinkedWeights(check, [.. pairs], [.. threatsIn[pairs.Key]]))
            .OrderBy(linked => linked.Pairs.Count);
    }

    public int[] AgentsOf(int left, int right) => [left, Market.AgentOfRight(right)];

    /// <summary>Whether one of a threat's agents likes this pair of its own at least as much as the threat.</summary>
    public bool Contents(int agent, int left, int right, Threat threat) =>
        check.KeyTo(agent, left, right) >= Market.KeyTo(agent, threat.Pair);

    /// <summary>
    /// Teo and Sethuraman's layout: each left agent meets its partners from best to worst. With strict preferences each right
    /// agent then meets its own from worst to best, and every moment is stable. With ties it need not even be feasible.
    /// </summary>
    public List<Spell> BestFirst() => [.. pairs.GroupBy(pair => pair.Left).SelectMany(own =>
    {
        Rational now = 0;
        return own.OrderByDescending(pair => check.KeyTo(pair.Left, pair.Left, pair.Right))
            .Select(pair => new Spell(pair.Left, pair.Right, now, now += pair.Weight));
    })];

    /// <summary>Whether, at every moment, nobody has two partners and one agent of each threat is content.</summary>
    public bool IsStableThroughout(List<Spell> spells)
    {
        ILookup<int, Spell> spellsOf = spells
            .OrderBy(spell => spell.From)
            .SelectMany(spell => AgentsOf(spell.Left, spell.Right), (spell, agent) => (agent, spell))
            .ToLookup(item => item.agent, item => item.spell);
        bool neverOverlap = spellsOf.All(own => own.Zip(own.Skip(1)).All(next => next.First.To <= next.Second.From));
        return neverOverlap && Array.TrueForAll(threats, IsCovered);

        bool IsCovered(Threat threat) => AgentsOf(threat.Left, threat.Right)
            .SelectMany(agent => spellsOf[agent].Where(spell => Contents(agent, spell.Left, spell.Right, threat)))
            .OrderBy(spell => spell.From)
            .Aggregate(Rational.Zero, (covered, spell) => spell.From <= covered ? Rational.Max(covered, spell.To) : covered) == 1;
    }
}
