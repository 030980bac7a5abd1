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
        int tableLength = ReadCount() * sizeof(double);
        ReadOnlySpan<byte> table = data.AsSpan(_position, tableLength);
        _position += tableLength;

        int[] places = ReadWholes();
        double[] column = new double[places.Length];
        for (int index = 0; index < column.Length; index++)
        {
            column[index] = BinaryPrimitives.ReadDoubleLittleEndian(table[(places[index] * sizeof(double))..]);
        }

        return column;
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
