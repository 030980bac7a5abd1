using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements;

// The queues that decide where the rules of Domain.Rules.cs are applied next.
internal sealed partial class Domain
{
    // The holders to which a rule may now apply.
    private readonly Queue<int> _holderQueue = [];
    private readonly bool[] _isQueued;

    // The pairs that have just been excluded and might block.
    private readonly Stack<int> _newlyExcluded = [];

    // Whether a tightening has contradicted the domain since the last propagation.
    private bool _hasFailed;

    /// <summary>
    /// Applies the rules until nothing is queued. If it returns false, no placement is left, and the caller must undo.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Propagate()
    {
        const int RevisionsPerPoll = 256;
        for (int revisions = 1; _newlyExcluded.Count + _holderQueue.Count > 0; revisions++)
        {
            while (_newlyExcluded.TryPop(out int pair))
            {
                KeepFromBlocking(pair);
            }

            if (_holderQueue.TryDequeue(out int holder))
            {
                _isQueued[holder] = false;
                Revise(holder);
            }

            if (revisions % RevisionsPerPoll == 0)
            {
                _deadline.ThrowIfPassed();
            }
        }

        bool isConsistent = !_hasFailed;
        _hasFailed = false;
        return isConsistent;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enqueue(int holder)
    {
        if (!_isQueued[holder])
        {
            _isQueued[holder] = true;
            _holderQueue.Enqueue(holder);
        }
    }

    /// <summary>Applies every rule to one holder's list.</summary>
    private void Revise(int holder)
    {
        if (_hasFailed)
        {
            return;
        }

        int oldFallback = FallbackCutoff(holder);
        CountSeats(holder);
        CheckNeededPairs(holder, oldFallback);
        CountProposals(holder);
        if (_leastUtilities[holder] > 0)
        {
            KeepLeastUtility(holder);
        }
    }
}
