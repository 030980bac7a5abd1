namespace Smc.Solving.Decomposition;

/// <summary>
/// Limits the work on the agents' subproblems, and watches the deadline while they are solved. A unit is about the work of
/// looking at one option.
/// </summary>
/// <remarks>
/// As a rule a subproblem takes a few looks at each copy. But one with hundreds of seats and as many thresholds can take minutes,
/// and so can one whose rotas nearly all earn the same. The limit is on work, not time, so that no result depends on the clock.
/// </remarks>
internal sealed class WorkBudget(Deadline deadline)
{
    private const long UnitsPerPoll = 1 << 16;

    private long _left = long.MaxValue;
    private long _sincePoll;

    public bool IsSpent => _left < 0;

    /// <summary>Allows this much work from now on. Until the first call there is no limit.</summary>
    public void Renew(long units) => _left = units;

    /// <summary>Counts some work that is about to be done, and returns whether it is allowed.</summary>
    public bool TrySpend(long units)
    {
        _left -= units;
        _sincePoll += units;
        if (_sincePoll > UnitsPerPoll)
        {
            _sincePoll = 0;
            deadline.ThrowIfPassed();
        }

        return !IsSpent;
    }
}
