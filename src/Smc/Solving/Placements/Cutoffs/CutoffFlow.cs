using System.Diagnostics;
using System.Runtime.CompilerServices;
using Smc.Solving.Polynomial;

namespace Smc.Solving.Placements.Cutoffs;

/// <summary>
/// The most profitable placement for given cutoffs. It is a flow problem, which is repaired and not solved again when a cutoff
/// changes. <see cref="PreferenceLists"/> defines holders, levels, cutoffs, applicants and institutions.
/// </summary>
/// <remarks>
/// <para>
/// Stability is not a flow constraint, but it becomes one once the institutions' cutoffs are fixed. No holder may then take a
/// pair below its cutoff, which closes that pair's arc. The rest are <em>demands</em>: a holder with a positive cutoff must be
/// full, and an applicant must be matched in, or satisfied without, each pair that the institutions want.
/// CutoffFlow.Demands.cs works them out, with an example. A demand may go unmet at a penalty, so every choice of cutoffs has a
/// placement and a score, and a search can pass through unstable placements.
/// </para>
/// <para>
/// A caller starts with <see cref="Reset"/>. Each move is then some calls of <see cref="Choose"/> or
/// <see cref="RaisePenalty"/>, followed by <see cref="TryCommit"/>. Invariant: between moves, the flow has the highest score for
/// the present cutoffs, and its placement is stable if <see cref="Unmet"/> is empty. A move costs one shortest path for each seat
/// that it disturbs, and most of those paths are short. The flow is in floating point and proves nothing.
/// </para>
/// </remarks>
internal sealed partial class CutoffFlow
{
    private const int NoArc = -1;

    private readonly PreferenceLists _lists;
    private readonly Holders _holders;
    private readonly ListEntry[] _entries;
    private readonly SearchSpace _space;
    private readonly SeatNetwork _network;
    private readonly Deadline _deadline;

    // Each pair's arc in the network. A pair that is outside the search space has none.
    private readonly int[] _arcs;
    private (double[] Weights, double PerMinimum) _objective;

    // What is demanded of each holder, and the penalty for each seat or pair by which it falls short.
    private readonly Demand[] _demands;
    private readonly double[] _penalties;

    // The holders whose demands must be worked out again before the flow is repaired.
    private readonly IndexSet _stale;

    // The demands that the present move has overwritten, oldest first.
    private readonly List<(int Holder, Demand Demand)> _oldDemands = [];

    // The sum of every holder's FullPenalty, now and before the present move.
    private double _fullPenalty;
    private double _oldFullPenalty;
    private long _ownWork;

    /// <summary>A flow that awaits its first <see cref="Reset"/>.</summary>
    public CutoffFlow(PlacementModel model, SearchSpace space, Deadline deadline)
    {
        _lists = model.Lists;
        _holders = _lists.Holders;
        _entries = _lists.Entries;
        _space = space;
        _deadline = deadline;
        _objective = (model.Weights, model.PerMinimum);
        _network = new SeatNetwork(_holders, space.FlowPairs, pair => model.Weights[pair]);
        _demands = new Demand[_holders.Count];
        _penalties = new double[_holders.Count];
        _stale = new IndexSet(_holders.Count);
        Unmet = new IndexSet(_holders.Count);
        _arcs = new int[_lists.Market.PairCount];
        Array.Fill(_arcs, NoArc);
        for (int arc = 0; arc < space.FlowPairs.Length; arc++)
        {
            _arcs[space.FlowPairs[arc]] = arc;
        }
    }

    /// <summary>The last committed placement's profit, less the penalties for its unmet demands.</summary>
    public double Score { get; private set; }

    /// <summary>The holders whose demands the last committed placement does not meet.</summary>
    public IndexSet Unmet { get; }

    public long Work => _ownWork + _network.Flow.Work;

    public Demand DemandOn(int holder) => _demands[holder];

    /// <summary>What a pair earns in the objective of the last <see cref="Reset"/>.</summary>
    public double WeightOf(int pair) => _objective.Weights[pair];

    /// <summary>The pairs of the present placement.</summary>
    public int[] Matched()
    {
        _ownWork += _network.Pairs.Length / 2;
        return _network.Matched();
    }

