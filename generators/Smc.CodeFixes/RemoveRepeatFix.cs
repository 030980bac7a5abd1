using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Smc.Generators.Diagnostics;

namespace Smc.CodeFixes;

/// <summary>Removes the attribute, or the partner in a ranking, that names a pair for the second time.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class RemoveRepeatFix() : SyntaxFix(FixContract.RepeatedPair)
{
    private protected override Edit? Plan(Diagnostic diagnostic, SyntaxNode node) => node switch
    {
        AttributeSyntax { Parent.Parent: EnumMemberDeclarationSyntax member } attribute => RemoveAttribute(member, attribute),
        { Parent: AttributeArgumentSyntax argument } => RemovePartner(argument),
        { Parent: InitializerExpressionSyntax { Expressions.Count: > 1 } } => RemovePartner(node),
        _ => null,
    };

    // Fix All may already have removed neighbours, so what is to go is found again by its text, from the end.
    private static Edit RemoveAttribute(SyntaxNode member, AttributeSyntax attribute) =>
        new("Remove the repeated attribute", editor => editor.ReplaceNode(member, (current, _) =>
            Remove(current, current.DescendantNodes().OfType<AttributeSyntax>().Last(Same(attribute)))));

    private static Edit RemovePartner(SyntaxNode partner) => new("Remove the repeated partner", editor =>
        editor.ReplaceNode(partner.Parent!, (list, _) => list.RemoveNode(
            list.ChildNodes().Last(other => other.ToString() == partner.ToString()), SyntaxRemoveOptions.KeepTrailingTrivia)!));

    private static Func<AttributeSyntax, bool> Same(AttributeSyntax attribute) =>
        other => other.ToString() == attribute.ToString();

    private static SyntaxNode Remove(SyntaxNode member, AttributeSyntax attribute)
    {
        AttributeListSyntax list = (AttributeListSyntax)attribute.Parent!;
        if (list.Attributes.Count > 1)
        {
            return member.RemoveNode(attribute, SyntaxRemoveOptions.KeepNoTrivia)!;
        }

        // A list on a line of its own takes the line with it. Whatever else stands before it, such as a comment, stays.
        SyntaxToken next = list.GetLastToken().GetNextToken();
        SyntaxTriviaList before = list.GetLeadingTrivia();
        bool endsLine = list.GetTrailingTrivia().Any(SyntaxKind.EndOfLineTrivia);
        bool startsLine = list.GetFirstToken().GetPreviousToken().TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia);
        IEnumerable<SyntaxTrivia> kept = !endsLine ? before
            : !startsLine ? list.GetTrailingTrivia()
            : before.Reverse().SkipWhile(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia)).Reverse();
        int index = ((EnumMemberDeclarationSyntax)member).AttributeLists.IndexOf(list);
        EnumMemberDeclarationSyntax moved = (EnumMemberDeclarationSyntax)member.ReplaceToken(
            next, next.WithLeadingTrivia(kept.Concat(next.LeadingTrivia)));
        return moved.WithAttributeLists(moved.AttributeLists.RemoveAt(index));
    }
}
