using Smc.Core;
using Smc.Results.Lotteries;

namespace Smc.Theory.Ordinal;

/// <summary>
/// A connected set of fractional weights, where two weights are linked if they share an agent or if their agents form a potential
/// blocking pair. Whether one such set is ex-post stable does not depend on the others.
/// </summary>
internal sealed class LinkedWeights(OrdinalCheck check, PairWeight[] pairs, PotentialBlockingPair[] potentials)
{
    public Market Market => check.Market;

    public IReadOnlyList<PairWeight> Pairs => pairs;

    public IReadOnlyList<PotentialBlockingPair> PotentialBlockingPairs => potentials;

    /// <summary>
    /// The linked sets of fractionally stable weights, smallest first.
    /// Both agents of each of their potential blocking pairs have fractional weights.
    /// </summary>
    public static IEnumerable<LinkedWeights> Split(OrdinalCheck check, IReadOnlyList<PotentialBlockingPair> potentials)
    {
        PairWeight[] parts = [.. check.Weights.Entries.Where(entry => !entry.Weight.IsInteger)];
        Components components = new(parts
            .Select(pair => (pair.Left, pair.Right))
            .Concat(potentials.Select(potential => (potential.Left, potential.Right))));
        ILookup<int, PotentialBlockingPair> potentialsIn = potentials.ToLookup(potential => components.OfLeft(potential.Left));
        return parts
            .GroupBy(pair => components.OfLeft(pair.Left))
            .Select(pairs => new LinkedWeights(check, [.. pairs], [.. potentialsIn[pairs.Key]]))
            .OrderBy(linked => linked.Pairs.Count);
    }

    public int[] AgentsOf(int left, int right) => [left, Market.AgentOfRight(right)];

    /// <summary>Whether an agent of a potential blocking pair likes this other pair of its own at least as much.</summary>
    public bool Covers(int agent, int left, int right, PotentialBlockingPair potential) =>
        check.KeyTo(agent, left, right) >= Market.KeyTo(agent, potential.Pair);

    /// <summary>
    /// Teo and Sethuraman's layout: each left agent meets its partners from best to worst. With strict preferences each right
    /// agent then meets its own from worst to best, and every moment is stable. With ties it need not even be feasible.
    /// </summary>
    public List<Spell> BestFirst() => [.. pairs.GroupBy(pair => pair.Left).SelectMany(own =>
    {
        List<Spell> spells = [];
        Rational now = 0;
        foreach (PairWeight pair in own.OrderByDescending(pair => check.KeyTo(pair.Left, pair.Left, pair.Right)))
        {
            spells.Add(new Spell(pair.Left, pair.Right, now, now + pair.Weight));
            now += pair.Weight;
        }

        return spells;
    })];

    /// <summary>Whether, at every moment, nobody has two partners and no potential blocking pair blocks.</summary>
    public bool IsStableThroughout(List<Spell> spells)
    {
        ILookup<int, Spell> spellsOf = spells
            .OrderBy(spell => spell.From)
            .SelectMany(spell => AgentsOf(spell.Left, spell.Right), (spell, agent) => (agent, spell))
            .ToLookup(item => item.agent, item => item.spell);
        bool neverOverlap = spellsOf.All(own => own.Zip(own.Skip(1)).All(next => next.First.To <= next.Second.From));
        return neverOverlap && Array.TrueForAll(potentials, IsCovered);

        bool IsCovered(PotentialBlockingPair potential) => AgentsOf(potential.Left, potential.Right)
            .SelectMany(agent => spellsOf[agent].Where(spell => Covers(agent, spell.Left, spell.Right, potential)))
            .OrderBy(spell => spell.From)
            .Aggregate(Rational.Zero, (covered, spell) => spell.From <= covered ? Rational.Max(covered, spell.To) : covered) == 1;
    }
}
