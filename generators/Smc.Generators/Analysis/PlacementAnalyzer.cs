using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Smc.Generators.Diagnostics;
using Smc.Generators.Reading;

namespace Smc.Generators.Analysis;

/// <summary>Warns of an Smc attribute that stands where the generator never looks.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class PlacementAnalyzer : DiagnosticAnalyzer
{
    private const string OnAgent = "a member of an enum that is marked [Left] or [Right]";
    private const string OfInstance = "of a class that is marked [SmcInstance]";

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Rules.NoEffect);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterSyntaxNodeAction(Analyze, SyntaxKind.Attribute);
    }

    private static void Analyze(SyntaxNodeAnalysisContext context)
    {
        if (context.Node.Parent is not AttributeListSyntax { Parent: { } owner } list
            || context.SemanticModel.GetTypeInfo(context.Node, context.CancellationToken).Type.SmcName() is not { } name)
        {
            return;
        }

        INamedTypeSymbol? container = owner.Ancestors().OfType<BaseTypeDeclarationSyntax>().FirstOrDefault() is { } declaration
            ? context.SemanticModel.GetDeclaredSymbol(declaration, context.CancellationToken)
            : null;
        bool inInstance = container?.Has(SmcSymbols.Instance) == true;
        bool onBackingField =
            list.Target?.Identifier.ValueText == "field" && owner is not (FieldDeclarationSyntax or EnumMemberDeclarationSyntax);
        bool onLeft = owner is EnumMemberDeclarationSyntax && container!.Has(SmcSymbols.Left);
        bool onAgent = onLeft || (owner is EnumMemberDeclarationSyntax && container!.Has(SmcSymbols.Right));
        bool onMethod = inInstance && owner is BaseMethodDeclarationSyntax;
        bool onMember = inInstance && !onBackingField;
        string? home = name switch
        {
            SmcSymbols.Left or SmcSymbols.Right when !onMember => $"a nested enum, a property or a field {OfInstance}",
            SmcSymbols.Valuations or SmcSymbols.Valuation or SmcSymbols.Ranking when !onAgent => OnAgent,
            SmcSymbols.Assigned when !onLeft => "a member of the enum that is marked [Left]",
            SmcSymbols.Capacity or SmcSymbols.Minimum or SmcSymbols.Group when !onAgent && !onMethod =>
                $"{OnAgent}, or on a method {OfInstance}",
            SmcSymbols.Pinned or SmcSymbols.Forbidden when !onAgent && !(onMember && owner is MemberDeclarationSyntax) =>
                $"{OnAgent}, or on a property, a field or a method {OfInstance}",
            SmcSymbols.LeftValuation or SmcSymbols.RightValuation or SmcSymbols.LeftRanking or SmcSymbols.RightRanking
                or SmcSymbols.GroupCapacity when !onMethod => $"a method {OfInstance}",
            _ => null,
        };
        if (home is not null)
        {
            string message = $"{SmcSymbols.Written(name)} has no effect here. Put it on {home}.";
            context.ReportDiagnostic(Diagnostic.Create(Rules.NoEffect, context.Node.GetLocation(), message));
        }
    }
}
