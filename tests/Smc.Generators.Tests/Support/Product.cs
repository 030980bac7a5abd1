extern alias generator;

using generator::Smc.Generators;
using generator::Smc.Generators.Analysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Smc.Generators.Tests.Support;

/// <summary>What the package gives a compiler.</summary>
internal static class Product
{
    public static Type GeneratorType => typeof(InstanceGenerator);

    /// <summary>The runtime and .NET 8, the oldest framework that it supports.</summary>
    public static MetadataReference[] References { get; } =
        [.. Basic.Reference.Assemblies.Net80.References.All,
            MetadataReference.CreateFromFile(typeof(Rational).Assembly.Location)];

    public static ISourceGenerator Generator() => new InstanceGenerator().AsSourceGenerator();

    public static DiagnosticAnalyzer[] Analyzers() =>
    [
        new DeclarationAnalyzer(), new PlacementAnalyzer(), new CallAnalyzer(), new QuestionAnalyzer(), new BindingAnalyzer(),
    ];

    public static DiagnosticSuppressor Suppressor() => new ArrayArgumentSuppressor();
}
