using System.Diagnostics;
using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Placements;

/// <summary>What a <see cref="Domain"/> knows about a pair.</summary>
internal enum PairState
{
    /// <summary>It may or may not be matched.</summary>
    Free,

    /// <summary>It is matched in every placement of the domain.</summary>
    Matched,

    /// <summary>It is matched in none of them.</summary>
    Excluded,
}

/// <summary>One cell of a <see cref="Domain"/>, with the value that undoing or redoing a change writes there.</summary>
internal readonly record struct DomainChange(int Cell, int Value);

/// <summary>
/// The placements that a node of the search still allows: a range for each holder's cutoff, and a state for each pair.
/// <see cref="PreferenceLists"/> defines holders, levels and cutoffs.
/// </summary>
/// <remarks>
/// <para>
/// A caller tightens the domain (Domain.Tightening.cs) and then calls <see cref="Propagate"/> (Domain.Propagation.cs), which
/// applies the rules of Domain.Rules.cs. Invariant: propagation never removes a stable placement that keeps the model's floors
/// and agrees with what the caller asked for. It may leave placements that are not stable.
/// </para>
/// <para>
/// All the state is in one array of integer cells. Each write is recorded on a trail, so undoing costs no more than doing did.
/// </para>
/// </remarks>
internal sealed partial class Domain
{
    private const int CellsPerHolder = 4;

    private readonly PreferenceLists _lists;
    private readonly ListEntry[] _entries;
    private readonly int[] _seats;
    private readonly Deadline _deadline;

    // The holders' cells come first, and then one for each pair.
    private readonly int[] _cells;
    private readonly int _firstPairCell;

    // The trail starts after the constructor's propagation, which is never undone.
    private readonly List<DomainChange> _trail = [];
    private readonly bool _keepsTrail;

    /// <summary>The root node's domain, which has every answer of the model and is already propagated.</summary>
    /// <param name="model">The model.</param>
    /// <param name="deadline">Ends a long propagation.</param>
    /// <param name="worstSeats">The <see cref="WorstSeats"/> of an earlier domain for the same holders, if there is one.</param>
    public Domain(PlacementModel model, Deadline deadline, Key[]? worstSeats = null)
    {
        _lists = model.Lists;
        _entries = _lists.Entries;
        _seats = _lists.Holders.Seats;
        _deadline = deadline;
        _firstPairCell = CellsPerHolder * _seats.Length;
        _cells = new int[_firstPairCell + _lists.Market.PairCount];
        _isQueued = new bool[_seats.Length];
        _leastUtilities =
            [.. model.LeastUtilities.Zip(_seats, (least, seats) => seats > 1 && !least.IsZero ? Outward.Below(least) : 0)];
        _proposalsAtMember = new int[_lists.Market.HasGroups ? _seats.Length : 0];
        for (int holder = 0; holder < _seats.Length; holder++)
        {
            _cells[MaxCutoffCell(holder)] = _lists.Holders.Degrees[holder];
            _cells[FallbackCell(holder)] = _lists.Holders.Degrees[holder];
            Enqueue(holder);
        }

        for (int holder = 0; holder < _seats.Length; holder++)
        {
            Rational least = model.LeastUtilities[holder];
            if (_seats[holder] == 1 && least.Sign > 0)
            {
                Key key = _lists.Market.Scale.KeyAtMost(least);
                RequireSeatsAbove(holder, key, orEqual: _lists.Market.Scale.ValueOf(key) == least);
            }

            if (worstSeats is not null && worstSeats[holder].IsPositive)
            {
                RequireSeatsAbove(holder, worstSeats[holder], orEqual: true);
            }
        }

        IsEmpty = !Propagate();
        _keepsTrail = true;
    }

    /// <summary>Whether the first propagation showed that the model has no answer at all.</summary>
    public bool IsEmpty { get; }

    /// <summary>The length of the trail, which names the present state for <see cref="Undo"/>. It is 0 at first.</summary>
    public int Mark => _trail.Count;

    /// <summary>The work that it has done, which is a few units for each entry that it has looked at.</summary>
    public long Work { get; private set; }

