using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Smc.Generators.Reading;

namespace Smc.Generators.Analysis;

/// <summary>
/// Lets a CLS-compliant assembly use attributes such as <c>[Valuations(1, 2)]</c>. The compiler warns of an array in an
/// attribute because another language might be unable to read it, but only the generator reads Smc's attributes.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ArrayArgumentSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor ArrayArgument =
        new("SMC901", "CS3016", "Only the source generator reads Smc's attributes.");

    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = ImmutableArray.Create(ArrayArgument);

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (Diagnostic diagnostic in context.ReportedDiagnostics)
        {
            if (diagnostic.Location.SourceTree is { } tree
                && tree.GetRoot(context.CancellationToken).FindNode(diagnostic.Location.SourceSpan) is AttributeSyntax attribute
                && context.GetSemanticModel(tree).GetTypeInfo(attribute, context.CancellationToken).Type.SmcName() is not null)
            {
                context.ReportSuppression(Suppression.Create(ArrayArgument, diagnostic));
            }
        }
    }
}
