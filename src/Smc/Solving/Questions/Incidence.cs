using Smc.Core;

namespace Smc.Solving;

/// <summary>
/// Lists the pairs of any agent. A market lists only each left agent's, so this adds an index by right agent, which takes 4
/// bytes a pair.
/// </summary>
internal sealed class Incidence
{
    private readonly Market _market;
    private readonly int[] _first;
    private readonly int[] _pairsByRight;

    public Incidence(Market market)
    {
        _market = market;
        _first = new int[market.RightCount + 1];
        Array.ForEach(market.Rights, right => _first[right + 1]++);
        for (int right = 0; right < market.RightCount; right++)
        {
            _first[right + 1] += _first[right];
        }

        int[] next = [.. _first];
        _pairsByRight = new int[market.PairCount];
        for (int pair = 0; pair < market.PairCount; pair++)
        {
            int right = market.Rights[pair];
            _pairsByRight[next[right]] = pair;
            next[right]++;
        }
    }

    public IEnumerable<int> PairsOf(int agent)
    {
        int right = agent - _market.LeftCount;
        return right < 0
            ? Enumerable.Range(_market.FirstPair[agent], _market.FirstPair[agent + 1] - _market.FirstPair[agent])
            : new ArraySegment<int>(_pairsByRight, _first[right], _first[right + 1] - _first[right]);
    }

    public int PartnerOf(int agent, int pair) => agent < _market.LeftCount ? _market.RightAgentOf(pair) : _market.LeftOf(pair);
}
