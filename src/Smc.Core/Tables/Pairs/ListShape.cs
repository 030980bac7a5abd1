namespace Smc.Core;

/// <summary>A kind of list: a few columns of names and then a few of numbers.</summary>
/// <param name="Description">The columns in words, for a message.</param>
/// <param name="Headers">The headers by which the columns are known in any order.</param>
/// <param name="NameCount">How many of the columns hold names.</param>
internal sealed record ListShape(string Description, IReadOnlyList<string> Headers, int NameCount)
{
    /// <summary>Whether there is a header, if the user has said.</summary>
    public bool? HasHeader { get; init; }

    /// <summary>Whether the user chose <see cref="Headers"/>, so that they must be found.</summary>
    public bool RequiresHeaders { get; init; }

    /// <summary>Whether <see cref="InputOptions.Columns"/> and <see cref="InputOptions.HasHeader"/> apply.</summary>
    public bool HasOptions { get; init; }

    /// <summary>Layouts to offer when it is not clear which columns are which.</summary>
    public Func<string>? Offers { get; init; }

    /// <summary>The cell that holds each of <see cref="Headers"/> in a row, or -1.</summary>
    public int[] FindHeaders(TableRow row) => [.. Headers.Select(header => CellsHeaded(row, header).DefaultIfEmpty(-1).First())];

    /// <summary>The cells that hold a header, whatever its case, spaces and punctuation.</summary>
    public static IEnumerable<int> CellsHeaded(TableRow row, string header)
    {
        string key = KeyOf(header);
        return row.Filled.Where(cell => KeyOf(row[cell].ToString()) == key);
    }

    public static string KeyOf(string header) =>
        string.Concat(Label.KeyOf(header, ignoreCase: true).Where(character => character is not (' ' or '_' or '-' or '.')));
}
