using Microsoft.CodeAnalysis.Operations;
using Smc.Generators.Reading;

namespace Smc.Generators.Analysis;

/// <summary>What can be said for certain about an expression without running it.</summary>
internal static class KnownValues
{
    /// <summary>The expression before it is converted to one of the runtime's types.</summary>
    public static IOperation Unconverted(IOperation operation) =>
        operation is IConversionOperation { ConstantValue.HasValue: false } conversion && conversion.Type.SmcName() is not null
            && (conversion.OperatorMethod is null || conversion.OperatorMethod.ContainingType.SmcName() is not null)
            ? Unconverted(conversion.Operand)
            : operation;

    /// <summary>The value of a constant, or of a <c>Rational</c> that is made from constants.</summary>
    public static Rational? Number(IOperation operation) => Unconverted(operation) switch
    {
        { ConstantValue: { HasValue: true, Value: var constant } } => Constants.ToRational(constant),
        IConversionOperation { IsImplicit: true } conversion when conversion.Type.Is("System.Numerics.BigInteger") =>
            Number(conversion.Operand),
        { Type: var type } when type.SmcName() != nameof(Rational) => default(Rational?),
        IPropertyReferenceOperation { Property: { Name: nameof(Rational.One) } one }
            when one.ContainingType.SmcName() is not null => Rational.One,
        IObjectCreationOperation { Arguments: [{ Parameter.Ordinal: 0 } top, var bottom] }
            when Number(bottom.Value) is { IsZero: false } denominator =>
            Number(top.Value) / denominator,
        IInvocationOperation
        {
            TargetMethod: { Name: nameof(Rational.Parse) } parse,
            Arguments: [{ Value.ConstantValue.Value: string text }]
        }
            when parse.ContainingType.SmcName() is not null && Rational.TryParse(text, out Rational parsed) => parsed,
        _ => default(Rational?),
    };

    /// <summary>The value of a constant <c>int</c> or enum, which may be converted to a nullable one.</summary>
    public static int? Integer(IOperation operation) => operation switch
    {
        { ConstantValue: { HasValue: true, Value: int value } } => value,
        IConversionOperation { OperatorMethod: null } conversion => Integer(conversion.Operand),
        _ => null,
    };

    /// <summary>Whether it is the constant null, which may be converted to a nullable value type.</summary>
    public static bool IsNull(IOperation operation) => operation.ConstantValue is { HasValue: true, Value: null }
        || (operation is IConversionOperation { OperatorMethod: null } conversion && IsNull(conversion.Operand));

    /// <summary>What a local is declared with, if that stands before this use and it is never assigned again.</summary>
    /// <param name="use">A use of the local.</param>
    /// <param name="allowsCalls">
    /// Whether methods may be called on the local. SMC103 does not allow them, because finding more of that warning would break
    /// builds that treat warnings as errors.
    /// </param>
    public static IOperation? OnlyValue(ILocalReferenceOperation use, bool allowsCalls = false)
    {
        IOperation body = use;
        while (body.Parent is not null)
        {
            body = body.Parent;
        }

        bool isOnlyRead = body.Descendants().OfType<ILocalReferenceOperation>().Where(other => IsSame(other.Local)).All(other =>
            other.Parent is IArgumentOperation { Parameter.RefKind: RefKind.None }
                or IPropertyReferenceOperation or IWithOperation or IConversionOperation
            || (allowsCalls && other.Parent is IInvocationOperation));
        IOperation? value = body.Descendants().OfType<IVariableDeclaratorOperation>()
            .FirstOrDefault(declarator => IsSame(declarator.Symbol))?.Initializer?.Value;
        return isOnlyRead && !use.Local.IsRef && value?.Syntax.Span.End <= use.Syntax.SpanStart ? value : null;

        bool IsSame(ILocalSymbol symbol) => SymbolEqualityComparer.Default.Equals(symbol, use.Local);
    }
}
