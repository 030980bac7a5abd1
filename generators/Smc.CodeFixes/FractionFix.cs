using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;
using Smc.Generators.Diagnostics;

namespace Smc.CodeFixes;

/// <summary>Replaces an integer division by the fraction that was meant.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class FractionFix() : SyntaxFix(FixContract.IntegerDivision)
{
    private protected override Edit? Plan(Diagnostic diagnostic, SyntaxNode node)
    {
        SyntaxNode fraction = SyntaxFactory.ParseExpression(diagnostic.Properties[FixContract.Fraction]!).WithTriviaFrom(node);
        if (fraction is ObjectCreationExpressionSyntax creation)
        {
            fraction = creation.WithType(creation.Type.WithAdditionalAnnotations(Simplifier.Annotation));
        }

        return new Edit("Write it as a fraction", editor => editor.ReplaceNode(node, fraction));
    }
}
