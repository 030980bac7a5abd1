namespace Smc.Reports.Outcomes;

/// <summary>A rota as people by periods, with each run of equal periods as one column.</summary>
internal sealed class Timetable
{
    public Timetable(Schedule<string, string> schedule)
    {
        Schedule = schedule;
        List<Run> runs = [];
        foreach ((int index, Matching<string, string> period) in schedule.Periods.Index())
        {
            if (runs.Count > 0 && runs[^1].Matching.Weights.Entries.SequenceEqual(period.Weights.Entries))
            {
                runs[^1] = runs[^1] with { Length = runs[^1].Length + 1 };
            }
            else
            {
                runs.Add(new Run(index + 1, 1, period));
            }
        }

        Runs = runs;
    }

    public Schedule<string, string> Schedule { get; }

    public int PeriodCount => Schedule.Periods.Count;

    public IReadOnlyList<Run> Runs { get; }

    /// <summary>For each run, the partners of one side's agents.</summary>
    public ILookup<string, string>[] PartnersOf(Side side) => [.. Runs.Select(run => side.IsLeft
        ? run.Matching.Pairs.ToLookup(pair => pair.Left, pair => pair.Right)
        : run.Matching.Pairs.ToLookup(pair => pair.Right, pair => pair.Left))];

    /// <summary>Adjacent periods that are alike. The first period is 1.</summary>
    public sealed record Run(int First, int Length, Matching<string, string> Matching)
    {
        public string Title => Length == 1 ? $"Period {First}" : $"Periods {First}-{First + Length - 1}";
    }
}
