using Microsoft.CodeAnalysis.CSharp;

namespace Smc.Generators.Declarations;

/// <summary>Spells names and types so that they mean the same wherever they are written.</summary>
internal static class CSharpText
{
    private static readonly SymbolDisplayFormat Qualified =
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
            SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    public static string Identifier(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    /// <summary>A type may not be declared with a contextual keyword such as <c>record</c> either.</summary>
    public static string TypeIdentifier(string name) =>
        SyntaxFacts.GetContextualKeywordKind(name) == SyntaxKind.None ? Identifier(name) : "@" + name;

    public static string Type(ITypeSymbol type) => type.ToDisplayString(Qualified);

    /// <summary>A member of the class that is being extended, in a form that no lambda's parameter can hide.</summary>
    public static string Member(ISymbol member) =>
        $"{(member.IsStatic ? Type(member.ContainingType) : "this")}.{Identifier(member.Name)}";

    /// <summary>
    /// The compiler ignores formatting characters in a name, so a name that holds one is not the name it seems.
    /// </summary>
    public static bool IsIdentifier(string name) => SyntaxFacts.IsValidIdentifier(name) && name.All(IsIdentifierPart);

    public static bool IsIdentifierPart(char character) =>
        SyntaxFacts.IsIdentifierPartCharacter(character)
            && char.GetUnicodeCategory(character) != System.Globalization.UnicodeCategory.Format;
}
