using Smc.Solving;

namespace Smc.Results.Lotteries;

/// <summary>The connected components of the bipartite graph whose edges are some pairs.</summary>
internal sealed class Components
{
    private readonly UnionFind _sets;

    public Components(IEnumerable<(int Left, int Right)> pairs)
    {
        // The left agents keep their numbers, and the right agents are numbered after them.
        (int Left, int Right)[] edges = [.. pairs];
        int leftCount = edges.Length == 0 ? 0 : edges.Max(edge => edge.Left) + 1;
        int rightCount = edges.Length == 0 ? 0 : edges.Max(edge => edge.Right) + 1;
        _sets = new UnionFind(leftCount + rightCount);
        foreach ((int left, int right) in edges)
        {
            _sets.Union(left, leftCount + right);
        }
    }

    /// <summary>A number that the left agents of one component share. The agent must be in one of the pairs.</summary>
    public int OfLeft(int left) => _sets.Find(left);
}
