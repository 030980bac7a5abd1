using static System.FormattableString;

namespace Smc.Core;

/// <summary>Splits delimited text into rows of cells, as RFC 4180 has it but with any line ending, in bounded memory.</summary>
internal sealed class RowScanner(TextReader reader, char delimiter)
{
    /// <summary>As the delimiter, makes each line one cell, in which quotation marks mean nothing.</summary>
    public const char WholeLines = '\uFFFF';

    // Far above the limits on names and numbers, since other columns may hold notes and a weight may have many digits.
    private const int LongestCell = 1_000_000;
    private const int LongestRow = 20_000_000;
    private const int MostCells = 2 * Limits.AgentsPerSide;
    private const int End = -1;

    private readonly char[] _buffer = new char[1 << 15];
    private int _position;
    private int _length;
    private int _line = 1;

    // The index in the buffer at which the line began. It is negative once the buffer has moved on.
    private long _lineStart;

    public TableRow Row { get; } = new();

    /// <summary>Why <see cref="Next"/> returned false before the end of the text.</summary>
    public (CellPlace Place, string Message)? Fault { get; private set; }

    private int Column => (int)Math.Min(_position - _lineStart + 1, int.MaxValue);

    public bool Next()
    {
        Row.Clear();
        if (Peek() == End)
        {
            return false;
        }

        ReadOnlySpan<char> rest = _buffer.AsSpan(_position, _length - _position);
        if (rest.IndexOfAny('\n', '\r', '"') is >= 0 and int end && rest[end] != '"' && rest[..end].IndexOf('\0') < 0)
        {
            Row.Split(rest[..end], delimiter, new CellPlace(_line, Column, 0));
            _position += end;
            SkipLineBreak();
            return true;
        }

        while (ReadCell())
        {
            if (Peek() != delimiter)
            {
                SkipLineBreak();
                return true;
            }

            _position++;
        }

        return false;
    }

    private bool ReadCell()
    {
        SkipBlanks();
        CellPlace place = new(_line, Column, 1);
        if (Peek() == '"' && delimiter != WholeLines ? !ReadQuoted(place) : !ReadUntil(delimiter, place))
        {
            return false;
        }

        Row.EndCell(_line == place.Line ? place with { Length = Column - place.Column } : place);
        return Row.Count <= MostCells || Fail(place, $"The row {MarketRules.CheckAgentCount(Row.Count)}.");
    }

    private bool ReadQuoted(CellPlace place)
    {
        _position++;
        while (ReadUntil('"', place))
        {
            if (Peek() == End)
            {
                return Fail(place, "The quotation mark that opens this cell is never closed.");
            }

            if (Peek() != '"')
            {
                SkipLineBreak();
                Row.Append("\n".AsSpan());
                continue;
            }

            _position++;
            if (Peek() != '"')
            {
                SkipBlanks();
                return Peek() is End or '\r' or '\n' || Peek() == delimiter || Fail(
                    place,
                    Invariant($"The cell goes on after its closing quotation mark on line {_line}. ")
                        + "Write a quotation mark inside a cell twice.");
            }

            _position++;
            Row.Append("\"".AsSpan());
        }

        return false;
    }

    /// <summary>Appends the text before the next <paramref name="stop"/>, line break or end.</summary>
    private bool ReadUntil(char stop, CellPlace place)
    {
        do
        {
            char[] buffer = _buffer;
            int end = _position;
            while (end < _length && buffer[end] != stop && buffer[end] is not ('\n' or '\r' or '\0'))
            {
                end++;
            }

            Row.Append(buffer.AsSpan(_position, end - _position));
            _position = end;
            bool isCellTooLong = Row.PendingLength > LongestCell && delimiter != WholeLines;
            if (isCellTooLong || Row.TextLength > LongestRow)
            {
                return Fail(place, isCellTooLong
                    ? Invariant($"The cell is longer than the limits of {Limits.NameLength:N0} characters a name ")
                        + Invariant($"and {Limits.NumberLength} a number")
                        + (stop == '"' ? ", or its quotation mark is never closed." : ".")
                    : Invariant($"The row is longer than the limit of {LongestRow:N0} characters."));
            }
        }
        while (_position == _length && Peek() != End);

        return Peek() != '\0'
            || Fail(new CellPlace(_line, Column, 1),
                "The file holds a zero byte, so it is not text, or not in the encoding that was assumed.");
    }

    private void SkipBlanks()
    {
        while (Peek() is not (End or '\r' or '\n') and int next && next != delimiter && TableRow.IsBlank((char)next))
        {
            _position++;
        }
    }

    private void SkipLineBreak()
    {
        Skip('\r');
        Skip('\n');
        _line += _line < int.MaxValue ? 1 : 0;
        _lineStart = _position;
    }

    private void Skip(char character)
    {
        if (Peek() == character)
        {
            _position++;
        }
    }

    private int Peek() => _position < _length ? _buffer[_position] : Refill();

    private int Refill()
    {
        _lineStart -= _length;
        _position = 0;
        _length = reader.Read(_buffer, 0, _buffer.Length);
        return _length > 0 ? _buffer[0] : End;
    }

    private bool Fail(CellPlace place, string message)
    {
        Fault = (place, message);
        return false;
    }
}
