using System.Collections.Concurrent;
using System.Diagnostics;
using Smc.Core;
using Smc.Solving.Polynomial;

namespace Smc.Solving.Routing;

/// <summary>
/// Lexicographic optimisation. There is a <em>stage</em> for the minimums, if the market has any, and then one for each goal.
/// A stage runs a search for its objective, and the value that it reaches becomes a floor, which every later stage must keep.
/// Each stage gets an equal share of the time that is left.
/// </summary>
/// <remarks>
/// At all times the sequence holds a matching that has been verified in the entire market, so it can be stopped at any time.
/// The first is that of Gale-Shapley, which is whole and stable by the worst seat, and so is valid for every question.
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
        Stage[] minimums = view.Entire.Terms.Minimums is null ? [] : [new Stage(goal: null, new MinimumsMet(), view)];
        _stages = [.. minimums, .. request.Goals.Select(goal => new Stage(goal, Objective.Of(goal, view.Entire), view))];

        // This ignores the time limit, so that there is always a stable matching to return.
        _open = GaleShapleyFrom(MarketSide.Left, TieBreak.FirstListed, request.Untimed);
        _entire = Outcome.Verified(_entireQuestion, view.ToEntire(_open));
    }

    public static Outcome Run(Request request, Action<Problem, Incumbent> search)
    {
        GoalSequence sequence = new(request);
        Question question = request.Question;
        bool timeRanOut = false;
        for (int index = 0; index < sequence._stages.Length; index++)
        {
            Stage stage = sequence._stages[index];
            Deadline share = request.Deadline.Share(1.0 / (sequence._stages.Length - index));
            bool finished = sequence.Search(stage, question with { Objective = stage.Open }, share, search);
            timeRanOut |= !finished && !stage.IsProven;
            Rational value = stage.Open.ValueOf(sequence._open);
            Floor reached = new(stage.Open, value, IsMaximum: value == stage.Bound);
            question = question with { Floors = [.. question.Floors, reached] };
        }

        // The half-stable method is never called optimal, because it does not seek the best half-stable matching.
        bool isOptimal = request.Method != Method.HalfStable && sequence._stages.All(stage => stage.IsProven);
        return sequence.Describe(isOptimal ? SolveStatus.Optimal : timeRanOut ? SolveStatus.TimeLimit : SolveStatus.Approximate);
    }

    /// <summary>Runs one stage and adopts its best matching. Returns whether the search ended before its deadline.</summary>
    private bool Search(Stage stage, Question question, Deadline deadline, Action<Problem, Incumbent> search)
    {
        Problem problem = new(question, _request.RelativeGap, _request.Threads, _request.Backend, deadline, _request.Counters);
        ConcurrentQueue<BoundedMatching> changes = new();

        // The value of the best matching before the search began, or null until then. Only a better one counts as an improvement.
        Rational? baseline = null;
        Incumbent incumbent = new(problem, _open, stage.Bound, Queue);
        Queue(incumbent.Current);
        Deliver();
        bool finished = Watchdog.Run(deadline, Work, Deliver);
        Deliver();
        Adopt(stage, incumbent.Current);
        return finished;

        // This runs on the search's own thread.
        void Work()
        {
            _fromRight ??= GaleShapleyFrom(MarketSide.Right, TieBreak.MostWelfare, deadline);
            incumbent.Offer(_fromRight, turn: 0);
            baseline = incumbent.Current.Value;
            if (!incumbent.IsProven)
            {
                search(problem, incumbent);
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
                changes.TryDequeue(out BoundedMatching? change);
                Debug.Assert(change is not null, "Only the calling thread takes changes from the queue.");
                _request.Untimed.ThrowIfPassed();
                if (waiting == 1 || !deadline.HasPassed)
                {
                    Adopt(stage, change);
                    _request.Report!(Describe(SolveStatus.TimeLimit));
                }
            }
        }
    }

    /// <summary>Takes over the incumbent's bound and matching, and verifies a new matching in the entire market.</summary>
    private void Adopt(Stage stage, BoundedMatching state)
    {
        stage.Bound = state.Bound;
        stage.Kind = state.Kind;
        stage.IsProven = state.IsProven;
        if (state.Check != _open)
        {
            // If the two markets are the same, the incumbent has already verified the matching there.
            MarketView view = _request.View;
            _open = state.Check;
            _entire = view.Open == view.Entire ? _open : Outcome.Verified(_entireQuestion, view.ToEntire(_open));
        }
    }

    private Outcome Describe(SolveStatus status)
    {
        Achievement[] achievements = [.. _stages.Select(stage =>
        {
            // Pinned pairs can add to the objective in the entire market, and the bound moves by as much as the value does.
            Rational value = stage.Entire.ValueOf(_entire);
            Rational offset = value - stage.Open.ValueOf(_open);
            return new Achievement(stage.Goal, value, stage.Bound + offset, stage.IsProven);
        })];
        bool isHalfStable = _request.Method == Method.HalfStable && status == SolveStatus.Approximate;
        string guarantee = isHalfStable
            ? Guarantees.HalfStable
            : Guarantees.OfSearch(_entireQuestion, [.. _stages.Select(stage => stage.Goal)], status);
        BoundKind weakest = _stages.Max(stage => stage.Kind);
        return new Outcome(_entireQuestion, _entire, achievements, status, guarantee) { BoundKind = weakest };
    }

    private StabilityCheck GaleShapleyFrom(MarketSide side, TieBreak tieBreak, Deadline deadline)
    {
        using Counters.Phase timing = _request.Counters.Time("Gale-Shapley");
        Market market = _request.View.Open;
        return new StabilityCheck(market, Weights.OfPairs(market, GaleShapley.Match(market, side, tieBreak, deadline)));
    }

    /// <summary>The minimums or one goal, with what is known of it in the open market.</summary>
    private sealed class Stage
    {
        public Stage(Goal? goal, Objective entire, MarketView view)
        {
            Goal = goal;
            Entire = entire;
            Open = view.ToOpen(entire);
            Bound = FirstBound.Of(Open, view.Open);
        }

        /// <summary>The goal, or null for the minimums.</summary>
        public Goal? Goal { get; }

        /// <summary>The objective in the entire market.</summary>
        public Objective Entire { get; }

        /// <summary>The objective in the open market.</summary>
        public Objective Open { get; }

        /// <summary>The best upper bound on <see cref="Open"/> among the answers that keep the earlier floors.</summary>
        public Rational Bound { get; set; }

        public BoundKind Kind { get; set; }

        public bool IsProven { get; set; }
    }
}
