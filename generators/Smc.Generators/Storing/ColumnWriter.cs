using System.Buffers.Binary;

namespace Smc.Generators.Storing;

/// <summary>
/// Writes the columns of <see cref="CompilerServices.EmbeddedFormat.Packed"/>, after the bytes that precede them.
/// </summary>
internal sealed class ColumnWriter(byte[] sections)
{
    private const int BytesALine = 90;

    private byte[] _bytes = sections;
    private int _length = sections.Length;

    /// <summary>Indices mostly rise evenly, so each is written as its step from the last, and equal steps only once.</summary>
    public void WriteWholes(int[] column)
    {
        WriteCount(column.Length);
        for (int start = 0, end; start < column.Length; start = end)
        {
            int step = column[start] - (start == 0 ? 0 : column[start - 1]);
            end = start + 1;
            while (end < column.Length && column[end] - column[end - 1] == step)
            {
                end++;
            }

            bool isRepeated = end - start > 1;
            WriteCount((Math.Abs(step) << 2) | (step < 0 ? 2 : 0) | (isRepeated ? 1 : 0));
            if (isRepeated)
            {
                WriteCount(end - start);
            }
        }
    }

    /// <summary>The table is in order of first use, so the places of values that are all different cost nothing.</summary>
    public void WriteReals(ReadOnlySpan<double> column)
    {
        Dictionary<long, int> placeOf = [];
        int[] places = new int[column.Length];
        for (int index = 0; index < column.Length; index++)
        {
            long bits = BitConverter.DoubleToInt64Bits(column[index]);
            if (!placeOf.TryGetValue(bits, out places[index]))
            {
                placeOf.Add(bits, places[index] = placeOf.Count);
            }
        }

        WriteCount(placeOf.Count);
        Span<byte> table = Append(placeOf.Count * sizeof(long));
        foreach (KeyValuePair<long, int> entry in placeOf)
        {
            BinaryPrimitives.WriteInt64LittleEndian(table[(entry.Value * sizeof(long))..], entry.Key);
        }

        WriteWholes(places);
    }

    public IEnumerable<string> Base64Lines()
    {
        for (int start = 0; start < _length; start += BytesALine)
        {
            yield return Convert.ToBase64String(_bytes, start, Math.Min(BytesALine, _length - start));
        }
    }

    private void WriteCount(int count)
    {
        for (; count >= 0x80; count >>= 7)
        {
            Append(1)[0] = (byte)((count & 0x7F) | 0x80);
        }

        Append(1)[0] = (byte)count;
    }

    private Span<byte> Append(int count)
    {
        if (_length + count > _bytes.Length)
        {
            Array.Resize(ref _bytes, (2 * _length) + count);
        }

        _length += count;
        return _bytes.AsSpan(_length - count, count);
    }
}
