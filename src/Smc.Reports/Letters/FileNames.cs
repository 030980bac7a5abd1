using System.Text;
using System.Text.RegularExpressions;
using Smc.Core;

namespace Smc.Reports.Letters;

/// <summary>Turns people's names into file names that stay apart and inside their folder, on every system.</summary>
internal static partial class FileNames
{
    private const int MostBytes = 120;

    /// <summary>A file name, without an extension, for each name. A name that is safe as it is keeps it.</summary>
    public static string[] For(IReadOnlyList<string> names)
    {
        string[] files = [.. names.Select(Safe)];
        HashSet<string> taken = [];
        bool[] hasOwn = new bool[files.Length];
        foreach (int index in Enumerable.Range(0, files.Length).OrderBy(index => files[index] != names[index]))
        {
            hasOwn[index] = taken.Add(Folded(files[index]));
        }

        Dictionary<string, int> lastNumbers = [];
        foreach (int index in Enumerable.Range(0, files.Length).Where(index => !hasOwn[index]))
        {
            string stem = files[index];
            do
            {
                int number = lastNumbers[Folded(stem)] = lastNumbers.GetValueOrDefault(Folded(stem), 1) + 1;
                files[index] = $"{stem} ({number})";
            }
            while (!taken.Add(Folded(files[index])));
        }

        return files;
    }

    public static string Safe(string name)
    {
        StringBuilder kept = new();
        int bytes = 0;
        foreach (Rune rune in name.EnumerateRunes().TakeWhile(rune => (bytes += rune.Utf8SequenceLength) <= MostBytes))
        {
            kept.Append(Allowed().IsMatch(rune.ToString()) || Rune.IsLetter(rune) ? rune.ToString() : "_");
        }

        // A leading dot hides a file and a leading hyphen reads as an option. Windows drops a trailing dot or space.
        string file = kept.ToString().TrimEnd('.', ' ');
        return file is [] or ['.' or '-' or ' ', ..] || Device().IsMatch(file) ? "_" + file : file;
    }

    /// <summary>What a file system that ignores case and composition sees.</summary>
    private static string Folded(string file) => Label.KeyOf(file.Normalize(NormalizationForm.FormKC), ignoreCase: true);

    [GeneratedRegex(@"^[\p{M}\p{Nd} .,'’()@+&_-]$")]
    private static partial Regex Allowed();

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|COM\d|LPT\d) *(\.|$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Device();
}
