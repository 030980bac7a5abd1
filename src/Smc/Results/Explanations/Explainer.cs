using Smc.Core;
using Smc.Solving.Routing;
using static System.FormattableString;
using static Smc.Results.Explanations.PairWords;

namespace Smc.Results.Explanations;

/// <summary>Puts a <see cref="PairJudge"/>'s verdicts into sentences, in ranks for a side that gave ranks.</summary>
internal sealed class Explainer(PairJudge judge, Vocabulary words)
{
    private readonly Market _market = judge.Market;
    private readonly StabilityVerdict _stability = new(judge.Check, judge.Epsilon, judge.Rule);

    public PairJudge Judge => judge;

    public Vocabulary Words => words;

    public PairExplanation Explain(int left, int right, string leftName, string rightName)
    {
        (Noun leftNoun, Noun rightNoun) = (Noun.Of(_market, MarketSide.Left), Noun.Of(_market, MarketSide.Right));
        (string first, string second) = (leftNoun.Mention(leftName), rightNoun.Mention(rightName));
        PairVerdict verdict = judge.Judge(left, right);
        AgentExplanation ofLeft = new(judge.SeatOf(left), _market.LeftValue(left, right), verdict.Left == Reaction.Gains);
        AgentExplanation ofRight =
            new(judge.RightSeatFor(left, right), _market.RightValue(left, right), verdict.Right == Reaction.Gains);
        Party one = new(left, left, right, first, second, ofLeft, verdict.Left);
        Party other = new(_market.AgentOfRight(right), left, right, second, first, ofRight, verdict.Right);

        bool blocksByWorstSeat = judge.ByWorstSeat.Judge(left, right).Blocks;
        string sentence = $"{leftNoun.Open(leftName)} and {rightNoun.Introduce(rightName)} {Predicate(verdict, one, other)}."
            + (blocksByWorstSeat && !verdict.Blocks ? Disclosure(_market.Capacity(left) > 1 ? one : other) : "");
        return new PairExplanation(judge.Check.Weights[left, right], ofLeft, ofRight, sentence)
        {
            Status = verdict.Status,
            Blocks = verdict.Blocks,
            BlocksByWorstSeat = blocksByWorstSeat,
        };
    }

    /// <summary>What an agent has, without a valuation, such as <c>rank 2</c>. Null if only a number can say it.</summary>
    public string? Held(int agent)
    {
        bool hasSeats = judge.Check.OpenSeatsOf(agent) > 1;
        bool isAveraged = !judge.IsWhole(agent) || (hasSeats && judge.Rule == SeatRule.Average);
        if (_market.SideOf(agent).Kind == PreferenceKind.Values || isAveraged)
        {
            return null;
        }

        if (judge.HasRoom(agent) || judge.WorstHeld(agent) is not { } worst)
        {
            return _market.Capacity(agent) == 1 ? "no partner" : "a free seat";
        }

        return _market.SideOf(agent).Kind == PreferenceKind.Indifferent
            ? "no free seat"
            : RankWords(_market.RankIn(agent, worst.Left, worst.Right)) + (hasSeats ? " in its worst seat" : "");
    }

    private static string RankWords(int? rank) => rank is null ? "an unlisted partner" : Invariant($"rank {rank}");

    private string Predicate(PairVerdict verdict, Party one, Party other)
    {
        Rational weight = judge.Check.Weights[one.Left, one.Right];
        Party unwilling = _market.Terms.Left.RefusesUnlisted && one.Figures.Value.IsZero ? one : other;
        bool figuresSayIt = _market.Terms is { Left.Kind: PreferenceKind.Values, Right.Kind: PreferenceKind.Values }
            && !_market.HasSeatsOnBothSides;
        return (verdict.Status, one.Figures.WouldGain, other.Figures.WouldGain) switch
        {
            (PairStatus.Pinned, _, _) when weight == 1 => $"{Pinned}, so neither can leave",
            (PairStatus.Pinned, _, _) => $"{Pinned}, but the matching gives them a weight of {Figures.Share(weight)}",
            (PairStatus.Forbidden, _, _) => $"{NoGrounds}: {Forbidden}",
            (PairStatus.Unlisted, _, _) => $"{NoGrounds}: {unwilling.Name} {DidNotList} {unwilling.Partner}",
            _ when verdict.Blocks => $"{Block}: {Clause(one)}, and {Clause(other)}",
            _ when weight >= 1 && !figuresSayIt => $"{NoGrounds}: {FullTime}",
            (_, true, _) => $"{NoGrounds}: {Clause(one)}, but {Clause(other)}",
            (_, _, true) => $"{NoGrounds}: {Clause(other)}, but {Clause(one)}",
            _ => $"{NoGrounds}: {Clause(one)}, and {Clause(other)}",
        };
    }

