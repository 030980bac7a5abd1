namespace Smc.Core;

/// <summary>
/// What each rank is worth to one side. A better rank is always worth strictly more, so the rank can be recovered.
/// </summary>
/// <param name="LastRank">The number of possible partners, or the largest rank given if that is more.</param>
/// <param name="Values">The values of the first ranks, or null if rank i is worth <paramref name="LastRank"/> + 1 − i.</param>
internal sealed record RankScale(int LastRank, IReadOnlyList<Rational>? Values)
{
    /// <summary>Whether partners who were not listed are acceptable, and worth <see cref="Unlisted"/>.</summary>
    public bool UnlistedLast { get; init; }

    /// <summary>With <see cref="UnlistedLast"/>, each (agent, partner) that really was given the last rank.</summary>
    public PairSet RankedLast { get; init; } = PairSet.Empty;

    /// <summary>What a partner who was not listed is worth.</summary>
    public Rational Unlisted => UnlistedLast && LastRank > 0 ? ValueOf(LastRank) : Rational.Zero;

    /// <summary>Null if ranks can have these values, or else the rest of a sentence about them.</summary>
    public static string? Check(IReadOnlyList<Rational> values)
    {
        if (values.Count == 0 || values.Any(value => value.Sign <= 0 || MarketRules.CheckValuation(value) is not null))
        {
            return "must be numbers above 0, such as 10, 7, 5";
        }

        bool isFalling = values.Skip(1).Select((value, previous) => value < values[previous]).All(isLess => isLess);
        return isFalling ? null : "must each be less than the one before, since rank 1 is best";
    }

    /// <summary>The value of a rank from 1. Past the end of <see cref="Values"/> it falls towards 0 in equal steps.</summary>
    public Rational ValueOf(int rank)
    {
        int stepsAboveZero = LastRank + 1 - rank;
        if (Values is null)
        {
            return stepsAboveZero;
        }

        return rank <= Values.Count ? Values[rank - 1] : Values[^1] * stepsAboveZero / (LastRank + 1 - Values.Count);
    }

    /// <summary>The rank that has this value, if any.</summary>
    public int? RankOf(Rational value)
    {
        (int low, int high) = (1, LastRank);
        while (low <= high)
        {
            int middle = (low + high) / 2;
            int order = ValueOf(middle).CompareTo(value);
            if (order == 0)
            {
                return middle;
            }

            (low, high) = order > 0 ? (middle + 1, high) : (low, middle - 1);
        }

        return null;
    }
}
