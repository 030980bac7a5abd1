using Smc.Core;

namespace Smc.Solving.Placements;

/// <summary>
/// Finds the stable placement whose worst-off agent has the most utility for each seat. It suits agents with few seats, and small
/// markets.
/// </summary>
/// <remarks>
/// That objective is not linear, so the search bisects on its value. Each <em>attempt</em> asks whether any answer reaches an
/// <em>aim</em>, by running a <see cref="LinearGoalSearch"/> with the aim as a floor and no objective. Success improves the
/// incumbent, and failure lowers the bound. The aims alternate between halfway to the bound, which is quick where the question is
/// easy, and the least improvement on the incumbent, whose failure proves it optimal. An attempt at a higher aim is abandoned
/// if it takes too long.
/// </remarks>
internal sealed class LeastUtilitySearch(PreferenceLists lists, Problem problem, Incumbent incumbent, bool takesBounds)
    : IMeteredSearch
{
    private readonly LeastUtility _objective = (LeastUtility)problem.Question.Objective;

    // Every placement's value is a multiple of this. It is 0 if no such number is known.
    private readonly Rational _grain = problem.Question.Objective.GrainOf(problem.Market, periods: 1);
    private Attempt? _attempt;
    private bool _aimsHigh;

    // No whole placement is worth more than this.
    private Rational _bound = incumbent.Current.Bound;

    // The upper end of the bisection. It is below the bound when a higher aim has been abandoned.
    private Rational _ceiling = incumbent.Current.Bound;

    // The work after which an attempt at more than the least improvement is abandoned.
    private long _patience = 2_000L * (problem.Market.PairCount + 1_000);

    public long Work { get; private set; }

    public bool CanProve => _attempt is null || _attempt.Search.CanProve;

    public bool Advance()
    {
        Rational least = LeastImprovement();
        if (least > _bound)
        {
            return false;
        }

        _attempt ??= BeginAttempt(least);
        (Rational aim, LinearGoalSearch search) = _attempt;
        long workBefore = search.Work;
        bool goesOn = search.Advance();
        Work += search.Work - workBefore;
        if (incumbent.Current.Value < aim)
        {
            if (!goesOn)
            {
                RecordUnreachable(aim);
            }
            else if (aim > least && search.Work > _patience)
            {
                _ceiling = BoundBelow(aim);
            }
            else
            {
                return true;
            }
        }

        // The attempt has succeeded, failed or been abandoned.
        search.Dispose();
        _attempt = null;
        return LeastImprovement() <= _bound && Outward.Above(_bound) > incumbent.ObjectiveCutoff;
    }

    public void Dispose() => _attempt?.Search.Dispose();

    private Attempt BeginAttempt(Rational least)
    {
        if (_ceiling < least)
        {
            // Only abandoned aims are left, so they are tried again with more patience.
            _ceiling = _bound;
            _patience *= 4;
        }

        _aimsHigh = !_aimsHigh;
        Rational halfway = Granularity.RoundDown(Outward.Exactly(((least + _ceiling) / 2).ToDouble()), _grain);
        Rational aim = _aimsHigh ? Rational.Max(least, halfway) : least;
        Floor reachesAim = new(_objective, aim, IsMaximum: false);
        PlacementModel model = new(lists, Total.Nothing, [.. problem.Question.Floors, reachesAim]);
        return new Attempt(aim, new LinearGoalSearch(model, new AimIncumbent(problem, incumbent, aim), problem));
    }

    private void RecordUnreachable(Rational aim)
    {
        _bound = Rational.Min(_bound, BoundBelow(aim));
        _ceiling = Rational.Min(_ceiling, _bound);
        if (takesBounds)
        {
            incumbent.TightenExactly(_bound);
        }
    }

    /// <summary>An aim that every answer reaches if it is better than the incumbent by more than the allowed gap.</summary>
    private Rational LeastImprovement()
    {
        Rational objectiveCutoff = Outward.Exactly(incumbent.ObjectiveCutoff);
        if (!_grain.IsZero)
        {
            return Granularity.RoundDown(objectiveCutoff, _grain) + _grain;
        }

        return objectiveCutoff.Sign > 0 ? objectiveCutoff : LeastPositiveValue();
    }

    /// <summary>A bound on the value of every placement that does not reach an aim.</summary>
    private Rational BoundBelow(Rational aim)
    {
        if (!_grain.IsZero)
        {
            return aim - _grain;
        }

        return aim > LeastPositiveValue() ? aim : 0;
    }

    /// <summary>A positive number such that every placement is worth either 0 or at least this much.</summary>
    private Rational LeastPositiveValue()
    {
        Rational smallest = problem.Market.PairCount > 0 ? problem.Market.Profile.Smallest : 1;
        IEnumerable<Rational> utilities = _objective.Members.Select(member => member.Pinned).Append(smallest);
        int mostSeats = _objective.Members.Select(member => member.Seats).Append(1).Max();
        return utilities.Where(utility => utility.Sign > 0).Min() / mostSeats;
    }

    private sealed record Attempt(Rational Aim, LinearGoalSearch Search);

    /// <summary>
    /// The incumbent as an attempt sees it. The attempt's model has no objective, so each of its answers is worth 0. Until one
    /// is found only a negative bound prunes a node, and afterwards every bound does.
    /// </summary>
    private sealed class AimIncumbent(Problem problem, Incumbent incumbent, Rational aim) : ISharedIncumbent
    {
        public BestKnown Best => Describe(incumbent.Current.Best);

        public BestKnown Offer(Weights placement, long turn)
        {
            // Turns start again with each attempt, so a placement that misses the aim could displace an equal, earlier answer.
            StabilityCheck check = new(problem.Market, placement);
            if (problem.Question.Objective.ValueOf(check) < aim)
            {
                return BestKnown.None;
            }

            Candidate? candidate = incumbent.Offer(check, turn);
            return candidate is null ? BestKnown.None : Describe(candidate);
        }

        public void Tighten(double bound)
        {
            // A bound on a model with no objective says nothing about the least utility.
        }

        private BestKnown Describe(Candidate candidate) => candidate.Value >= aim
            ? new BestKnown(Value: 0, ObjectiveCutoff: double.PositiveInfinity, candidate.Check.Weights)
            : new BestKnown(Value: -1, ObjectiveCutoff: -double.Epsilon, candidate.Check.Weights);
    }
}
