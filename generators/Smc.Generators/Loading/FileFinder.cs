using Smc.Core;
using Smc.Generators.Declarations;

namespace Smc.Generators.Loading;

/// <summary>
/// Matches the names in an attribute against the project's additional files, in the same way on every platform.
/// </summary>
internal static class FileFinder
{
    /// <summary>The one file for each name, or null if some name has none or several.</summary>
    public static EquatableArray<AdditionalText>? Resolve(FileSource source, IEnumerable<AdditionalText> files)
    {
        List<List<AdditionalText>> matches = [.. source.Files.Select(name => Matches(name, files))];
        return matches.TrueForAll(match => match.Count == 1) ? new(matches.Select(match => match[0])) : null;
    }

    /// <summary>Why a name does not mean exactly one file, or null if it does.</summary>
    public static string? Problem(FileName name, IEnumerable<AdditionalText> files) => Matches(name, files) switch
    {
        [] => $"{UserText.Quote(name.Path)} is not among the project's AdditionalFiles. "
            + "Check its name, then end the name in .smc.csv or add the file as an AdditionalFiles item.",
        [_] => null,
        var several => $"{UserText.Quote(name.Path)} could be "
            + $"{string.Join(" or ", several.Take(3).Select(file => UserText.Printable(file.Path)))}. "
            + "Give more of its path, or start from this source file's folder with './'.",
    };

    /// <summary>The files that a name could mean. Case matters only if it tells two of them apart.</summary>
    private static List<AdditionalText> Matches(FileName name, IEnumerable<AdditionalText> files)
    {
        string wanted = Normalize(name.DeclaredIn is { } source ? $"{source}/../{name.Path}" : name.Path);

        // A project may list by hand a file that the package's pattern has added too.
        List<(string Path, AdditionalText File)> all =
            [.. files.GroupBy(file => Normalize(file.Path), (path, same) => (path, same.First()))];
        return With(StringComparison.Ordinal) is { Count: > 0 } exact ? exact : With(StringComparison.OrdinalIgnoreCase);

        List<AdditionalText> With(StringComparison comparison) => [.. all
            .Where(
                file => name.DeclaredIn is null ? file.Path.EndsWith(wanted, comparison) : file.Path.Equals(wanted, comparison))
            .Select(file => file.File)];
    }

    /// <summary>
    /// The path without dots and with a slash before every part, so that a suffix always starts at a whole name.
    /// </summary>
    private static string Normalize(string path)
    {
        List<string> parts = [];
        foreach (string part in path.Split('/', '\\'))
        {
            if (part == ".." && parts is [.., not ".."])
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else if (part is not ("" or "."))
            {
                parts.Add(part);
            }
        }

        return "/" + string.Join("/", parts);
    }
}
