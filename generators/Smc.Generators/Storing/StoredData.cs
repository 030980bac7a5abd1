using System.Globalization;
using System.Text;
using Smc.CompilerServices;

namespace Smc.Generators.Storing;

/// <summary>
/// One piece of data in <see cref="EmbeddedFormat"/> while it is written: lines that can be read, or packed columns.
/// </summary>
internal sealed class StoredData
{
    /// <summary>Past this many pairs or rows nobody reads the text, and columns are far quicker to compile and to load.</summary>
    public const int MostReadable = 500;

    private ColumnWriter? _columns;

    public List<string> Lines { get; } = [];

    public bool IsPacked => _columns is not null;

    public static string Whole(int value) => value.ToString(CultureInfo.InvariantCulture);

    public void Add(string section, IEnumerable<string> lines)
    {
        List<string> all = [.. lines];
        Lines.Add($"{section} {Whole(all.Count)}");
        Lines.AddRange(all);
    }

    /// <summary>Ends the sections. Only columns may follow.</summary>
    public ColumnWriter Pack()
    {
        Add(EmbeddedFormat.Packed, []);
        return _columns = new ColumnWriter(Encoding.UTF8.GetBytes(string.Join("\n", Lines) + "\n"));
    }

    /// <summary>All of the data, once it is packed.</summary>
    public IEnumerable<string> Base64Lines() => _columns!.Base64Lines();
}
