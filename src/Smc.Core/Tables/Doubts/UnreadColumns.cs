namespace Smc.Core;

/// <summary>Makes sure that detection passes over no column in silence that could hold preferences, seats or an order.</summary>
/// <param name="answers">What was read from one side's file, the right way round.</param>
/// <param name="sheet">The top of that file.</param>
/// <param name="map">The layout that detection proposed.</param>
internal sealed class UnreadColumns(Answers answers, SheetHead sheet, ColumnMap map)
{
    private const int MostSeatsGuessed = 10_000;

    private static readonly HashSet<string> CountWords = Heading.Set(
        "number num n no nb count how many amount pos available funded take takes intake students people anzahl nombre aantal");

    private static readonly HashSet<string> RecordWords =
        Heading.Set("id code year phone room floor building zip postcode age semester term index unnamed duration progress");

    private Table Table => sheet.Table;

    private MarketSide RowSide => sheet.RowSide ?? sheet.Side;

    /// <summary>Whether a column holds small whole numbers under a header that does not rule out seats.</summary>
    public static bool MayCountSeats(TableHead head, int cell) =>
        head.Cells(cell) is { Length: > 0 } cells
        && cells.All(text => RankWords.InCell(text) is >= 0 and < MostSeatsGuessed && NumberCell.IsNumber(text.AsSpan()))
        && !IsRecord(head.HeadingOf(cell));

    public static bool IsRecord(Heading heading) =>
        heading.Has(RecordWords) && !SeatDetection.HasSeatWord(heading) && !heading.Has("per") && !heading.Holds("how many");

    public void Review()
    {
        new RowDoubts(answers, sheet, map).Check();
        if (map.Has(ColumnRole.Grid))
        {
            new StrayColumns(sheet, map).Warn();
        }
        else if (map is { PreferenceRole: ColumnRole.List, IsOpenEnded: false, Preferences.Length: 1 })
        {
            ListDoubts.WarnOfTicks(sheet, map);
        }

        Func<int, bool>[] checks = [CheckPartners, CheckLists, CheckOrder, CheckTicks, CheckGrid, CheckSeats];
        IEnumerable<int> unread = sheet.AnswerColumns.Intersect(map.Unused(sheet.Headings.Length));
        foreach (int cell in unread.Where(cell => sheet.Cells(cell).Length > 0))
        {
            // The first doubt about a column is the only one that is reported.
            _ = Array.Exists(checks, warns => warns(cell));
        }
    }

    /// <summary>A column such as <c>Reserve</c> or <c>Least wanted</c> says something that the lists now lack.</summary>
    private bool CheckPartners(int cell)
    {
        if (!NamesPartners(cell))
        {
            return false;
        }

        bool hasNoTiedColumns = map.Places?.Distinct().Count() == map.Preferences.Length;
        bool takesMore = map.Has(ColumnRole.Choices) && !map.IsOpenEnded && hasNoTiedColumns;
        ColumnMap longer = map.With(ColumnRole.Choices, [.. map.Preferences, cell]) with { Places = null };
        ColumnMap instead =
            map.With(map.PreferenceRole).With(ColumnRole.List, cell) with { IsOpenEnded = false, Separator = null };
        string offer = takesMore ? sheet.Offer("If it is the last choice", longer)
            : sheet.IsRanked ? sheet.Offer("If it is the ranking", instead)
            : "";
        Table.Warn(
            sheet.Place(cell),
            $"The column {sheet.Headings[cell].Quoted} names partners, but was not read."
                + sheet.Options.Advise("If it names those to avoid, list the pairs", InputOption.Forbidden)
                + offer);
        return true;
    }

