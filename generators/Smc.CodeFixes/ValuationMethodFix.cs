using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Formatting;
using Microsoft.CodeAnalysis.Simplification;
using Smc.Generators.Diagnostics;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Smc.CodeFixes;

/// <summary>Adds a valuation method that is missing, or corrects the signature of one that is there.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class ValuationMethodFix() : SyntaxFix(FixContract.BadValuationMethod)
{
    private protected override Edit? Plan(Diagnostic diagnostic, SyntaxNode node)
    {
        ImmutableDictionary<string, string?> facts = diagnostic.Properties;
        if (facts.TryGetValue(FixContract.MethodName, out string? name)
            && node.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } type)
        {
            SyntaxTriviaList lineEnd = TriviaList(
                type.SyntaxTree.GetRoot().DescendantTrivia().Where(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia)).Take(1));
            return new Edit($"Add a [{facts[FixContract.Side]}Valuation] method", editor =>
                editor.ReplaceNode(
                    type, (current, _) => Append(WithBody((TypeDeclarationSyntax)current), NewMethod(name!, facts), lineEnd)));
        }

        return facts.ContainsKey(FixContract.Side) && node is MethodDeclarationSyntax method
            ? new Edit("Correct the signature", editor => editor.ReplaceNode(method, Corrected(method, facts)))
            : null;
    }

    private static TypeDeclarationSyntax Append(
        TypeDeclarationSyntax type, MethodDeclarationSyntax method, SyntaxTriviaList lineEnd) =>
        type.AddMembers((type.Members.Count == 0 ? method : method.WithLeadingTrivia(lineEnd)).WithTrailingTrivia(lineEnd));

    /// <summary>A positional record may end in a semicolon.</summary>
    private static TypeDeclarationSyntax WithBody(TypeDeclarationSyntax type) =>
        !type.OpenBraceToken.IsKind(SyntaxKind.None) ? type : type
        .WithSemicolonToken(default)
        .WithOpenBraceToken(Token(SyntaxKind.OpenBraceToken))
        .WithCloseBraceToken(Token(SyntaxKind.CloseBraceToken).WithTrailingTrivia(type.SemicolonToken.TrailingTrivia))
        .WithAdditionalAnnotations(Formatter.Annotation);

    private static MethodDeclarationSyntax NewMethod(string name, ImmutableDictionary<string, string?> facts)
    {
        NameSyntax attribute = ParseName($"global::Smc.{facts[FixContract.Side]}Valuation");
        return MethodDeclaration(PredefinedType(Token(SyntaxKind.DoubleKeyword)), name)
            .AddAttributeLists(AttributeList(SingletonSeparatedList(Attribute(attribute))))
            .AddModifiers(Token(SyntaxKind.PrivateKeyword), Token(SyntaxKind.StaticKeyword))
            .WithParameterList(ParameterList(Parameters(facts, [])))
            .WithExpressionBody(ArrowExpressionClause(ParseExpression("throw new global::System.NotImplementedException()")))
            .WithSemicolonToken(Token(SyntaxKind.SemicolonToken))
            .WithAdditionalAnnotations(Formatter.Annotation, Simplifier.Annotation);
    }

    private static MethodDeclarationSyntax Corrected(MethodDeclarationSyntax method, ImmutableDictionary<string, string?> facts)
    {
        SeparatedSyntaxList<ParameterSyntax> old = method.ParameterList.Parameters;
        SeparatedSyntaxList<ParameterSyntax> parameters = facts.ContainsKey(FixContract.TakesAgents) ? old
            : facts.ContainsKey(FixContract.IsReversed)
                ? SeparatedList([old[1].WithTriviaFrom(old[0]), old[0].WithTriviaFrom(old[1])], old.GetSeparators())
            : Parameters(facts, [.. old.Select(parameter => parameter.Identifier.Text)]);
        return method
            .WithParameterList(method.ParameterList.WithParameters(parameters))
            .WithReturnType(
                facts.ContainsKey(FixContract.ReturnsNumber)
                    ? method.ReturnType
                    : ParseTypeName("double").WithTriviaFrom(method.ReturnType));
    }

    /// <summary>The two parameters, under the names that the method's body already uses.</summary>
    private static SeparatedSyntaxList<ParameterSyntax> Parameters(ImmutableDictionary<string, string?> facts, string[] names)
    {
        names = [.. names.Concat(names.Length == 1 ? ["partner", "other"] : ["agent", "partner"]).Distinct()];
        return SeparatedList([Named(names[0], FixContract.AgentType), Named(names[1], FixContract.PartnerType)]);

        ParameterSyntax Named(string name, string type) =>
            Parameter(ParseToken(name))
                .WithType(ParseTypeName(facts[type]!).WithTrailingTrivia(Space).WithAdditionalAnnotations(Simplifier.Annotation));
    }
}
