using static System.FormattableString;

namespace Smc.Core;

/// <summary>The partners that a grid's headers name.</summary>
/// <param name="Names">Each column's partner.</param>
/// <param name="Question">The words that the headers share, and that are no part of the names.</param>
internal sealed record GridHeaders(string[] Names, string Question)
{
    private static readonly string[] QuestionEnds = [" - ", ": ", ".", "_", " "];

    /// <summary>
    /// The partners are Owls and Ferns under <c>Rank [Owls],Rank [Ferns]</c> or <c>Owls rank,Ferns rank</c>, unless another file
    /// has a whole header as a name. With no header they are 1, 2, 3 and so on.
    /// </summary>
    public static GridHeaders Of(SheetHead sheet, int[] cells)
    {
        Heading[] headings = [.. cells.Select(sheet.HeadingOf)];
        string[] headers =
            [.. headings.Select((heading, index) => sheet.Header is null ? Invariant($"{index + 1}") : heading.Text)];
        bool areNames = sheet.Header is null || headers.Any(header => header.Length == 0 || sheet.Known.Has(header));
        return areNames ? new GridHeaders(headers, "") : Of(headings);
    }

    /// <summary>The same for headers that are not empty, and that no other file knows.</summary>
    public static GridHeaders Of(Heading[] headings)
    {
        string[] headers = [.. headings.Select(heading => heading.Text)];
        if (headings[0].Question is { } question && headings.All(heading => heading.Question == question))
        {
            return new GridHeaders([.. headings.Select(heading => heading.Option!)], question);
        }

        (string prefix, string suffix) = SharedQuestion(headers);
        return new GridHeaders([.. headers.Select(
            header => header[prefix.Length..Math.Max(prefix.Length, header.Length - suffix.Length)].Trim())], prefix + suffix);
    }

    /// <summary>The question in <c>Rank these - Bees</c> or <c>Bees rank</c>, which all headers share.</summary>
    private static (string Prefix, string Suffix) SharedQuestion(string[] headers)
    {
        int shared = headers.Length < 2
            ? 0
            : headers.Min(header => header.Zip(headers[0], (a, b) => a == b).TakeWhile(same => same).Count());
        string common = headers[0][..Math.Min(shared, headers.Min(header => header.Length) - 1)];
        foreach (string end in QuestionEnds)
        {
            int index = end == " " ? common.IndexOf(' ') : common.LastIndexOf(end, StringComparison.Ordinal);
            if (index > 0 && new Heading(common[..index]) is var question
                && (IsAsking(question) || (end != " " && question.Words.Length > 3)))
            {
                return (common[..(index + end.Length)], "");
            }
        }

        string suffix = headers[0][Math.Max(0, headers[0].LastIndexOfAny([' ', '_']))..];
        bool isShared =
            headers.Length > 1 && headers.All(header => header != suffix && header.EndsWith(suffix, StringComparison.Ordinal));
        return ("", isShared && IsAsking(new Heading(suffix)) ? suffix : "");

        static bool IsAsking(Heading words) => RankWords.AsksForChoices(words) || RankWords.SpeaksOfValues(words);
    }
}