    /// <summary>Whether most of a column's cells, or most of the names within them, are partners.</summary>
    private bool NamesPartners(int cell)
    {
        Heading heading = sheet.Headings[cell];
        string[] whole = sheet.Cells(cell);
        string[] names = [.. sheet.Body.SelectMany(row => ListDoubts.NamesIn(sheet, row, cell))];
        if (sheet.HoldsGrades(cell))
        {
            // Numbers are partners only if the partners are numbered, and the header is not about the person.
            bool isAboutPerson = heading.IsClerical || heading.Has(CountWords);
            return !map.Has(ColumnRole.Grid) && !isAboutPerson && names.Length > 0 && Array.TrueForAll(names, IsPartner);
        }

        bool knownNamesCount = sheet.IsAlone && !heading.IsClerical;
        return 2 * whole.Count(IsPartner) > whole.Length
            || 2 * names.Count(name => IsPartner(name) || (knownNamesCount && sheet.Known.Has(name))) > names.Length;
    }

    private bool IsPartner(string name) => answers.Partners.Find(name) >= 0;

    /// <summary>
    /// If nothing shows that what was read is the ranking, a column of lists may be it, and one that shares a partner with a list
    /// may be another tier.
    /// </summary>
    private bool CheckLists(int cell)
    {
        int read = map.Preferences[0];
        bool isList = map is { PreferenceRole: ColumnRole.List, IsOpenEnded: false };
        bool isUnsureList = isList && !ListDoubts.SpeaksOfOrder(sheet.Headings[read]);
        bool isRankGrid = sheet.IsRanked && map.Has(ColumnRole.Grid);
        if (!(isUnsureList || isRankGrid) || sheet.HoldsGrades(cell))
        {
            return false;
        }

        bool looksListed = new ListStyle(sheet, cell) is { HasLists: true, Separator: not (' ' or '/') };
        bool isComment = sheet.Headings[cell].IsComment
            && (isList || ListDetection.Weigh(sheet, cell) == ListDetection.Evidence.None);
        bool sharesPartner = isList && sheet.Cells(cell).Any(IsPartner);
        if ((!looksListed || isComment) && !sharesPartner)
        {
            return false;
        }

        if (isRankGrid && 2 * StrayColumns.CountRankings(sheet, map.Preferences) >= sheet.Body.Count)
        {
            return false;
        }

        ColumnMap others = map.With(map.PreferenceRole);
        ColumnMap tiers = others.With(ColumnRole.Choices, Math.Min(read, cell), Math.Max(read, cell));
        Table.Warn(sheet.Place(cell), $"The column {sheet.Name(cell)} may list partners, but was not read."
            + sheet.Offer("If it is the ranking", others.With(ColumnRole.List, cell))
            + (isList ? sheet.Offer("If both are tiers of ties", tiers) : ""));
        return true;
    }

    /// <summary>
    /// Ranks or marks, as in <c>Name,GPA,Choice 1</c>, may be meant to decide who comes first, if nothing else does.
    /// </summary>
    private bool CheckOrder(int cell)
    {
        Heading heading = sheet.Headings[cell];
        if (!sheet.IsAlone || RowSide != sheet.Side || map.OrderRole != ColumnRole.None || !sheet.HoldsNumbers(cell))
        {
            return false;
        }

        // Under a header in any language, numbers that mostly differ may be marks, unless they only count the rows.
        bool isAboutPerson = IsRecord(heading) || NameDetection.IsIdentity(heading) || heading.IsTime || heading.IsClerical
            || sheet.Cells(cell).All(GridDetection.IsIdentifier);
        bool mayBeMarks = !isAboutPerson && !map.Has(ColumnRole.Grid) && !NameDetection.CountsRows(sheet, cell)
            && !SeatDetection.HasSeatWord(heading) && 2 * sheet.Cells(cell).Distinct().Count() > Math.Max(sheet.Body.Count, 4);
        if (OrderDetection.RoleOf(heading) == ColumnRole.None && !heading.Has("lottery") && !mayBeMarks)
        {
            return false;
        }

        Table.Warn(sheet.Place(cell), $"The column {sheet.Name(cell)} was not read, so nobody comes before anyone else."
            + OrderDetection.Offer(sheet, map, cell));
        return true;
    }

