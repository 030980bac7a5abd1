using Smc.Core;

namespace Smc.Solving.Rotas;

/// <summary>One of an agent's pairs, as that agent sees it.</summary>
/// <param name="Edge">The pair's number in its <see cref="PairGraph"/>.</param>
/// <param name="Partner">The other agent.</param>
/// <param name="Value">What the pair is worth to the agent.</param>
/// <param name="PartnerValue">What it is worth to the partner.</param>
internal readonly record struct Link(int Edge, int Partner, double Value, double PartnerValue)
{
    /// <summary>What an idle slot holds.</summary>
    public static Link Idle => new(-1, -1, 0, 0);

    public Link SeenByPartner(int agent) => new(Edge, agent, PartnerValue, Value);
}

/// <summary>Some of a market's pairs, listed for each agent from the one that it values most.</summary>
internal sealed class PairGraph
{
    private readonly int[] _first;
    private readonly Link[] _links;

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
        _links = new Link[2 * pairs.Length];
        for (int edge = 0; edge < pairs.Length; edge++)
        {
            (int left, int right) = (lefts[edge], market.RightAgentOf(pairs[edge]));
            double leftValue = market.LeftKeys[pairs[edge]].Estimate;
            double rightValue = market.RightKeys[pairs[edge]].Estimate;
            _links[next[left]++] = new Link(edge, right, leftValue, rightValue);
            _links[next[right]++] = new Link(edge, left, rightValue, leftValue);
        }

        for (int agent = 0; agent < market.AgentCount; agent++)
        {
            Span<Link> own = _links.AsSpan(_first[agent].._first[agent + 1]);
            own.Sort((first, second) => (second.Value, first.Edge).CompareTo((first.Value, second.Edge)));
        }
    }

    /// <summary>For each edge, its pair in the market.</summary>
    public int[] Pairs { get; }

    public ReadOnlySpan<Link> Of(int agent) => _links.AsSpan(_first[agent], _first[agent + 1] - _first[agent]);
}
