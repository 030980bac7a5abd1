namespace Smc.Core;

/// <summary>Refuses, as a pair list, the other layouts that would fit its columns.</summary>
internal static class PairListChecks
{
    private const int FewestRowsToWarn = 3;

    public static void RefuseOtherLayouts(Table table)
    {
        InputOptions options = table.Options;
        if (options.Columns is not null)
        {
            return;
        }

        List<TableRow> head = table.ReadHead();
        string asRanks = options.Advise("To read it as rankings, give the file", InputOption.LeftRanks);
        if (PrefLib.Matches(table))
        {
            throw table.Stop(default, "The file is in PrefLib's format, and is no pair list." + asRanks);
        }

        if (head.TrueForAll(row => row.Width == 1))
        {
            TextInstance.RefuseAsTable(table);
            return;
        }

        TableRow first = head.Find(row => row.Filled.Count() > 2) ?? head.Find(row => row.Filled.Count() > 1) ?? head[0];
        List<TableRow> body = head.FindAll(row => row.Line > first.Line);
        Heading[] headings = Heading.Of(first);
        if (body.Count == 0 || headings.Any(heading => heading.Is("left_value")) || options.HasHeader == false)
        {
            return;
        }

        int start = body.Append(first).Min(row => row.Filled.First());
        if (FindRankings(headings, body, start, hasWords: options.Scale is not null) is >= 0 and int cell)
        {
            throw table.Stop(first.Place(cell),
                $"The column {headings[cell].Quoted} is part of a ranking, so the table is no pair list." + asRanks);
        }

        if (ListsNames([first, .. body], start))
        {
            throw table.Stop(
                body[0].Place(start + 2), "The rows look like lists of names, not like pairs and their values." + asRanks);
        }

        if (options.HasHeader is null && LooksLikeMatrix(table, headings, body, start))
        {
            throw table.Stop(
                first.Place(start + 1),
                $"The table looks like a matrix with a column for {headings[start + 1].Quoted}, not like a pair list."
                    + options.Advise("Give a matrix of values", InputOption.LeftValues)
                    + options.Advise("Give a matrix of ranks", InputOption.LeftRanks)
                    + options.Advise("If it is a pair list under a header, say so", InputOption.HasHeader, answer: true));
        }
    }

    /// <summary>Stops a list of values whose header speaks of ranks.</summary>
    public static void RefuseRankHeaders(Table table, ListLayout layout)
    {
        if (table.Options.HasRanks is null && layout.Header is { } header
            && layout.Columns.Skip(2).Where(cell => RankWords.SpeaksOfRanks(new Heading(header[cell].ToString())))
                .ToList() is [int cell, ..])
        {
            throw table.Stop(
                header.Place(cell),
                $"The header {header.Quote(cell)} speaks of ranks, of which 1 is best, but a "
                    + "pair list holds values, of which the highest is."
                    + table.Options.Advise("Say whether these are ranks", InputOption.HasRanks),
                ProblemKind.BadRanking);
        }
    }

    /// <summary>Warns of values that are 1 to k for each left agent, unless the header calls them values.</summary>
    public static void WarnIfRanks(Table table, ListLayout layout, Market market)
    {
        Heading heading = new(layout.Header?[layout.Columns[2]].ToString() ?? "");
        bool isInDoubt = !RankWords.SpeaksOfValues(heading) && (RankWords.AsksForChoices(heading) || layout.Columns.Length == 3);
        IEnumerable<IEnumerable<double>> rows = Enumerable.Range(0, market.LeftCount).Select(left => Enumerable
            .Range(market.FirstPair[left], market.FirstPair[left + 1] - market.FirstPair[left])
            .Select(pair => market.LeftKeys[pair].Estimate));
        if (isInDoubt && table.Options.HasRanks is null && RankChecks.LookLikeRanks(rows))
        {
            table.Warn(
                default, "The numbers look like ranks (1, 2, 3 and so on), but were read as values, of which the highest is best."
                + table.Options.Advise("Say whether they are ranks", InputOption.HasRanks));
        }
    }

