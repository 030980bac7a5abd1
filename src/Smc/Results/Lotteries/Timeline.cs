using Smc.Core;

namespace Smc.Results.Lotteries;

/// <summary>A stretch of the time from 0 to 1 during which a pair is together.</summary>
internal readonly record struct Spell(int Left, int Right, Rational From, Rational To);

/// <summary>
/// Weights as a mix of whole weights, laid end to end over the time from 0 to 1. Only the changes from one outcome to the
/// next are kept, since thousands of outcomes may share nearly all of their pairs.
/// </summary>
internal sealed class Timeline
{
    private readonly PairWeight[] _whole;
    private readonly (int Left, int Right, int From, int To)[] _spells;
    private readonly Rational[] _cuts;

    /// <summary>The whole weights all the time, and 1 more for a pair during each of its spells.</summary>
    public Timeline(IEnumerable<PairWeight> whole, IReadOnlyList<Spell> spells)
    {
        _whole = [.. whole];
        _cuts = [.. spells.SelectMany(spell => (Rational[])[spell.From, spell.To]).Union([Rational.Zero, Rational.One]).Order()];
        Dictionary<Rational, int> indexOf = Enumerable.Range(0, _cuts.Length).ToDictionary(index => _cuts[index]);
        _spells = [.. spells.Select(spell => (spell.Left, spell.Right, indexOf[spell.From], indexOf[spell.To]))];
    }

    public int Count => _cuts.Length - 1;

    /// <summary>Roundings of the weights. Each rounds every weight, and every agent's sum, down or up.</summary>
    /// <remarks>They depend on the order of the entries, and not on the agents' numbers.</remarks>
    public static Timeline Of(IReadOnlyList<PairWeight> entries)
    {
        PairWeight[] parts = [.. entries
            .Where(entry => !entry.Weight.IsInteger)
            .Select(entry => entry with { Weight = entry.Weight - entry.Weight.Floor() })];

        // Separate components keep their own denominators, whose common multiple could be enormous.
        Components components = new(parts.Select(pair => (pair.Left, pair.Right)));
        return new Timeline(
            entries.Where(entry => entry.Weight >= 1).Select(entry => entry with { Weight = entry.Weight.Floor() }),
            [.. parts.GroupBy(pair => components.OfLeft(pair.Left)).SelectMany(pairs => RoundingWalk.Spells([.. pairs]))]);
    }

    public Rational End(int outcome) => _cuts[outcome + 1];

    public Rational Probability(int outcome) => End(outcome) - _cuts[outcome];

    /// <summary>The outcome in force at a moment that is at least 0 and less than 1.</summary>
    public int At(Rational moment) => Array.BinarySearch(_cuts, moment) is var index && index >= 0 ? index : ~index - 1;

    public Weights Outcome(int outcome) => new(_whole.Concat(_spells
        .Where(spell => spell.From <= outcome && outcome < spell.To)
        .Select(spell => new PairWeight(spell.Left, spell.Right, 1))));
}
