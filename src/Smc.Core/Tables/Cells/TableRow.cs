using System.Runtime.CompilerServices;

namespace Smc.Core;

/// <summary>
/// Where a cell stands: its line and first character, from 1, and its length on that line. Line 0 is the whole file.
/// </summary>
internal readonly record struct CellPlace(int Line, int Column, int Length);

/// <summary>
/// One row's cells without the spaces around them. A source fills the same object for every row, so that reading
/// allocates nothing.
/// </summary>
internal sealed class TableRow(int characters = 256, int cells = 8)
{
    // The most that a spreadsheet's cell can hold.
    private const int LongestPicked = 32_767;

    private char[] _text = new char[characters];
    private Cell[] _cells = new Cell[cells];
    private int _cellStart;

    /// <summary>The line on which the row starts, unless its source numbers rows otherwise.</summary>
    public int Line { get => field > 0 ? field : _cells[0].Place.Line; set; }

    /// <summary>The number of cells, empty ones included.</summary>
    public int Count { get; private set; }

    /// <summary>The number of cells up to the last one that is not empty.</summary>
    public int Width { get; private set; }

    /// <summary>The characters in all cells so far.</summary>
    public int TextLength { get; private set; }

    /// <summary>The characters in the cell that is being filled.</summary>
    public int PendingLength => TextLength - _cellStart;

    /// <summary>The indices of the cells that are not empty.</summary>
    public IEnumerable<int> Filled => Enumerable.Range(0, Width).Where(index => _cells[index].Length > 0);

    /// <summary>A cell's text, which is empty past the end of the row.</summary>
    public ReadOnlySpan<char> this[int index] => index < Count ? new(_text, _cells[index].Start, _cells[index].Length) : default;

    /// <summary>
    /// Whether a character is a space of any kind, or one of the invisible ones that copying and pasting leaves behind.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBlank(char character) => character is <= ' ' or >= '\u0085' && IsInvisible(character);

    public ReadOnlyMemory<char> Memory(int index) =>
        index < Count ? new(_text, _cells[index].Start, _cells[index].Length) : default;

    public string Quote(int index) => UserText.Quote(this[index].ToString());

    /// <summary>Whether the source stored the cell as a number, so that its point is a decimal point.</summary>
    public bool IsTypedNumber(int index) => index < Count && _cells[index].IsTypedNumber;

    /// <summary>A cell's place, or the end of the row for a cell that it lacks.</summary>
    public CellPlace Place(int index)
    {
        CellPlace place = _cells[Math.Min(index, Count - 1)].Place;
        return index < Count ? place : place with { Column = place.Column + place.Length, Length = 0 };
    }

    public void Clear() => (Count, Width, TextLength, _cellStart) = (0, 0, 0, 0);

    public void Append(ReadOnlySpan<char> text)
    {
        if (TextLength + text.Length > _text.Length)
        {
            Array.Resize(ref _text, 2 * (TextLength + text.Length));
        }

        text.CopyTo(_text.AsSpan(TextLength));
        TextLength += text.Length;
    }

    /// <summary>Makes a cell of what was appended since the last one.</summary>
    public void EndCell(CellPlace place, bool isTypedNumber = false)
    {
        while (TextLength > _cellStart && IsBlank(_text[TextLength - 1]))
        {
            TextLength--;
        }

        while (_cellStart < TextLength && IsBlank(_text[_cellStart]))
        {
            _cellStart++;
        }

        if (Count == _cells.Length)
        {
            Array.Resize(ref _cells, 2 * Count);
        }

        _cells[Count++] = new Cell(_cellStart, PendingLength, place, isTypedNumber);
        Width = PendingLength > 0 ? Count : Width;
        _cellStart = TextLength;
    }

    /// <summary>
    /// Makes the row of a whole line that has no quotation marks. It gives what <see cref="EndCell"/> would, faster.
    /// </summary>
    public void Split(ReadOnlySpan<char> line, char delimiter, CellPlace place)
    {
        Clear();
        Append(line);
        (Cell[] all, int count, int width) = (_cells, 0, 0);
        for (int start = 0, end; start <= line.Length; start = end + 1)
        {
            bool isEmpty = start == line.Length || line[start] == delimiter;
            end = isEmpty ? start : line[start..].IndexOf(delimiter) is >= 0 and int length ? start + length : line.Length;
            while (start < end && IsBlank(line[start]))
            {
                start++;
            }

            int last = end;
            while (last > start && IsBlank(line[last - 1]))
            {
                last--;
            }

            if (count == all.Length)
            {
                Array.Resize(ref _cells, 2 * count);
                all = _cells;
            }

            all[count++] =
                new Cell(start, last - start, new CellPlace(place.Line, place.Column + start, end - start), IsTypedNumber: false);
            width = last > start ? count : width;
        }

        (Count, Width, _cellStart) = (count, width, TextLength);
    }

    /// <summary>
    /// A copy of some of the cells, in the given order. One that no workbook could hold is cut short.
    /// </summary>
    public TableRow Pick(int[] cells)
    {
        int length = 0;
        foreach (int cell in cells)
        {
            length += Math.Min(this[cell].Length, LongestPicked);
        }

        TableRow picked = new(length, cells.Length) { Line = Line };
        foreach (int cell in cells)
        {
            picked.Append(this[cell][..Math.Min(this[cell].Length, LongestPicked)]);
            picked.EndCell(Place(cell), IsTypedNumber(cell));
        }

        return picked;
    }

    public TableRow Copy() => new(0, 0)
    {
        _text = _text.AsSpan(0, TextLength).ToArray(),
        _cells = _cells.AsSpan(0, Count).ToArray(),
        Count = Count,
        Width = Width,
        Line = Line,
    };

    private static bool IsInvisible(char character) =>
        char.IsWhiteSpace(character) || character is '\u200B' or '\u200E' or '\u200F' or '\u2060' or '\uFEFF' or '\u001A';

    private readonly record struct Cell(int Start, int Length, CellPlace Place, bool IsTypedNumber);
}
