using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Smc.Generators.Diagnostics;
using Smc.Generators.Reading;

namespace Smc.Generators.Analysis;

/// <summary>
/// Warns where the configuration binding generator would drop settings without a word. It sets no init-only property and uses
/// no type converter, and a library has no way to teach it.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class BindingAnalyzer : DiagnosticAnalyzer
{
    private const string GeneratedNamespace = "Microsoft.Extensions.Configuration.Binder.SourceGeneration";
    private const int DeepestNesting = 12;

    private static readonly string[] Binders =
    [
        "Microsoft.Extensions.Configuration.ConfigurationBinder",
        "Microsoft.Extensions.DependencyInjection.OptionsBuilderConfigurationExtensions",
        "Microsoft.Extensions.DependencyInjection.OptionsConfigurationServiceCollectionExtensions",
    ];

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Rules.SkippedByBinder);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            INamespaceSymbol? generated = GeneratedNamespace.Split('.').Aggregate(
                (INamespaceSymbol?)start.Compilation.Assembly.GlobalNamespace,
                (outer, name) => outer?.GetMembers(name).OfType<INamespaceSymbol>().FirstOrDefault());
            if (generated is not null)
            {
                start.RegisterOperationAction(AnalyzeCall, OperationKind.Invocation);
            }
        });
    }

    private static void AnalyzeCall(OperationAnalysisContext context)
    {
        // GetValue is left to the reflection binder for the types that the generator does not know.
        IInvocationOperation call = (IInvocationOperation)context.Operation;
        if (call.TargetMethod.Name == "GetValue" || !Binders.Contains(call.TargetMethod.ContainingType.ToDisplayString()))
        {
            return;
        }

        if (BoundType(call) is { } type && FindSkipped(type, type.Name, new(SymbolEqualityComparer.Default), 0) is { } message)
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.SkippedByBinder, call.Syntax.GetLocation(), message));
        }
    }

    private static ITypeSymbol? BoundType(IInvocationOperation call) => call.TargetMethod.TypeArguments.FirstOrDefault()
        ?? call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name is "instance" or "type")?.Value switch
        {
            ITypeOfOperation named => named.TypeOperand,
            IConversionOperation instance => instance.Operand.Type,
            _ => null,
        };

    private static string? FindSkipped(
        ITypeSymbol type, string path, HashSet<ITypeSymbol> seen, int depth) => type.SmcName() switch
        {
            "SolveOptions" => $"The configuration binding generator leaves '{path}' at its defaults. "
                + "Use SolveOptions.FromSettings(section.AsEnumerable(makePathsRelative: true)).",
            "Rational" => $"The configuration binding generator never sets '{path}', which is a Rational. "
                + "Bind a string, and call Rational.Parse.",
            _ when type.SpecialType != SpecialType.None || depth == DeepestNesting || !seen.Add(type) => null,
            _ => Parts(type, path)
                .Select(part => FindSkipped(part.Type, part.Path, seen, depth + 1))
                .FirstOrDefault(found => found is not null),
        };

    /// <summary>What the binder would go on to bind: a collection's items, or the properties that it can set or fill.</summary>
    private static IEnumerable<(ITypeSymbol Type, string Path)> Parts(ITypeSymbol type, string path)
    {
        IEnumerable<ITypeSymbol> items = type switch
        {
            IArrayTypeSymbol array => [array.ElementType],
            INamedTypeSymbol named => named.TypeArguments.AsEnumerable(),
            _ => [],
        };
        IEnumerable<(ITypeSymbol, string)> parts = items.Select(item => (item, path));
        for (ITypeSymbol? owner = type; owner is not null; owner = owner.BaseType)
        {
            parts = parts.Concat(owner.GetMembers().OfType<IPropertySymbol>()
                .Where(property => property is { IsStatic: false, IsIndexer: false, DeclaredAccessibility: Accessibility.Public })
                .Where(property => property.SetMethod is not null || property.Type.SmcName() is null)
                .Select(property => (property.Type, $"{path}.{property.Name}")));
        }

        return parts;
    }
}
