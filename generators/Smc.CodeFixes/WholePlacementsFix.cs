using System.Composition;
using System.Globalization;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;
using Smc.Generators.Diagnostics;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Smc.CodeFixes;

/// <summary>Makes a solve that states no question ask for whole placements, and keeps its other settings.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class WholePlacementsFix() : SyntaxFix(FixContract.NoQuestion)
{
    private const string Title = "Ask for whole placements";

    private static ExpressionSyntax WholePlacements => Qualified("SolveOptions.WholePlacements");

    private static ExpressionSyntax BestIntegral => Qualified("Method.BestIntegral");

    private protected override Edit? Plan(Diagnostic diagnostic, SyntaxNode node)
    {
        if (node.FirstAncestorOrSelf<InvocationExpressionSyntax>()?.ArgumentList is not { } list)
        {
            return null;
        }

        if (!diagnostic.Properties.TryGetValue(FixContract.OptionsPosition, out string? position))
        {
            return new Edit(Title, editor => editor.ReplaceNode(list, (current, _) => Prepend((ArgumentListSyntax)current)));
        }

        ExpressionSyntax options = list.Arguments[int.Parse(position, CultureInfo.InvariantCulture)].Expression;
        if (diagnostic.Properties.ContainsKey(FixContract.SetsNothing))
        {
            return new Edit(Title, editor => editor.ReplaceNode(options, WholePlacements.WithTriviaFrom(options)));
        }

        return new Edit(Title, editor => editor.ReplaceNode(
            options, (current, _) => Rewrite((ExpressionSyntax)current).WithTriviaFrom(current)));
    }

    private static ArgumentListSyntax Prepend(ArgumentListSyntax list) =>
        list.WithArguments(list.Arguments.Insert(0, Argument(WholePlacements)));

    private static ExpressionSyntax Rewrite(ExpressionSyntax options) => options switch
    {
        ParenthesizedExpressionSyntax inner => inner.WithExpression(Rewrite(inner.Expression)),
        _ when MethodIn(options) is { } method => options.ReplaceNode(method, BestIntegral.WithTriviaFrom(method)),
        BaseObjectCreationExpressionSyntax { Initializer: { Expressions.Count: > 0 } settings } => WholePlacementsWith(settings),
        WithExpressionSyntax { Expression: BaseObjectCreationExpressionSyntax { Initializer: null } creation } copy =>
            copy.WithExpression(WholePlacements.WithTriviaFrom(creation)),

        // A local may be passed to other calls too, so only this call's copy of it changes.
        WithExpressionSyntax copy => AddMethod(copy),
        _ => AddMethod(WithExpression(
            ParenthesizedExpression(options.WithoutTrivia()).WithAdditionalAnnotations(Simplifier.Annotation),
            InitializerExpression(SyntaxKind.WithInitializerExpression))),
    };

    private static WithExpressionSyntax AddMethod(WithExpressionSyntax copy)
    {
        ExpressionSyntax method =
            AssignmentExpression(SyntaxKind.SimpleAssignmentExpression, IdentifierName("Method"), BestIntegral);
        return copy.WithInitializer(copy.Initializer.WithExpressions(copy.Initializer.Expressions.Insert(0, method)));
    }

    /// <summary>The ready-made options with the settings of an object initializer, laid out as they were.</summary>
    private static WithExpressionSyntax WholePlacementsWith(InitializerExpressionSyntax settings) => WithExpression(
        WholePlacements.WithTrailingTrivia(Space),
        Token(default, SyntaxKind.WithKeyword, settings.OpenBraceToken.GetPreviousToken().TrailingTrivia),
        InitializerExpression(
            SyntaxKind.WithInitializerExpression, settings.OpenBraceToken, settings.Expressions, settings.CloseBraceToken));

    /// <summary>
    /// The value that the options' own initializer gives to <c>Method</c>, if any. It would override the ready-made options, so
    /// the fix changes it instead.
    /// </summary>
    private static ExpressionSyntax? MethodIn(ExpressionSyntax options) => options.ChildNodes()
        .OfType<InitializerExpressionSyntax>()
        .SelectMany(settings => settings.Expressions.OfType<AssignmentExpressionSyntax>())
        .FirstOrDefault(setting => setting.Left is IdentifierNameSyntax { Identifier.ValueText: "Method" })?.Right;

    private static ExpressionSyntax Qualified(string member) =>
        ParseExpression("global::Smc." + member).WithAdditionalAnnotations(Simplifier.Annotation);
}
