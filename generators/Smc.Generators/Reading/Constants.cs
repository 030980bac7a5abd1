using System.Globalization;
using Smc.Core;

namespace Smc.Generators.Reading;

/// <summary>Turns compile-time constants into numbers by the runtime's own rules.</summary>
internal static class Constants
{
    /// <summary>The constant as the runtime would convert it, or null if it is not a finite number.</summary>
    public static Rational? ToRational(object? constant) => constant switch
    {
        ulong value => (Rational)value,
        sbyte or byte or short or ushort or int or uint or long =>
            (Rational)Convert.ToInt64(constant, CultureInfo.InvariantCulture),
        float value when !float.IsNaN(value) && !float.IsInfinity(value) => (Rational)value,
        double value when !double.IsNaN(value) && !double.IsInfinity(value) => (Rational)value,
        decimal value => (Rational)value,
        _ => default(Rational?),
    };

    /// <summary>Returns null on success, or else the rest of a sentence that starts with the value.</summary>
    public static string? ReadValuation(TypedConstant constant, out Rational value)
    {
        object? primitive = constant.Kind == TypedConstantKind.Primitive ? constant.Value : null;
        if (primitive is string text)
        {
            return MarketRules.ReadValuation(text.AsSpan(), out value);
        }

        Rational? number = ToRational(primitive);
        value = number ?? Rational.Zero;
        return number is not null ? MarketRules.CheckValuation(value)
            : primitive is float or double ? "is not finite; write a number of 0 or more"
            : "is not a number; write an integer, a floating-point constant or a string such as \"1/3\"";
    }

    /// <summary>The constant for a message, the same in every culture.</summary>
    public static string Show(TypedConstant constant) => constant switch
    {
        { IsNull: true } => "null",
        { Kind: TypedConstantKind.Array } => "an array",
        { Kind: TypedConstantKind.Type } => "a type",
        { Kind: TypedConstantKind.Enum, Type: { } type } => MemberName(constant) is { } member
            ? $"{type.Name}.{member}"
            : $"({type.Name}){Convert.ToString(constant.Value, CultureInfo.InvariantCulture)}",
        { Value: string or char } => UserText.Quote(constant.Value.ToString()),
        _ => Convert.ToString(constant.Value, CultureInfo.InvariantCulture),
    };

    /// <summary>The name of the enum's member that has a constant's value, if there is one.</summary>
    public static string? MemberName(TypedConstant constant) =>
        constant.Type?.GetMembers().OfType<IFieldSymbol>()
            .FirstOrDefault(member => Equals(member.ConstantValue, constant.Value))?.Name;
}
