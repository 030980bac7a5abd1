using Smc.Core;

namespace Smc.Theory.Ordinal;

/// <summary>
/// Strong and fractional stability of feasible weights with every capacity 1. Unmatched time counts as a partner valued 0,
/// so only heavy pairs can break either.
/// </summary>
internal sealed class OrdinalCheck
{
    // For each agent, the keys of its partners from worst to best, each with the time spent at that key or below.
    private readonly (Key Key, Rational TimeUpTo)[][] _levels;
    private readonly StabilityCheck _check;

    public OrdinalCheck(StabilityCheck check)
    {
        _check = check;
        Market = check.Market;
        Weights = check.Weights;
        ILookup<int, (Key Key, Rational Time)> times = Weights.Entries
            .SelectMany(entry => (int[])[entry.Left, Market.AgentOfRight(entry.Right)], (entry, agent) => (agent, entry))
            .ToLookup(item => item.agent, item => (KeyTo(item.agent, item.entry.Left, item.entry.Right), item.entry.Weight));
        _levels = [.. Enumerable.Range(0, Market.AgentCount).Select(agent =>
        {
            (Key Key, Rational Time)[] levels = [.. times[agent]
                .Append((Key: Key.Zero, Time: 1 - check.Load(agent)))
                .Where(level => !level.Time.IsZero)
                .OrderBy(level => level.Key)];
            for (int level = 1; level < levels.Length; level++)
            {
                levels[level].Time += levels[level - 1].Time;
            }

            return levels;
        })];
    }

    public Market Market { get; }

    public Weights Weights { get; }

    /// <summary>
    /// The pairs whose agents both spend some time with a partner whom they like less.
    /// The weights are strongly stable if there is none.
    /// </summary>
    public IEnumerable<PotentialBlockingPair> PotentialBlockingPairs()
    {
        Key[] worst = [.. _levels.Select(levels => levels[0].Key)];
        for (int left = 0; left < Market.LeftCount; left++)
        {
            for (int pair = Market.FirstPair[left]; pair < Market.FirstPair[left + 1]; pair++)
            {
                if (Market.LeftKeys[pair] > worst[left]
                    && Market.RightKeys[pair] > worst[Market.RightAgentOf(pair)]
                    && IsOpen(left, pair))
                {
                    int right = Market.Rights[pair];
                    Rational leftTimeBelow = TimeBelow(left, pair);
                    Rational rightTimeBelow = TimeBelow(Market.RightAgentOf(pair), pair);
                    yield return new PotentialBlockingPair(
                        left, right, pair, leftTimeBelow, rightTimeBelow, Weights[left, right]);
                }
            }
        }
    }

    /// <summary>
    /// What two agents are worth to one of them, as a key. A given matching may hold pairs that the market does not.
    /// </summary>
    public Key KeyTo(int agent, int left, int right) =>
        Market.Find(left, right) is >= 0 and int pair ? Market.KeyTo(agent, pair) : Key.Zero;

    /// <summary>Whether the terms let a pair block: it is not forbidden, and no pin takes either agent's seat.</summary>
    private bool IsOpen(int left, int pair) =>
        _check.OpenSeatsOf(left) > 0
        && _check.OpenSeatsOf(Market.RightAgentOf(pair)) > 0
        && _check.IsOpen(left, Market.Rights[pair]);

    private Rational TimeBelow(int agent, int pair) =>
        Array.FindLast(_levels[agent], level => level.Key < Market.KeyTo(agent, pair)).TimeUpTo;
}

/// <summary>A pair that would block if its agents' times with worse partners coincided.</summary>
internal sealed record PotentialBlockingPair(
    int Left, int Right, int Pair, Rational LeftTimeBelow, Rational RightTimeBelow, Rational Weight)
{
    /// <summary>How far the pair's inequality of fractional stability is from failing. It is negative if it fails.</summary>
    public Rational Slack => 1 - LeftTimeBelow - RightTimeBelow - Weight;
}
