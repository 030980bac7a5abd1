namespace Smc.Core;

/// <summary>Keeps a header that was not recognised from becoming an agent with a list.</summary>
internal static class FirstRow
{
    /// <summary>The chance below which a first row is too unlike the others to pass as one of them.</summary>
    private const double Unlikely = 0.02;

    /// <summary>Checks a table that seems to have no header. Its lists start at the column <paramref name="first"/>.</summary>
    public static void Check(SheetHead sheet, int first)
    {
        (InputOptions options, TableRow row) = (sheet.Options, sheet.Body[0]);
        if (options.RankLayout == RankLayout.Grid)
        {
            throw sheet.Table.Stop(row.Place(0), "A grid needs a header of partners' names, and none was recognised."
                + options.Advise("If the first row is one, say so", InputOption.HasHeader, answer: true));
        }

        string[] entries = [.. EntriesOf(row)];
        ILookup<string, string> below = sheet.Body.Skip(1).SelectMany(EntriesOf).ToLookup(entry => entry);
        bool isWidest = entries.Length > 1 && sheet.Body.TrueForAll(other => other.Width <= row.Width);
        if (options.HasHeader is not null || !isWidest || below.Count == 0 || row[first - 1].ToString().Any(char.IsDigit))
        {
            return;
        }

        bool isAlien = !entries.Any(entry => below.Contains(entry) || sheet.Known.Has(entry) || Brackets.IsOpener(entry[0]));
        if (isAlien && sheet.Body.Count > 2 && sheet.Body.Skip(1).All(other => below.Contains(other[first - 1].ToString())))
        {
            throw sheet.RunsDown();
        }

        // The share of entries that occur once estimates the chance that another is new (Good and Turing).
        double chanceOfNew = (double)below.Count(same => same.Count() == 1) / below.Sum(same => same.Count());
        string doubt = "The first row may be a header, or an agent and its list.";
        string advice = options.Advise("Say whether there is a header", InputOption.HasHeader);
        if (isAlien && Math.Pow(chanceOfNew, entries.Length) < Unlikely)
        {
            throw sheet.Table.Stop(row.Place(first - 1), $"{doubt} No other row has any of its entries.{advice}");
        }

        if (entries.Select((entry, index) => RankWords.InCell(entry) == index + 1).All(isNext => isNext))
        {
            sheet.Table.Warn(row.Place(first - 1), $"{doubt} It was read as a list.{advice}");
        }

        IEnumerable<string> EntriesOf(TableRow list) =>
            list.Filled.Where(cell => cell >= first).Select(cell => list[cell].ToString());
    }
}
