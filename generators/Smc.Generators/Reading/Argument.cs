using Microsoft.CodeAnalysis.CSharp.Syntax;
using Smc.Generators.Diagnostics;

namespace Smc.Generators.Reading;

/// <summary>
/// A constructor's argument, or one element of it. Its place is looked for only when there is something to report.
/// </summary>
/// <param name="Attribute">The attribute that has the argument.</param>
/// <param name="Constant">Its value.</param>
/// <param name="Parameter">The parameter that takes it.</param>
/// <param name="Path">Its index within a list, and then within its tier if the list has tiers.</param>
internal readonly record struct Argument(AttributeData Attribute, TypedConstant Constant, int Parameter, int[]? Path = null)
{
    public Location Location
    {
        get
        {
            SeparatedSyntaxList<AttributeArgumentSyntax> arguments = Attribute.Syntax().ArgumentList?.Arguments ?? default;
            string name = Attribute.AttributeConstructor!.Parameters[Parameter].Name;
            SyntaxNode? node = Path is not null
                ? Find([.. arguments.Select(argument => argument.Expression)], Path)
                : (arguments.FirstOrDefault(argument => argument.NameColon?.Name.Identifier.ValueText == name)
                    ?? arguments.ElementAtOrDefault(Parameter))?.Expression;
            return node?.GetLocation() ?? Attribute.Location();
        }
    }

    public static Argument Of(AttributeData attribute, int parameter) =>
        new(attribute, attribute.ConstructorArguments[parameter], parameter);

    /// <summary>
    /// The elements of an attribute's <c>params</c> list. An <c>int[]</c> arrives as the list's only element, and stands
    /// for it.
    /// </summary>
    public static List<Argument> ListOf(AttributeData attribute)
    {
        IReadOnlyList<TypedConstant> list = Opened(attribute.ConstructorArguments[0]);
        list = list is [TypedConstant only] ? Opened(only) : list;
        return [.. list.Select((constant, index) => new Argument(attribute, constant, 0, [index]))];
    }

    /// <summary>
    /// For each element of an attribute's <c>params</c> list, the element alone, or its own elements if it is an array.
    /// </summary>
    public static List<List<Argument>> TiersOf(AttributeData attribute) =>
        [.. Opened(attribute.ConstructorArguments[0]).Select((tier, outer) =>
            Opened(tier).Select((constant, inner) => new Argument(attribute, constant, 0, [outer, inner])).ToList())];

    /// <summary>The argument as a number of 0 or more, or 0 after reporting why <paramref name="subject"/> is not one.</summary>
    public Rational ReadNumber(Findings findings, string subject, string noun = "valuation")
    {
        if (Constant.Kind == TypedConstantKind.Error)
        {
            findings.NoteCompilerError();
            return Rational.Zero;
        }

        if (Constants.ReadValuation(Constant, out Rational value) is { } problem)
        {
            findings.Report(
                Rules.BadValue, Location, $"{subject}, {Constants.Show(Constant)}, {problem.Replace("valuation", noun)}.");
            return Rational.Zero;
        }

        return value;
    }

    // A lone null is passed as the list itself.
    private static IReadOnlyList<TypedConstant> Opened(TypedConstant constant) =>
        constant is { Kind: TypedConstantKind.Array, IsNull: false } ? constant.Values : new[] { constant };

    private static List<SyntaxNode> Opened(SyntaxNode node) => node switch
    {
        ArrayCreationExpressionSyntax { Initializer: { } list } => [.. list.Expressions],
        ImplicitArrayCreationExpressionSyntax array => [.. array.Initializer.Expressions],
        CollectionExpressionSyntax collection =>
            [.. collection.Elements.OfType<ExpressionElementSyntax>().Select(element => element.Expression)],
        _ => [node],
    };

    private SyntaxNode? Find(List<SyntaxNode> written, int[] path)
    {
        // A lone array is the list itself, unless it is of another type than object[] and makes one tier.
        bool isOneTier = path.Length == 2 && Opened(Attribute.ConstructorArguments[0]) is [{ Kind: TypedConstantKind.Array }]
            && written is [var lone] && Opened(lone).TrueForAll(element => Opened(element) is [var same] && same == element);
        SyntaxNode? element = (written is [var only] && !isOneTier ? Opened(only) : written).ElementAtOrDefault(path[0]);
        return element is not null && path is [_, int inner] ? Opened(element).ElementAtOrDefault(inner) : element;
    }
}
