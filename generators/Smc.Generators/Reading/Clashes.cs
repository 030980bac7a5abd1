using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;

namespace Smc.Generators.Reading;

/// <summary>Finds the user's names that a generated member would collide with.</summary>
internal static class Clashes
{
    public static bool AreAbsent(ReadContext context, InstanceSource source)
    {
        INamedTypeSymbol type = context.Type;
        string[] names = GeneratedNames.Of(source);
        IEnumerable<ISymbol> candidates = [type, .. type.TypeParameters, .. names.SelectMany(name => type.GetMembers(name))];
        List<ISymbol> clashes =
            [.. candidates.Where(symbol => names.Contains(symbol.Name) && !symbol.IsGenerated() && !IsOverload(symbol))];
        foreach (ISymbol clash in clashes)
        {
            context.Findings.Report(Rules.CannotExtend, clash.Locations[0],
                $"'{clash.Name}' is also the name of a member that the generator adds to '{type.Name}'. Choose another name.");
        }

        return clashes.Count == 0;
    }

    /// <summary>Whether a method can stand beside the generated one without taking over any call to it.</summary>
    private static bool IsOverload(ISymbol symbol) =>
        symbol is IMethodSymbol
        {
            Name: GeneratedNames.Solve or GeneratedNames.SolveAsync or GeneratedNames.ToInstance,
            Parameters: [var first, ..]
        }
        && first is { IsOptional: false, IsParams: false }
        && first.Type.SmcName() != "SolveOptions";
}
