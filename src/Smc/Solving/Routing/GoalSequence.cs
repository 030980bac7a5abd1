using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using Smc.Core;
using Smc.Solving.Polynomial;

namespace Smc.Solving.Routing;

/// <summary>
/// Lexicographic optimisation. There is a <see cref="Stage"/> for the minimums, if the market has any, and then one for each
/// goal. A stage runs a search for its objective, and the value that it reaches becomes a floor, which every later stage must
/// keep. Each stage gets an equal share of the time that is left. If time remains after the last, the stages that still need a
/// search have further turns, in the same order.
/// </summary>
/// <remarks>
/// <para>
/// At all times the sequence holds a matching that has been verified in the entire market, so it can be stopped at any time.
/// The first is that of Gale-Shapley, which is whole and stable by the worst seat, and so is valid for every question. No turn
/// leaves a matching that is lexicographically worse than the one that it started from.
/// </para>
/// <para>
/// A resumed stage that improves may lower the values of later ones. Say the values go from (5, 9, 4) to (6, 7, 3). The second
/// stage's bound was proven under the floor 5, so it holds under 6. The third's was proven under the floors 5 and 9, and says
/// nothing of the answers that keep only 6 and 7, so it is dropped.
/// </para>
/// </remarks>
internal sealed class GoalSequence
{
    private readonly Request _request;
    private readonly Question _entireQuestion;
    private readonly Stage[] _stages;

    // The best matching so far, in the open market and in the entire one.
    private StabilityCheck _open;
    private StabilityCheck _entire;

    // The matching of Gale-Shapley with the right side proposing. It is found once, and offered to every stage.
    private StabilityCheck? _fromRight;

    private GoalSequence(Request request)
    {
        MarketView view = request.View;
        _request = request;
        _entireQuestion = request.Question with { Market = view.Entire };
        Stage[] minimums = view.Entire.Terms.Minimums is null ? [] : [new Stage(goal: null, request)];
        _stages = [.. minimums, .. request.Goals.Select(goal => new Stage(goal, request))];

        // This ignores the time limit, so that there is always a stable matching to return.
        StabilityCheck first = GaleShapleyFrom(MarketSide.Left, TieBreak.FirstListed, request.Untimed);
        Hold(first, ValuesOf(first));
    }

    private bool NeedsSearch => _stages.Any(stage => stage.NeedsSearch);

    // The half-stable method is never called optimal, because it does not seek the best half-stable matching.
    private SolveStatus Status => NeedsSearch ? SolveStatus.TimeLimit
        : _request.Method != Method.HalfStable && _stages.All(stage => stage.IsProven) ? SolveStatus.Optimal
        : SolveStatus.Approximate;

    public static Outcome Run(Request request, Action<Problem, Incumbent> search)
    {
        GoalSequence sequence = new(request);

        // A lone stage has had all the time, even if its search kept back a little to finish in.
        bool canResume = sequence._stages.Length > 1;
        do
        {
            sequence.TakeTurns(search);
        }
        while (canResume && sequence.NeedsSearch && !request.Deadline.HasPassed);

        request.Untimed.ThrowIfPassed();
        return sequence.Describe(isInterim: false);
    }

    /// <summary>Gives a turn to each stage that needs one. Every stage has its first, even when no time is left.</summary>
    private void TakeTurns(Action<Problem, Incumbent> search)
    {
        for (int index = 0; index < _stages.Length; index++)
        {
            Stage stage = _stages[index];
            if (!stage.HasBegun || (stage.NeedsSearch && !_request.Deadline.HasPassed))
            {
                Search(index, search);
            }
        }
    }

