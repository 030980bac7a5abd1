using Smc.Core;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// A division of a region in two: a quantity reaches some value, or it does not. Equal splits share their pseudo-costs.
/// </summary>
internal abstract record Split
{
    /// <summary>Keeps one side of the split in a region.</summary>
    public abstract Region Keep(Region region, bool up);
}

/// <summary>Whether an agent's threshold reaches a key.</summary>
internal sealed record ThresholdSplit(int Agent, Key Key) : Split
{
    public override Region Keep(Region region, bool up) => up ? region.AtLeast(Agent, Key) : region.Below(Agent, Key);
}

/// <summary>Whether a pair has at least this many periods.</summary>
internal sealed record PeriodSplit(int Pair, int Periods) : Split
{
    public override Region Keep(Region region, bool up) =>
        region.Within(Pair, up ? new PeriodRange(Periods, int.MaxValue) : new PeriodRange(0, Periods - 1));
}

/// <summary>Whether an agent's pivot is at least one of its valuations, or at most the one before.</summary>
internal sealed record PivotSplit(int Agent, Key Before, Key Key) : Split
{
    /// <summary>
    /// The split next to a pivot, so that two in a row leave only that one. Null if the range is single already.
    /// </summary>
    public static PivotSplit? Beside(Region region, int agent, Key pivot)
    {
        Key[] keys = region.PivotsOf(agent);
        int above = Array.FindIndex(keys, key => key > pivot);
        int index = Math.Max(1, above < 0 ? keys.Length - 1 : above);
        return keys.Length < 2 ? null : new PivotSplit(agent, keys[index - 1], keys[index]);
    }

    public override Region Keep(Region region, bool up)
    {
        PivotRange range = region.Conditions.PivotsOf(Agent);
        return region.Within(Agent, up ? range with { Least = Key } : range with { Most = Before });
    }
}

/// <summary>A split that cuts off a relaxation's weights.</summary>
/// <param name="Split">The split.</param>
/// <param name="Share">How near the relaxation is to its upper side, strictly between 0 and 1.</param>
/// <param name="Stake">A first guess at what the split decides, to compare with others of its kind.</param>
internal readonly record struct SplitCandidate(Split Split, double Share, double Stake)
{
    /// <summary>How far the share must move to reach a side.</summary>
    public double Distance(bool up) => up ? 1 - Share : Share;
}
