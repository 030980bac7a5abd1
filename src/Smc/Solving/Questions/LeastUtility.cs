using Smc.Core;

namespace Smc.Solving;

/// <summary>One of the agents among whom the worst off is sought by a <see cref="LeastUtility"/>.</summary>
/// <param name="Agent">The agent.</param>
/// <param name="Seats">All of its seats, pinned ones included.</param>
/// <param name="Pinned">Its utility from pinned pairs that are no longer in the market.</param>
internal readonly record struct Member(int Agent, int Seats, Rational Pinned)
{
    /// <summary>Its utility for each seat, given its utility from the pairs that are still in the market.</summary>
    public Rational PerSeat(Rational utility) => (utility + Pinned) / Seats;
}

/// <summary>
/// The max-min objective: the least, among some agents, of an agent's utility divided by its seats. It is 0 if there are no
/// such agents.
/// </summary>
internal sealed record LeastUtility(Member[] Members) : Objective
{
    public override bool IsAdditive => false;

    /// <summary>The objective over those agents of one side who have a seat and value some partner.</summary>
    public static LeastUtility Of(Market market, MarketSide side)
    {
        Key[] tops = new Magnitudes(market).LargestKeys;
        (int first, int count) = side == MarketSide.Left ? (0, market.LeftCount) : (market.LeftCount, market.RightCount);
        return new([.. Enumerable.Range(first, count)
            .Where(agent => tops[agent].IsPositive && market.Capacity(agent) > 0)
            .Select(agent => new Member(agent, market.Capacity(agent), 0))]);
    }

    public override Rational ValueOf(StabilityCheck check) => Least(agent => check.Utility(agent));

    /// <summary>An upper bound: its value if every member had its favourite partner in every open seat.</summary>
    public Rational Ceiling(Market market, Magnitudes units) =>
        Least(agent => market.Capacity(agent) * market.Scale.ValueOf(units.LargestKeys[agent]));

    public override Rational GrainOf(Market market, int periods) => market.Grain.IsZero
        ? 0
        : Members
            .Select(member => Grain.Common(market.Grain / periods, member.Pinned) / member.Seats)
            .Aggregate(Rational.Zero, Grain.Common);

    public override Objective Within(Submarket part) => new LeastUtility(
        [.. part.Agents.SelectMany((agent, local) => ByAgent[agent].Select(member => member with { Agent = local }))]);

    public override Objective AfterPins(Market market)
    {
        StabilityCheck pins = new(market, new Weights(market.Terms.Pinned.Select(pin => new PairWeight(pin.Left, pin.Right, 1))));
        return new LeastUtility([.. Members.Select(member => member with { Pinned = pins.Utility(member.Agent) })]);
    }

    private ILookup<int, Member> ByAgent => field ??= Members.ToLookup(member => member.Agent);

    private Rational Least(Func<int, Rational> utilityOf) =>
        Members.Select(member => member.PerSeat(utilityOf(member.Agent))).DefaultIfEmpty().Min();
}