    /// <summary>Runs one stage's search from the matching and the bound that are held, and adopts what it finds.</summary>
    private void Search(int index, Action<Problem, Incumbent> search)
    {
        Stage stage = _stages[index];
        Question question = _request.Question with
        {
            Objective = stage.Open,
            Floors = [.. _stages[..index].Select(earlier => earlier.Floor)],
        };
        stage.Begin(question.Floors);

        // An earlier stage that is proven counts only through its floor. What this search happens to add to such a stage on
        // its way depends on the timing of threads, and an optimal result must not.
        int[] compared = [.. Enumerable.Range(0, _stages.Length)
            .Where(other => other < index ? !_stages[other].IsProven : _stages[other].HasBegun)];

        // If no later stage is waiting, none needs time unless this one improves, so until then it may outlast its share.
        Deadline share = _request.Deadline.Share(1.0 / (_stages.Length - index));
        bool othersWait = _stages[(index + 1)..].Any(later => later.NeedsSearch);
        Deadline deadline = othersWait ? share : _request.Deadline.Child();
        Rational startingValue = stage.Value;

        Problem problem = new(question, _request.RelativeGap, _request.Threads, _request.Backend, deadline, _request.Counters);
        ConcurrentQueue<BoundedMatching> changes = new();

        // The value of the best matching before the search began, or null until then. Only a better one counts as an improvement.
        Rational? baseline = null;
        Incumbent incumbent = new(problem, _open, stage.Bound, Queue);
        Queue(incumbent.Current);
        Deliver();
        bool finished = Watchdog.Run(deadline, Work, Tick);
        Deliver();
        Adopt(stage, incumbent.Current, compared);
        if (finished)
        {
            stage.Finish(incumbent.Current.Value);
        }

        // This runs on the search's own thread.
        void Work()
        {
            _fromRight ??= GaleShapleyFrom(MarketSide.Right, TieBreak.MostWelfare, deadline);
            incumbent.Offer(_fromRight, turn: 0);
            BoundedMatching start = incumbent.Current;
            baseline = start.Value;
            if (!stage.IsSettledBy(start.Value, start.Bound))
            {
                search(problem, incumbent);
            }
        }

        void Tick()
        {
            Deliver();
            if (!othersWait && incumbent.Current.Value > startingValue && share.HasPassed)
            {
                deadline.Stop();
            }
        }

        // The incumbent calls this from whichever thread has improved its matching or its bound.
        void Queue(BoundedMatching change)
        {
            if (change.Value > baseline)
            {
                _request.Counters.NoteImprovement(deadline.Elapsed);
            }

            if (_request.Report is not null)
            {
                changes.Enqueue(change);
            }
        }

        // This reports the queued changes on the calling thread. A report may cost an exact check of the entire market, so once
        // the deadline has passed only the latest change is reported.
        void Deliver()
        {
            for (int waiting = changes.Count; waiting > 0; waiting--)
            {
                _request.Untimed.ThrowIfPassed();
                bool isReported = waiting == 1 || !deadline.HasPassed;
                if (changes.TryDequeue(out BoundedMatching? change) && isReported)
                {
                    Adopt(stage, change, compared);
                    _request.Report!(Describe(isInterim: true));
                }
            }
        }
    }

    /// <summary>
    /// Takes over the incumbent's bound, and its matching unless that is lexicographically worse for the
    /// <paramref name="compared"/> stages. It can be, because an incumbent knows only its own objective.
    /// </summary>
    private void Adopt(Stage stage, BoundedMatching state, int[] compared)
    {
        stage.TakeBound(state);
        if (state.Check == _open)
        {
            return;
        }

        Rational[] values = ValuesOf(state.Check);
        int order = compared.Select(index => values[index].CompareTo(_stages[index].Value)).FirstOrDefault(sign => sign != 0);
        if (order >= 0)
        {
            Hold(state.Check, values);
        }
    }

    /// <summary>Makes a matching of the open market the best so far, and verifies it in the entire market.</summary>
    [MemberNotNull(nameof(_open))]
    [MemberNotNull(nameof(_entire))]
    private void Hold(StabilityCheck open, Rational[] values)
    {
        // If the two markets are the same, an incumbent has already verified any matching but the first.
        MarketView view = _request.View;
        bool isVerified = _open is not null && view.Open == view.Entire;
        _entire = isVerified ? open : Outcome.Verified(_entireQuestion, view.ToEntire(open));
        _open = open;
        for (int index = 0; index < _stages.Length; index++)
        {
            _stages[index].Update(values[index], earlier: values.Take(index));
        }
    }

    private Rational[] ValuesOf(StabilityCheck open) => [.. _stages.Select(stage => stage.Open.ValueOf(open))];

    private Outcome Describe(bool isInterim)
    {
        Achievement[] achievements = [.. _stages.Select(stage =>
        {
            // Pinned pairs can add to the objective in the entire market, and the bound moves by as much as the value does.
            Rational value = stage.Entire.ValueOf(_entire);
            return new Achievement(stage.Goal, value, stage.Bound + value - stage.Value, stage.IsProven);
        })];
        return new Outcome(_request, _entire, achievements, isInterim ? SolveStatus.TimeLimit : Status)
        {
            BoundKind = _stages.Max(stage => stage.Kind),
            IsInterim = isInterim,
        };
    }

    private StabilityCheck GaleShapleyFrom(MarketSide side, TieBreak tieBreak, Deadline deadline)
    {
        using Counters.Phase timing = _request.Counters.Time("Gale-Shapley");
        Market market = _request.View.Open;
        return new StabilityCheck(market, Weights.OfPairs(market, GaleShapley.Match(market, side, tieBreak, deadline)));
    }
}
