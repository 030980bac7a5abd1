namespace Smc.Core;

/// <summary>
/// The spellings of <see cref="InputOptions.Rename"/>, found as names are: whatever their spacing and, as a rule, case.
/// </summary>
internal sealed class Renames
{
    private readonly Dictionary<string, KeyValuePair<string, string>> _byKey = [];
    private readonly bool _ignoresCase;

    private Renames(IReadOnlyDictionary<string, string> names, bool ignoresCase)
    {
        _ignoresCase = ignoresCase;
        foreach (KeyValuePair<string, string> name in names)
        {
            _byKey[KeyOf(name.Key)] = name;
        }
    }

    public static Renames? Of(InputOptions options) =>
        options.Rename is { Count: > 0 } names ? new Renames(names, options.IgnoreCase != false) : null;

    /// <summary>Whether a new spelling is one of those that stand for an answer, and never for an agent.</summary>
    public static bool IsAnswer(string spelling) => spelling is "yes" or "no" or "none";

    /// <summary>Null if the spellings are sound, or else the rest of a sentence about them.</summary>
    public static string? Check(IReadOnlyDictionary<string, string> names) =>
        names.Any(name => string.IsNullOrWhiteSpace(name.Key) || string.IsNullOrWhiteSpace(name.Value))
            ? "needs both an old and a new spelling, as in Owsl=Owls"
            : null;

    /// <summary>The new spelling, or the text itself.</summary>
    /// <param name="text">What a table has.</param>
    /// <param name="found">Where an old spelling that is replaced is recorded.</param>
    /// <param name="fits">Which new spellings mean something in the text's place. Null if all do.</param>
    public string Apply(string text, HashSet<string> found, Func<string, bool>? fits = null)
    {
        if (!_byKey.TryGetValue(KeyOf(text), out KeyValuePair<string, string> name) || fits?.Invoke(name.Value.Trim()) == false)
        {
            return text;
        }

        found.Add(name.Key);
        return name.Value.Trim();
    }

    private string KeyOf(string text) => Label.KeyOfTyped(text, _ignoresCase);
}
