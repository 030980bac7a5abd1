namespace Smc.Core;

/// <summary>The values of <see cref="InputOptions.Scale"/>, found whatever a cell's case and spacing.</summary>
internal sealed class WordScale(IReadOnlyDictionary<string, Rational> scale)
{
    private readonly Dictionary<string, Rational> _values = scale.ToDictionary(word => KeyOf(word.Key), word => word.Value);

    public static WordScale? Of(InputOptions options) => options.Scale is { } scale ? new WordScale(scale) : null;

    /// <summary>Null if the scale is sound, or else the rest of a sentence about it.</summary>
    public static string? Check(IReadOnlyDictionary<string, Rational> scale)
    {
        HashSet<string> keys = [];
        foreach (KeyValuePair<string, Rational> word in scale)
        {
            string quoted = UserText.Quote(word.Key);
            string? problem = string.IsNullOrWhiteSpace(word.Key) ? "has a value without a word"
                : !keys.Add(KeyOf(word.Key)) ? $"has {quoted} twice"
                : MarketRules.CheckValuation(word.Value) is { } invalid ? $"gives {quoted} a value that {invalid}"
                : null;
            if (problem is not null)
            {
                return problem;
            }
        }

        return keys.Count == 0 ? "has no words" : null;
    }

    public Rational? Find(ReadOnlySpan<char> cell) =>
        _values.TryGetValue(KeyOf(cell.ToString()), out Rational value) ? value : (Rational?)null;

    private static string KeyOf(string word) => Label.KeyOf(word.Trim(), ignoreCase: true);
}
