using Smc.Core;

namespace Smc.Solving.Polynomial;

/// <summary>
/// Everything in a market that has seats: its agents, in their order, and then its groups. A matched pair takes a seat of
/// its left agent, of its right agent and of that agent's group, if any.
/// </summary>
internal sealed class Holders
{
    private readonly int[] _groups;

    public Holders(Market market)
    {
        Market = market;
        Groups? groups = market.Terms.Groups;
        Count = market.AgentCount + (groups?.Count ?? 0);
        _groups = new int[Count];
        Array.Fill(_groups, -1);
        Degrees = new int[Count];
        for (int left = 0; left < market.LeftCount; left++)
        {
            Degrees[left] = market.FirstPair[left + 1] - market.FirstPair[left];
        }

        foreach (int right in market.Rights)
        {
            Degrees[market.AgentOfRight(right)]++;
        }

        for (int right = 0; groups is not null && right < market.RightCount; right++)
        {
            if (groups.OfRight[right] != Groups.None)
            {
                int group = _groups[market.AgentOfRight(right)] = market.AgentCount + groups.OfRight[right];
                Degrees[group] += Degrees[market.AgentOfRight(right)];
            }
        }

        int[] stated = [.. market.LeftCapacities, .. market.RightCapacities, .. groups?.Capacities ?? []];
        Seats = [.. stated.Select((seats, holder) => Degrees[holder] == 0 ? 1 : Math.Min(seats, Degrees[holder] + 1))];
        Minimums = [.. Seats.Select((seats, holder) => IsGroup(holder) ? 0 : Math.Min(seats, market.Terms.MinimumOf(holder)))];
        LeftIsNarrow = Seats.Take(market.LeftCount).Sum(seats => (double)seats) * market.RightCount
            <= Seats[market.LeftCount..market.AgentCount].Sum(seats => (double)seats) * market.LeftCount || groups is not null;
    }

    public Market Market { get; }

    public int Count { get; }

    /// <summary>How many pairs each has.</summary>
    public int[] Degrees { get; }

    /// <summary>Each one's capacity, but at most one more than its pairs, which is as good as any more. It is never 0.</summary>
    public int[] Seats { get; }

    /// <summary>Each one's minimum, within its <see cref="Seats"/>.</summary>
    public int[] Minimums { get; }

    /// <summary>Whether the left is the side with fewer seats an agent. With groups it counts as such.</summary>
    public bool LeftIsNarrow { get; }

    public bool IsLeft(int holder) => holder < Market.LeftCount;

    public bool IsGroup(int holder) => holder >= Market.AgentCount;

    /// <summary>Whether it is an agent of the side with fewer seats an agent.</summary>
    public bool IsNarrow(int holder) => !IsGroup(holder) && IsLeft(holder) == LeftIsNarrow;

    /// <summary>The holder that is a right agent's group, or -1.</summary>
    public int GroupOf(int holder) => _groups[holder];
}
