using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;

namespace Smc.Generators.Reading;

/// <summary>Deals with obsolete and experimental symbols, of which the compiler would otherwise complain in generated code.</summary>
internal static class Deprecations
{
    /// <summary>The diagnostics that the generated file must switch off, or null if a symbol may not be named at all.</summary>
    public static EquatableArray<string>? Read(ReadContext context)
    {
        List<ISymbol> marked = [.. context.Type.GetMembers().Where(IsMarked)];
        IEnumerable<ISymbol> named = marked.Concat(marked.SelectMany(TypesOf).SelectMany(type => type.Parts()));
        SortedSet<string> ids = new(StringComparer.Ordinal);
        foreach ((ISymbol symbol, AttributeData attribute) in named.SelectMany(symbol => symbol.GetAttributes(), ValueTuple.Create))
        {
            bool isObsolete = attribute.AttributeClass.Is("System.ObsoleteAttribute");
            if (isObsolete && attribute.ConstructorArguments is [_, { Kind: TypedConstantKind.Primitive, Value: true }])
            {
                context.Findings.Report(Rules.CannotExtend, context.Attribute.Location(),
                    $"Generated code has to name '{symbol.Name}', which [Obsolete] makes an error. Make it a warning.");
                return null;
            }

            TypedConstant? id = isObsolete ? attribute.Property("DiagnosticId")
                : attribute.AttributeClass.Is("System.Diagnostics.CodeAnalysis.ExperimentalAttribute") ? attribute.ConstructorArguments.FirstOrDefault()
                : null;
            if (id is { Kind: TypedConstantKind.Primitive, Value: string text } && CSharpText.IsIdentifier(text))
            {
                ids.Add(text);
            }
        }

        return new(["CS0612", "CS0618", .. ids]);
    }

    private static bool IsMarked(ISymbol member) =>
        !member.IsGenerated() && member.GetAttributes().Any(attribute => attribute.AttributeClass.SmcName() is not (null or SmcSymbols.Instance));

    private static IEnumerable<ITypeSymbol> TypesOf(ISymbol member) => member switch
    {
        IPropertySymbol property => [property.Type],
        IFieldSymbol field => [field.Type],
        IMethodSymbol method => method.Parameters.Select(parameter => parameter.Type),
        _ => [],
    };
}
