using Smc.Core;

namespace Smc.Solving.Polynomial;

/// <summary>
/// A <em>holder</em> is anything in a market that has seats. The holders are numbered with the left agents first, then the
/// right agents, then the groups. A matched pair takes a seat of its left agent, of its right agent and of that agent's
/// group, if any.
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
                int group = market.AgentCount + groups.OfRight[right];
                _groups[market.AgentOfRight(right)] = group;
                Degrees[group] += Degrees[market.AgentOfRight(right)];
            }
        }

        int[] stated = [.. market.LeftCapacities, .. market.RightCapacities, .. groups?.Capacities ?? []];
        Seats = [.. stated.Select((seats, holder) => Degrees[holder] == 0 ? 1 : Math.Min(seats, Degrees[holder] + 1))];
        Minimums = [.. Seats.Select((seats, holder) => IsGroup(holder) ? 0 : Math.Min(seats, market.Terms.MinimumOf(holder)))];
        double leftSeats = Seats[..market.LeftCount].Sum(seats => (double)seats);
        double rightSeats = Seats[market.LeftCount..market.AgentCount].Sum(seats => (double)seats);
        LeftAreApplicants = groups is not null || leftSeats * market.RightCount <= rightSeats * market.LeftCount;
    }

    public Market Market { get; }

    public int Count { get; }

    /// <summary>Each holder's number of pairs. A group has the pairs of all its members.</summary>
    public int[] Degrees { get; }

    /// <summary>
    /// Each holder's capacity, cut down to one more than its number of pairs. A holder with that many seats can never be
    /// full, so more would change nothing. A holder without pairs gets 1.
    /// </summary>
    public int[] Seats { get; }

    /// <summary>Each holder's minimum, cut down to its <see cref="Seats"/>. A group has none.</summary>
    public int[] Minimums { get; }

    /// <summary>
    /// Whether the left agents are the <em>applicants</em>: the side with fewer seats on average, such as the residents in a
    /// hospitals/residents problem. If the averages are equal, or the market has groups, the left agents are the applicants.
    /// </summary>
    public bool LeftAreApplicants { get; }

    public bool IsLeft(int holder) => holder < Market.LeftCount;

    public bool IsGroup(int holder) => holder >= Market.AgentCount;

    /// <summary>Whether a holder is an applicant. See <see cref="LeftAreApplicants"/>.</summary>
    public bool IsApplicant(int holder) => !IsGroup(holder) && IsLeft(holder) == LeftAreApplicants;

    /// <summary>The holder that is a right agent's group, or -1 for any holder that is in no group.</summary>
    public int GroupOf(int holder) => _groups[holder];
}
