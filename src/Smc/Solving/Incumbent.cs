using Smc.Core;

namespace Smc.Solving;

/// <summary>
/// The best verified matching of a search and the best bound. A matching gets in only through an offer,
/// which checks it exactly, so no fault in a search or a back end can yield an unstable result.
/// </summary>
internal sealed class Incumbent(Market market, Rational epsilon, SeatRule rule, double relativeGap, Action<Standing> onChange)
{
    /// <summary>Bounds are sums of doubles. One that is this close to the welfare, relatively, is taken to equal it.</summary>
    public const double Noise = 1e-9;

    private readonly object _gate = new();
    private volatile Standing? _standing;
    private long _turn;

    public Standing Current => _standing ?? throw new InvalidOperationException("No stable matching has been offered.");

    public double Welfare => Current.Welfare;

    /// <summary>A part of the search whose bound is no higher cannot improve the welfare by more than the gap allows.</summary>
    public double Cutoff => CutoffAbove(Welfare);

    public bool IsProven => Current.Bound <= Cutoff;

    public double CutoffAbove(double welfare) => welfare * (1 + Math.Max(relativeGap, Noise));

    /// <summary>Keeps the weights if they are feasible, stable and better. Returns whether they are feasible and stable.</summary>
    public bool Offer(Weights weights) => Offer(new StabilityCheck(market, weights), turn: 0);

    /// <inheritdoc cref="Offer(Weights)"/>
    /// <remarks>Of two matchings with the same welfare the one with the earlier turn stays, whichever thread came first.</remarks>
    public bool Offer(StabilityCheck check, long turn)
    {
        if (check.Market != market || !check.IsStable(epsilon, rule))
        {
            return false;
        }

        lock (_gate)
        {
            int gain = _standing is null ? 1 : check.Welfare.CompareTo(_standing.Check.Welfare);
            if (gain > 0 || (gain == 0 && turn < _turn))
            {
                _turn = turn;
                Publish(new Standing(check, _standing?.Bound ?? double.PositiveInfinity));
            }
        }

        return true;
    }

    /// <summary>Records that no matching of the kind sought has more welfare than <paramref name="bound"/> or the incumbent.</summary>
    public void Tighten(double bound)
    {
        lock (_gate)
        {
            Standing tighter = new(Current.Check, bound);
            if (tighter.Bound < Current.Bound)
            {
                Publish(tighter);
            }
        }
    }

    private void Publish(Standing standing)
    {
        _standing = standing;
        if (double.IsFinite(standing.Bound))
        {
            onChange(standing);
        }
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
