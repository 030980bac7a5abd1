namespace Smc.Core;

/// <summary>A ranking of numbered partners, as the research formats write it: <c>4 (1 3) 2</c> or <c>4,{1,3},2</c>.</summary>
internal static class NumberList
{
    private const int Largest = 999_999_999;

    /// <summary>Gives each number and its rank to <paramref name="add"/>. Returns the first problem, of the text or from there.</summary>
    public static string? Read(ReadOnlySpan<char> text, Func<int, int, string?> add)
    {
        (int rank, int tied) = (1, -1);
        for (int index = 0; index < text.Length; index++)
        {
            char character = text[index];
            if (character is >= '0' and <= '9')
            {
                long number = 0;
                for (; index < text.Length && text[index] is >= '0' and <= '9' && number <= Largest; index++)
                {
                    number = (10 * number) + (text[index] - '0');
                }

                if ((number > Largest ? "A number is too large to name an agent." : add((int)number, rank)) is { } problem)
                {
                    return problem;
                }

                (rank, tied, index) = tied < 0 ? (rank + 1, tied, index - 1) : (rank, tied + 1, index - 1);
            }
            else if (Brackets.IsOpener(character) && tied < 0)
            {
                tied = 0;
            }
            else if (Brackets.IsCloser(character) && tied >= 0)
            {
                (rank, tied) = (rank + Math.Min(tied, 1), -1);
            }
            else if (character is not (',' or ':') && !TableRow.IsBlank(character))
            {
                return $"{UserText.Quote(text[index..].ToString())} is not expected. A list has numbers, with each tie in one pair of brackets.";
            }
        }

        return tied < 0 ? null : "The bracket that opens a tie is never closed.";
    }
}
