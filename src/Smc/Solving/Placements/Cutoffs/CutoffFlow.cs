using System.Runtime.CompilerServices;
using Smc.Solving.Polynomial;

namespace Smc.Solving.Placements.Cutoffs;

/// <summary>
/// The best placement for given cutoffs, kept up as they change. A holder takes no pair below its cutoff, and must be full if
/// that is above 0. An agent of the narrow side must also be content wherever the other holders of a pair are not, which sets
/// its cutoff for it. Every placement that meets these demands is stable. One that is unmet costs a penalty.
/// </summary>
internal sealed partial class CutoffFlow
{
    private readonly Ladders _ladders;
    private readonly Holders _holders;
    private readonly Rung[] _rungs;
    private readonly SeatNetwork _network;
    private readonly Deadline _deadline;
    private readonly Demand[] _demands;
    private readonly List<(int Holder, Demand Demand)> _oldDemands = [];
    private readonly IndexSet _stale;
    private readonly double[] _penalties;

    // For each pair its arc, or -1 if it has none.
    private readonly int[] _arcs;
    private (double[] Weights, double PerMinimum) _profits;
    private double _owed;
    private double _oldOwed;

    /// <summary>A flow that awaits its first <see cref="Reset"/>.</summary>
    public CutoffFlow(Target target, Choices choices, Deadline deadline)
    {
        (_ladders, _holders, _rungs) = (target.Ladders, target.Ladders.Holders, target.Ladders.Rungs);
        (Choices, _deadline, _profits) = (choices, deadline, (target.Weights, target.PerMinimum));
        _network = new SeatNetwork(_holders, choices.Pairs, pair => target.Weights[pair]);
        _demands = new Demand[_holders.Count];
        _penalties = new double[_holders.Count];
        (_stale, Unmet) = (new IndexSet(_holders.Count), new IndexSet(_holders.Count));
        _arcs = new int[_ladders.Market.PairCount];
        Array.Fill(_arcs, -1);
        for (int arc = 0; arc < choices.Pairs.Length; arc++)
        {
            _arcs[choices.Pairs[arc]] = arc;
        }
    }

    public Choices Choices { get; }

    /// <summary>The last settled placement's profit, less its penalties.</summary>
    public double Score { get; private set; }

    /// <summary>The holders whose demands the placement does not meet.</summary>
    public IndexSet Unmet { get; }

    public long Work { get => field + _network.Flow.Work; private set => field = value - _network.Flow.Work; }

    /// <summary>The cutoff that was chosen for a holder. Its demands may raise a narrow agent's further.</summary>
    public int ChosenFor(int holder) => _demands[holder].Chosen;

    public int[] Matched()
    {
        Work += _network.Pairs.Length / 2;
        return _network.Matched();
    }

    /// <summary>Sets every cutoff, profit and penalty, and finds the best placement for them.</summary>
    public void Reset(int[] cutoffs, (double[] Weights, double PerMinimum) profits, double penalty)
    {
        _network.Flow.ForgetHistory();
        _profits = profits;
        Array.Fill(_penalties, penalty);
        for (int holder = 0; holder < _demands.Length; holder++)
        {
            int cutoff = Choices.Nearest(holder, cutoffs[holder]);
            _demands[holder] = _demands[holder] with { Chosen = cutoff, Cutoff = cutoff };
        }

        for (int holder = 0; holder < _demands.Length; holder++)
        {
            _deadline.ThrowIfPassed();
            Update(holder, everyArc: true);
        }

        _network.Flow.Repair(_deadline);
        Commit();
    }

    /// <summary>Gives a holder another cutoff. <see cref="Settle"/> must follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Choose(int holder, int cutoff)
    {
        Demand old = _demands[holder];
        if (cutoff == old.Chosen)
        {
            return;
        }

        _oldDemands.Add((holder, old));
        _demands[holder] = old with { Chosen = cutoff, Cutoff = _holders.IsNarrow(holder) ? old.Cutoff : cutoff };
        _stale.Add(holder);
        if (_holders.IsNarrow(holder))
        {
            return;
        }

        (int low, int high) = (Math.Min(cutoff, old.Chosen), Math.Max(cutoff, old.Chosen));
        int index = _ladders.RungAt(holder, high);
        while (index > _ladders.First[holder] && _rungs[index - 1].Need <= high)
        {
            index--;
        }

        for (; index < _ladders.First[holder + 1] && _rungs[index].Level >= low; index++)
        {
            int narrow = NarrowRungOf(_rungs[index].Pair);
            SetArc(narrow);
            if (_rungs[narrow].Need > _demands[_rungs[narrow].Holder].Chosen)
            {
                _stale.Add(_rungs[narrow].Holder);
            }
        }
    }

    /// <summary>Makes a holder's unmet demands cost more. <see cref="Settle"/> must follow, with no floor.</summary>
    public void Stiffen(int holder, double factor, double most)
    {
        _penalties[holder] = Math.Min(most, factor * _penalties[holder]);
        _stale.Add(holder);
    }

    /// <summary>Keeps the changes if their best placement scores at least the floor, and otherwise undoes them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Settle(double floor = double.NegativeInfinity)
    {
        while (_stale.Count > 0)
        {
            int holder = _stale[_stale.Count - 1];
            _stale.Remove(holder);
            Update(holder, everyArc: _holders.Seats[holder] > 1 || _ladders.HasMoves);
        }

        if (_network.Flow.Repair(_deadline, floor + _owed))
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
        _owed = _oldOwed;
        return false;
    }

    private void Commit()
    {
        foreach ((int holder, _) in _oldDemands)
        {
            Review(holder);
        }

        for (int index = 0; index < _network.Flow.ChangeCount; index++)
        {
            int arc = _network.Flow.ChangedArc(index);
            Review(_network.HolderOf(arc) is >= 0 and int holder ? holder : _rungs[NarrowRungOf(_network.Pairs[arc])].Holder);
        }

        _oldDemands.Clear();
        _network.Flow.Commit();
        (_oldOwed, Score) = (_owed, _network.Flow.Value - _owed);
    }

    /// <summary>What is asked of a holder.</summary>
    /// <param name="Chosen">The cutoff that was chosen for it.</param>
    /// <param name="Cutoff">The one that holds.</param>
    /// <param name="Forced">How many of its pairs must be matched, because no holder is content without them.</param>
    /// <param name="Owed">Its penalty if it met no demand at all. The flow earns it back.</param>
    private readonly record struct Demand(int Chosen, int Cutoff, int Forced, double Owed);
}
