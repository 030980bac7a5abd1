namespace Smc.Solving.Placements.Bounds;

/// <summary>A node that has been branched on, kept as the changes that turn its parent's domain into its own.</summary>
internal sealed record Ancestor(Ancestor? Parent, DomainChange[] Changes);

/// <summary>A node that is still to be searched, with what was learnt at its parent.</summary>
/// <param name="Parent">Its parent.</param>
/// <param name="Decision">What it adds to its parent, or null if it is the root node again after a restart.</param>
/// <param name="Bound">The parent's bound.</param>
/// <param name="Pairs">The pairs of the parent's relaxation.</param>
/// <param name="Multipliers">The parent's best multipliers.</param>
/// <param name="NoisePerStep">The <see cref="Descent.NoisePerStep"/> of the parent's descent.</param>
internal sealed record Node(
    Ancestor Parent, Decision? Decision, double Bound, RelaxedPair[] Pairs, Multipliers Multipliers, double NoisePerStep)
    : IOpenNode
{
    public long Bytes => Multipliers.Bytes + (20L * Pairs.Length) + (8L * Parent.Changes.Length) + 256;
}
