namespace Smc.Generators.Reading;

/// <summary>Where the parts of an in-code instance stand. Agents are numbered across both sides, the left side first.</summary>
internal sealed class EnumPlaces
{
    public List<IFieldSymbol> Agents { get; } = [];

    public Dictionary<(int Agent, int Partner), Argument> Values { get; } = [];

    /// <summary>The <c>Assigned</c> attributes, in order of declaration.</summary>
    public List<(int Agent, int Partner, AttributeData Attribute)> Plan { get; } = [];
}
