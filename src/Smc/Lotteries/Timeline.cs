using Smc.Core;

namespace Smc.Lotteries;

/// <summary>
/// Weights as a mix of whole weights, laid end to end over the time from 0 to 1. Only the changes from one outcome to the
/// next are kept, since thousands of outcomes may share nearly all of their pairs.
/// </summary>
internal sealed class Timeline
{
    private readonly PairWeight[] _whole;
    private readonly (int Left, int Right, int From, int To)[] _spells;
    private readonly Rational[] _cuts;

    /// <summary>The outcomes, in turn, of matchings with positive probabilities that add up to 1.</summary>
    public Timeline(IReadOnlyList<(Rational Probability, Weights Matching)> outcomes)
    {
        Rational sum = 0;
        _whole = [];
        _cuts = [0, .. outcomes.Select(outcome => sum += outcome.Probability)];
        _spells = [.. outcomes.SelectMany((outcome, index) => outcome.Matching.Entries.Select(entry => (entry.Left, entry.Right, index, index + 1)))];
    }

    /// <summary>Roundings of the weights. Each rounds every weight, and every agent's sum, down or up.</summary>
    public Timeline(Weights weights)
    {
        _whole = [.. weights.Entries.Where(entry => entry.Weight >= 1).Select(entry => entry with { Weight = entry.Weight.Floor() })];
        PairWeight[] parts = [.. weights.Entries.Where(entry => !entry.Weight.IsInteger).Select(entry => entry with { Weight = entry.Weight - entry.Weight.Floor() })];

        // Separate components keep their own denominators, whose common multiple could be enormous.
        (PairWeight Pair, Spell Spell)[] spells = [.. Components.Of(parts).SelectMany(pairs => RoundingWalk.Spells(pairs).Select(spell => (pairs[spell.Pair], spell)))];
        _cuts = [.. spells.SelectMany(item => (Rational[])[item.Spell.From, item.Spell.To]).Union([Rational.Zero, Rational.One]).Order()];
        Dictionary<Rational, int> indexOf = Enumerable.Range(0, _cuts.Length).ToDictionary(index => _cuts[index]);
        _spells = [.. spells.Select(item => (item.Pair.Left, item.Pair.Right, indexOf[item.Spell.From], indexOf[item.Spell.To]))];
    }

    public int Count => _cuts.Length - 1;

    public Rational End(int outcome) => _cuts[outcome + 1];

    public Rational Probability(int outcome) => End(outcome) - _cuts[outcome];

    /// <summary>The outcome in force at a moment that is at least 0 and less than 1.</summary>
    public int At(Rational moment) => Array.BinarySearch(_cuts, moment) is var index && index >= 0 ? index : ~index - 1;

    public Weights Outcome(int outcome) => new(_whole.Concat(
        _spells.Where(spell => spell.From <= outcome && outcome < spell.To).Select(spell => new PairWeight(spell.Left, spell.Right, 1))));
}
