using System.Diagnostics;
using Smc.Core;

namespace Smc.Solving;

/// <summary>
/// The best answer that a search has found, and the best upper bound on the value of any answer. Any thread may use it.
/// </summary>
/// <remarks>
/// Invariant. A matching gets in only through an offer, which verifies it exactly, so no fault in a search or a back end can
/// yield an unstable result. The value never falls, and the bound is never below it. A bound that rests only on the back end's
/// word is withdrawn if a verified answer exceeds it.
/// </remarks>
internal sealed class Incumbent
{
    private readonly object _gate = new();
    private readonly Question _question;
    private readonly Granularity _granularity;
    private readonly Rational _onePlusGap;
    private readonly Action<BoundedMatching>? _onChange;
    private volatile BoundedMatching _current;

    // The state with the best rigorous bound, to fall back on if a back end's bound is refuted.
    private BoundedMatching _rigorous;

    // The turn in which the best answer was offered.
    private long _turn;

    /// <summary>
    /// Starts from an answer and a rigorous bound. <paramref name="onChange"/> is told of each improvement of either.
    /// </summary>
    public Incumbent(Problem problem, StabilityCheck first, Rational bound, Action<BoundedMatching>? onChange = null)
    {
        _question = problem.Question;
        _granularity = new Granularity(_question);
        _onePlusGap = 1 + Outward.Exactly(Math.Max(problem.RelativeGap, Tolerances.LeastGap));
        _onChange = onChange;
        Candidate best = Verify(first) ?? throw Fault("A search was started from a matching that failed verification");
        _rigorous = Bounded(best, bound, BoundKind.Rigorous);
        _current = _rigorous;
    }

    public BoundedMatching Current => _current;

    /// <summary>The best value, in floating point.</summary>
    public double Estimate => _current.Best.Estimate;

    /// <inheritdoc cref="Candidate" path="/param[@name='ObjectiveCutoff']"/>
    public double ObjectiveCutoff => _current.Best.ObjectiveCutoff;

    public bool IsProven => _current.IsProven;

    /// <summary>Keeps the weights if they answer the question and are better. Returns null if they do not answer it.</summary>
    public Candidate? Offer(Weights weights) => Offer(new StabilityCheck(_question.Market, weights), turn: 0);

    /// <inheritdoc cref="Offer(Weights)"/>
    /// <remarks>Of two matchings with the same value the one with the earlier turn stays, whichever thread came first.</remarks>
    public Candidate? Offer(StabilityCheck check, long turn)
    {
        if (Verify(check) is not { } candidate)
        {
            return null;
        }

        lock (_gate)
        {
            int order = candidate.Value.CompareTo(_current.Value);
            if (order > 0 || (order == 0 && turn < _turn))
            {
                // An answer above a back end's bound shows that the back end was wrong, so its word no longer counts.
                BoundedMatching trusted = candidate.Value > _current.Bound ? _rigorous : _current;
                _turn = turn;
                Publish(Bounded(candidate, trusted.Bound, trusted.Kind));
            }
        }

        return candidate;
    }

    /// <summary>
    /// Records that no answer is worth more than a bound that was rounded outwards. One that is not finite is ignored.
    /// </summary>
    /// <inheritdoc cref="TightenExactly" path="/exception"/>
    public void Tighten(double bound, BoundKind kind = BoundKind.Rigorous)
    {
        if (double.IsFinite(bound) && (bound < _current.UpperBound || _current.Kind != kind))
        {
            TightenExactly(Outward.Exactly(bound), kind);
        }
    }

    /// <summary>
    /// Records that no answer is worth more than this. A back end's bound is ignored if the best answer refutes it.
    /// </summary>
    /// <exception cref="InvalidOperationException">A rigorous bound is below the value of a verified answer.</exception>
    public void TightenExactly(Rational bound, BoundKind kind = BoundKind.Rigorous)
    {
        lock (_gate)
        {
            if (kind == BoundKind.Backend && bound < _current.Value)
            {
                return;
            }

            BoundedMatching bounded = Bounded(_current.Best, bound, kind);
            if (kind == BoundKind.Rigorous && bounded.Bound < _rigorous.Bound)
            {
                _rigorous = bounded;
            }

            if (bounded.Bound < _current.Bound || (bounded.Bound == _current.Bound && kind < _current.Kind))
            {
                Publish(bounded);
            }
        }
    }

    private static InvalidOperationException Fault(string what) => new($"{what}. This is a fault in Smc.");

    /// <summary>Returns null if the matching does not answer the question.</summary>
    private Candidate? Verify(StabilityCheck check)
    {
        if (!_question.Accepts(check))
        {
            return null;
        }

        // With whole periods, every value is a multiple of a step. The objective cutoff is then just below the first multiple
        // that is beyond the allowed gap, because any bound below that one rounds down to a multiple within the gap.
        Rational value = _question.Objective.ValueOf(check);
        Rational step = _granularity.Step;
        Rational beyond = Granularity.RoundDown(value * _onePlusGap, step) + step;
        double objectiveCutoff = step.IsZero ? Outward.Below(beyond) : Math.BitDecrement(Outward.Above(beyond));
        return new Candidate(check, value, objectiveCutoff);
    }

    private BoundedMatching Bounded(Candidate best, Rational bound, BoundKind kind) => bound < best.Value
        ? throw Fault(FormattableString.Invariant(
            $"The bound {bound.ToDouble():R} is below {best.Estimate:R}, which a verified matching reaches"))
        : new BoundedMatching(best, _granularity.Sharpen(bound, best.Value), kind);

    private void Publish(BoundedMatching next)
    {
        Debug.Assert(next.Value >= _current.Value, "The best value never falls.");
        _current = next;
        _onChange?.Invoke(next);
    }
}
