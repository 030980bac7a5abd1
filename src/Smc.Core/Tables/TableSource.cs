namespace Smc.Core;

/// <summary>
/// Rows that can be read more than once: a reading first surveys a table, so that a limit is met before memory is spent.
/// </summary>
internal abstract class TableSource(string name)
{
    /// <summary>What messages call the table.</summary>
    public string Name { get; } = name;

    /// <summary>
    /// Whether the format leaves no doubt that the point of <c>1.234</c> is a decimal point. Known once rows have been
    /// read.
    /// </summary>
    public virtual bool ImpliesDecimalPoint => true;

    /// <summary>Whether a row that ends early has empty cells, as in a worksheet, and was not cut short.</summary>
    public virtual bool OmitsEmptyCells => false;

    /// <summary>The same source with each line as one cell.</summary>
    public virtual TableSource Lines => new JoinedLines(this);

    /// <summary>Delimited text that someone else has decoded.</summary>
    public static TableSource FromText(string name, string text) => new DelimitedSource(name, _ => new StringReader(text));

    /// <summary>Delimited text from the position of a stream that can seek. The stream is left open.</summary>
    public static TableSource FromStream(string name, Stream stream)
    {
        long start = stream.Position;
        return new DelimitedSource(name, table =>
        {
            stream.Position = start;
            return TextDecoding.Open(stream, table);
        });
    }

    /// <summary>
    /// The rows from the start, all in one reused <see cref="TableRow"/>. Faults are reported to
    /// <paramref name="table"/>.
    /// </summary>
    public abstract IEnumerable<TableRow> ReadRows(Table table);
}
