using System.Globalization;
using static System.FormattableString;

namespace Smc.Core;

/// <summary>
/// The text format of the research tools: the sizes, perhaps after a line with 0; a list for each left agent; then a list
/// for each
/// right agent, perhaps after its capacity. With a third size, right agents have a capacity and a lecturer, and lecturers
/// the lists.
/// </summary>
internal sealed class TextInstance
{
    private const int MostSizeLines = 4;

    private TextInstance(Table table)
    {
        Left = new Answers(table, MarketSide.Left);
        Right = new Answers(table, MarketSide.Right);
    }

    public Answers Left { get; }

    public Answers Right { get; }

    private Table Table => Left.Table;

    public static TextInstance? Read(Table table)
    {
        if (TextLine.ReadAll(table) is not { } lines)
        {
            return null;
        }

        (int[] sizes, int start) = FindSizes(lines)
            ?? throw table.Stop(lines.Count > 0 ? lines[0].Place : default, SizeProblem(lines));
        List<TextLine> lefts = lines.GetRange(start, sizes[0]);
        List<TextLine> rights = lines.GetRange(start + sizes[0], sizes[1]);
        List<TextLine> lecturers = [.. lines.Skip(start + sizes[0] + sizes[1])];
        TextInstance instance = new(table);
        NumberedAgents leftOf = instance.Name(lefts, "left agents", instance.Left.Agents, instance.Right.Partners);
        NumberedAgents rightOf = instance.Name(rights, "right agents", instance.Right.Agents, instance.Left.Partners);
        instance.Left.Lists.AddRange(lefts.Select(line => instance.ListIn(line, start: 1, rightOf)));
        bool hasSeats = lecturers.Count > 0 || SeatEvidence.HasSeats(table, lefts, rights);
        if (lecturers.Count > 0)
        {
            instance.ReadProjects(rights, lecturers, leftOf);
        }
        else
        {
            instance.Right.Lists.AddRange(rights.Select(line => instance.ListIn(line, start: hasSeats ? 2 : 1, leftOf)));
            instance.SetSeats(hasSeats
                ? [.. rights.Select((line, right) => new SeatEntry(instance.Right.Agents.Labels[right], line[1]))]
                : null);
        }

        string seats = lecturers.Count > 0 ? $"with seats and {Prose.Count(lecturers.Count, "lecturer")}"
            : hasSeats ? "with seats"
            : "with one seat each";
        table.Note($"Read {Prose.Count(lefts.Count, "left agent")}, and {Prose.Count(rights.Count, "right agent")} {seats}.");
        return instance;
    }

    /// <summary>Stops the reading of a table that is a whole instance in this format.</summary>
    public static void RefuseAsTable(Table table)
    {
        TableRow first = table.With(table.Source.Lines).ReadHead()[0];
        string[] words = first[0].ToString().Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        ProblemLog ignored = new();
        if (words.Length <= MostSizeLines && words.All(word => NumberCell.AreDigits(word.AsSpan()))
            && ignored.Attempt(() => TextLine.ReadAll(new Table(table.Source, table.Options, ignored))) is { } lines
            && FindSizes(lines) is (int[] sizes, int start) && lines[start][0] == lines[start + sizes[0]][0])
        {
            throw table.Stop(first.Place(0), "The file looks like a whole instance in the research tools' text format."
                + table.Options.Advise("Read it", InputOption.Instance));
        }
    }

    /// <summary>The sizes stand on one line or several, and account for all the other lines.</summary>
    private static (int[] Sizes, int Start)? FindSizes(List<TextLine> lines) =>
        Enumerable.Range(1, Math.Min(MostSizeLines, lines.Count))
            .Select(start => (Sizes: SizesIn(lines, start), Start: start))
            .Where(each => each.Sizes is [> 0, > 0] or [> 0, > 0, _]
                && each.Sizes.Sum(size => (long)size) == lines.Count - each.Start)
            .Select(each => ((int[], int)?)each)
            .FirstOrDefault();

    private static int[] SizesIn(List<TextLine> lines, int count) =>
        [.. lines.Take(count).SelectMany(line => line.Numbers).Select(number => number.Partner)
            .Where((size, index) => size > 0 || index > 0)];

    private static string SizeProblem(List<TextLine> lines)
    {
        int start = Enumerable.Range(1, MostSizeLines).FirstOrDefault(count => SizesIn(lines, count).Length >= 2);
        int[] sizes = SizesIn(lines, start);
        return sizes is [> 0, > 0] or [> 0, > 0, _]
            ? Invariant($"The sizes announce {sizes.Sum(size => (long)size):N0} lines, but {lines.Count - start:N0} follow.")
            : "The file should start with the numbers of left agents, of right agents and, if it has any, of lecturers.";
    }

    /// <summary>Names a section's agents by their numbers.</summary>
    private NumberedAgents Name(List<TextLine> lines, string kind, LabelSet agents, LabelSet? asPartners = null)
    {
        NumberedAgents numbered = new(kind);
        foreach (TextLine line in lines)
        {
            Label label = new(line[0].ToString(CultureInfo.InvariantCulture), Table.Source.Name, line.Place);
            if (numbered.Find(line[0]) is >= 0 and int first)
            {
                string places = Invariant($"on line {lines[first].Place.Line} and on line {line.Place.Line}");
                throw Table.Stop(line.Place, $"{label.Quoted} is listed twice: {places}.");
            }

            numbered.Add(line[0]);
            agents.Include(label, Table);
        }

        asPartners?.Include(agents, Table);
        return numbered;
    }

    private Choice[] ListIn(TextLine line, int start, NumberedAgents partners) =>
        partners.ListIn(line.Numbers, start, Table, line.Place);

    private void ReadProjects(List<TextLine> projects, List<TextLine> lecturers, NumberedAgents leftOf)
    {
        LabelSet names = new(Table.Options);
        NumberedAgents lecturerOf = Name(lecturers, "lecturers", names);
        if (lecturers.Find(line => line.Plain < 2) is { } bare)
        {
            throw Table.Stop(bare.Place, "A lecturer's line should have its number, its capacity and its list.");
        }

        List<Choice[]> lists = lecturers.ConvertAll(line => ListIn(line, start: 2, leftOf));
        List<SeatEntry> seats = [];
        foreach (TextLine line in projects)
        {
            if (line.Numbers.Length != 3 || line.Plain != 3 || lecturerOf.Find(line[2]) is not (>= 0 and int lecturer))
            {
                throw Table.Stop(
                    line.Place, "A project's line should have three numbers: its own, its capacity and one of the lecturers'.");
            }

            Right.Lists.Add(lists[lecturer]);
            seats.Add(new SeatEntry(Right.Agents.Labels[seats.Count], line[1])
            {
                Group = names.Labels[lecturer],
                GroupCapacity = lecturers[lecturer][1],
            });
        }

        (Left.AgentNoun, Right.AgentNoun) = ("student", "project");
        SetSeats(seats);
    }

    private void SetSeats(List<SeatEntry>? seats) =>
        Right.Seats = seats is null ? null : new SeatList(Table, Right.Agents, seats) { Side = MarketSide.Right };
}
