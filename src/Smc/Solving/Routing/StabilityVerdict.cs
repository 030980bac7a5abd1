using Smc.Core;

namespace Smc.Solving.Routing;

/// <summary>The three things that can be said of a feasible matching's stability.</summary>
internal enum StabilityKind
{
    /// <summary>No pair blocks, whichever seat an agent compares a newcomer with.</summary>
    Stable,

    /// <summary>No pair blocks by the average seat, the rule that was asked for, but some do by the worst seat.</summary>
    AverageSeatOnly,

    /// <summary>Some pair blocks by the rule that was asked for.</summary>
    Unstable,
}

/// <summary>
/// Whether a feasible matching is stable at one ε and by one seat rule. Every sentence about stability is written from this.
/// Counting blocking pairs takes a pass over the market, so each count is made only when it is first needed.
/// </summary>
internal sealed class StabilityVerdict
{
    private readonly Lazy<int> _blockingPairs;
    private readonly Lazy<int> _worstSeatBlockingPairs;

    /// <summary>Judges a matching. <paramref name="isVerified"/> says that the caller has already found it stable.</summary>
    public StabilityVerdict(StabilityCheck check, Rational epsilon, SeatRule rule, bool isVerified = false)
    {
        Epsilon = epsilon;
        Rule = QuestionRules.RuleFor(rule, check.Market);
        _blockingPairs = new(() => isVerified ? 0 : check.BlockingPairs(epsilon, Rule).Count());
        bool rulesAgree = Rule == SeatRule.Worst || !check.Market.HasCapacities;
        _worstSeatBlockingPairs = rulesAgree ? _blockingPairs : new(() => check.BlockingPairs(epsilon, SeatRule.Worst).Count());
    }

    public Rational Epsilon { get; }

    public SeatRule Rule { get; }

    /// <summary>How many pairs block by <see cref="Rule"/>.</summary>
    public int BlockingPairs => _blockingPairs.Value;

    public int WorstSeatBlockingPairs => _worstSeatBlockingPairs.Value;

    public StabilityKind Kind => BlockingPairs > 0 ? StabilityKind.Unstable
        : WorstSeatBlockingPairs > 0 ? StabilityKind.AverageSeatOnly
        : StabilityKind.Stable;
}
