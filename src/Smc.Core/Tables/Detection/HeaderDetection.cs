using static System.FormattableString;

namespace Smc.Core;

/// <summary>Finds the header of one side's file below any titles, or finds that it has none.</summary>
internal sealed class HeaderDetection(Table table, GradeReader grades, KnownNames known)
{
    private const int MostTitleRows = 8;
    private const int MostTitleCells = 3;

    public TableRow? Find(List<TableRow> top)
    {
        (bool? hasHeader, LayoutText? layout) = (table.Options.HasHeader, table.Part.Layout?.Parts);
        if (SurveyHeader.Find(top) is { } survey)
        {
            return survey.Questions;
        }

        // Unless a layout says what its columns are, a table of values can name its partners only in a header.
        bool needsHeader = grades.Values is not null && layout is null;
        if (hasHeader == false && !needsHeader)
        {
            return null;
        }

        int first = 0;
        while (first < MostTitleRows && first + 1 < top.Count && IsTitle(top, first))
        {
            first++;
        }

        bool isHeader =
            hasHeader == true || needsHeader || ((layout is null ? null : ByLayout(top, first, layout)) ?? IsHeader(top, first));
        return isHeader ? top[first] : null;
    }

    private static bool SoundsLikeHeader(Heading heading) =>
        heading.Question is not null || RankWords.AsksForChoices(heading) || RankWords.PositionOf(heading) is { IsCertain: true }
        || (heading.IsClerical && (heading.Has("name") || heading.IsMail || heading.IsTime));

    /// <summary>
    /// Whether a row is the header, going by the columns in which a layout of positions expects numbers. Words there make it one.
    /// Numbers there do not, but in <c>Wer,1,2,3</c> they may number a grid's partners, and the user is asked.
    /// </summary>
    private bool? ByLayout(List<TableRow> top, int index, LayoutText layout)
    {
        TableRow row = top[index];
        string[] terms = Cells(ColumnRole.Value, ColumnRole.Seats, ColumnRole.Minimum, ColumnRole.Priority, ColumnRole.Merit);
        string[] grid = Cells(ColumnRole.Grid);
        if (terms.Concat(grid).Any(cell => !NumberCell.IsNumber(cell.AsSpan()) && !grades.IsGrade(cell.AsSpan())))
        {
            return true;
        }

        if (terms.Length > 0 || grid.Length == 0 || IsHeader(top, index))
        {
            return terms.Length > 0 ? false : null;
        }

        if (grid.Length > 1 && RankChecks.Rise([.. grid.Select(RankWords.InCell)]))
        {
            string offers = Offer("If it is a header", Invariant($"{row.Line}")) + Offer("If it is an agent's row", "none");
            throw table.Stop(row.Place(0), $"The first row may number the partners, or be the first agent's.{offers}");
        }

        return false;

        string[] Cells(params ColumnRole[] roles) => [.. layout.Columns.Where(role => roles.Contains(role.Key))
            .SelectMany(role => role.Value)
            .SelectMany(name =>
                row.Filled.Where(cell => cell >= Math.Min(name.First, name.Last) && cell <= Math.Max(name.First, name.Last)))
            .Where(cell => !RankWords.IsNoAnswer(row[cell]))
            .Select(cell => row[cell].ToString())];

        string Offer(string condition, string header) =>
            table.Options.Offer(condition, new Setting(table.Part.Columns, $"{table.Part.Layout};header={header}"));
    }

    /// <summary>A title is a lone cell, such as <c>Choices 2027</c>, or a few cells above a wider header.</summary>
    private bool IsTitle(List<TableRow> head, int index)
    {
        int filled = head[index].Filled.Count();
        if (filled == 1)
        {
            bool isLoneColumn = table.Part.Layout is not null && head.TrueForAll(row => row.Filled.Count() == 1);
            return !isLoneColumn
                && (head[index].Width - 1 <= head[index + 1].Filled.First() || head[index + 1].Filled.Count() > 2);
        }

        IEnumerable<int> below = Enumerable.Range(index + 1, Math.Min(MostTitleCells, head.Count - index - 1));
        return filled <= MostTitleCells && below.Any(next => head[next].Filled.Count() >= filled + 2 && IsHeader(head, next));
    }

    /// <summary>
    /// A header has an empty corner (<c>,Owls,Ferns</c>), starts with a word for agents (<c>Pupil,Owls,Ferns</c>), asks for
    /// choices (<c>Wer,Wunsch 1</c>), or stands above numbered agents or a grid.
    /// </summary>
    private bool IsHeader(List<TableRow> head, int index)
    {
        TableRow row = head[index];
        List<TableRow> below = head.GetRange(index + 1, head.Count - index - 1);
        Heading[] headings = [.. Heading.Of(row).Where(heading => heading.Text.Length > 0)];
        bool hasCorner = below.Exists(next => next.Filled.First() < row.Filled.First()) || headings[0].Text.Contains('\\');
        bool listsPartners = headings.Skip(1).Take(1).Any(heading => !grades.IsGrade(heading.Text.AsSpan()) && Recurs(heading));
        if (hasCorner || (headings[0].HeadsAgents && !listsPartners) || headings.Take(RankChecks.Sample).Any(AnnouncesAnswers))
        {
            return true;
        }

        // 's1' is an agent, but 'Year 3' may be a corner, if nothing but words stands beside it.
        if (headings[0].Text.Any(char.IsDigit))
        {
            return !headings.Skip(1).Any(heading => grades.IsGrade(heading.Text.AsSpan())) && IsAboveGrid(row, below);
        }

        // A word above numbered agents heads them, in whatever language.
        int first = row.Filled.First();
        return (below.Count > 1 && below.TrueForAll(next => NumberCell.IsNumber(next[first]))) || IsAboveGrid(row, below);

        bool AnnouncesAnswers(Heading heading) => SoundsLikeHeader(heading) && !known.Has(heading.Text) && !Recurs(heading);

        bool Recurs(Heading heading) => below.Exists(next => Holds(next, heading.Text));

        static bool Holds(TableRow row, string text) => row.Filled.Any(cell => row[cell].SequenceEqual(text.AsSpan()));
    }

    /// <summary>
    /// Whether a row's cells occur nowhere below it, and are names above ranks (<c>Wer,Owls,Ferns</c> above <c>Ada,2,1</c>), or
    /// numbers above ranks that count the columns (<c>Wer,101,102</c> above the same).
    /// </summary>
    private bool IsAboveGrid(TableRow row, List<TableRow> below)
    {
        int[] columns = [.. row.Filled.Skip(1).Take(RankChecks.Sample).Where(cell => !Brackets.IsOpener(row[cell][0]))];
        string[] filled = [.. below.SelectMany(next => columns.Select(cell => next[cell].ToString())).Where(text => text != "")];
        HashSet<string> cells = [.. filled];
        int[] ranks = [.. filled.Select(RankWords.InCell)];
        int[] named = [.. columns.Where(cell => !grades.IsGrade(row[cell]))];
        if (columns.Any(cell => cells.Contains(row[cell].ToString())))
        {
            return false;
        }

        return named.Length > 0
            ? ranks.Length > 0 && 2 * filled.Count(text => grades.IsGrade(text.AsSpan())) >= ranks.Length
            : cells.Count > 1 && Array.TrueForAll(ranks, rank => rank >= 0 && rank < row.Width);
    }
}
