using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;

namespace Smc.Generators.Reading;

/// <summary>
/// Checks that generated code can name the user's members and types. The compiler would otherwise complain there of those
/// that are obsolete, experimental or behind an extern alias.
/// </summary>
internal static class NamedSymbols
{
    /// <summary>The diagnostics that the generated file must switch off, or null if a symbol cannot be named at all.</summary>
    public static EquatableArray<string>? Read(ReadContext context)
    {
        List<ISymbol> marked = [.. context.Type.GetMembers().Where(IsMarked)];
        List<INamedTypeSymbol> types = [.. marked.SelectMany(TypesOf).SelectMany(type => type.Parts())];
        List<ISymbol> named = [.. marked, .. types];
        List<INamedTypeSymbol> spelt = [.. marked.SelectMany(SpeltTypesOf).SelectMany(type => type.Parts())];
        string? obstacle = named.Find(IsObsoleteAsError) is { } obsolete
            ? $"'{obsolete.Name}', which [Obsolete] makes an error. Make it a warning."
            : spelt.Find(type => IsOnlyAliased(context.Compilation, type.ContainingAssembly)) is { } aliased
            ? $"'{aliased.Name}', whose assembly is referenced only through an extern alias. Add 'global' to its aliases."
            : null;
        if (obstacle is not null)
        {
            context.Findings.Report(Rules.CannotExtend, context.Attribute.Location(), "Generated code has to name " + obstacle);
            return null;
        }

        // A type is also experimental if its module or its assembly is.
        IEnumerable<ISymbol?> containers =
            types.SelectMany(type => new ISymbol?[] { type.ContainingModule, type.ContainingAssembly });
        IEnumerable<AttributeData> attributes =
            named.Concat(containers.OfType<ISymbol>()).SelectMany(symbol => symbol.GetAttributes());
        SortedSet<string> ids = new(attributes.Select(DiagnosticIdOf).OfType<string>(), StringComparer.Ordinal);
        return new(["CS0612", "CS0618", .. ids]);
    }

    public static bool IsOnlyAliased(Compilation compilation, IAssemblySymbol? assembly) => assembly is not null
        && compilation.GetMetadataReference(assembly)?.Properties.Aliases is { IsEmpty: false } aliases
        && !aliases.Contains(MetadataReferenceProperties.GlobalAlias);

    private static bool IsObsoleteAsError(ISymbol symbol) => symbol.GetAttributes().Any(attribute =>
        attribute.AttributeClass.Is("System.ObsoleteAttribute")
        && attribute.ConstructorArguments is [_, { Kind: TypedConstantKind.Primitive, Value: true }]);

    private static string? DiagnosticIdOf(AttributeData attribute)
    {
        TypedConstant? id = attribute.AttributeClass switch
        {
            { Name: nameof(ObsoleteAttribute) } => attribute.Property("DiagnosticId"),
            { Name: "ExperimentalAttribute" } => attribute.ConstructorArguments.FirstOrDefault(),
            _ => null,
        };
        return id is { Kind: TypedConstantKind.Primitive, Value: string text } && CSharpText.IsIdentifier(text) ? text : null;
    }

    private static bool IsMarked(ISymbol member) => !member.IsGenerated()
        && member.GetAttributes().Any(attribute => attribute.AttributeClass.SmcName() is not (null or SmcSymbols.Instance));

    private static IEnumerable<ITypeSymbol> TypesOf(ISymbol member) => member switch
    {
        IPropertySymbol property => [property.Type],
        IFieldSymbol field => [field.Type],
        IMethodSymbol method => method.Parameters.Select(parameter => parameter.Type),
        _ => [],
    };

    /// <summary>Generated code spells the agents' types, but not the type of the collection that holds them.</summary>
    private static IEnumerable<ITypeSymbol> SpeltTypesOf(ISymbol member) =>
        member is IMethodSymbol ? TypesOf(member) : TypesOf(member).SelectMany(ObjectSourceReader.ElementTypes);
}
