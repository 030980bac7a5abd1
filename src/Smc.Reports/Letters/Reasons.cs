using Smc.Core;
using Smc.Results.Explanations;

namespace Smc.Reports.Letters;

/// <summary>
/// Why an agent does not have a partner whom it preferred, addressed to that agent. A reason words the same
/// <see cref="PairVerdict"/> as <see cref="Explainer"/> does, but in the second person and with no figure and no name.
/// </summary>
internal sealed class Reasons(PairJudge judge, MarketSide people)
{
    private readonly Market _market = judge.Market;
    private readonly Lazy<ILookup<int, int>> _leftsOf = new(() => Enumerable.Range(0, judge.Market.PairCount)
        .Where(pair => judge.Market.RightKeys[pair].IsPositive)
        .ToLookup(pair => judge.Market.Rights[pair], judge.Market.LeftOf));

    private readonly bool[] _isWhole = [.. Enumerable.Range(0, judge.Market.AgentCount).Select(judge.IsWhole)];

    /// <summary>
    /// The pairs that the agent would take in place of its free time or its least valued partner, the best first.
    /// </summary>
    public IEnumerable<(int Left, int Right)> Preferred(int agent)
    {
        if (_market.SideOf(agent).Kind == PreferenceKind.Indifferent)
        {
            return [];
        }

        Key worst = judge.HasRoom(agent) ? Key.Zero
            : judge.Holdings[agent]
                .Select(held => _market.KeyIn(agent, held.Left, held.Right))
                .DefaultIfEmpty(Key.Infinity).Min();
        int right = agent - _market.LeftCount;
        IEnumerable<(int Left, int Right)> pairs = right < 0
            ? _market.Rights[_market.FirstPair[agent].._market.FirstPair[agent + 1]].Select(partner => (agent, partner))
            : _leftsOf.Value[right].Select(partner => (partner, right));
        return pairs
            .Where(pair => _market.KeyIn(agent, pair.Left, pair.Right) > worst && judge.Check.Weights[pair.Left, pair.Right] < 1)
            .Where(pair =>
                _market.SideOf(agent).Kind != PreferenceKind.Ranks || _market.RankIn(agent, pair.Left, pair.Right) is not null)
            .OrderByDescending(pair => _market.KeyIn(agent, pair.Left, pair.Right));
    }

    public string Why(int agent, int left, int right)
    {
        int partner = _market.PartnerIn(agent, left, right);
        PairVerdict verdict = judge.Judge(left, right);
        PairVerdict strictly = judge.ByWorstSeat.Judge(left, right);
        (Reaction own, Reaction other) = Reactions(verdict);
        bool isUnwanted = !_market.KeyIn(partner, left, right).IsPositive;
        return (verdict.Status, own, other) switch
        {
            (PairStatus.Forbidden, _, _) => "The organisers ruled this pairing out.",
            (_, Reaction.SeatsPinned, _) => "The organisers fixed your place in advance.",
            (_, _, Reaction.NoSeats) => "Has no places this time.",
            (_, _, Reaction.SeatsPinned) => "The organisers gave every place there to someone else in advance.",
            (PairStatus.Unlisted, _, _) => "Did not list you.",
            _ when isUnwanted && judge.HasRoom(partner) => "Did not ask for you.",
            (_, _, Reaction.GroupFull) => $"Has room, but shares a limit with others. That limit is reached{Taken(partner)}.",
            (_, _, Reaction.Content) when Reactions(strictly).Other == Reaction.Content => Content(partner, left, right),
            (_, _, Reaction.Content) => "On average, the places there are worth at least as much to them as you would be. "
                + "That is so only on average: some time there is free, or went to someone whom they rated below you.",
            (_, _, Reaction.WithinEpsilon) =>
                "Would gain from being with you, but by less than the margin that the organisers allowed.",
            (_, Reaction.GroupFull, _) => "You have room, but the limit that you share with others is reached.",
            (_, Reaction.WithinEpsilon, _) => "You would gain, but by less than the margin that the organisers allowed.",
            (_, Reaction.Content, _) => strictly.Blocks
                ? "On average, your places are worth at least as much to you. "
                    + "That is so only on average: you would both gain from an exchange."
                : "By your own preferences, your time as a whole is worth at least as much to you as full time there.",
            _ => "You would both gain from being together. This plan does not rule that out, so you have grounds to object.",
        };

        (Reaction Own, Reaction Other) Reactions(PairVerdict of) => agent == left ? (of.Left, of.Right) : (of.Right, of.Left);
    }

    private string Taken(int partner) =>
        _market.SideOf(partner).Kind == PreferenceKind.Indifferent ? "" : ", and nobody who could be moved stands below you";

    private string Content(int partner, int left, int right)
    {
        if (!_isWhole[partner] || judge.HasRoom(partner))
        {
            return _market.Capacity(partner) == 1
                ? "Does at least as well from this plan as a whole as from full time with you."
                : "Even the least valued place there is worth at least as much to them as you would be.";
        }

        string places = _market.Capacity(partner) == 1 ? "The place"
            : judge.Check.OpenSeatsOf(partner) < _market.Capacity(partner) ? "Every place that was not fixed in advance"
            : "Every place";
        string rated = _market.SideOf(partner).Kind == PreferenceKind.Ranks ? "ranked" : "rated";
        Rational offer = _market.Scale.ValueOf(_market.KeyIn(partner, left, right));
        bool isPerson = _market.Capacity(partner) == 1 && partner < _market.LeftCount == (people == MarketSide.Left);
        bool isIndifferent = _market.SideOf(partner).Kind == PreferenceKind.Indifferent;
        return (isIndifferent, judge.ByWorstSeat.SeatOf(partner) > offer, isPerson) switch
        {
            (true, _, true) => "Gave no preferences, and is placed elsewhere.",
            (true, _, false) => $"Full. No preferences were given on that side. {places} went to someone with an equal claim.",
            (_, true, true) => $"Has a place that they {rated} above you.",
            (_, true, false) => $"Full. {places} went to someone {rated} above you.",
            (_, false, true) => $"Has a place that they {rated} as high as you.",
            _ => $"Full. {places} went to someone {rated} at least as high as you, and a tie was settled for someone else.",
        };
    }
}
