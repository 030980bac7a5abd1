using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Smc.Generators.Analysis;
using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;
using Smc.Generators.Emission;
using Smc.Generators.Loading;
using Smc.Generators.Reading;

namespace Smc.Generators;

/// <summary>
/// Adds <c>Solve</c> and its companions to each class that has <c>[SmcInstance]</c>. The analyzers report what is wrong
/// with one.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class InstanceGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // The first two steps run after any edit, and are cheap. Their results compare by value, which spares the others.
        IncrementalValuesProvider<GeneratedFile> files = context.SyntaxProvider
            .ForAttributeWithMetadataName("Smc." + SmcSymbols.Instance, static (node, _) => node is TypeDeclarationSyntax, Read)
            .Where(static declaration => declaration is not null)
            .WithTrackingName("Read")
            .Combine(context.AdditionalTextsProvider.Collect())
            .Select(static (input, _) => FindFiles(input.Left!, input.Right))
            .WithTrackingName("FindFiles")
            .Select(static (input, cancellationToken) => (input.Declaration, Known: Load(input, cancellationToken)))
            .WithTrackingName("Load")
            .Select(static (input, _) => FileEmitter.Emit(input.Declaration, input.Known))
            .WithTrackingName("Emit");
        context.RegisterSourceOutput(files, static (output, file) => output.AddSource(file.HintName, file.Text));
        SkippedAnalysis.Register(context);
    }

    private static Declaration? Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellationToken)
    {
        // If two parts of a class repeat the attribute, which the compiler refuses, only the first may produce a file.
        return context.TargetSymbol is INamedTypeSymbol { TypeKind: TypeKind.Class } type
            && type.Attribute(SmcSymbols.Instance) is { } attribute
            && attribute.Syntax().Parent?.Parent == context.TargetNode
                ? DeclarationReader.Read(
                    new ReadContext(type, attribute, context.SemanticModel.Compilation, new Findings(), cancellationToken))
                : null;
    }

    private static Found FindFiles(Declaration declaration, ImmutableArray<AdditionalText> files)
    {
        if (declaration is not { Fault: null, Source: FileSource source })
        {
            return new Found(declaration, Files: null);
        }

        string? problem = source.Files.Select(name => FileFinder.Problem(name, files)).OfType<string>().FirstOrDefault();
        return new Found(declaration with { Fault = problem }, FileFinder.Resolve(source, files));
    }

    private static KnownInstance Load(Found input, CancellationToken cancellationToken) => input.Declaration switch
    {
        { Fault: { } fault } => KnownInstance.Empty with { Fault = fault },
        { Source: EnumSource source } => KnownInstance.Of(source).ToStore(input.Declaration),
        { Source: FileSource source } =>
            KnownInstance.Of(FileLoader.Load(source, input.Files!, cancellationToken)).ToStore(input.Declaration),
        _ => KnownInstance.Empty,
    };

    private sealed record Found(Declaration Declaration, EquatableArray<AdditionalText>? Files);
}
