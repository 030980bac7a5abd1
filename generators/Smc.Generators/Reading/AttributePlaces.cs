using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Smc.Generators.Reading;

/// <summary>Finds the syntax behind an attribute's data.</summary>
internal static class AttributePlaces
{
    public static AttributeSyntax Syntax(this AttributeData attribute) =>
        (AttributeSyntax)attribute.ApplicationSyntaxReference!.GetSyntax();

    public static Location Location(this AttributeData attribute) => attribute.Syntax().GetLocation();

    /// <summary>The argument that sets a property, or the whole attribute if none does.</summary>
    public static Location Location(this AttributeData attribute, string property) =>
        attribute.Syntax().ArgumentList?.Arguments
            .FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == property)?.GetLocation()
        ?? attribute.Location();

    public static TypedConstant? Property(this AttributeData attribute, string property) =>
        attribute.NamedArguments.Where(argument => argument.Key == property)
            .Select(argument => (TypedConstant?)argument.Value).FirstOrDefault();

    /// <summary>What a property is set to, with an array as its strings. Null if it is unset or half typed.</summary>
    public static object? Value(this AttributeData attribute, string property) => attribute.Property(property) switch
    {
        null or { IsNull: true } or { Kind: TypedConstantKind.Error } => null,
        { Kind: TypedConstantKind.Array } array =>
            array.Values.Select(item => item.Kind == TypedConstantKind.Primitive ? item.Value as string : null).ToArray(),
        { } constant => constant.Value,
    };
}
