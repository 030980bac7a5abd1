using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Placements;

/// <summary>What is known of a pair.</summary>
internal enum PairState
{
    Free,
    Matched,
    Excluded,
}

/// <summary>One cell of a <see cref="Domain"/>, with a value that it had or gets.</summary>
internal readonly record struct Edit(int Cell, int Value);

/// <summary>
/// The placements that a search still considers: a range for each holder's cutoff, and a state for each pair. Narrowing it
/// compares whole levels only, so it is exact, and every step can be undone.
/// </summary>
internal sealed partial class Domain
{
    private const int CellsPerHolder = 4;

    private readonly Ladders _ladders;
    private readonly Rung[] _rungs;
    private readonly int[] _seats;
    private readonly int[] _cells;
    private readonly int _firstPairCell;
    private readonly List<Edit> _trail = [];
    private readonly Deadline _deadline;
    private readonly bool _keepsTrail;

    /// <summary>Every answer to the target, narrowed as far as <see cref="Propagate"/> can.</summary>
    /// <param name="target">The target.</param>
    /// <param name="deadline">What propagation polls.</param>
    /// <param name="worstSeats">What each holder's worst seat is known to be worth at least, if anything.</param>
    public Domain(Target target, Deadline deadline, Key[]? worstSeats = null)
    {
        (_ladders, _rungs, _seats, _deadline) = (target.Ladders, target.Ladders.Rungs, target.Ladders.Holders.Seats, deadline);
        _firstPairCell = CellsPerHolder * _seats.Length;
        _cells = new int[_firstPairCell + _ladders.Market.PairCount];
        _isQueued = new bool[_seats.Length];
        _leastUtilities = Array.ConvertAll(target.LeastUtilities, least => least.IsZero ? 0 : Outward.Below(least));
        _insistingAt = new int[_ladders.Market.HasGroups ? _seats.Length : 0];
        for (int holder = 0; holder < _seats.Length; holder++)
        {
            _cells[HighestCell(holder)] = _cells[SpareCell(holder)] = _ladders.Holders.Degrees[holder];
            Enqueue(holder);
        }

        for (int holder = 0; holder < _seats.Length; holder++)
        {
            if (_seats[holder] == 1 && target.LeastUtilities[holder].Sign > 0)
            {
                Key bar = _ladders.Market.Scale.KeyAtMost(target.LeastUtilities[holder]);
                RaiseTo(holder, bar, isEnough: _ladders.Market.Scale.ValueOf(bar) == target.LeastUtilities[holder]);
            }

            if (worstSeats?[holder].IsPositive == true)
            {
                RaiseTo(holder, worstSeats[holder], isEnough: true);
            }
        }

        IsEmpty = !Propagate();
        _keepsTrail = true;
    }

    /// <summary>Whether the target has no answer at all.</summary>
    public bool IsEmpty { get; }

    /// <summary>The present state, to undo to or to take the edits since.</summary>
    public int Mark => _trail.Count;

    /// <summary>How many rungs it has looked at.</summary>
    public long Work { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Lowest(int holder) => _cells[LowestCell(holder)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Highest(int holder) => _cells[HighestCell(holder)];

    /// <summary>How many of a holder's seats are taken by pairs that are known to be matched.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Taken(int holder) => _cells[TakenCell(holder)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PairState StateOf(int pair) => (PairState)_cells[_firstPairCell + pair];

    /// <summary>Whether the pair blocks some placement of the domain, as far as the ranges tell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool CanBlock(int pair)
    {
        foreach (int rung in _ladders.RungsOf(pair))
        {
            if (_rungs[rung].Need <= Lowest(_rungs[rung].Holder))
            {
                return false;
            }
        }

        return StateOf(pair) != PairState.Matched;
    }

    /// <summary>What each holder's worst seat is worth at least.</summary>
    public Key[] WorstSeats() => [.. Enumerable.Range(0, _seats.Length)
        .Select(holder => Lowest(holder) == 0 ? Key.Zero : _ladders.KeyOf(_ladders.RungAt(holder, Lowest(holder))))];

    public int[] PairsThatAre(Func<PairState, bool> test) =>
        [.. Enumerable.Range(0, _ladders.Market.PairCount).Where(pair => test(StateOf(pair)))];

    /// <summary>
    /// The pair whose state an edit since the mark has changed, or a negative number if the edit was to a holder.
    /// </summary>
    public int PairEditedAt(int mark) => _trail[mark].Cell - _firstPairCell;

    public void Undo(int mark)
    {
        for (int index = _trail.Count - 1; index >= mark; index--)
        {
            _cells[_trail[index].Cell] = _trail[index].Value;
        }

        _trail.RemoveRange(mark, _trail.Count - mark);
    }

    /// <summary>What takes the domain from the mark to its present state, for <see cref="Redo"/>.</summary>
    public Edit[] EditsSince(int mark) => [.. _trail.Skip(mark).Select(edit => edit with { Value = _cells[edit.Cell] })];

    public void Redo(Edit[] edits)
    {
        Work += edits.Length;
        foreach (Edit edit in edits)
        {
            Write(edit.Cell, edit.Value);
        }
    }

    private static int LowestCell(int holder) => CellsPerHolder * holder;

    private static int HighestCell(int holder) => (CellsPerHolder * holder) + 1;

    /// <summary>
    /// It holds the highest cutoff that the holder can have without any one of its pairs that are still possible.
    /// </summary>
    private static int SpareCell(int holder) => (CellsPerHolder * holder) + 2;

    private static int TakenCell(int holder) => (CellsPerHolder * holder) + 3;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Write(int cell, int value)
    {
        if (_keepsTrail)
        {
            _trail.Add(new Edit(cell, _cells[cell]));
        }

        _cells[cell] = value;
    }

    /// <summary>Has a holder fill every seat with more than the bar, or with as much if that is enough.</summary>
    private void RaiseTo(int holder, Key bar, bool isEnough)
    {
        int level = _ladders.Holders.Degrees[holder] + 1;
        for (int rung = _ladders.First[holder]; rung < _ladders.First[holder + 1]; rung++)
        {
            bool reaches = isEnough ? _ladders.KeyOf(rung) >= bar : _ladders.KeyOf(rung) > bar;
            level = reaches ? _rungs[rung].Level : level;
        }

        Raise(holder, level);
    }
}
