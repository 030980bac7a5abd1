using System.Buffers.Binary;
using static Smc.CompilerServices.EmbeddedFormat;

namespace Smc.Generators.Storing;

/// <summary>
/// Writes the columns of <see cref="Packed"/>, after the bytes that precede them.
/// </summary>
internal sealed class ColumnWriter(byte[] sections)
{
    private const int BytesALine = 90;
    private const double DigitsBound = 1e12;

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

        double[] table = new double[placeOf.Count];
        foreach (KeyValuePair<long, int> entry in placeOf)
        {
            table[entry.Value] = BitConverter.Int64BitsToDouble(entry.Key);
        }

        WriteTable(table);
        WriteWholes(places);
    }

    public IEnumerable<string> Base64Lines()
    {
        for (int start = 0; start < _length; start += BytesALine)
        {
            yield return Convert.ToBase64String(_bytes, start, Math.Min(BytesALine, _length - start));
        }
    }

    /// <summary>The most decimal places at which the value has at most 12 digits, or -1 if those are not exactly it.</summary>
    private static int DecimalsOf(double value)
    {
        int decimals = PowersOfTen.Length - 1;
        while (decimals >= 0 && !(value * PowersOfTen[decimals] < DigitsBound))
        {
            decimals--;
        }

        return value >= 0 && decimals >= 0 && Digits(value, decimals) / PowersOfTen[decimals] == value ? decimals : -1;
    }

    private static long Digits(double value, int decimals) => (long)Math.Round(value * PowersOfTen[decimals]);

    /// <summary>
    /// Short decimals take five bytes instead of eight, and what the compiler spends follows the data's length.
    /// </summary>
    private void WriteTable(double[] table)
    {
        int[] decimals = Array.ConvertAll(table, DecimalsOf);
        bool areDecimals = Array.IndexOf(decimals, -1) < 0;
        WriteCount(table.Length);
        WriteWholes(areDecimals ? decimals : []);

        byte[] entry = new byte[sizeof(long)];
        int width = areDecimals ? DigitBytes : entry.Length;
        for (int index = 0; index < table.Length; index++)
        {
            long bits = areDecimals ? Digits(table[index], decimals[index]) : BitConverter.DoubleToInt64Bits(table[index]);
            BinaryPrimitives.WriteInt64LittleEndian(entry, bits);
            entry.AsSpan(0, width).CopyTo(Append(width));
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
