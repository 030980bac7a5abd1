using System.Globalization;

namespace Smc.Benchmarks;

/// <summary>Reads generated files, beside a loop that only splits the same lines and parses their numbers as doubles.</summary>
internal sealed class ReadingBenchmark : IBenchmark
{
    private const int Rights = 1_000;
    private const int Runs = 3;

    public string Name => "reading";

    public string Description => "Pair lists and matrices of 1 and 10 million pairs, or of the numbers of pairs given.";

    public void Run(string[] arguments)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("smc-reading");
        try
        {
            string[] paths = [Path.Combine(folder.FullName, "first.csv"), Path.Combine(folder.FullName, "second.csv")];
            Console.WriteLine("| Files | Pairs | MB | Seconds | ns a pair | Ratio to split and parse | Bytes allocated a pair |");
            Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
            int[] sizes = arguments.Length > 0 ? [.. arguments.Select(int.Parse)] : [1_000_000, 10_000_000];
            foreach ((int index, int pairs) in sizes.Prepend(300_000).Index())
            {
                Random random = new(1);
                string Value() => (random.Next(1, 100_000) / 100.0).ToString(CultureInfo.InvariantCulture);
                File.WriteAllLines(
                    paths[0], Enumerable.Range(0, pairs).Select(pair => $"student {pair / Rights},project {pair % Rights},{Value()},{Value()}"));
                string list = Row("Pair list", paths[..1], nameCount: 2, () => Instance.FromPairFile(paths[0]));
                foreach (string path in paths)
                {
                    File.WriteAllLines(path, Enumerable.Range(-1, (pairs / Rights) + 1).Select(left =>
                        $"student {left}," + string.Join(',', Enumerable.Range(0, Rights).Select(right => left < 0 ? $"project {right}" : Value()))));
                }

                string matrices = Row("Two matrices", paths, nameCount: 1, () => Instance.FromMatrixFiles(paths[0], paths[1]));

                // The first size only warms up the compiler.
                Console.Write(index == 0 ? "" : list + matrices);
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string Row(string kind, string[] paths, int nameCount, Func<Instance<string, string>> read)
    {
        double baseline = Measure.Best(Runs, () => SplitAndParse(paths, nameCount)).Seconds;
        long before = GC.GetAllocatedBytesForCurrentThread();
        (int pairs, double seconds) = Measure.Best(Runs, () => read().PairCount);
        long bytes = (GC.GetAllocatedBytesForCurrentThread() - before) / pairs / Runs;
        double megabytes = paths.Sum(path => new FileInfo(path).Length) / 1e6;
        return $"| {kind} | {pairs:N0} | {megabytes:F0} | {seconds:F2} | {seconds * 1e9 / pairs:F0} | {seconds / baseline:F1} | {bytes} |\n";
    }

    private static double SplitAndParse(string[] paths, int nameCount)
    {
        double sum = 0;
        foreach (string line in paths.SelectMany(path => File.ReadLines(path).Skip(1)))
        {
            string[] cells = line.Split(',');
            for (int cell = nameCount; cell < cells.Length; cell++)
            {
                sum += double.Parse(cells[cell], CultureInfo.InvariantCulture);
            }
        }

        return sum;
    }
}
