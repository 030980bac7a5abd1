namespace Smc.Solving.BranchAndCut;

/// <summary>A node of the tree.</summary>
/// <param name="Domain">The matchings that it allows. Expanding the node tightens this in place.</param>
/// <param name="Bound">No answer in the domain is worth more.</param>
internal sealed record Node(Domain Domain, double Bound) : IOpenNode
{
    /// <summary>The basis at which its parent's solve ended, if that is kept.</summary>
    public WarmStart? WarmStart { get; init; }

    /// <summary>How the node was made, if <see cref="ReliabilityBranching"/> chose that and is to learn from it.</summary>
    public NodeOrigin? Origin { get; init; }

    /// <summary>The domain has two keys for each agent, and shares most of its ranges with other nodes.</summary>
    public long Bytes => 512 + (2L * sizeof(double) * Domain.LowerBounds.Length) + (WarmStart?.Bytes ?? 0);
}

/// <summary>The branch that led to a node.</summary>
/// <param name="Candidate">The decision on which the parent was divided.</param>
/// <param name="IsUp">Whether the node is that decision's up branch.</param>
/// <param name="ParentObjective">The objective of the parent's relaxation.</param>
internal sealed record NodeOrigin(BranchingCandidate Candidate, bool IsUp, double ParentObjective);
