using System.Collections;

namespace Smc.Core;

/// <summary>An immutable set of pairs, in the order of their left and then their right agents.</summary>
internal sealed class PairSet(IEnumerable<AgentPair> pairs) : IReadOnlyCollection<AgentPair>
{
    private readonly AgentPair[] _pairs = [.. pairs.Distinct().OrderBy(pair => pair)];

    public static PairSet Empty { get; } = new([]);

    public int Count => _pairs.Length;

    public bool Contains(int left, int right) => _pairs.Length > 0 && Array.BinarySearch(_pairs, new AgentPair(left, right)) >= 0;

    public PairSet Union(PairSet other) => new(_pairs.Concat(other._pairs));

    public IEnumerator<AgentPair> GetEnumerator() => _pairs.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