    /// <summary>The lowest cutoff that the holder may have. If it is positive, the holder must fill every seat.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int MinCutoff(int holder) => _cells[MinCutoffCell(holder)];

    /// <summary>The highest cutoff that the holder may have.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int MaxCutoff(int holder) => _cells[MaxCutoffCell(holder)];

    /// <summary>How many of the holder's pairs are known to be matched.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int MatchedCount(int holder) => _cells[MatchedCountCell(holder)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PairState StateOf(int pair) => (PairState)_cells[_firstPairCell + pair];

    /// <summary>
    /// Whether the pair is not known to be matched, and none of its holders is sure to be satisfied without it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool CanBlock(int pair)
    {
        foreach (int index in _lists.EntriesOf(pair))
        {
            if (_entries[index].SatisfiedAt <= MinCutoff(_entries[index].Holder))
            {
                return false;
            }
        }

        return StateOf(pair) != PairState.Matched;
    }

    /// <summary>Each holder's lowest cutoff as a valuation, which unlike a level stays valid when pairs are dropped.</summary>
    public Key[] WorstSeats() => [.. Enumerable.Range(0, _seats.Length)
        .Select(holder => MinCutoff(holder) == 0 ? Key.Zero : _lists.KeyOf(_lists.FirstAtLevel(holder, MinCutoff(holder))))];

    public int[] PairsThatAre(Func<PairState, bool> test) =>
        [.. Enumerable.Range(0, _lists.Market.PairCount).Where(pair => test(StateOf(pair)))];

    /// <summary>The pair that was changed at this position of the trail, or a negative number if a holder was.</summary>
    public int PairChangedAt(int position) => _trail[position].Cell - _firstPairCell;

    /// <summary>Returns to the state that had this <see cref="Mark"/>.</summary>
    public void Undo(int mark)
    {
        Debug.Assert(!_hasFailed && _holderQueue.Count == 0, "Propagate must follow a tightening before it is undone.");
        for (int position = _trail.Count - 1; position >= mark; position--)
        {
            _cells[_trail[position].Cell] = _trail[position].Value;
        }

        _trail.RemoveRange(mark, _trail.Count - mark);
    }

    /// <summary>The changes that lead from the state with this mark to the present one, for <see cref="Redo"/>.</summary>
    public DomainChange[] ChangesSince(int mark) =>
        [.. _trail.Skip(mark).Select(change => change with { Value = _cells[change.Cell] })];

    /// <summary>Makes recorded changes again. They include their consequences, so no propagation is needed.</summary>
    public void Redo(DomainChange[] changes)
    {
        Work += changes.Length;
        foreach (DomainChange change in changes)
        {
            Write(change.Cell, change.Value);
        }
    }

    private static int MinCutoffCell(int holder) => CellsPerHolder * holder;

    private static int MaxCutoffCell(int holder) => (CellsPerHolder * holder) + 1;

    private static int FallbackCell(int holder) => (CellsPerHolder * holder) + 2;

    private static int MatchedCountCell(int holder) => (CellsPerHolder * holder) + 3;

    /// <summary>
    /// The highest cutoff that a holder with s seats can have if it misses one of its s best pairs that are not excluded.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FallbackCutoff(int holder) => _cells[FallbackCell(holder)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Write(int cell, int value)
    {
        if (_keepsTrail)
        {
            _trail.Add(new DomainChange(cell, _cells[cell]));
        }

        _cells[cell] = value;
    }

    /// <summary>Requires a holder to fill every seat with a pair that is worth more than a valuation, or else as much.</summary>
    private void RequireSeatsAbove(int holder, Key key, bool orEqual)
    {
        // If no pair is good enough, the level stays above the entire list, and requiring it fails.
        int level = _lists.Holders.Degrees[holder] + 1;
        for (int index = _lists.First[holder]; index < _lists.First[holder + 1]; index++)
        {
            if (orEqual ? _lists.KeyOf(index) >= key : _lists.KeyOf(index) > key)
            {
                level = _entries[index].Level;
            }
        }

        RaiseMinCutoff(holder, level);
    }
}
