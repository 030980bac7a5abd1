using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;

namespace Smc.Generators.Reading;

/// <summary>Decides whether a part can be added to a class, and reads what that part must repeat.</summary>
internal static class OutlineReader
{
    private static readonly string[] NeededNamespaces = ["System", "Smc"];

    public static TypeOutline? Read(ReadContext context)
    {
        INamedTypeSymbol type = context.Type;
        List<INamedTypeSymbol> chain = [.. type.SelfAndContainers().Reverse()];
        if (context.Attribute.Syntax().Parent?.Parent is not TypeDeclarationSyntax syntax || chain.Exists(IsHalfTyped)
            || HasUnnamedNamespace(type))
        {
            return null;
        }

        if (Obstacle(context, chain) is { } obstacle)
        {
            context.Findings.Report(
                Rules.CannotExtend, syntax.Identifier.GetLocation(),
                $"The generator cannot extend '{type.Name}', because {obstacle}.");
            return null;
        }

        if (chain.Where(part => !IsPartial(part)).Select(part => $"'{part.Name}'").ToList() is { Count: > 0 } closed)
        {
            context.Findings.Report(Rules.NotPartial, syntax.Identifier.GetLocation(),
                $"The generator cannot add members to '{type.Name}'. Declare {string.Join(" and ", closed)} partial.");
            return null;
        }

        string? space = type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString();
        string path = (space is null ? "" : space + ".") + string.Join("+", chain.Select(part => part.MetadataName));
        return new TypeOutline(space, new(chain.Select(Header)), path, type.IsStatic);
    }

    private static bool IsHalfTyped(INamedTypeSymbol type) =>
        type.IsImplicitlyDeclared
            || !type.TypeParameters.Select(parameter => parameter.Name).Append(type.Name).All(SyntaxFacts.IsValidIdentifier);

    private static bool HasUnnamedNamespace(ISymbol symbol) =>
        symbol.ContainingNamespace is { IsGlobalNamespace: false } space
            && (space.Name.Length == 0 || HasUnnamedNamespace(space));

    private static string? Obstacle(ReadContext context, List<INamedTypeSymbol> chain)
    {
        if (chain[0].IsFileLocal)
        {
            return $"'{chain[0].Name}' is local to its file. Make it internal";
        }

        if (context.Compilation is CSharpCompilation { LanguageVersion: < LanguageVersion.CSharp11 })
        {
            return "generated code needs C# 11 or later. Raise the project's LangVersion";
        }

        INamespaceSymbol global = context.Compilation.SourceModule.GlobalNamespace;
        if (NeededNamespaces.FirstOrDefault(name => global.GetTypeMembers(name, 0).Any()) is { } hidden)
        {
            return $"the type '{hidden}' hides the namespace of that name. Move the type into a namespace";
        }

        return NamedSymbols.IsOnlyAliased(context.Compilation, context.Attribute.AttributeClass!.ContainingAssembly)
            ? "Smc is referenced only through an extern alias. Add 'global' to its aliases"
            : null;
    }

    // Top-level statements are a part of Program that has no declaration.
    private static bool IsPartial(INamedTypeSymbol type) => type.DeclaringSyntaxReferences.All(reference =>
        reference.GetSyntax() is not TypeDeclarationSyntax declaration || declaration.Modifiers.Any(SyntaxKind.PartialKeyword));

    // A further part may leave out modifiers, constraints and base types.
    private static string Header(INamedTypeSymbol type)
    {
        string kind = (type.TypeKind, type.IsRecord) switch
        {
            (TypeKind.Interface, _) => "interface",
            (TypeKind.Struct, true) => "record struct",
            (TypeKind.Struct, false) => "struct",
            (_, true) => "record",
            _ => "class",
        };
        string parameters = string.Join(", ", type.TypeParameters.Select(parameter =>
            parameter.Variance switch { VarianceKind.In => "in ", VarianceKind.Out => "out ", _ => "" }
                + CSharpText.TypeIdentifier(parameter.Name)));
        return $"partial {kind} {CSharpText.TypeIdentifier(type.Name)}{(type.Arity > 0 ? $"<{parameters}>" : "")}";
    }
}
