using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace Smc.CompilerServices;

/// <summary>Reads the columns of <see cref="EmbeddedFormat.Packed"/>, in their order.</summary>
/// <remarks>A program loads its instance once, so the loops are optimised from their first run.</remarks>
internal sealed class ColumnReader(byte[] data, int position)
{
    private int _position = position;

    /// <summary>
    /// Each step is the difference from the number before. Its lowest bit says that a count of repeats follows, and the next bit
    /// is its sign.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] ReadWholes()
    {
        int[] column = new int[ReadCount()];
        int value = 0;
        for (int index = 0; index < column.Length;)
        {
            int code = ReadCount();
            int sign = -((code >> 1) & 1);
            int step = ((code >> 2) ^ sign) - sign;
            for (int repeats = (code & 1) == 0 ? 1 : ReadCount(); repeats > 0; repeats--)
            {
                column[index++] = value += step;
            }
        }

        return column;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] ReadReals()
    {
        double[] table = ReadTable();
        int[] places = ReadWholes();
        double[] column = new double[places.Length];
        for (int index = 0; index < column.Length; index++)
        {
            column[index] = table[places[index]];
        }

        return column;
    }

    /// <summary>
    /// A table's length, then a column of decimal places and each entry's digits, or an empty column and each entry's bits.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] ReadTable()
    {
        double[] table = new double[ReadCount()];
        int[] decimals = ReadWholes();
        int width = decimals.Length == 0 ? sizeof(double) : EmbeddedFormat.DigitBytes;
        for (int index = 0; index < table.Length; index++, _position += width)
        {
            ReadOnlySpan<byte> entry = data.AsSpan(_position, width);
            table[index] = decimals.Length == 0
                ? BinaryPrimitives.ReadDoubleLittleEndian(entry)
                : (BinaryPrimitives.ReadUInt32LittleEndian(entry) | ((long)entry[^1] << 32))
                    / EmbeddedFormat.PowersOfTen[decimals[index]];
        }

        return table;
    }

    /// <summary>Seven bits a byte, the lowest first, as <see cref="BinaryReader.Read7BitEncodedInt"/> has them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ReadCount()
    {
        int count = 0;
        for (int shift = 0; ; shift += 7)
        {
            byte next = data[_position++];
            count |= (next & 0x7F) << shift;
            if (next < 0x80)
            {
                return count;
            }
        }
    }
}
