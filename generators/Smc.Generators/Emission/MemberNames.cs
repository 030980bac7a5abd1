using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis.CSharp;
using Smc.Generators.Declarations;

namespace Smc.Generators.Emission;

/// <summary>Names an enum's members after a file's labels.</summary>
internal static class MemberNames
{
    // Metadata allows a name 1,023 bytes, and a character may take three.
    private const int Longest = 200;

    // Every enum has a field of this name.
    private const string Reserved = "value__";

    /// <summary>
    /// A label that is an identifier is kept. Any other has its words joined, and a number added if that name is taken.
    /// The result does not depend on the labels' order, so that sorting a file cannot make a name mean someone else.
    /// </summary>
    public static IEnumerable<string> Of(IReadOnlyList<string> labels)
    {
        Dictionary<string, string> names = labels.Where(IsUsable).ToDictionary(label => label);
        HashSet<string> taken = [Reserved, .. names.Keys];
        Dictionary<string, int> lastNumbers = [];
        foreach (string label in labels.Where(label => !IsUsable(label)).OrderBy(label => label, StringComparer.Ordinal))
        {
            string stem = Join(label);
            string name = stem;
            while (!taken.Add(name))
            {
                lastNumbers[stem] = lastNumbers.TryGetValue(stem, out int last) ? last + 1 : 2;
                name = stem + "_" + lastNumbers[stem].ToString(CultureInfo.InvariantCulture);
            }

            names.Add(label, name);
        }

        return labels.Select(label => names[label]);
    }

    private static bool IsUsable(string label) => label.Length <= Longest && label != Reserved && CSharpText.IsIdentifier(label);

    private static string Join(string label)
    {
        StringBuilder name = new();
        bool startsWord = true;
        foreach (char character in label.Take(Longest))
        {
            bool isKept = CSharpText.IsIdentifierPart(character);
            if (isKept)
            {
                // "1.5" must not read as 15.
                bool joinsNumbers = startsWord && char.IsDigit(character) && name.Length > 0 && char.IsDigit(name[^1]);
                name.Append(joinsNumbers ? "_" : "").Append(startsWord ? char.ToUpperInvariant(character) : character);
            }

            startsWord = !isKept;
        }

        return name.Length == 0 ? "Agent" : SyntaxFacts.IsIdentifierStartCharacter(name[0]) ? name.ToString() : "_" + name;
    }
}
