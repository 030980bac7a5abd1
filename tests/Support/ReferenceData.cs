using System.Globalization;

namespace Smc.Testing;

/// <summary>Markets with known answers. They are kept beside the checkout, and tests skip without them.</summary>
internal static class ReferenceData
{
    private static readonly string Folder = Path.GetFullPath(Path.Combine(Repository.Root, "..", "shared", "data"));

    /// <summary>Why tests of this data are skipped, or null if they can run.</summary>
    public static string? SkipReason => Directory.Exists(Folder) ? null : "The reference markets are not beside this checkout.";

    public static string PathOf(string file) => Path.Combine(Folder, file);

    /// <summary>The filled cells of one column of known welfare, each to six decimals.</summary>
    public static IEnumerable<(string File, double Welfare)> Expected(string column)
    {
        string[][] rows = [.. File.ReadLines(PathOf("expected.csv")).Select(line => line.Split(','))];
        int index = Array.IndexOf(rows[0], column);
        return rows.Skip(1)
            .Where(row => row[index].Length > 0)
            .Select(row => (row[0], double.Parse(row[index], CultureInfo.InvariantCulture)));
    }
}

/// <summary>A fact that reads <see cref="ReferenceData"/>.</summary>
internal sealed class ReferenceFactAttribute : FactAttribute
{
    public ReferenceFactAttribute() => Skip = ReferenceData.SkipReason;
}

/// <summary>A theory that reads <see cref="ReferenceData"/>.</summary>
internal sealed class ReferenceTheoryAttribute : TheoryAttribute
{
    public ReferenceTheoryAttribute() => Skip = ReferenceData.SkipReason;
}
