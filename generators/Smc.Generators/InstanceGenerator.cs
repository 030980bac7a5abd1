using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;
using Smc.Generators.Emission;
using Smc.Generators.Loading;
using Smc.Generators.Reading;

namespace Smc.Generators;

/// <summary>Adds <c>Solve</c> and its companions to each class that has <c>[SmcInstance]</c>. The analyzers report what is wrong with one.</summary>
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
            .Select(static (input, cancellationToken) => (input.Declaration, Known: Load(input.Declaration, input.Files, cancellationToken)))
            .WithTrackingName("Load")
            .Select(static (input, _) => FileEmitter.Emit(input.Declaration, input.Known))
            .WithTrackingName("Emit");
        context.RegisterSourceOutput(files, static (output, file) => output.AddSource(file.HintName, file.Text));
    }

    private static Declaration? Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellationToken)
    {
        // If two parts of a class repeat the attribute, which the compiler refuses, only the first may produce a file.
        return context.TargetSymbol is INamedTypeSymbol { TypeKind: TypeKind.Class } type
            && type.Attribute(SmcSymbols.Instance) is { } attribute
            && attribute.Syntax().Parent?.Parent == context.TargetNode
                ? DeclarationReader.Read(new ReadContext(type, attribute, context.SemanticModel.Compilation, new Findings(), cancellationToken))
                : null;
    }

    private static (Declaration Declaration, EquatableArray<AdditionalText>? Files) FindFiles(
        Declaration declaration, ImmutableArray<AdditionalText> files) =>
        (declaration, declaration is { HasErrors: false, Source: FileSource source } ? FileFinder.Resolve(source, files) : null);

    private static KnownInstance Load(Declaration declaration, EquatableArray<AdditionalText>? files, CancellationToken cancellationToken)
    {
        KnownInstance known = declaration switch
        {
            { HasErrors: false, Source: EnumSource source } => KnownInstance.Of(source),
            { Source: FileSource source } when files is not null => KnownInstance.Of(FileLoader.Load(source, files, cancellationToken)),
            _ => KnownInstance.Empty,
        };
        return known.SizeProblem is null ? known : KnownInstance.Empty;
    }
}
