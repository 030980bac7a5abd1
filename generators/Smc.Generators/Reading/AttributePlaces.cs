using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Smc.Generators.Reading;

/// <summary>Finds the syntax behind an attribute's data.</summary>
internal static class AttributePlaces
{
    public static AttributeSyntax Syntax(this AttributeData attribute) => (AttributeSyntax)attribute.ApplicationSyntaxReference!.GetSyntax();

    public static Location Location(this AttributeData attribute) => attribute.Syntax().GetLocation();

    /// <summary>The argument that sets a property, or the whole attribute if none does.</summary>
    public static Location Location(this AttributeData attribute, string property) =>
        attribute.Syntax().ArgumentList?.Arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == property)?.GetLocation()
        ?? attribute.Location();

    public static TypedConstant? Property(this AttributeData attribute, string property) =>
        attribute.NamedArguments.Where(argument => argument.Key == property).Select(argument => (TypedConstant?)argument.Value).FirstOrDefault();
}

/// <summary>A constructor's argument, or one element of it. Its place is looked for only when there is something to report.</summary>
internal readonly record struct Argument(AttributeData Attribute, TypedConstant Constant, int Parameter, int? Element = null)
{
    public Location Location
    {
        get
        {
            SeparatedSyntaxList<AttributeArgumentSyntax> arguments = Attribute.Syntax().ArgumentList?.Arguments ?? default;
            string name = Attribute.AttributeConstructor!.Parameters[Parameter].Name;
            SyntaxNode? node = Element is { } element
                ? Elements(arguments).ElementAtOrDefault(element)
                : (arguments.FirstOrDefault(argument => argument.NameColon?.Name.Identifier.ValueText == name)
                    ?? arguments.ElementAtOrDefault(Parameter))?.Expression;
            return node?.GetLocation() ?? Attribute.Location();
        }
    }

    public static Argument Of(AttributeData attribute, int parameter) => new(attribute, attribute.ConstructorArguments[parameter], parameter);

    private static IEnumerable<SyntaxNode> Elements(SeparatedSyntaxList<AttributeArgumentSyntax> arguments) => arguments switch
    {
        [{ Expression: ArrayCreationExpressionSyntax { Initializer: { } list } }] => list.Expressions,
        [{ Expression: ImplicitArrayCreationExpressionSyntax array }] => array.Initializer.Expressions,
        [{ Expression: CollectionExpressionSyntax collection }] => collection.Elements,
        _ => arguments.Select(argument => argument.Expression),
    };
}
