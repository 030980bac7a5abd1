using Smc.Core;

namespace Smc.Lotteries;

/// <summary>Splits pairs into sets that share no agent.</summary>
internal static class Components
{
    /// <summary>The connected sets, each in the order of <paramref name="pairs"/>.</summary>
    public static IEnumerable<PairWeight[]> Of(IReadOnlyList<PairWeight> pairs)
    {
        // Union-find, in which a left agent is even and a right agent is odd.
        int[] parent = [.. Enumerable.Range(0, 2 * pairs.Select(pair => Math.Max(pair.Left, pair.Right) + 1).DefaultIfEmpty().Max())];
        foreach ((int left, int right, _) in pairs)
        {
            int root = Root(2 * left);
            parent[Root((2 * right) + 1)] = root;
        }

        return pairs.GroupBy(pair => Root(2 * pair.Left)).Select(component => component.ToArray());

        int Root(int node)
        {
            while (parent[node] != node)
            {
                node = parent[node] = parent[parent[node]];
            }

            return node;
        }
    }
}
