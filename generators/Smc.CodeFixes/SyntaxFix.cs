using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Editing;

namespace Smc.CodeFixes;

/// <summary>
/// A fix that edits syntax near its diagnostic. Fix All makes all of a document's edits in one pass, so that neighbours
/// cannot conflict.
/// </summary>
public abstract class SyntaxFix : CodeFixProvider
{
    private protected SyntaxFix(string id) => FixableDiagnosticIds = ImmutableArray.Create(id);

    /// <inheritdoc/>
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; }

    /// <inheritdoc/>
    public sealed override FixAllProvider GetFixAllProvider() =>
        FixAllProvider.Create(
            async (context, document, diagnostics) =>
                await ApplyAsync(document, diagnostics, context.CancellationToken).ConfigureAwait(false));

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        SyntaxNode? root = await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            if (root is not null && Plan(root, diagnostic) is { } edit)
            {
                context.RegisterCodeFix(
                    CodeAction.Create(edit.Title, token => ApplyAsync(context.Document, [diagnostic], token), diagnostic.Id),
                    diagnostic);
            }
        }
    }

    /// <summary>The edit that mends a diagnostic at this node, or null if none is safe.</summary>
    private protected abstract Edit? Plan(Diagnostic diagnostic, SyntaxNode node);

    private Edit? Plan(SyntaxNode root, Diagnostic diagnostic) =>
        diagnostic.Location.IsInSource
            ? Plan(diagnostic, root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true))
            : null;

    private async Task<Document> ApplyAsync(
        Document document, IEnumerable<Diagnostic> diagnostics, CancellationToken cancellationToken)
    {
        DocumentEditor editor = await DocumentEditor.CreateAsync(document, cancellationToken).ConfigureAwait(false);
        foreach (Diagnostic diagnostic in diagnostics.OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start))
        {
            Plan(editor.OriginalRoot, diagnostic)?.Apply(editor);
        }

        return editor.GetChangedDocument();
    }

    /// <summary>A change, and what the menu calls it.</summary>
    private protected sealed record Edit(string Title, Action<SyntaxEditor> Apply);
}
