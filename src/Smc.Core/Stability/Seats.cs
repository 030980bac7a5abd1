namespace Smc.Core;

/// <summary>What each agent compares a newcomer with, under each <see cref="SeatRule"/>. Pinned seats do not count.</summary>
internal static class Seats
{
    /// <summary>Each agent's utility over its open seats, divided by their number.</summary>
    public static Rational[] Average(Market market, Weights weights, Rational[] utilities, int[] openSeats)
    {
        Rational[] seats = [.. utilities];
        foreach ((int left, int right) in market.Terms.Pinned)
        {
            seats[left] -= weights[left, right] * market.LeftValue(left, right);
            seats[market.AgentOfRight(right)] -= weights[left, right] * market.RightValue(left, right);
        }

        for (int agent = 0; agent < seats.Length; agent++)
        {
            seats[agent] = openSeats[agent] switch
            {
                0 => 0,
                1 => seats[agent],
                int count => seats[agent] / count,
            };
        }

        return seats;
    }

    /// <summary>
    /// Each agent's utility over the one unit of its open seats that it values least. It starts from the averages.
    /// </summary>
    public static Rational[] Worst(Market market, Weights weights, Rational[] averages, int[] openSeats)
    {
        List<(Key Key, Rational Weight)>?[] held = new List<(Key, Rational)>?[market.AgentCount];
        foreach ((int left, int right, Rational weight) in weights.Entries)
        {
            int rightAgent = market.AgentOfRight(right);
            if ((openSeats[left] > 1 || openSeats[rightAgent] > 1) && !market.Terms.Pinned.Contains(left, right))
            {
                int pair = market.Find(left, right);
                Hold(left, pair, weight);
                Hold(rightAgent, pair, weight);
            }
        }

        Rational[] seats = [.. averages];
        for (int agent = 0; agent < seats.Length; agent++)
        {
            if (held[agent] is { } time)
            {
                seats[agent] = LowestUnit(time, openSeats[agent], market.Scale);
            }
        }

        return seats;

        void Hold(int agent, int pair, Rational weight)
        {
            if (openSeats[agent] > 1)
            {
                (held[agent] ??= []).Add((pair < 0 ? Key.Zero : market.KeyTo(agent, pair), weight));
            }
        }
    }

    private static Rational LowestUnit(List<(Key Key, Rational Weight)> time, int capacity, ValueScale scale)
    {
        Rational load = time.Aggregate(Rational.Zero, (sum, part) => sum + part.Weight);
        Rational busy = Rational.Min(1, load - (capacity - 1));
        Rational utility = 0;
        time.Sort((first, second) => first.Key.CompareTo(second.Key));
        for (int index = 0; busy.Sign > 0; index++)
        {
            utility += Rational.Min(busy, time[index].Weight) * scale.ValueOf(time[index].Key);
            busy -= time[index].Weight;
        }

        return utility;
    }
}
