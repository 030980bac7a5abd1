using Microsoft.CodeAnalysis.CSharp.Syntax;
using Smc.Generators.Diagnostics;

namespace Smc.Generators.Reading;

/// <summary>
/// Finds an attribute such as <c>[property: Left]</c> on a field. It is meant for a property that another generator
/// writes, and no generator sees what another writes.
/// </summary>
internal static class ForwardedAttributes
{
    private static readonly string[] OnProperties = [SmcSymbols.Left, SmcSymbols.Right, SmcSymbols.Pinned, SmcSymbols.Forbidden];

    public static bool AreAbsent(ReadContext context)
    {
        // The compiler does not bind an attribute with the wrong target, so it is known only by its name.
        List<AttributeSyntax> forwarded = [.. context.Type.DeclaringSyntaxReferences
            .SelectMany(part => part.GetSyntax(context.CancellationToken).ChildNodes().OfType<FieldDeclarationSyntax>())
            .SelectMany(field => field.AttributeLists.Where(list => list.Target?.Identifier.ValueText == "property"))
            .SelectMany(list => list.Attributes)
            .Where(attribute => IsOurs(attribute.Name.GetLastToken().ValueText))];
        foreach (AttributeSyntax attribute in forwarded)
        {
            context.Findings.Report(Rules.CannotExtend, attribute.GetLocation(),
                $"[{attribute.Name}] is meant for a property that another generator writes, which Smc's generator cannot see. "
                    + "Remove 'property:' to mark the field, or declare a partial property and mark that.");
        }

        return forwarded.Count == 0;

        static bool IsOurs(string name) => OnProperties.Contains(name) || OnProperties.Contains(name + nameof(Attribute));
    }
}
