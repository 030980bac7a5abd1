namespace Smc.Core;

/// <summary>Keeps a valuation in a double until its pair is known: a short decimal as its key, any other as -1 - its number.</summary>
internal sealed class ValueCodes
{
    private readonly List<Rational> _others = [];

    public double Encode(Rational value)
    {
        if (ValueScale.TryGetShortDecimalKey(value, out double key))
        {
            return key;
        }

        _others.Add(value);
        return -_others.Count;
    }

    public Rational Decode(double code) => code >= 0 ? ValueScale.ShortDecimals.ValueOf(code) : _others[(int)-code - 1];
}