    private string Clause(Party party)
    {
        bool isInFullGroup =
            party.Agent >= _market.LeftCount && party.Figures.Value.Sign > 0 && judge.OnlyGroupIsFull(party.Right);
        return party.Reaction switch
        {
            Reaction.NoSeats => $"{party.Name} {Of(Reaction.NoSeats, judge.Epsilon)}",
            Reaction.SeatsPinned => $"{party.Name} is pinned elsewhere",
            _ when isInFullGroup => GroupClause(party),
            _ when Held(party.Agent) is { } held => RankClause(party, held),
            _ => ValueClause(party),
        };
    }

    private string GroupClause(Party party)
    {
        Groups groups = _market.Terms.Groups!;
        int group = groups.OfRight[party.Right];
        bool movesWithin =
            party.Figures.Utility.IsZero && judge.Holdings[party.Left].Any(held => groups.OfRight[held.Right] == group);
        string start = $"{party.Name} has room, and its group {UserText.Printable(groups.Names[group])}";
        return party.Reaction switch
        {
            Reaction.Gains when movesWithin => $"{start} would lose nothing by the move",
            Reaction.Gains => $"{start}, though full, holds someone who is valued below {party.Partner}",
            Reaction.WithinEpsilon => $"{start} is full and would gain by {NoMoreThan(judge.Epsilon)}",
            _ => $"{start} is full, with nobody to give up who is valued below {party.Partner}",
        };
    }

    private string RankClause(Party party, string held)
    {
        if (_market.SideOf(party.Agent).Kind == PreferenceKind.Indifferent)
        {
            return $"{party.Name} has {held}" + (party.Figures.WouldGain ? "" : $" and {NoPreferences}");
        }

        int? rank = _market.RankIn(party.Agent, party.Left, party.Right);
        string offer = rank is null ? $"{party.Partner}, who is unlisted" : $"{party.Partner} at {RankWords(rank)}";
        return $"{party.Name} has {held}" + party.Reaction switch
        {
            Reaction.Gains => $" and would have {RankWords(rank)} with {party.Partner}",
            Reaction.WithinEpsilon => $", within ε = {Figures.Of(judge.Epsilon)} of {offer}",
            _ => party.Figures.Utility == party.Figures.Value ? $", level with {offer}" : $", ahead of {offer}",
        };
    }

    private string ValueClause(Party party)
    {
        (Rational utility, Rational value, bool wouldGain) = party.Figures;
        (string now, string offer) = Figures.Compared(utility, value);
        now += _market.Capacity(party.Agent) == 1 ? "" : judge.Rule == SeatRule.Worst ? " in its worst seat" : " a seat";
        string partner =
            party.Partner + (_market.RankIn(party.Agent, party.Left, party.Right) is { } rank ? $" ({RankWords(rank)})" : "");
        return wouldGain ? $"{party.Name} gets {now} and would get {(now == offer ? "slightly more" : offer)} with {partner}"
            : utility == value ? $"{party.Name} gets {now}, as much as with {partner}"
            : utility > value ? $"{party.Name} gets {now}, more than the {offer} with {partner}"
            : $"{party.Name} gets {now}, within ε = {Figures.Of(judge.Epsilon)} of the {offer} with {partner}";
    }

    /// <summary>What must be added for a pair that only the average seat keeps from blocking.</summary>
    private string Disclosure(Party holder)
    {
        bool holdsWorse = judge.WorstHeld(holder.Agent) is { } worst
            && _market.KeyIn(holder.Agent, worst.Left, worst.Right) < _market.KeyIn(holder.Agent, holder.Left, holder.Right);
        string cause = holdsWorse ? $"holds someone whom it values below {holder.Partner}" : "has room";
        int pairs = _stability.WorstSeatBlockingPairs;
        string count = pairs == 1 ? "the only pair that does" : Invariant($"one of {pairs:N0} pairs that do");
        return $" That is {Guarantees.ByAverageSeatOnly}: {holder.Name} {cause}, so they block by the worst seat, {count}."
            + $" {words.Of(SeatRule.Worst)} rules that out.";
    }

    /// <summary>One agent of the pair that is being explained.</summary>
    private sealed record Party(
        int Agent, int Left, int Right, string Name, string Partner, AgentExplanation Figures, Reaction Reaction);
}
