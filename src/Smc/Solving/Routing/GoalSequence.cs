using System.Collections.Concurrent;
using Smc.Core;
using Smc.Solving.Polynomial;

namespace Smc.Solving.Routing;

/// <summary>
/// Runs a search once for the minimums and once for each goal, each time among the answers that keep what the earlier ones
/// reached. Each gets an equal share of the time that is left, and every result is labelled here.
/// </summary>
internal sealed class GoalSequence
{
    private readonly Request _request;
    private readonly Question _whole;
    private readonly Stage[] _stages;
    private StabilityCheck _open;
    private StabilityCheck _verified;
    private StabilityCheck? _fromRight;

    private GoalSequence(Request request)
    {
        (_request, MarketView view) = (request, request.View);
        _whole = request.Question with { Market = view.Whole };
        Goal?[] minimums = view.Whole.Terms.Minimums is null ? [] : [null];
        Goal?[] goals = [.. minimums, .. request.Goals.Select(goal => (Goal?)goal)];
        _stages = [.. goals.Select(goal =>
            new Stage(goal, goal is { } known ? Objective.Of(known, view.Whole) : new MinimumsMet(), view))];

        // Gale-Shapley comes before the clock is looked at, so that there is always a stable matching to return.
        _open = GaleShapleyFrom(MarketSide.Left, TieBreak.FirstListed, request.Untimed);
        _verified = Outcome.Verified(_whole, view.ToWhole(_open));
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
            timeRanOut |= !sequence.Search(stage, question with { Objective = stage.Open }, share, search) && !stage.IsProven;
            Rational value = stage.Open.ValueOf(sequence._open);
            Floor reached = new(stage.Open, value, IsMaximum: value == stage.Bound);
            question = question with { Floors = [.. question.Floors, reached] };
        }

        // The half-stable method seeks no proof: its bound is the maximum welfare.
        bool isOptimal = request.Method != Method.HalfStable && sequence._stages.All(stage => stage.IsProven);
        return sequence.Describe(isOptimal ? SolveStatus.Optimal : timeRanOut ? SolveStatus.TimeLimit : SolveStatus.Approximate);
    }

    /// <summary>Returns whether the search ran to its end.</summary>
    private bool Search(Stage stage, Question question, Deadline deadline, Action<Problem, Incumbent> search)
    {
        Problem problem = new(question, _request.RelativeGap, _request.Threads, _request.Backend, deadline, _request.Counters);
        ConcurrentQueue<BoundedMatching> changes = new();
        Rational? baseline = null;
        Incumbent incumbent = new(problem, _open, stage.Bound, Queue);
        Queue(incumbent.Current);
        Deliver();
        bool finished = Watchdog.Run(deadline, Work, Deliver);
        Deliver();
        Adopt(stage, incumbent.Current);
        return finished;

        void Work()
        {
            incumbent.Offer(_fromRight ??= GaleShapleyFrom(MarketSide.Right, TieBreak.MostWelfare, deadline), turn: 0);
            baseline = incumbent.Current.Value;
            if (!incumbent.IsProven)
            {
                search(problem, incumbent);
            }
        }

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

        // A report may cost a check of the whole market, so those that are overtaken by the deadline are left out.
        void Deliver()
        {
            for (int waiting = changes.Count; waiting > 0 && changes.TryDequeue(out BoundedMatching? change); waiting--)
            {
                _request.Untimed.ThrowIfPassed();
                if (waiting == 1 || !deadline.HasPassed)
                {
                    Adopt(stage, change);
                    _request.Report!(Describe(SolveStatus.TimeLimit));
                }
            }
        }
    }

    private void Adopt(Stage stage, BoundedMatching state)
    {
        (stage.Bound, stage.Kind, stage.IsProven) = (state.Bound, state.Kind, state.IsProven);
        if (state.Check != _open)
        {
            _open = state.Check;
            _verified = _request.View.Open == _whole.Market ? _open : Outcome.Verified(_whole, _request.View.ToWhole(_open));
        }
    }

    private Outcome Describe(SolveStatus status)
    {
        Achievement[] achievements = [.. _stages.Select(stage =>
        {
            Rational value = stage.Whole.ValueOf(_verified);
            return new Achievement(stage.Goal, value, stage.Bound + value - stage.Open.ValueOf(_open), stage.IsProven);
        })];
        bool isHalfStable = _request.Method == Method.HalfStable && status == SolveStatus.Approximate;
        string guarantee = isHalfStable
            ? Guarantees.HalfStable
            : Guarantees.OfSearch(_whole, [.. _stages.Select(stage => stage.Goal)], status);
        return new Outcome(_whole, _verified, achievements, status, guarantee) { BoundKind = _stages.Max(stage => stage.Kind) };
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
        public Stage(Goal? goal, Objective whole, MarketView view)
        {
            (Goal, Whole, Open) = (goal, whole, view.ToOpen(whole));
            Bound = FirstBound.Of(Open, view.Open);
        }

        public Goal? Goal { get; }

        public Objective Whole { get; }

        public Objective Open { get; }

        public Rational Bound { get; set; }

        public BoundKind Kind { get; set; }

        public bool IsProven { get; set; }
    }
}
