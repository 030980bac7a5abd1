namespace Smc.Core;

/// <summary>Applies the user's <see cref="RowFilter"/>s to a table.</summary>
internal static class RowFilters
{
    private const int MostValuesListed = 20;

    /// <summary>
    /// The table without the rows from <paramref name="firstLine"/> on that fail its filters, and the columns that now hold the
    /// same text in every row. Those can be no part of a detected layout, unless they are headed as names, seats or a choice.
    /// </summary>
    public static (Table Table, int[] Constant) Apply(TableHead head, int firstLine)
    {
        Table table = head.Table;
        List<Condition> conditions = [.. table.Part.Filters.Select(ConditionOf)];
        foreach (Condition idle in conditions.Where(IsIdle))
        {
            string[] values = [.. head.Rows.Select(row => row.Quote(idle.Cell)).Distinct().Take(MostValuesListed + 1)];
            string listed =
                string.Join(", ", values.Take(MostValuesListed)) + (values.Length > MostValuesListed ? " and more" : "");
            throw table.Stop(head.Place(idle.Cell),
                $"{Option()} names {UserText.Quote(idle.Filter.Text)}, but no row has that under {head.Name(idle.Cell)}. "
                + $"The column holds {listed}.");
        }

        List<Condition> unwanted = conditions.FindAll(condition => condition.Filter.Excludes);
        List<IGrouping<int, Condition>> wanted = [.. conditions.Except(unwanted).GroupBy(condition => condition.Cell)];
        Table filtered = table.With(new FilteredSource(table.Source, row => row.Line < firstLine || Passes(row)));
        int[] constant = [.. wanted.Where(column => column.Count() == 1 && !HasRole(head.HeadingOf(column.Key)))
            .Select(column => column.Key)];
        foreach (IGrouping<int, Condition> column in wanted)
        {
            WarnOfNearMiss(head, column.Key, row => column.Any(condition => Matches(row, condition)), [.. column]);
        }

        return filtered.RowsFrom(firstLine).Any()
            ? (filtered, constant)
            : throw table.Stop(default, $"No row passes all of {Option()} together.");

        Condition ConditionOf(RowFilter filter) =>
            new(StatedLayout.Find(head, filter.Name, table.Part.Where!.Value)[0], KeyOf(filter.Text), filter);

        // A text that no row has may be misspelt. COLUMN!= has no text, and is satisfied if no cell is empty.
        bool IsIdle(Condition condition) =>
            condition is not { Key: "", Filter.Excludes: true } && !head.Rows.Any(row => Matches(row, condition));

        bool Passes(TableRow row) => wanted.TrueForAll(column => column.Any(condition => Matches(row, condition)))
            && !unwanted.Exists(condition => Matches(row, condition));

        bool Matches(TableRow row, Condition condition) =>
            KeyOf(row[condition.Cell].ToString()) == condition.Key
            || KeyOf(table.RenamedAnswer(row[condition.Cell].ToString())) == condition.Key;

        string? Option() => table.Options.NameAlone(table.Part.Where!.Value);
    }

    private static bool HasRole(Heading heading) =>
        NameDetection.IsOfPeople(heading) || SeatDetection.HasSeatWord(heading)
        || RankWords.PositionOf(heading)?.IsCertain == true;

    /// <summary>A row with <c>mon.</c> is left out by <c>Day=mon</c>, and its agent would be lost unnoticed.</summary>
    private static void WarnOfNearMiss(TableHead head, int cell, Func<TableRow, bool> matches, Condition[] conditions)
    {
        HashSet<string> wanted = [.. conditions.Select(condition => Letters(condition.Key)).Where(key => key.Length > 0)];
        if (head.Rows.FirstOrDefault(row => wanted.Contains(Letters(KeyOf(row[cell].ToString()))) && !matches(row)) is { } near)
        {
            Setting also = new(head.Table.Part.Where!.Value, $"{LayoutWriter.NameOf(head, cell)}={near[cell].ToString()}");
            head.Table.Warn(
                near.Place(cell),
                $"The rows with {near.Quote(cell)} under {head.Name(cell)} nearly pass the filter, but were left out."
                    + head.Options.Offer("To read them too", also));
        }

        static string Letters(string key) => string.Concat(key.Where(char.IsLetterOrDigit));
    }

    private static string KeyOf(string text) => Label.KeyOfTyped(text, ignoreCase: true);

    private sealed record Condition(int Cell, string Key, RowFilter Filter);

    private sealed class FilteredSource(TableSource source, Func<TableRow, bool> passes) : TableSource(source.Name)
    {
        public override bool ImpliesDecimalPoint => source.ImpliesDecimalPoint;

        public override bool OmitsEmptyCells => source.OmitsEmptyCells;

        public override IEnumerable<TableRow> ReadRows(Table table) =>
            source.ReadRows(table).Where(row => row.Width > 0 && passes(row));
    }
}
