using Smc.Generators.Diagnostics;

namespace Smc.Generators.Reading;

/// <summary>One class with <c>[SmcInstance]</c> while it is read, and where its faults go.</summary>
internal sealed record ReadContext(
    INamedTypeSymbol Type, AttributeData Attribute, Compilation Compilation, Findings Findings,
    CancellationToken CancellationToken)
{
    /// <summary>Where the agents and values of the in-code form stand, for the checks that need the whole market.</summary>
    public EnumPlaces Places { get; } = new();

    public List<ISymbol> MembersWith(string attribute) => [.. Type.GetMembers().Where(member => member.Has(attribute))];
}
