using System.Globalization;
using System.Text;
using Smc.CompilerServices;

namespace Smc.Generators.Storing;

/// <summary>A section of stored data, with what a person needs in order to read it. Only the lines are stored.</summary>
/// <param name="Header">The first line, which holds the section's name and its number of lines.</param>
/// <param name="Heading">What the fields of each line are.</param>
/// <param name="Lines">The lines after the header.</param>
/// <param name="About">For the index of a line, the agents that it is about. Null if the lines need no such comment.</param>
internal sealed record Section(string Header, string Heading, IReadOnlyList<string> Lines, Func<int, string>? About);

/// <summary>
/// One piece of data in <see cref="EmbeddedFormat"/> while it is written: lines that can be read, or packed columns.
/// </summary>
internal sealed class StoredData
{
    /// <summary>Past this many pairs or rows nobody reads the text, and columns are far quicker to compile and to load.</summary>
    public const int MostReadable = 500;

    private ColumnWriter? _columns;

    public List<Section> Sections { get; } = [];

    public IEnumerable<string> Lines => Sections.SelectMany(section => section.Lines.Prepend(section.Header));

    public bool IsPacked => _columns is not null;

    public static string Whole(int value) => value.ToString(CultureInfo.InvariantCulture);

    public void Add(string name, string heading, IEnumerable<string> lines, Func<int, string>? about = null)
    {
        List<string> all = [.. lines];
        Sections.Add(new Section($"{name} {Whole(all.Count)}", heading, all, about));
    }

    /// <summary>Ends the sections. Only columns may follow.</summary>
    public ColumnWriter Pack()
    {
        Add(EmbeddedFormat.Packed, "Binary columns follow.", []);
        return _columns = new ColumnWriter(Encoding.UTF8.GetBytes(string.Join("\n", Lines) + "\n"));
    }

    /// <summary>All of the data, once it is packed.</summary>
    public IEnumerable<string> Base64Lines() => _columns!.Base64Lines();
}
