using Smc.Core;

namespace Smc.Solving.Placements;

/// <summary>
/// Maximises a <see cref="LeastUtility"/> by asking whether any answer reaches an aim. The aims alternate between halfway to the
/// bound, which is quick where the question is easy, and the least improvement, which alone can end in a proof.
/// </summary>
internal sealed class LeastUtilitySearch(Ladders ladders, Problem problem, Incumbent incumbent, bool takesBounds) : IRounds
{
    private readonly LeastUtility _objective = (LeastUtility)problem.Question.Objective;
    private readonly Rational _step = problem.Question.Objective.GrainOf(problem.Market, periods: 1);
    private Attempt? _attempt;
    private bool _aimsHigh;

    // No whole placement is worth more than the bound. Aims above the ceiling were too hard for the patience of their time.
    private Rational _bound = incumbent.Current.Bound;
    private Rational _ceiling = incumbent.Current.Bound;
    private long _patience = 2_000L * (problem.Market.PairCount + 1_000);

    public long Work { get; private set; }

    public bool CanProve => _attempt?.Search.CanProve != false;

    public bool Advance()
    {
        Rational least = LeastImprovement();
        if (least > _bound)
        {
            return false;
        }

        _attempt ??= Begin(least);
        Work -= _attempt.Search.Work;
        bool isDecided = !_attempt.Search.Advance() || incumbent.Current.Value >= _attempt.Aim;
        Work += _attempt.Search.Work;
        if (isDecided && incumbent.Current.Value < _attempt.Aim)
        {
            _bound = Rational.Min(_bound, BoundBelow(_attempt.Aim));
            _ceiling = Rational.Min(_ceiling, _bound);
            if (takesBounds)
            {
                incumbent.TightenExactly(_bound);
            }
        }
        else if (!isDecided && _attempt.Aim > least && _attempt.Search.Work > _patience)
        {
            (_ceiling, isDecided) = (BoundBelow(_attempt.Aim), true);
        }

        _attempt = isDecided ? null : _attempt;
        return !isDecided || (LeastImprovement() <= _bound && Outward.Above(_bound) > incumbent.Cutoff);
    }

    private Attempt Begin(Rational least)
    {
        if (_ceiling < least)
        {
            (_ceiling, _patience) = (_bound, 4 * _patience);
        }

        _aimsHigh = !_aimsHigh;
        Rational halfway = Granularity.RoundDown(Outward.Exactly(((least + _ceiling) / 2).ToDouble()), _step);
        Rational aim = _aimsHigh ? Rational.Max(least, halfway) : least;
        Target target = new(ladders, Total.Nothing, [.. problem.Question.Floors, new Floor(_objective, aim, IsMaximum: false)]);
        return new Attempt(aim, new TargetSearch(target, new AimReferee(problem, incumbent, aim), problem));
    }

    /// <summary>An aim that every answer reaches if it is better than the best by more than the gap.</summary>
    private Rational LeastImprovement()
    {
        Rational enough = Outward.Exactly(incumbent.Cutoff);
        return !_step.IsZero ? Granularity.RoundDown(enough, _step) + _step : enough.Sign > 0 ? enough : LeastPositive();
    }

    private Rational BoundBelow(Rational aim) => !_step.IsZero ? aim - _step : aim > LeastPositive() ? aim : 0;

    /// <summary>No member has a positive utility a seat that is less than this.</summary>
    private Rational LeastPositive()
    {
        Rational smallest = problem.Market.PairCount > 0 ? problem.Market.Profile.Smallest : 1;
        IEnumerable<Rational> utilities = _objective.Members.Select(member => member.Pinned).Append(smallest);
        int mostSeats = _objective.Members.Select(member => member.Seats).Append(1).Max();
        return utilities.Where(utility => utility.Sign > 0).Min() / mostSeats;
    }

    private sealed record Attempt(Rational Aim, TargetSearch Search);

    /// <summary>
    /// Every answer that reaches the aim is worth 0 and ends the search. Until then only a negative bound does.
    /// </summary>
    private sealed class AimReferee(Problem problem, Incumbent incumbent, Rational aim) : IReferee
    {
        public Standard Standard => Of(incumbent.Current.Best);

        public Standard Offer(Weights placement, long turn)
        {
            StabilityCheck check = new(problem.Market, placement);

            // Turns start again with each aim, so an answer that does not reach this one must not displace an equal.
            bool reaches = problem.Question.Objective.ValueOf(check) >= aim;
            return reaches && incumbent.Offer(check, turn) is { } candidate ? Of(candidate) : Standard.None;
        }

        public void Tighten(double bound)
        {
        }

        private Standard Of(Candidate candidate) => candidate.Value >= aim
            ? new Standard(0, double.PositiveInfinity, candidate.Check.Weights)
            : new Standard(-1, -double.Epsilon, candidate.Check.Weights);
    }
}
