namespace Smc.Core;

/// <summary>
/// Keeps ranks from being read as values, which would give everyone their last choice, and values from being read as
/// ranks.
/// </summary>
internal static class RankChecks
{
    /// <summary>How many rows are looked at to judge a table.</summary>
    public const int Sample = 200;

    /// <summary>Whether each number is above the one before it.</summary>
    public static bool Rise(int[] numbers) => numbers.Zip(numbers.Skip(1), (before, next) => next > before).All(rises => rises);

    /// <summary>Whether the numbers are 1 to k, each once.</summary>
    public static bool IsRanking(IEnumerable<int> numbers) =>
        numbers.OrderBy(number => number).Select((number, index) => number - index).All(gap => gap == 1);

    /// <summary>Stops a file of values if the header of one of these columns speaks of ranks or choices.</summary>
    public static void RefuseRankHeaders(Table table, MarketSide side, TableRow header, int[] columns)
    {
        List<(int Cell, Heading Heading)> headings = [.. columns.Select(cell => (cell, new Heading(header[cell].ToString())))];

        // A partner may be called 'Social Choice', so among several columns one such word proves nothing.
        List<(int Cell, Heading Heading)> ranked = headings.FindAll(each => RankWords.SpeaksOfRanks(Asked(each.Heading)));
        bool isCorner = ranked.Count > 0 && ranked[0].Cell == columns[0];
        if (table.Options.HasRanks is null && (isCorner || (ranked.Count > 1 && 2 * ranked.Count >= columns.Length)))
        {
            throw table.Stop(
                header.Place(ranked[0].Cell),
                $"The header {ranked[0].Heading.Quoted} speaks of ranks, of which 1 is best, "
                    + "but the file was given as values, of which the highest is." + Advice(table, side),
                ProblemKind.BadRanking);
        }

        static Heading Asked(Heading heading) =>
            heading.Question is { } question && RankWords.PositionOf(heading) is not { IsCertain: true }
                ? new Heading(question)
                : heading;
    }

    /// <summary>Warns if nearly every agent's positive values are 1 to k.</summary>
    public static void WarnIfRanks(Table table, MarketSide side, IEnumerable<IEnumerable<double>> agents)
    {
        if (table.Options.HasRanks is null && table.Options.Scale is null && LookLikeRanks(agents))
        {
            table.Warn(
                default, "The rows look like ranks (1, 2, 3 and so on), but were read as values, of which the highest is best."
                + Advice(table, side));
        }
    }

    public static bool LookLikeRanks(IEnumerable<IEnumerable<double>> agents)
    {
        List<double[]> rows =
            [.. agents.Take(Sample).Select(row => row.Where(value => value != 0).ToArray()).Where(row => row.Length > 1)];
        int rankings = rows.Count(row => IsRanking(row.Select(value => value == (int)value ? (int)value : -1)));
        return rows.Count > 0 && 5 * rankings >= 4 * rows.Count;
    }

    /// <summary>A rank of 0 means "not ranked", unless everyone has exactly one: then the ranks may count from 0.</summary>
    public static void CheckZeros(Table table, GradeReader grades, bool eachHasOne, Func<string, int, string> offerBestRank)
    {
        if (grades.BestRank is not null)
        {
            return;
        }

        if (grades.Zeros > 0 && eachHasOne)
        {
            string problem =
                "Everyone gives one rank of 0, which may mean the best partner or none. Count from 1, and leave the rest empty."
                + offerBestRank("If 0 is best", 0) + offerBestRank("If 0 means not ranked", 1);
            table.Error(grades.FirstZero, problem, ProblemKind.BadRanking);
        }
        else if (grades.Zeros > 0)
        {
            table.Warn(grades.FirstZero, "A rank of 0 was read as not ranked.");
        }
    }

    private static string Advice(Table table, MarketSide side) =>
        table.Options.Advise("To read ranks, give the file", side.RanksOption())
        + table.Options.Advise("If they are values, say so", InputOption.HasRanks, answer: false);
}