    /// <summary>
    /// Sets every cutoff, the objective and one penalty for all holders, and finds the best placement for them.
    /// </summary>
    public void Reset(int[] cutoffs, (double[] Weights, double PerMinimum) objective, double penalty)
    {
        _network.Flow.ForgetHistory();
        _objective = objective;
        Array.Fill(_penalties, penalty);
        for (int holder = 0; holder < _demands.Length; holder++)
        {
            int cutoff = _space.RoundDown(holder, cutoffs[holder]);
            _demands[holder] = _demands[holder] with { ChosenCutoff = cutoff, Cutoff = cutoff };
        }

        for (int holder = 0; holder < _demands.Length; holder++)
        {
            _deadline.ThrowIfPassed();
            UpdateDemand(holder, everyArc: true);
        }

        _network.Flow.Repair(_deadline);
        Commit();
    }

    /// <summary>Chooses another of the search space's cutoffs for a holder. <see cref="TryCommit"/> must follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Choose(int holder, int cutoff)
    {
        Demand old = _demands[holder];
        if (cutoff == old.ChosenCutoff)
        {
            return;
        }

        _oldDemands.Add((holder, old));
        _stale.Add(holder);
        if (_holders.IsApplicant(holder))
        {
            // The cutoff that holds for an applicant depends on the institutions too, so it is worked out later.
            _demands[holder] = old with { ChosenCutoff = cutoff };
            return;
        }

        _demands[holder] = old with { ChosenCutoff = cutoff, Cutoff = cutoff };

        // Only between the two cutoffs can the institution start or stop accepting a pair, or wanting it.
        int low = Math.Min(cutoff, old.ChosenCutoff);
        int high = Math.Max(cutoff, old.ChosenCutoff);
        int index = _lists.FirstAtLevel(holder, high);
        while (index > _lists.First[holder] && _entries[index - 1].SatisfiedAt <= high)
        {
            index--;
        }

        for (; index < _lists.First[holder + 1] && _entries[index].Level >= low; index++)
        {
            int applicantIndex = _lists.ApplicantEntryOf(_entries[index].Pair);
            UpdateArc(applicantIndex);
            int applicant = _entries[applicantIndex].Holder;
            if (_entries[applicantIndex].SatisfiedAt > _demands[applicant].ChosenCutoff)
            {
                _stale.Add(applicant);
            }
        }
    }

    /// <summary>
    /// Multiplies a holder's penalty, up to a limit. This cannot be undone, so <see cref="TryCommit"/> must follow with no least
    /// score.
    /// </summary>
    public void RaisePenalty(int holder, double factor, double limit)
    {
        _penalties[holder] = Math.Min(limit, factor * _penalties[holder]);
        _stale.Add(holder);
    }

    /// <summary>
    /// Ends a move. It is kept if its best placement has at least the given score, and is otherwise undone, which the flow's
    /// prices often show long before the repair is complete. Returns whether it was kept.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryCommit(double leastScore = double.NegativeInfinity)
    {
        while (_stale.Count > 0)
        {
            int holder = _stale[_stale.Count - 1];
            _stale.Remove(holder);
            UpdateDemand(holder, everyArc: _holders.Seats[holder] > 1 || _lists.HasGroupMoves);
        }

        if (_network.Flow.Repair(_deadline, leastScore + _fullPenalty))
        {
            Commit();
            return true;
        }

        _network.Flow.Undo();
        for (int index = _oldDemands.Count - 1; index >= 0; index--)
        {
            _demands[_oldDemands[index].Holder] = _oldDemands[index].Demand;
        }

        _oldDemands.Clear();
        _fullPenalty = _oldFullPenalty;
        return false;
    }

    /// <summary>Makes the repaired flow the one to return to, and brings the score and the unmet demands up to date.</summary>
    private void Commit()
    {
        Debug.Assert(_stale.Count == 0, "Every demand is up to date when a flow is committed.");
        foreach ((int holder, _) in _oldDemands)
        {
            UpdateUnmet(holder);
        }

        for (int index = 0; index < _network.Flow.ChangeCount; index++)
        {
            // An arc stands either for a holder's seats or for a pair, and only a pair's applicant can be forced to have it.
            int arc = _network.Flow.ChangedArc(index);
            int holder = _network.HolderOf(arc);
            UpdateUnmet(holder >= 0 ? holder : _entries[_lists.ApplicantEntryOf(_network.Pairs[arc])].Holder);
        }

        _oldDemands.Clear();
        _network.Flow.Commit();
        _oldFullPenalty = _fullPenalty;
        Score = _network.Flow.Value - _fullPenalty;
    }
}
