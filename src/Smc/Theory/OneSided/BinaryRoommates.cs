namespace Smc.Theory.OneSided;

/// <summary>
/// A stable matching of maximum welfare in a one-sided market, whose heavy pairs are worth 2 and light pairs 1. With these two
/// weights Edmonds' weighted algorithm changes its duals only twice, so it comes down to three unweighted matchings.
/// </summary>
/// <remarks>
/// After a maximum matching of heavy pairs, the duals are 1/2 for a dispensable agent, 3/2 for a neighbour of one, 1 for the rest
/// and 1 for each component of dispensable agents. A maximum matching of the tight pairs, with the components shrunk, lets the
/// unmatched agents' duals fall to 0, which proves optimality. It is stable because every agent has a heavy pair except at most
/// one in each component, and no heavy pair joins two components.
/// </remarks>
internal static class BinaryRoommates
{
    /// <summary>Each agent's partner, or -1.</summary>
    public static int[] Match(int count, (int A, int B)[] heavy, (int A, int B)[] light, CancellationToken cancellationToken)
    {
        Blossoms first = new(heavy, Unmatched(), cancellationToken);
        Dictionary<(int, int), (int A, int B)> tight = [];
        IEnumerable<(int A, int B)> tightHeavy = heavy
            .Where(pair => first.IsDispensable(pair.A) != first.IsDispensable(pair.B));
        IEnumerable<(int A, int B)> tightLight = light
            .Where(pair => first.IsDispensable(pair.A) && first.IsDispensable(pair.B))
            .Where(pair => first.Base(pair.A) != first.Base(pair.B));
        foreach ((int a, int b) in tightHeavy.Concat(tightLight))
        {
            tight.TryAdd((first.Base(a), first.Base(b)), (a, b));
        }

        int[] mates = Unmatched();
        int[] shrunk = [.. first.Mates.Select((mate, agent) => mate >= 0 && first.Base(mate) != first.Base(agent) ? mate : -1)];
        int[] between = new Blossoms(tight.Keys, shrunk, cancellationToken).Mates;
        foreach (((int baseA, int baseB), (int a, int b)) in tight)
        {
            if (between[baseA] == baseB)
            {
                (mates[a], mates[b], between[baseA], between[baseB]) = (b, a, -1, -1);
            }
        }

        // A component has a perfect matching without any one of its agents, and the agents outside the trees keep one too.
        return new Blossoms(heavy.Where(pair => mates[pair.A] < 0 && mates[pair.B] < 0), mates, cancellationToken).Mates;

        int[] Unmatched() => [.. Enumerable.Repeat(-1, count)];
    }
}
