using Smc.Core;

namespace Smc.Generators.Reading;

/// <summary>Where the parts of an in-code instance stand. Agents are numbered across both sides, the left side first.</summary>
internal sealed class EnumPlaces
{
    public List<IFieldSymbol> Agents { get; } = [];

    /// <summary>Each valuation, or the partner's place in a ranking.</summary>
    public Dictionary<(int Agent, int Partner), Argument> Values { get; } = [];

    public Dictionary<AgentPair, Argument> Pins { get; } = [];

    /// <summary>The <c>Assigned</c> attributes, in order of declaration.</summary>
    public List<(int Agent, int Partner, AttributeData Attribute)> Plan { get; } = [];

    /// <summary>The first of these attributes that an agent has, or else its name.</summary>
    public Location Of(int agent, params string[] attributes) =>
        attributes.SelectMany(Agents[agent].Attributes).FirstOrDefault()?.Location() ?? Agents[agent].Locations[0];
}
