using System.Collections.Concurrent;
using Smc.Core;

namespace Smc.Solving;

/// <summary>
/// The best verified matching of a search and the best bound. A matching gets in only through <see cref="Offer"/>,
/// which checks it exactly, so no fault in a search or a back end can yield an unstable result.
/// </summary>
internal sealed class Incumbent(Market market, Rational epsilon, SeatRule rule, double relativeGap)
{
    /// <summary>Bounds are sums of doubles. One that is this close to the welfare, relatively, is taken to equal it.</summary>
    public const double Noise = 1e-9;

    private readonly ConcurrentQueue<Standing> _changes = new();
    private readonly object _gate = new();
    private volatile Standing? _standing;

    public Standing Current => _standing ?? throw new InvalidOperationException("No stable matching has been offered.");

    public double Welfare => Current.Welfare;

    /// <summary>A part of the search whose bound is no higher cannot improve the welfare by more than the gap allows.</summary>
    public double Cutoff => CutoffAbove(Welfare);

    public bool IsProven => Current.Bound <= Cutoff;

    public double CutoffAbove(double welfare) => welfare * (1 + Math.Max(relativeGap, Noise));

    /// <summary>Keeps the weights if they are feasible, stable and better, and returns whether they were.</summary>
    public bool Offer(Weights weights)
    {
        StabilityCheck check = new(market, weights);
        if (!Improves(check) || !check.IsStable(epsilon, rule))
        {
            return false;
        }

        lock (_gate)
        {
            return Improves(check) && Publish(new Standing(check, _standing?.Bound ?? double.PositiveInfinity));
        }
    }

    /// <summary>Records that no matching of the kind sought has more welfare than <paramref name="bound"/> or the incumbent.</summary>
    public void Tighten(double bound)
    {
        lock (_gate)
        {
            Standing tighter = new(Current.Check, bound);
            _ = tighter.Bound < Current.Bound && Publish(tighter);
        }
    }

    /// <summary>Takes the oldest improvement that has not been taken yet.</summary>
    public Standing? TakeChange() => _changes.TryDequeue(out Standing? change) ? change : null;

    private bool Improves(StabilityCheck check) => _standing is not { } standing || check.Welfare > standing.Check.Welfare;

    private bool Publish(Standing standing)
    {
        _standing = standing;
        if (double.IsFinite(standing.Bound))
        {
            _changes.Enqueue(standing);
        }

        return true;
    }
}

/// <summary>A checked matching with a bound on the welfare of its kind, which is never below its own.</summary>
internal sealed class Standing
{
    public Standing(StabilityCheck check, double bound)
    {
        Check = check;
        Welfare = check.Welfare.ToDouble();
        Bound = bound <= Welfare * (1 + Incumbent.Noise) ? Welfare : bound;
    }

    public StabilityCheck Check { get; }

    public double Welfare { get; }

    public double Bound { get; }
}
