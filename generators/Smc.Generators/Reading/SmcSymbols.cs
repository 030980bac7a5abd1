using Smc.Generators.Declarations;

namespace Smc.Generators.Reading;

/// <summary>Recognises the runtime's types by name, which costs no look-up in the compilation.</summary>
internal static class SmcSymbols
{
    public const string Instance = "SmcInstanceAttribute";
    public const string Left = "LeftAttribute";
    public const string Right = "RightAttribute";
    public const string Valuations = "ValuationsAttribute";
    public const string Valuation = "ValuationAttribute";
    public const string Capacity = "CapacityAttribute";
    public const string Assigned = "AssignedAttribute";
    public const string LeftValuation = "LeftValuationAttribute";
    public const string RightValuation = "RightValuationAttribute";
    public const string Ranking = "RankingAttribute";
    public const string LeftRanking = "LeftRankingAttribute";
    public const string RightRanking = "RightRankingAttribute";
    public const string Pinned = "PinnedAttribute";
    public const string Forbidden = "ForbiddenAttribute";
    public const string Minimum = "MinimumAttribute";
    public const string Group = "GroupAttribute";
    public const string GroupCapacity = "GroupCapacityAttribute";

    /// <summary>An attribute as a user writes it, such as <c>[Pinned]</c>.</summary>
    public static string Written(string attribute) => $"[{attribute[..^nameof(System.Attribute).Length]}]";

    /// <summary>The name of a type of the runtime, or null for any other.</summary>
    public static string? SmcName(this ITypeSymbol? type) => type is { ContainingAssembly.Name: "Smc" } ? type.Name : null;

    public static IEnumerable<AttributeData> Attributes(this ISymbol symbol, string name) =>
        symbol.GetAttributes().Where(attribute => attribute.AttributeClass.SmcName() == name);

    public static AttributeData? Attribute(this ISymbol symbol, string name) => symbol.Attributes(name).FirstOrDefault();

    public static bool Has(this ISymbol symbol, string name) => symbol.Attribute(name) is not null;

    public static bool Is(this ITypeSymbol? type, string fullName) => type?.ToDisplayString() == fullName;

    /// <summary>The analyzer sees a class together with the part that the generator added to it.</summary>
    public static bool IsGenerated(this ISymbol symbol) =>
        symbol.Locations.FirstOrDefault()?.SourceTree?.FilePath.EndsWith(
            GeneratedNames.FileSuffix, StringComparison.Ordinal) == true;

    /// <summary>The type itself and the types that contain it, from the inside out.</summary>
    public static IEnumerable<INamedTypeSymbol> SelfAndContainers(this INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? current = type; current is not null; current = current.ContainingType)
        {
            yield return current;
        }
    }

    /// <summary>Every named type that has to be spelt out to write this one.</summary>
    public static IEnumerable<INamedTypeSymbol> Parts(this ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType.Parts(),
        INamedTypeSymbol named =>
            named.SelfAndContainers().SelectMany(part => part.TypeArguments.SelectMany(Parts).Prepend(part)),
        _ => [],
    };

    public static bool IsUnresolved(this ITypeSymbol type) => type.Parts().Any(part => part.TypeKind == TypeKind.Error);

    /// <summary>The type as a message shows it.</summary>
    public static string Shown(this ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);
}
