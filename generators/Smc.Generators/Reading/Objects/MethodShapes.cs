using Microsoft.CodeAnalysis.CSharp;
using Smc.Generators.Declarations;

namespace Smc.Generators.Reading;

/// <summary>Which of the user's methods generated code can call, and how.</summary>
internal static class MethodShapes
{
    // Each type of number, with the type through which it converts to Rational without ambiguity.
    private static readonly Dictionary<string, string?> WholeTypes = new()
    {
        ["sbyte"] = "int",
        ["byte"] = "int",
        ["short"] = "int",
        ["ushort"] = "int",
        ["int"] = null,
        ["uint"] = null,
        ["long"] = null,
        ["ulong"] = null,
        ["nint"] = "long",
        ["nuint"] = "ulong",
        ["System.Int128"] = "global::System.Numerics.BigInteger",
        ["System.UInt128"] = "global::System.Numerics.BigInteger",
        ["System.Numerics.BigInteger"] = null,
    };

    private static readonly Dictionary<string, string?> NumberTypes = new(WholeTypes)
    {
        ["System.Half"] = "float",
        ["float"] = null,
        ["double"] = null,
        ["decimal"] = null,
        ["Smc.Rational"] = null,
    };

    public static bool IsWhole(ITypeSymbol type) => WholeTypes.ContainsKey(type.ToDisplayString());

    public static bool IsNumber(ITypeSymbol type) => NumberTypes.ContainsKey(type.ToDisplayString());

    public static string? CastToRational(ITypeSymbol number) => NumberTypes[number.ToDisplayString()];

    /// <summary>The methods that have an attribute. The two parts of a partial method are one member.</summary>
    public static List<IMethodSymbol> Marked(ReadContext context, string attribute) =>
        [.. context.MembersWith(attribute).OfType<IMethodSymbol>().Where(method => method.AssociatedSymbol is null)];

    /// <summary>The <see cref="Marked"/> methods, without those of which the compiler complains.</summary>
    public static List<IMethodSymbol> WhollyTyped(ReadContext context, string attribute)
    {
        List<IMethodSymbol> methods = Marked(context, attribute);
        if (methods.RemoveAll(IsHalfTyped) > 0)
        {
            context.Findings.NoteCompilerError();
        }

        return methods;
    }

    public static bool IsHalfTyped(IMethodSymbol method) =>
        method.ReturnType.IsUnresolved() || method.Parameters.Any(parameter => parameter.Type.IsUnresolved());

    public static bool IsCallable(IMethodSymbol method) =>
        method is { MethodKind: MethodKind.Ordinary, IsGenericMethod: false, CanBeReferencedByName: true };

    public static bool Takes(ReadContext context, IMethodSymbol method, params ITypeSymbol[] agents) =>
        method.Parameters.Length == agents.Length
        && method.Parameters.All(parameter =>
            parameter.RefKind is RefKind.None or RefKind.In && Converts(context, agents[parameter.Ordinal], parameter.Type));

    public static bool Converts(ReadContext context, ITypeSymbol from, ITypeSymbol to) =>
        context.Compilation.ClassifyConversion(from, to) is { IsImplicit: true, IsUserDefined: false };

    public static ITypeSymbol SequenceOf(ReadContext context, ITypeSymbol element) =>
        context.Compilation.GetSpecialType(SpecialType.System_Collections_Generic_IEnumerable_T).Construct(element);

    /// <summary>The T of a <see cref="Nullable{T}"/>, or null for any other type.</summary>
    public static ITypeSymbol? ValueOfNullable(ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : null;

    /// <summary>A call of a method that returns any type of integer, where an <c>int</c> is needed.</summary>
    public static MethodCall CallForInt(IMethodSymbol method, ITypeSymbol argument) =>
        Call(method, [argument], method.ReturnType.SpecialType == SpecialType.System_Int32 ? null : "int");

    public static MethodCall Call(IMethodSymbol method, ITypeSymbol[] agents, string? resultCast) => new(
        CSharpText.Member(method),
        new(method.Parameters.Select(parameter =>
            SymbolEqualityComparer.Default.Equals(parameter.Type, agents[parameter.Ordinal])
                ? null
                : CSharpText.Type(parameter.Type))),
        resultCast);
}
