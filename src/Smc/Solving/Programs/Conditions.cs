using System.Collections.Immutable;
using Smc.Core;

namespace Smc.Solving.Programs;

/// <summary>
/// The valuations that an agent's <em>pivot</em> may be, both ends included. With c seats, the pivot is the highest
/// valuation that c − 1 of them reach, or 0. It divides the worst seat from the others.
/// </summary>
internal readonly record struct PivotRange(Key Least, Key Most)
{
    public static PivotRange Any => new(Key.Zero, Key.Infinity);

    public bool IsSingle => Least == Most;

    public bool Contains(PivotRange other) => Least <= other.Least && other.Most <= Most;
}

/// <summary>The periods that a pair may have, both ends included. Without periods, the whole time is one.</summary>
internal readonly record struct PeriodRange(int Least, int Most);

/// <summary>Linear conditions on a matching: a threshold for each agent, and ranges for some pivots and some pairs.</summary>
internal sealed class Conditions(Key[] thresholds)
{
    /// <summary>For each agent, the key of a valuation that must not tempt it.</summary>
    public Key[] Thresholds => thresholds;

    public ImmutableDictionary<int, PivotRange> Pivots { get; set; } = ImmutableDictionary<int, PivotRange>.Empty;

    public ImmutableSortedDictionary<int, PeriodRange> Periods { get; set; } = ImmutableSortedDictionary<int, PeriodRange>.Empty;

    public PivotRange PivotsOf(int agent) => Pivots.IsEmpty ? PivotRange.Any : Pivots.GetValueOrDefault(agent, PivotRange.Any);

    public Conditions Copy() => new([.. thresholds]) { Pivots = Pivots, Periods = Periods };
}
