using Smc.Generators.Declarations;

namespace Smc.Generators.Reading;

/// <summary>Works out how visible a member that mentions both types of agent can be.</summary>
internal static class SideTypeReader
{
    public static SideTypes Read(INamedTypeSymbol host, ITypeSymbol left, ITypeSymbol right)
    {
        List<INamedTypeSymbol> narrow = [.. left.Parts().Concat(right.Parts()).Where(part => !IsAsVisibleAs(host, part))];
        string accessibility = narrow.Count == 0 ? "public"
            : narrow.TrueForAll(IsVisibleInAssembly) ? "internal"
            : "private";
        return new SideTypes(CSharpText.Type(left), CSharpText.Type(right), accessibility);
    }

    private static bool IsVisibleInAssembly(INamedTypeSymbol type) =>
        type.DeclaredAccessibility is Accessibility.Internal or Accessibility.ProtectedOrInternal;

    /// <summary>Whether all code that can name the host can name the type, leaving aside the types that contain it.</summary>
    private static bool IsAsVisibleAs(INamedTypeSymbol host, INamedTypeSymbol type)
    {
        return type.DeclaredAccessibility == Accessibility.Public
            || host.SelfAndContainers().Any(outer =>
                (IsVisibleInAssembly(type) && StaysInAssembly(outer)) || IsNarrowSibling(outer));

        static bool StaysInAssembly(INamedTypeSymbol outer) =>
            outer.DeclaredAccessibility is Accessibility.Internal or Accessibility.Private or Accessibility.ProtectedAndInternal;

        bool IsNarrowSibling(INamedTypeSymbol outer) =>
            SymbolEqualityComparer.Default.Equals(outer.ContainingType, type.ContainingType)
            && (outer.DeclaredAccessibility == Accessibility.Private
                || outer.DeclaredAccessibility == type.DeclaredAccessibility);
    }
}
