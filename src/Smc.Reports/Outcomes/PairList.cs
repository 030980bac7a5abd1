using Smc.Core;
using Smc.Results.Explanations;

namespace Smc.Reports.Outcomes;

/// <summary>The matched pairs, with the rank or value that each side gave. A side without preferences has no column.</summary>
internal sealed class PairList(Answer answer)
{
    public Side Left { get; } = answer.Judged.Left;

    public IEnumerable<string> PreferenceHeadings => Sides.Select(side => side.PreferenceHeading);

    /// <summary>A preference is null for a partner whom a ranking does not list.</summary>
    public IEnumerable<(WeightedPair<string, string> Pair, Rational?[] Preferences, bool IsPinned)> Rows =>
        answer.Matching.Pairs.Zip(answer.Matching.Weights.Entries, (pair, entry) =>
            (pair, Sides.Select(side => Said(side, entry)).ToArray(), answer.Market.Terms.Pinned.Contains(
                entry.Left, entry.Right)));

    private IEnumerable<Side> Sides => Left.AndOther.Where(side => side.HasPreferences);

    private Rational? Said(Side side, PairWeight entry)
    {
        int agent = side.First + (side.IsLeft ? entry.Left : entry.Right);
        return !side.HasRanks ? answer.Market.Scale.ValueOf(answer.Market.KeyIn(agent, entry.Left, entry.Right))
            : answer.Market.RankIn(agent, entry.Left, entry.Right) is { } rank ? rank
            : (Rational?)null;
    }
}
