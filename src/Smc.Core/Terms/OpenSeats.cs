namespace Smc.Core;

/// <summary>What is left to decide once the pinned pairs have taken their seats.</summary>
internal static class OpenSeats
{
    /// <summary>Each agent's seats that no pin takes.</summary>
    public static int[] OfAgents(Market market) => LessPins(market, [.. market.LeftCapacities, .. market.RightCapacities]);

    /// <summary>The groups with the seats that no pin takes.</summary>
    public static Groups? OfGroups(Terms terms)
    {
        if (terms.Groups is not { } groups)
        {
            return null;
        }

        int[] capacities = [.. groups.Capacities];
        foreach (int group in terms.Pinned.Select(pin => groups.OfRight[pin.Right]).Where(group => group != Groups.None))
        {
            capacities[group]--;
        }

        return groups with { Capacities = capacities };
    }

    /// <inheritdoc cref="Market.Usable"/>
    public static Market Of(Market market, bool mutualOnly)
    {
        Terms terms = market.Terms;
        int[] seats = OfAgents(market);
        Groups? groups = OfGroups(terms);
        Market open = market.Where((left, pair) =>
        {
            int right = market.Rights[pair];
            bool hasSeats = seats[left] > 0 && seats[market.AgentOfRight(right)] > 0 && GroupHasSeats(right);
            bool isClosed = terms.Pinned.Contains(left, right) || terms.Forbidden.Contains(left, right);
            bool isRefused = mutualOnly
                ? !market.IsHeavy(pair)
                : terms.IsUnacceptable(market.LeftKeys[pair], market.RightKeys[pair]);
            return hasSeats && !isClosed && !isRefused;
        });
        if (!terms.ClosesPairs)
        {
            return open;
        }

        int[]? minimums = terms.Minimums is null ? null : LessPins(market, [.. terms.Minimums]);
        return open
            .WithCapacities(seats.Take(market.LeftCount), seats.Skip(market.LeftCount))
            .WithTerms(new Terms { Minimums = minimums, Groups = groups });

        bool GroupHasSeats(int right) =>
            groups is null || groups.OfRight[right] == Groups.None || groups.Capacities[groups.OfRight[right]] > 0;
    }

    private static int[] LessPins(Market market, int[] counts)
    {
        foreach (int agent in market.Terms.Pinned.SelectMany(pin => new[] { pin.Left, market.AgentOfRight(pin.Right) }))
        {
            counts[agent] = Math.Max(0, counts[agent] - 1);
        }

        return counts;
    }
}