    /// <summary>Ticks, as in <c>Name,Mon,Tue</c> above <c>Ada,x,</c>, are preferences that have no number.</summary>
    private bool CheckTicks(int cell)
    {
        string[] marks = [.. sheet.Cells(cell).Distinct(StringComparer.OrdinalIgnoreCase)];
        if (!map.Has(ColumnRole.Grid) || sheet.Headings[cell].IsComment
            || marks is not [("x" or "X" or "✓" or "✔") and string tick])
        {
            return false;
        }

        Table.Warn(sheet.Place(cell), $"The column {sheet.Name(cell)} holds ticks, but was not read."
            + sheet.Options.Offer("If they are choices", new Setting(InputOption.Rename, $"{tick.ToLowerInvariant()}=1")));
        return true;
    }

    /// <summary>
    /// A partner at the edge of a grid may have a name that a record could have: <c>Name,Owls,Ferns,Workshop</c>. Its numbers
    /// then complete the rankings, or lie among the other values.
    /// </summary>
    private bool CheckGrid(int cell)
    {
        int[] grid = map[ColumnRole.Grid];
        if (grid.Length == 0 || !sheet.HoldsGrades(cell) || GridHeaders.Of(sheet, grid).Question.Length > 0)
        {
            return false;
        }

        int[] wider = [.. grid.Append(cell).OrderBy(column => column)];
        double[] numbers = StrayColumns.NumbersIn(sheet, cell);
        double[] others = [.. grid.SelectMany(column => StrayColumns.NumbersIn(sheet, column))];
        bool isInRange = numbers.Length > 0 && others.Length > 0
            && numbers.Max() <= Math.Max(others.Max() + 1, sheet.IsRanked ? wider.Length : 2 * others.Max());
        bool completesRankings =
            sheet.IsRanked && StrayColumns.CountRankings(sheet, wider) > StrayColumns.CountRankings(sheet, grid);
        bool couldBeName = !IsRecord(sheet.Headings[cell]) && !NameDetection.IsIdentity(sheet.Headings[cell]);
        if (!completesRankings && !(isInRange && couldBeName))
        {
            return false;
        }

        Table.Warn(sheet.Place(cell), $"The column {sheet.Name(cell)} was not read, but its numbers fit the grid."
            + sheet.Offer("If it is a partner", map.With(ColumnRole.Grid, wider))
            + (MayCountSeats(sheet, cell) && !map.Has(ColumnRole.Seats)
                ? sheet.Offer("If it holds seats", map.With(ColumnRole.Seats, cell))
                : ""));
        return true;
    }

    /// <summary>
    /// Whole numbers beside places that nothing gives seats may be their seats. If the header counts something, and one seat each
    /// is too few, as with <c>id,numberOfPos,wishes</c>, the reading stops.
    /// </summary>
    private bool CheckSeats(int cell)
    {
        Heading heading = sheet.Headings[cell];
        bool hasSeats = map.Has(ColumnRole.Seats) || sheet.Options.Seats(RowSide) is not null
            || (RowSide == MarketSide.Right && Table.Part.Files.Capacities is not null);
        bool isLikely = RowSide == MarketSide.Right || SeatDetection.HasSeatWord(heading) || heading.Holds("how many");
        if (hasSeats || !isLikely || !MayCountSeats(sheet, cell))
        {
            return false;
        }

        string problem = $"The column {heading.Quoted} could hold seats, but its header does not say so.";
        string asSeats = sheet.Offer("If it holds seats", map.With(ColumnRole.Seats, cell));
        bool areTooFew = RowSide == sheet.Side && answers.Agents.Count < answers.Partners.Count;
        if (RowSide == MarketSide.Right && areTooFew && heading.Has(CountWords))
        {
            throw Table.Stop(sheet.Place(cell), problem + asSeats + sheet.Offer("To pass it over", map), ProblemKind.BadCapacity);
        }

        Table.Warn(sheet.Place(cell), $"{problem} It was not read.{asSeats}");
        return true;
    }
}
