using System.Collections.Immutable;
using Smc.Core;

namespace Smc.Solving.Programs;

/// <summary>
/// The values that an agent's <em>seat quantile</em> may take, both ends included. With c seats, the quantile is the highest
/// valuation τ such that the agent's pairs worth τ or more have a total weight of at least c − 1, or 0 if there is none.
/// </summary>
/// <remarks>
/// The quantile divides the worst seat from the others, and once it is fixed the worst seat's utility is linear in the weights:
/// Σ weight × min(valuation, τ) − (c − 1)·τ. For example, let three seats hold the valuations 9, 7, 4 and 2 with the weights
/// 1, 1, ½ and ½. Then τ is 7, and the worst seat is worth 7 + 7 + 2 + 1 − 14 = 3.
/// </remarks>
internal readonly record struct QuantileRange(Key Least, Key Most)
{
    public static QuantileRange Any => new(Key.Zero, Key.Infinity);

    public bool Contains(QuantileRange other) => Least <= other.Least && other.Most <= Most;
}

/// <summary>
/// The numbers of periods that a pair may have, both ends included. If the question has no periods, all the time counts as one.
/// </summary>
internal readonly record struct PeriodRange(int Least, int Most);

/// <summary>
/// What a <see cref="ThresholdProgram"/> requires of a matching: a threshold for each agent, a range for the seat quantiles of
/// some agents, and a range for the periods of some pairs.
/// </summary>
internal sealed class Conditions(Key[] thresholds)
{
    /// <summary>For each agent, the key of a valuation v such that its utility a seat must be at least (1 − ε)·v.</summary>
    public Key[] Thresholds => thresholds;

    public ImmutableDictionary<int, QuantileRange> Quantiles { get; set; } = ImmutableDictionary<int, QuantileRange>.Empty;

    public ImmutableSortedDictionary<int, PeriodRange> Periods { get; set; } = ImmutableSortedDictionary<int, PeriodRange>.Empty;

    public QuantileRange QuantilesOf(int agent) =>
        Quantiles.IsEmpty ? QuantileRange.Any : Quantiles.GetValueOrDefault(agent, QuantileRange.Any);

    public Conditions Copy() => new([.. thresholds]) { Quantiles = Quantiles, Periods = Periods };
}
