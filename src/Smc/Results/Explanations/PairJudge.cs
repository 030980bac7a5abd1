using Smc.Core;

namespace Smc.Results.Explanations;

/// <summary>
/// What an agent makes of a partner's offer of full time. The report packs one into three bits, so they are numbered from 0 to
/// at most 7.
/// </summary>
internal enum Reaction
{
    Content = 0,
    Gains = 1,

    /// <summary>It would gain, but by no more than ε allows.</summary>
    WithinEpsilon = 2,
    NoSeats = 3,
    SeatsPinned = 4,

    /// <summary>It has room, but its group has none and would give up nobody for this partner.</summary>
    GroupFull = 5,
}

/// <summary>Everything that decides whether two agents block.</summary>
internal readonly record struct PairVerdict(PairStatus Status, Reaction Left, Reaction Right, bool Blocks);

/// <summary>
/// Takes the stability check's decision on a pair apart into its reasons, at one ε and by one seat rule. Sentences,
/// letters and the report all word these verdicts, and decide nothing themselves.
/// </summary>
internal sealed class PairJudge
{
    private readonly Rational[] _seats;
    private readonly Key[] _content;
    private readonly Key[] _reached;

    public PairJudge(StabilityCheck check, Rational epsilon, SeatRule rule)
    {
        (Check, Epsilon, Rule) = (check, epsilon, QuestionRules.RuleFor(rule, check.Market));
        _seats = check.SeatUtilities(rule);
        _content = check.Thresholds(_seats, epsilon);
        _reached = epsilon.IsZero ? _content : check.Thresholds(_seats, 0);
    }

    public StabilityCheck Check { get; }

    public Market Market => Check.Market;

    public Rational Epsilon { get; }

    public SeatRule Rule { get; }

    /// <summary>The judge by the worst seat, which is this one wherever the rules agree.</summary>
    public PairJudge ByWorstSeat =>
        field ??= Rule == SeatRule.Worst || !Market.HasCapacities ? this : new PairJudge(Check, Epsilon, SeatRule.Worst);

    public ILookup<int, PairWeight> Holdings => field ??= Check.Holdings();

    /// <summary>What an agent compares a newcomer with, its group apart.</summary>
    public Rational SeatOf(int agent) => _seats[agent];

    /// <summary>What a right agent compares one left agent with. It is 0 if pins take all of its group's seats.</summary>
    public Rational RightSeatFor(int left, int right) => Check.RightSeat(_seats, left, right) ?? 0;

    /// <summary>Whether a right agent has room that its group lacks.</summary>
    public bool OnlyGroupIsFull(int right) =>
        Check.Groups?.IsFullAt(right) == true && HasRoom(Market.AgentOfRight(right));

    public bool HasRoom(int agent) => Check.Load(agent) < Market.Capacity(agent);

    /// <summary>Whether the agent shares no seat's time.</summary>
    public bool IsWhole(int agent) => Holdings[agent].All(held => held.Weight == 1);

    /// <summary>The pair that the agent values least among those that it could give up.</summary>
    public PairWeight? WorstHeld(int agent) => Holdings[agent]
        .Where(held => !Market.Terms.Pinned.Contains(held.Left, held.Right))
        .OrderBy(held => Market.KeyIn(agent, held.Left, held.Right))
        .Cast<PairWeight?>()
        .FirstOrDefault();

    public PairVerdict Judge(int left, int right)
    {
        int pair = Market.Find(left, right);
        (Key leftKey, Key rightKey) = pair < 0 ? default : (Market.LeftKeys[pair], Market.RightKeys[pair]);
        Reaction ofLeft = React(left, leftKey);
        Reaction ofRight = React(Market.AgentOfRight(right), rightKey);
        if (ofRight == Reaction.Gains && OnlyGroupIsFull(right))
        {
            Rational value = Market.Scale.ValueOf(rightKey);
            Rational? displaced = Check.RightSeat(_seats, left, right);
            ofRight = displaced < (1 - Epsilon) * value ? Reaction.Gains
                : displaced < value ? Reaction.WithinEpsilon
                : Reaction.GroupFull;
        }

        Terms terms = Market.Terms;
        PairStatus status = terms.Pinned.Contains(left, right) ? PairStatus.Pinned
            : terms.Forbidden.Contains(left, right) ? PairStatus.Forbidden
            : terms.IsUnacceptable(leftKey, rightKey) ? PairStatus.Unlisted
            : PairStatus.Open;
        return new(status, ofLeft, ofRight, ofLeft == Reaction.Gains && ofRight == Reaction.Gains && Check.IsOpen(left, right));
    }

    /// <summary>An agent's reaction to a valuation, its group apart.</summary>
    public Reaction React(int agent, Key offer) => Market.Capacity(agent) == 0 ? Reaction.NoSeats
        : Check.OpenSeatsOf(agent) == 0 ? Reaction.SeatsPinned
        : offer > _content[agent] ? Reaction.Gains
        : offer > _reached[agent] ? Reaction.WithinEpsilon
        : Reaction.Content;
}
