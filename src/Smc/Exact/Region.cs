using Smc.Core;

namespace Smc.Exact;

/// <summary>
/// A part of the search: each agent's threshold is at least its floor and less than its ceiling. Every stable matching
/// has thresholds, namely each agent's highest valuation that does not tempt it.
/// </summary>
internal sealed class Region
{
    private readonly Market _market;
    private readonly Incidence _incidence;

    public Region(Market market, Incidence incidence)
        : this(market, incidence, new double[market.AgentCount], [.. Enumerable.Repeat(double.PositiveInfinity, market.AgentCount)])
    {
    }

    private Region(Market market, Incidence incidence, double[] floors, double[] ceilings) =>
        (_market, _incidence, Floors, Ceilings) = (market, incidence, floors, ceilings);

    public double[] Floors { get; }

    public double[] Ceilings { get; }

    public bool IsEmpty { get; private set; }

    /// <summary>How often it has been made smaller.</summary>
    public int Changes { get; private set; }

    public Region Copy() => new(_market, _incidence, [.. Floors], [.. Ceilings]) { IsEmpty = IsEmpty };

    /// <summary>Whether a split at this key would leave something on both sides.</summary>
    public bool Straddles(int agent, double key) => key > Floors[agent] && key < Ceilings[agent];

    /// <summary>Keeps the matchings in which this valuation does not tempt the agent.</summary>
    public Region AtLeast(int agent, double key)
    {
        Changes += key > Floors[agent] ? 1 : 0;
        Floors[agent] = Math.Max(Floors[agent], key);
        IsEmpty |= Floors[agent] >= Ceilings[agent];
        return this;
    }

    /// <summary>Keeps the matchings in which it does. Every partner that the agent values as much must then be content.</summary>
    public Region Below(int agent, double key)
    {
        if (key < Ceilings[agent])
        {
            Changes++;
            Ceilings[agent] = key;
            IsEmpty |= Floors[agent] >= key;
            foreach (int pair in _incidence.PairsOf(agent).Where(pair => _market.KeyTo(agent, pair) >= key))
            {
                int partner = _incidence.PartnerOf(agent, pair);
                AtLeast(partner, _market.KeyTo(partner, pair));
            }
        }

        return this;
    }
}
