namespace Smc.Results.Lotteries;

/// <summary>
/// The connected components of some pairs, by union-find. A left agent is an even node and a right agent an odd one.
/// </summary>
internal sealed class Components
{
    private readonly Dictionary<int, int> _parents = [];

    public Components(IEnumerable<(int Left, int Right)> pairs)
    {
        foreach ((int left, int right) in pairs)
        {
            _parents[Root((2 * right) + 1)] = OfLeft(left);
        }
    }

    /// <summary>A number that the left agents of one component share.</summary>
    public int OfLeft(int left) => Root(2 * left);

    private int Root(int node)
    {
        while (Parent(node) != node)
        {
            _parents[node] = Parent(Parent(node));
            node = _parents[node];
        }

        return node;
    }

    private int Parent(int node) => _parents.GetValueOrDefault(node, node);
}