    /// <summary>With no header, rows of a name and three numbers may be lists of numbered partners.</summary>
    public static void WarnIfLists(Table table, ListLayout layout, MarketDraft draft, int rows)
    {
        bool isNumbered = draft.Right.Labels.All(label => NumberCell.AreDigits(label.Name.AsSpan()));
        bool hasRowEach = rows >= FewestRowsToWarn && draft.Left.Count == rows;
        if (layout.Header is null && table.Options.HasHeader is null && isNumbered && hasRowEach && layout.Rows.All(IsList))
        {
            table.Warn(default, "Each row was read as one pair and its values, but no left agent has two rows."
                + table.Options.Advise("If each row is a list of choices, give the file", InputOption.LeftRanks));
        }

        bool IsList(TableRow row) => layout.Columns.Skip(1).GroupBy(cell => row[cell].ToString()).All(same => same.Count() == 1);
    }

    /// <summary>A column that only a form or a table of choices has, or -1.</summary>
    private static int FindRankings(Heading[] headings, List<TableRow> body, int start, bool hasWords)
    {
        int[] cells = [.. Enumerable.Range(0, headings.Length).Skip(start + 1)];
        int[] positions = [.. cells.Where(cell => RankWords.PositionOf(headings[cell]) is { IsCertain: true })];
        int[] options =
            [.. cells.Where(cell => headings[cell].Question is { } question && RankWords.AsksForChoices(new Heading(question)))];
        bool startsWithPosition = positions.Contains(start + 1) || positions.Length > 2
            || positions.Any(cell => !HoldsNumbers(body, cell));
        if (positions.Length > 1 && startsWithPosition)
        {
            return positions[0];
        }

        if (options.Length > 1 && options.All(cell => RankWords.SpeaksOfRanks(new Heading(headings[cell].Question!))))
        {
            return options[0];
        }

        return cells is [.., int last] && HoldsLists(last) && !cells.Skip(1).Any(cell => HoldsNumbers(body, cell)) ? last : -1;

        bool HoldsLists(int cell) => !hasWords && !headings[cell].IsComment
            && 2 * body.Count(row => row[cell] is ['[', ..] || ListText.SeparatorOf(row[cell]) != ListText.None) > body.Count;
    }

    /// <summary>Whether the right agents' names also stand where their values should.</summary>
    private static bool ListsNames(List<TableRow> rows, int start)
    {
        HashSet<string> names = [.. rows.Select(row => row[start + 1].ToString()).Where(name => name.Any(char.IsLetter))];
        return !rows.Exists(row => NumberCell.IsNumber(row[start + 2]))
            && rows.Exists(row => !NumberCell.IsMissing(row[start + 2]) && names.Contains(row[start + 2].ToString()));
    }

    /// <summary>
    /// A matrix has numbers where a pair list has its right agents, a header that does not explain them, and no row
    /// twice.
    /// </summary>
    private static bool LooksLikeMatrix(Table table, Heading[] headings, List<TableRow> body, int start)
    {
        Heading[] columns = [.. headings.Skip(start + 1)];
        if (columns.Length < 2 || body.Select(row => row[start].ToString()).Distinct().Count() < body.Count)
        {
            return false;
        }

        NumberReader numbers = new(table);

        // Words above numbered rows are a corner, as 'Home / Pet' is above 1, 2 and 3.
        bool isCorner = headings[start].Text.Length == 0 || headings[start].HeadsAgents || headings[start].Text.Contains('\\')
            || (!headings[start].Text.Any(char.IsDigit) && HoldsNumbers(body, start)
                && NumberCell.IsNumber(columns[0].Text.AsSpan()));
        bool isHeader =
            isCorner || (!columns.Any(heading => NumberCell.IsNumber(heading.Text.AsSpan())) && !HoldsNumbers(body, start));
        bool isExplained = columns[0].HeadsAgents || columns[0].Is("right") || columns[0].Has("id")
            || columns.Skip(1).Any(heading => RankWords.SpeaksOfValues(heading) || RankWords.AsksForChoices(heading));
        bool hasNumbers = body.TrueForAll(row => IsValue(row[start + 1]) && IsValue(row[start + 2]));
        bool isNumbered = headings[start].Text.Any(char.IsDigit) && columns[0].Text.Any(char.IsDigit);
        return isHeader && !isExplained && hasNumbers && body.Count > 1 && !isNumbered;

        bool IsValue(ReadOnlySpan<char> cell) => NumberCell.IsMissing(cell) || numbers.IsValue(cell);
    }

    private static bool HoldsNumbers(List<TableRow> body, int cell) =>
        body.TrueForAll(row => NumberCell.IsMissing(row[cell]) || NumberCell.IsNumber(row[cell]));
}
