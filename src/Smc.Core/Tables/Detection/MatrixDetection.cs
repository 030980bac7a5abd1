namespace Smc.Core;

/// <summary>
/// Tells whether a file of values is a plain matrix. Two such are read in a way that is faster and leaner than that of forms.
/// </summary>
internal static class MatrixDetection
{
    private const int HeadersCompared = 20;

    public static bool ArePlain(Table left, Table right) => IsPlain(left, right) && IsPlain(right, left);

    /// <summary>
    /// Whether it has names down its first column, and nothing else but values and notes. A stated layout must say the same.
    /// </summary>
    private static bool IsPlain(Table table, Table other) =>
        table.Part.Filters.Count == 0
        && !Holds(table.As(TablePart.Plain), trial => IsForm(trial, other))
        && (table.Part.Layout is not { } layout || Holds(table, trial => IsAsDetected(trial, layout.Parts)));

    /// <summary>Tests a table without reporting anything. An error counts as no.</summary>
    private static bool Holds(Table table, Func<Table, bool> test) => table.Try(trial => test(trial) ? trial : null) is not null;

    private static bool IsAsDetected(Table table, LayoutText layout)
    {
        SheetHead sheet = new(table, MarketSide.Left, isRanked: false, new KnownNames());
        ColumnMap stated = StatedLayout.Find(sheet, layout, table.Part.Columns, ColumnRole.Name, ColumnRole.Grid);
        TableHead detected = MatrixReader.Detect(table.As(TablePart.Plain));
        return !layout.IsTurned
            && stated.BestRank is null
            && sheet.Header?.Line == detected.Header!.Line
            && detected.Map!.Roles.All(role => stated[role].SequenceEqual(detected.Map[role]));
    }

    /// <summary>Whether the file has a form's own columns, as <c>Timestamp,Name,Owls,Ferns</c> does, or has no labels.</summary>
    private static bool IsForm(Table table, Table other)
    {
        SheetHead sheet = new(table, MarketSide.Left, isRanked: false, new KnownNames());
        bool hasQuestion = sheet.Options.Scale is not null && GridDetection.FindBracketed(sheet) is not null;
        bool repeatsRows = sheet.Cells(sheet.FirstColumn).Distinct().Count() < sheet.Body.Count;
        if (NumberCell.IsNumber(sheet.Header![sheet.FirstColumn]) || hasQuestion || AsksQuestion(sheet, other)
            || (repeatsRows && PairDetection.Find(sheet) is not null))
        {
            return true;
        }

        // A matrix may have thousands of columns, so those of plain numbers are not looked at further.
        int[] texts = [.. sheet.Body
            .SelectMany(row => row.Filled.Where(cell => cell != sheet.FirstColumn && !IsPlainNumber(row[cell])))
            .Distinct()
            .Where(cell => !sheet.Header[cell].IsEmpty && sheet.Cells(cell).Length > 0 && !sheet.HoldsGrades(cell))];
        bool hasDetails = texts.Any(cell => sheet.Headings[cell] is { IsClerical: true, IsComment: false });
        bool hasWords =
            texts.Any(cell => GridDetection.HoldsOnlyWords(sheet, cell) && !MatrixReader.IsNotes(sheet.Headings[cell].Text));
        return hasDetails || (hasWords && sheet.Columns.Skip(1).Any(sheet.HoldsGrades)) || (texts.Length > 0 && sheet.IsExport);
    }

    /// <summary>
    /// Whether the headers share a question, as <c>Rate [Owls],Rate [Ferns]</c> do, that the other file does not repeat.
    /// </summary>
    private static bool AsksQuestion(SheetHead sheet, Table other)
    {
        int[] cells = [.. sheet.Header!.Filled.Where(cell => cell > sheet.FirstColumn).Take(HeadersCompared)];
        Heading[] headings = [.. cells.Select(cell => new Heading(sheet.Header[cell].ToString()))];
        return headings.Length > 1 && GridHeaders.Of(headings).Question.Length > 0 && !Holds(other, HasFirstHeader);

        bool HasFirstHeader(Table trial) => trial.RowsFrom(0).Any(row => ListShape.CellsHeaded(row, headings[0].Text).Any());
    }

    private static bool IsPlainNumber(ReadOnlySpan<char> cell) =>
        cell.IndexOf('.') is > 0 and int point
            ? NumberCell.AreDigits(cell[..point]) && NumberCell.AreDigits(cell[(point + 1)..])
            : NumberCell.AreDigits(cell);
}
