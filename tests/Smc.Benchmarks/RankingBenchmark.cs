namespace Smc.Benchmarks;

/// <summary>Reads generated rankings in each layout, beside a loop that only splits the same lines.</summary>
internal sealed class RankingBenchmark : IBenchmark
{
    private const int Partners = 200;
    private const int ListLength = 50;
    private const int Runs = 15;

    public string Name => "rankings";

    public string Description => "Rank files of a million entries, or of the number given, in every layout.";

    public void Run(string[] arguments)
    {
        int entries = arguments is [string given] ? int.Parse(given, null) : 1_000_000;
        Random random = new(1);
        int[][] lists = [.. Enumerable.Range(0, entries / ListLength).Select(_ => Draw(random))];
        string path = Path.GetTempFileName();
        try
        {
            Console.WriteLine("| Layout | MB | Processor seconds | Ratio to a split |");
            Console.WriteLine("| --- | ---: | ---: | ---: |");
            foreach (Layout layout in Layouts(lists))
            {
                File.WriteAllLines(path, layout.Lines);
                Func<long> read = () =>
                    (layout.IsInstance ? Instance.FromTextFile(path) : Instance.FromRankFiles(path)).PairCount;

                // Alternating the two lets both meet the same load, and the first runs warm up the compiler.
                (double Split, double Read)[] runs = [.. Enumerable.Range(0, Runs).Select(_ =>
                    (ProcessorSeconds(() => Split(path, layout.Separators)), ProcessorSeconds(read)))];
                (double split, double seconds) = (runs.Min(run => run.Split), runs.Min(run => run.Read));
                Console.WriteLine(
                    $"| {layout.Name} | {new FileInfo(path).Length / 1e6:F0} | {seconds:F3} | {seconds / split:F1} |");
            }
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static double ProcessorSeconds(Func<long> call)
    {
        GC.Collect();
        TimeSpan start = Environment.CpuUsage.TotalTime;
        call();
        return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
    }

    private static int[] Draw(Random random)
    {
        int[] partners = [.. Enumerable.Range(1, Partners)];
        random.Shuffle(partners);
        return partners[..ListLength];
    }

    private static IEnumerable<Layout> Layouts(int[][] lists)
    {
        IEnumerable<int> places = Enumerable.Range(1, ListLength);
        IEnumerable<int> partners = Enumerable.Range(1, Partners);
        yield return new("Choice columns", [','], Form(places.Select(place => $"Choice {place}"), list => Names(',', list)));
        yield return new("Grid", [','], Form(
            partners.Select(partner => $"Rank [project {partner}]"),
            list => string.Join(
                ',', partners.Select(partner => Array.IndexOf(list, partner) is >= 0 and int i ? $"{i + 1}" : ""))));
        yield return new("A list in one cell", [',', ';'], Form(["Ranking"], list => Names(';', list)));
        yield return new("Lists with no header", [','], lists.Select((list, agent) => $"student {agent},{Names(',', list)}"));
        yield return new("Lists with spaces", [' '], lists.Select((list, agent) => $"s{agent} p{string.Join(" p", list)}"));
        yield return new("A row for each pair", [','], lists
            .SelectMany((list, agent) => list.Select((partner, place) => $"student {agent},project {partner},{place + 1}"))
            .Prepend("student,project,rank"));
        yield return new(
            "PrefLib", [','], [$"# NUMBER ALTERNATIVES: {Partners}", .. lists.Select(list => $"1: {string.Join(',', list)}")]);

        // Both sides list every pair, so half as many agents give as many entries.
        int[][] half = lists[..(lists.Length / 2)];
        ILookup<int, int> listedBy = half
            .SelectMany((list, agent) => list.Select(partner => (Partner: partner, Agent: agent + 1)))
            .ToLookup(pair => pair.Partner, pair => pair.Agent);
        IEnumerable<string> replies = partners.Select(partner => $"{partner} 0 {string.Join(' ', listedBy[partner])}");
        IEnumerable<string> lines = half.Select((list, agent) => $"{agent + 1} {string.Join(' ', list)}");
        yield return new("The text format", [' '], [$"{half.Length} {Partners}", .. lines, .. replies], IsInstance: true);

        static string Names(char separator, int[] list) => string.Join(separator, list.Select(partner => $"project {partner}"));

        IEnumerable<string> Form(IEnumerable<string> headers, Func<int[], string> cells) => lists
            .Select((list, agent) => $"1/2/2027 9:00:00,student {agent},{cells(list)}")
            .Prepend($"Timestamp,Name,{string.Join(',', headers)}");
    }

    private static long Split(string path, char[] separators) =>
        File.ReadLines(path).Sum(line => (long)line.Split(separators).Length);

    private sealed record Layout(string Name, char[] Separators, IEnumerable<string> Lines, bool IsInstance = false);
}
