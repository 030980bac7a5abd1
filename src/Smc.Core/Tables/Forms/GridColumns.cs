namespace Smc.Core;

/// <summary>The columns of a grid: which they are, and the partner that each one names.</summary>
/// <param name="Cells">The columns.</param>
/// <param name="Names">Each one's partner.</param>
/// <param name="Question">The words that their headers share.</param>
internal sealed record GridColumns(int[] Cells, string[] Names, string Question)
{
    private const int IdentifierDigits = 5;

    private static readonly string[] QuestionEnds = [" - ", ": ", ".", "_", " "];

    /// <summary>The columns headed <c>Question [Option]</c> whose answers are grades.</summary>
    public static GridColumns? FindBracketed(SheetHead sheet)
    {
        List<IGrouping<string, int>> questions = [.. sheet.AnswerColumns
            .Where(cell => sheet.Headings[cell].Question is not null && !sheet.Known.Has(sheet.Headings[cell].Text))
            .GroupBy(cell => sheet.Headings[cell].Question!)];

        // Partners may be named 'Bees [full]' and 'Kites [new]', but the columns of a question share it.
        questions.RemoveAll(
            question => question.Count() == 1 && (questions.Count > 1 || sheet.AnswerColumns.Count(sheet.HoldsGrades) > 2));
        Narrow(question => question.Any(sheet.HoldsGrades));
        Narrow(question => question.Any(cell => sheet.Known.Has(sheet.Headings[cell].Option!)));
        Narrow(question => sheet.IsRanked && RankWords.AsksForChoices(new Heading(question.Key)));
        if (questions.Count == 0 || (sheet.IsRanked && !questions[0].Any(sheet.HoldsGrades)))
        {
            return null;
        }

        int[] cells = questions.Count == 1
            ? [.. questions[0]]
            : throw sheet.TwoQuestions(questions[0].First(), questions[1].First());
        return new GridColumns(cells, [.. cells.Select(cell => sheet.Headings[cell].Option!)], questions[0].Key);

        void Narrow(Predicate<IGrouping<string, int>> isLikelier) =>
            questions = questions.Exists(isLikelier) ? questions.FindAll(isLikelier) : questions;
    }

    /// <summary>The columns headed by partners' names, if at least <paramref name="least"/> of them hold grades.</summary>
    public static GridColumns? FindPlain(SheetHead sheet, int least)
    {
        int[] open = [.. sheet.AnswerColumns.Where(cell => cell != sheet.FirstColumn || StartsWithPartner(sheet))];
        int[] named = [.. open.Where(cell => sheet.Known.Has(sheet.Headings[cell].Text) || !IsAside(sheet, cell))];
        int[] graded = [.. named.Where(sheet.HoldsGrades)];
        if (graded.Length < least || named.Length == 0)
        {
            return null;
        }

        // In a plain sheet, a column of slips or unknown words must be reported, not passed over.
        HashSet<string> words = [.. graded.SelectMany(sheet.Cells)];
        int first = graded.Length == 0 ? named[0] : named.First(MayHoldGrades);
        int last = graded.Length > 0 && sheet.IsExport ? graded[^1] : named[^1];
        int[] cells = [.. named.Where(cell => cell >= first && (cell <= last || sheet.Cells(cell).Length == 0))];

        // A partner may be called 'School' or 'Time', and then stands among the others.
        cells = [.. cells.Union(open.Where(cell => cell > first && cell < last && sheet.HoldsGrades(cell)))
            .OrderBy(cell => cell)];
        string[] headers = [.. cells.Select(cell => sheet.Headings[cell].Text)];
        (string prefix, string suffix) = headers.Any(sheet.Known.Has) ? ("", "") : SharedQuestion(headers);
        return new GridColumns(
            cells, [.. headers.Select(header => header[prefix.Length..^suffix.Length].Trim())], prefix + suffix);

        bool MayHoldGrades(int cell) => sheet.Cells(cell).Length == 0 || sheet.Known.Has(sheet.Headings[cell].Text)
            || sheet.Cells(cell).Any(text => words.Contains(text) || NumberCell.IsNumber(text.AsSpan()));
    }

    /// <summary>Whether the names are in a later column, and the first holds grades that do not merely number the rows.</summary>
    private static bool StartsWithPartner(SheetHead sheet)
    {
        int first = sheet.FirstColumn;
        bool hasNamesLater = sheet.Columns
            .Where(cell => cell > first && sheet.Headings[cell] is { HeadsAgents: true, IsComment: false })
            .Any(cell => sheet.Cells(cell).Length == sheet.Body.Count && !sheet.HoldsGrades(cell));
        bool numbersRows = sheet.Body.Count > 2 && sheet.Cells(first).Distinct().Count() == sheet.Body.Count
            && sheet.Cells(first).Select(RankWords.InCell).Max() > sheet.Columns.Length - 1;
        return hasNamesLater && sheet.Headings[first].Words.Length > 0 && sheet.HoldsGrades(first) && !numbersRows;
    }

    private static bool IsAside(SheetHead sheet, int cell)
    {
        Heading heading = sheet.Headings[cell];
        bool holdsIdentifiers = sheet.IsRanked && sheet.Cells(cell) is { Length: > 0 } cells && cells.All(IsIdentifier);
        bool isQuestion = (heading.IsComment || heading.IsMail || heading.Text is [.., '?']) && !sheet.HoldsGrades(cell);
        return heading.IsClerical || holdsIdentifiers || isQuestion;

        static bool IsIdentifier(string text) => text.Length >= IdentifierDigits && NumberCell.AreDigits(text.AsSpan());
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
