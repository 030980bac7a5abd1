namespace Smc.Core;

/// <summary>The readings that keep everyone when a name stands in several rows.</summary>
/// <param name="rows">The table's rows.</param>
/// <param name="map">The layout by which names repeat.</param>
internal sealed class RepeatAdvice(AgentRows rows, ColumnMap map)
{
    private const int MostPartsOffered = 3;

    private TableHead Head => rows.Head;

    /// <summary>
    /// A column that divides the rows into a few parts within which no name repeats, such as the day here, or null.
    /// <code>
    /// pupil, day, Choice 1
    /// Ada,   mon, Owls
    /// Ben,   mon, Owls
    /// Ada,   tue, Ferns
    /// </code>
    /// </summary>
    public int? DividingColumn { get; } = rows.Columns.Except(map.Used)
        .Where(cell => rows.Head.HeadingOf(cell) is { IsComment: false, IsMail: false } heading && !heading.Has("timestamp"))
        .Where(cell => 2 * rows.Texts(cell).Distinct().Count() <= rows.Count + 1 && !rows.Texts(cell).Contains(""))
        .Where(cell => IsUnique(rows, [.. map.Key, cell]))
        .OrderBy(cell => rows.Texts(cell).Distinct().Count())
        .Cast<int?>()
        .FirstOrDefault();

    /// <summary>Offers to leave out the rows that have a text in a column.</summary>
    public static string OfferWithout(TableHead head, int column, string text) =>
        column < 0 || head.Table.Part.Where is not { } where
        ? ""
        : head.Options.Offer("To leave that row out", new Setting(where, $"{LayoutWriter.NameOf(head, column)}!={text}"));

    /// <summary>For a pair that has several rows: the offers if another column tells those rows apart, or else null.</summary>
    public static string? ForPairs(TableHead head, ColumnMap map)
    {
        int[] columns = [.. Enumerable.Range(0, head.Width)];
        AgentRows rows = AgentRows.Of(head, columns, head.Rows.Take(Limits.AgentsPerSide));
        ColumnMap pairs = map.With(ColumnRole.Id, [.. map.Key, .. map[ColumnRole.Partner]]);
        RepeatAdvice advice = new(rows, pairs);
        return advice.DividingColumn is null ? null : advice.OfferParts();
    }

    /// <summary>Offers to read a form as both sides, if a column has just two <paramref name="texts"/>.</summary>
    public static string OfferSides(SheetHead sheet, int column, string[] texts)
    {
        (MarketSide side, MarketSide otherSide) = (sheet.Side, sheet.Side.Other());
        return sheet.IsAlone && texts is [string first, string second] ? Offer(first, second) + Offer(second, first) : "";

        string Offer(string own, string other) => sheet.Options.Offer(
            $"If {UserText.Quote(own)} is the {side.Word()} side and {UserText.Quote(other)} the {otherSide.Word()}",
            Filter(sheet, TablePart.OfSide(side, sheet.Options).Where!.Value, column, own),
            new Setting(sheet.IsRanked ? otherSide.RanksOption() : otherSide.ValuesOption(), sheet.Table.Source.Name),
            Filter(sheet, TablePart.OfSide(otherSide, sheet.Options).Where!.Value, column, other));
    }

    /// <summary>The offers for one side's file.</summary>
    public string ForForm(SheetHead sheet, Answers answers)
    {
        string bothSides = OfferBothSides(sheet, answers);
        return bothSides + OfferPairs(sheet) + (bothSides.Length > 0 ? "" : OfferParts()) + OfferToKeepAll()
            + RowDoubts.OfferWithoutNames(sheet, map);
    }

    /// <summary>The offers for a table of capacities, in which two parts may also be the two sides.</summary>
    public string ForSeats() =>
        DividingColumn is { } column && rows.Texts(column).Distinct().Count() == 2 && Head.Table.Part.Where is not null
            ? OfferParts() + Head.Offer($"If {Head.Name(column)} says which side each is on", map.With(ColumnRole.Side, column))
            : OfferParts();

    /// <summary>Offers to read each part that the <see cref="DividingColumn"/> makes.</summary>
    public string OfferParts() => DividingColumn is not { } column || Head.Table.Part.Where is not { } where
        ? ""
        : string.Concat(rows.Texts(column).Distinct().Take(MostPartsOffered).Select(text => Head.Options.Offer(
            $"To read only the rows with {UserText.Quote(text)} under {Head.Name(column)}",
            Filter(Head, where, column, text))));

    /// <summary>Offers an id that tells the rows apart: a number or an address if there is one, or else the row itself.</summary>
    public string OfferToKeepAll()
    {
        int id = rows.Columns.Except(map.Used)
            .Where(cell => NameDetection.HeadsIds(Head.HeadingOf(cell)))
            .Where(cell => IsUnique(rows, [cell]) && !rows.Texts(cell).Contains(""))
            .DefaultIfEmpty(ColumnMap.RowNumber)
            .First();
        int[] names = map.Has(ColumnRole.Name) ? map[ColumnRole.Name] : map.Key;
        return Head.Offer("If each row is a different agent", map.With(ColumnRole.Id, id).With(ColumnRole.Name, names));
    }

    private static bool IsUnique(AgentRows rows, int[] cells) =>
        rows.Texts([.. cells.Where(cell => cell >= 0)]).Distinct(StringComparer.OrdinalIgnoreCase).Count() == rows.Count;

    private static Setting Filter(TableHead head, InputOption where, int column, string text) =>
        new(where, $"{LayoutWriter.NameOf(head, column)}={text}");

    /// <summary>
    /// One form holds both sides if a column has two values, and the partners that people chose are the people who answered:
    /// <c>ID,Role,Preference 1</c> above <c>1,Mentor,2</c> and <c>1,Mentee,1</c>.
    /// </summary>
    private string OfferBothSides(SheetHead sheet, Answers answers)
    {
        bool choosesAgents = 2 * answers.Partners.Except(answers.Agents).Count < answers.Partners.Count;
        return DividingColumn is { } column && choosesAgents ? OfferSides(sheet, column, [.. rows.Texts(column).Distinct()]) : "";
    }

    /// <summary>
    /// What was taken for a grid of one or two columns may be a row for each pair: <c>email,paper,preference</c>.
    /// </summary>
    private string OfferPairs(SheetHead sheet)
    {
        int[] graded = [.. sheet.Columns.Except(map.Key).Where(sheet.HoldsGrades)];
        if (map.Preferences.Length > 2 || map.Has(ColumnRole.Choices) || graded.Length == 0)
        {
            return "";
        }

        AgentRows all = AgentRows.Of(sheet, sheet.Columns, sheet.Body);
        return string.Concat(sheet.Columns.Except(map.Key).Except([graded[^1]])
            .Where(cell => sheet.Headings[cell] is { IsTime: false, IsComment: false } && map.Key.All(sheet.Columns.Contains)
                && IsUnique(all, [.. map.Key, cell]))
            .Take(1)
            .Select(cell => Offer(map.Key, [cell]) + Offer([cell], map.Key)));

        string Offer(int[] agent, int[] partner) => Head.Offer(
            $"If each row is one pair, judged by {Head.Name(agent[0])}",
            ColumnMap.Of(ColumnRole.Name, agent).With(ColumnRole.Partner, partner).With(ColumnRole.Value, graded[^1]));
    }
}
