using Smc.Core;

namespace Smc.Solving.Rotas;

/// <summary>One of an agent's pairs, as that agent sees it.</summary>
/// <param name="Edge">The pair's number in its <see cref="PairGraph"/>.</param>
/// <param name="Partner">The other agent.</param>
/// <param name="Value">What the pair is worth to the agent.</param>
/// <param name="PartnerValue">What it is worth to the partner.</param>
internal readonly record struct HalfEdge(int Edge, int Partner, double Value, double PartnerValue)
{
    /// <summary>What an idle slot holds: no edge, no partner and no value.</summary>
    public static HalfEdge Idle => new(-1, -1, 0, 0);

    /// <summary>The other half of the edge, given the agent whose half this is.</summary>
    public HalfEdge SeenByPartner(int agent) => new(Edge, agent, PartnerValue, Value);
}

/// <summary>Some of a market's pairs as the edges of a graph on its agents. Each agent's edges are listed best first.</summary>
internal sealed class PairGraph
{
    private readonly int[] _first;
    private readonly HalfEdge[] _halfEdges;

    /// <summary>The pairs must be distinct.</summary>
    public PairGraph(Market market, int[] pairs)
    {
        Pairs = pairs;
        int[] lefts = Array.ConvertAll(pairs, market.LeftOf);
        _first = new int[market.AgentCount + 1];
        for (int edge = 0; edge < pairs.Length; edge++)
        {
            _first[lefts[edge] + 1]++;
            _first[market.RightAgentOf(pairs[edge]) + 1]++;
        }

        for (int agent = 0; agent < market.AgentCount; agent++)
        {
            _first[agent + 1] += _first[agent];
        }

        int[] next = [.. _first];
        _halfEdges = new HalfEdge[2 * pairs.Length];
        for (int edge = 0; edge < pairs.Length; edge++)
        {
            int left = lefts[edge];
            int right = market.RightAgentOf(pairs[edge]);
            double leftValue = market.LeftKeys[pairs[edge]].Estimate;
            double rightValue = market.RightKeys[pairs[edge]].Estimate;
            _halfEdges[next[left]] = new HalfEdge(edge, right, leftValue, rightValue);
            _halfEdges[next[right]] = new HalfEdge(edge, left, rightValue, leftValue);
            next[left]++;
            next[right]++;
        }

        for (int agent = 0; agent < market.AgentCount; agent++)
        {
            // By falling value, and then by rising edge.
            Span<HalfEdge> own = _halfEdges.AsSpan(_first[agent].._first[agent + 1]);
            own.Sort((first, second) => (second.Value, first.Edge).CompareTo((first.Value, second.Edge)));
        }
    }

    /// <summary>For each edge, its pair in the market.</summary>
    public int[] Pairs { get; }

    /// <summary>An agent's edges, from the one that it values most.</summary>
    public ReadOnlySpan<HalfEdge> Of(int agent) => _halfEdges.AsSpan(_first[agent], _first[agent + 1] - _first[agent]);
}
