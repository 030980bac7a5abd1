namespace Smc.Core;

/// <summary>
/// Reads rankings of numbered partners, as the research formats write them: <c>4 (1 3) 2</c> or <c>4,{1,3},2</c>.
/// </summary>
internal sealed class NumberList
{
    private const int Largest = 99_999_999;
    private const int None = -1;

    private Choice[] _read = [];

    /// <summary>Reads each number, as a partner, with its rank. Returns what is wrong with the text, if anything.</summary>
    public string? Read(ReadOnlySpan<char> text, out Choice[] numbers)
    {
        Choice[] read = _read = _read.Length > text.Length / 2 ? _read : new Choice[text.Length + 1];
        (int count, int rank, int number, int tieStart) = (0, 1, None, None);
        numbers = [];
        for (int index = 0; index <= text.Length; index++)
        {
            char character = index < text.Length ? text[index] : ' ';
            if (character is >= '0' and <= '9' && number <= Largest)
            {
                number = (10 * Math.Max(number, 0)) + (character - '0');
                continue;
            }

            if (number != None)
            {
                read[count++] = new Choice(number, rank);
                rank += tieStart == None ? 1 : 0;
                number = None;
            }

            if (character is ' ' or ',' or ':' || TableRow.IsBlank(character))
            {
                continue;
            }

            if (tieStart == None ? !Brackets.IsOpener(character) : !Brackets.IsCloser(character))
            {
                string rest = UserText.Quote(text[index..].ToString());
                return $"{rest} is not expected. A list has numbers of up to nine digits, with each tie in one pair of brackets.";
            }

            rank += tieStart != None && count > tieStart ? 1 : 0;
            tieStart = tieStart == None ? count : None;
        }

        numbers = read.AsSpan(0, count).ToArray();
        return tieStart == None ? null : "The bracket that opens a tie is never closed.";
    }
}
