using System.Composition;
using System.Globalization;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Smc.Generators.Diagnostics;

namespace Smc.CodeFixes;

/// <summary>Pads a list of valuations with zeros, or cuts off the values that have no agent.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class ValuationsLengthFix() : SyntaxFix(FixContract.WrongLength)
{
    private protected override Edit? Plan(Diagnostic diagnostic, SyntaxNode node)
    {
        if (node.FirstAncestorOrSelf<AttributeSyntax>() is not { } attribute)
        {
            return null;
        }

        AttributeArgumentListSyntax list = attribute.ArgumentList ?? SyntaxFactory.AttributeArgumentList();
        if (list.Arguments is [{ NameColon: not null }]
            or [
                {
                    Expression: ArrayCreationExpressionSyntax or ImplicitArrayCreationExpressionSyntax
                or CollectionExpressionSyntax
                }])
        {
            return null;
        }

        int length = int.Parse(diagnostic.Properties[FixContract.Length], CultureInfo.InvariantCulture);
        AttributeArgumentSyntax zero = SyntaxFactory.AttributeArgument(SyntaxFactory.ParseExpression("0"));
        SyntaxToken comma = SyntaxFactory.Token(SyntaxKind.CommaToken).WithTrailingTrivia(SyntaxFactory.Space);
        SeparatedSyntaxList<AttributeArgumentSyntax> resized = SyntaxFactory.SeparatedList(
            list.Arguments.Concat(Enumerable.Repeat(zero, length)).Take(length),
            list.Arguments.GetSeparators().Concat(Enumerable.Repeat(comma, length)).Take(length - 1));
        return new Edit(
            list.Arguments.Count < length ? "Add 0 for each missing value" : "Remove the values at the end that have no agent",
            editor => editor.ReplaceNode(attribute, attribute.WithArgumentList(list.WithArguments(resized))));
    }
}
