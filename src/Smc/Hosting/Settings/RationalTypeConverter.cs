using System.ComponentModel;
using System.Globalization;

namespace Smc.Hosting;

/// <summary>Converts between a <see cref="Rational"/> and text, for configuration, model binding and other serialisers.</summary>
internal sealed class RationalTypeConverter : TypeConverter
{
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        Type.GetTypeCode(sourceType)
            is TypeCode.String or TypeCode.Int32 or TypeCode.Int64 or TypeCode.Double or TypeCode.Decimal;

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) => value switch
    {
        string text => Rational.Parse(text, culture),
        int number => (Rational)number,
        long number => (Rational)number,
        double number => (Rational)number,
        decimal number => (Rational)number,
        _ => base.ConvertFrom(context, culture, value),
    };
}
