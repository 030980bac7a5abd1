using Smc.Solving.Placements.Strict;

namespace Smc.Solving.Placements.Cutoffs;

/// <summary>Looks for good stable placements by simulated annealing on the holders' cutoffs.</summary>
/// <remarks>
/// <para>
/// A state is one cutoff for each holder, and its score is that of the best placement for those cutoffs, less penalties for
/// unmet demands (<see cref="CutoffFlow"/>). A <em>move</em> changes one cutoff. A <em>pass</em> is a <see cref="Restart"/> and
/// the moves that follow it, and the penalties adapt between passes. A state with no unmet demand is a stable placement, and the
/// best of those is held until <see cref="Publish"/> has it verified.
/// </para>
/// <para>
/// Moves are accepted by the Metropolis rule (Kirkpatrick, Gelatt and Vecchi, "Optimization by Simulated Annealing", 1983). The
/// least score that a move must keep is drawn first, so most moves are refused after a small part of a flow's repair. The long
/// methods are iterators that pause after each move.
/// </para>
/// </remarks>
internal sealed class CutoffSearch(
    PlacementModel model, SearchSpace space, WorkerIncumbent incumbent, ulong seed, Deadline deadline)
{
    private const double ShareOfMovesDown = 0.65;
    private const double ShareOfMovesThatRelieve = 0.1;

    // In a max-min model, the prices are balanced after this many moves for each holder that can move, and this share of the
    // moves opens the heaviest of a few random pairs.
    private const int MovesPerHolderToBalance = 2;
    private const double ShareOfMovesThatOpen = 0.3;
    private const int DrawsPerOpening = 9;

    // The longest move passes about this share of a holder's cutoffs.
    private const double LongestMoveShare = 0.1;

    // A change of the score by less than this share of the weights' spread is taken for rounding error.
    private const double RoundingShare = 1e-7;

    // MeetDemands multiplies a holder's penalty by the first of these at each failure, up to the second in all.
    private const double PenaltyGrowth = 1.3;
    private const double MostPenaltyGrowth = 1000;
    private const int TriesPerUnmetDemand = 60;

    private readonly PreferenceLists _lists = model.Lists;
    private readonly CutoffFlow _flow = new(model, space, deadline);
    private readonly SplitMix _random = new(seed);
    private readonly AdaptivePenalty _penalty = new(model, space);

    // A buffer for ChooseRelief.
    private readonly List<int> _causes = [];

    // The highest score of a stable placement since the last Restart or JumpTo.
    private double _bestScore;

    // The best placement that keeps the side constraints and has not been published.
    private (double Value, int[]? Pairs) _found = (double.NegativeInfinity, null);
    private long _ownWork;

    public long Work => _flow.Work + _ownWork;

    private double UnmetShare => (double)_flow.Unmet.Count / Math.Max(1, space.Movable.Length);

    /// <summary>Offers the best placement that it has found since the last time, if that beats the incumbent.</summary>
    public void Publish()
    {
        if (_found.Pairs is { } pairs && _found.Value > incumbent.Best.Value)
        {
            incumbent.Offer(pairs);
        }

        _found = (double.NegativeInfinity, null);
    }

    /// <summary>Starts a pass from these cutoffs.</summary>
    public void Restart(int[] cutoffs)
    {
        _penalty.Adjust();
        ResetFlow(cutoffs);
        if (model.IsMaxMin)
        {
            Balance();
        }
    }

    /// <summary>Goes to these cutoffs within the present pass, which costs little if they are near the last ones.</summary>
    public void JumpTo(int[] cutoffs)
    {
        for (int holder = 0; holder < cutoffs.Length; holder++)
        {
            _flow.Choose(holder, space.RoundDown(holder, cutoffs[holder]));
        }

        _flow.TryCommit();
        _bestScore = double.NegativeInfinity;
        RecordIfStableAndBest();
    }

    /// <summary>
    /// For single seats: breaks ties by each pair's priority, and records and returns the best matching that is then stable. This
    /// can move many agents at once, where annealing would have to change many cutoffs together.
    /// </summary>
    public int[] BreakTies(double[] priorities)
    {
        StrictLists strict = new(_lists, space.PossiblePairs, priorities, deadline);
        int[] pairs = Rotations.Solve(_lists, strict, model.PricedObjective(_penalty.Prices).Weights, deadline).Pairs;
        _ownWork += 10L * _lists.Entries.Length;
        Record(pairs);
        return pairs;
    }

    /// <summary>Cools geometrically from one temperature to another, each given as a multiple of the weights' spread.</summary>
    public IEnumerable<Pause> Anneal(long moves, double hot, double cold)
    {
        double temperature = hot * space.Spread;
        double cooling = Math.Pow(cold / hot, 1.0 / moves);
        for (long move = 0; move < moves && space.Movable.Length > 0; move++)
        {
            if (_flow.Unmet.Count > 0 && _random.Fraction() < ShareOfMovesThatRelieve)
            {
                ChooseRelief(DrawUnmetHolder());
            }
            else if (model.IsMaxMin && _random.Fraction() < ShareOfMovesThatOpen)
            {
                ChooseOpening();
            }
            else
            {
                int holder = space.Movable[_random.Below(space.Movable.Length)];
                ChooseShift(holder, prefersDown: _random.Fraction() < ShareOfMovesDown);
            }

            TryAccept(temperature);
            temperature *= cooling;
            if (model.IsMaxMin && (move + 1) % (MovesPerHolderToBalance * space.Movable.Length) == 0)
            {
                Balance();
            }

            yield return default;
        }

        _penalty.UnmetShare = UnmetShare;
    }

    /// <summary>
    /// Tries to make the placement stable, by moves that each aim at one unmet demand. Whenever a move is refused, that holder's
    /// penalty rises.
    /// </summary>
    public IEnumerable<Pause> MeetDemands()
    {
        for (long tries = TriesPerUnmetDemand * (_flow.Unmet.Count + 2L); tries > 0 && _flow.Unmet.Count > 0; tries--)
        {
            int holder = DrawUnmetHolder();
            ChooseRelief(holder);
            if (!TryAccept(temperature: 0))
            {
                _flow.RaisePenalty(holder, PenaltyGrowth, limit: MostPenaltyGrowth * _penalty.Penalty);
                _flow.TryCommit();
                RecordIfStableAndBest();
            }

            yield return default;
        }
    }

    /// <summary>Finds the best placement for these cutoffs at the present prices and penalty.</summary>
    private void ResetFlow(int[] cutoffs)
    {
        _flow.Reset(cutoffs, model.PricedObjective(_penalty.Prices), _penalty.Penalty);
        _bestScore = double.NegativeInfinity;
        RecordIfStableAndBest();
    }

    /// <summary>Moves the prices of a max-min objective towards the agents that are worst off in the present placement.</summary>
    private void Balance()
    {
        _penalty.UnmetShare = UnmetShare;
        _penalty.Balance(model.Evaluate(_flow.Matched()).Slacks);
        _ownWork += 4L * _lists.Entries.Length;
        ResetFlow([.. Enumerable.Range(0, _lists.Holders.Count).Select(holder => _flow.DemandOn(holder).ChosenCutoff)]);
    }

    /// <summary>
    /// Moves all the cutoffs that keep a heavy pair from being matched. Each institution that its applicant prefers must be
    /// satisfied without the applicant, and moving one of those cutoffs alone would gain nothing.
    /// </summary>
    private void ChooseOpening()
    {
        if (space.FlowPairs.Length == 0)
        {
            return;
        }

        int pair = Enumerable.Range(0, DrawsPerOpening)
            .Select(_ => space.FlowPairs[_random.Below(space.FlowPairs.Length)])
            .MaxBy(_flow.WeightOf);
        ListEntry own = _lists.Entries[_lists.ApplicantEntryOf(pair)];
        for (int index = _lists.First[own.Holder]; _lists.Entries[index].SatisfiedAt > own.Level; index++)
        {
            ListEntry preferred = _lists.Entries[_lists.Entries[index].Next];
            if (preferred.SatisfiedAt > _flow.DemandOn(preferred.Holder).ChosenCutoff)
            {
                _flow.Choose(preferred.Holder, space.RoundDown(preferred.Holder, preferred.SatisfiedAt));
            }
        }

        ListEntry institution = _lists.Entries[own.Next];
        if (institution.Level < _flow.DemandOn(institution.Holder).ChosenCutoff)
        {
            _flow.Choose(institution.Holder, space.RoundDown(institution.Holder, institution.Level));
        }
    }

    private int DrawUnmetHolder() => _flow.Unmet[_random.Below(_flow.Unmet.Count)];

    /// <summary>Moves a cutoff by a number of positions whose logarithm is uniform, so that most moves are short.</summary>
    private void ChooseShift(int holder, bool prefersDown)
    {
        int[] cutoffs = space.Cutoffs[holder];
        int position = space.PositionOf(holder, _flow.DemandOn(holder).ChosenCutoff);
        int length = (int)Math.Pow(2 + (LongestMoveShare * cutoffs.Length), _random.Fraction());
        bool goesDown = position == cutoffs.Length - 1 || (prefersDown && position > 0);
        _flow.Choose(holder, cutoffs[Math.Clamp(goesDown ? position - length : position + length, 0, cutoffs.Length - 1)]);
    }

    /// <summary>Chooses at random one of three kinds of move that may help a holder whose demands are not met.</summary>
    private void ChooseRelief(int holder)
    {
        _causes.Clear();
        if (_lists.Holders.IsApplicant(holder))
        {
            _flow.AddCausesOfDemand(holder, _causes);
        }

        bool canGoLower = _flow.DemandOn(holder).ChosenCutoff > space.Cutoffs[holder][0];
        int listLength = _lists.Holders.Degrees[holder];
        if (_causes.Count > 0 && _random.Below(3) > 0)
        {
            // Raise the cutoff of an institution that wants this applicant, so that it no longer does.
            ListEntry cause = _lists.Entries[_causes[_random.Below(_causes.Count)]];
            _flow.Choose(cause.Holder, space.RoundDown(cause.Holder, cause.SatisfiedAt));
        }
        else if (canGoLower && _random.Below(3) > 0)
        {
            // Lower the holder's own cutoff, so that its seats are easier to fill.
            ChooseShift(holder, prefersDown: true);
        }
        else if (listLength > 0)
        {
            // Move the cutoff of another holder of one of its pairs, which may make that pair available.
            ListEntry entry = _lists.Entries[_lists.First[holder] + _random.Below(listLength)];
            ChooseShift(_lists.Entries[entry.Next].Holder, prefersDown: _random.Below(2) == 0);
        }
    }

    /// <summary>Keeps or undoes the chosen move by the Metropolis rule, and returns whether it was kept.</summary>
    private bool TryAccept(double temperature)
    {
        // A move that loses only rounding error must pass, or the search could not cross a plateau.
        double allowedLoss = (RoundingShare * space.Spread) - (temperature * Math.Log(1 - _random.Fraction()));
        bool isKept = _flow.TryCommit(leastScore: _flow.Score - allowedLoss);
        _ownWork += 50;
        if (isKept)
        {
            RecordIfStableAndBest();
        }

        return isKept;
    }

    private void RecordIfStableAndBest()
    {
        if (_flow.Unmet.Count > 0 || _flow.Score <= _bestScore + (RoundingShare * space.Spread))
        {
            return;
        }

        // With no side constraints the score is the value, so a placement far below the incumbent need not even be listed.
        _bestScore = _flow.Score;
        if (model.Constraints.Count == 0 && _bestScore < incumbent.Best.Value - space.Spread)
        {
            return;
        }

        Record(_flow.Matched());
    }

    /// <summary>Notes the side constraints that a stable placement violates, and holds it if it is the best to publish.</summary>
    private void Record(int[] pairs)
    {
        (double value, int[] violated, _) = model.Evaluate(pairs);
        _penalty.Violated = violated;
        _ownWork += (4 * pairs.Length) + model.Constraints.Sum(constraint => constraint.Pairs.Length);
        if (violated.Length == 0 && value > _found.Value)
        {
            _found = (value, pairs);
        }
    }
}
