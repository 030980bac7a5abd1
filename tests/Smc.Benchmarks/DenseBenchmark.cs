using System.Runtime.CompilerServices;

namespace Smc.Benchmarks;

/// <summary>From two arrays of doubles to a verified Gale-Shapley result, against one plain pass that sums both.</summary>
internal sealed class DenseBenchmark : IBenchmark
{
    private const int Size = 3000;

    private static readonly Dictionary<string, Func<Random, double>> Values = new()
    {
        ["integers"] = random => random.Next(100),
        ["hundredths"] = random => random.Next(1, 1001) / 100.0,
        ["fractions"] = random => random.NextDouble(),
    };

    private static readonly Dictionary<string, Func<double[,], double[,], Instance<int, int>>> Forms = new()
    {
        ["matrices"] = Instance.FromMatrices,
        ["functions"] = (left, right) => Instance.FromFunctions(Agents, Agents, (i, j) => left[i, j], (j, i) => right[j, i]),

        // The generator's code comes to this too, for a class whose valuation methods return doubles.
        ["doubles"] = (left, right) => Instance.FromDoubles(Agents, Agents, (i, j) => left[i, j], (j, i) => right[j, i]),
    };

    public string Name => "dense";

    public string Description => "Two double[3000, 3000] to Gale-Shapley, against a summing pass [matrices|functions|doubles]";

    private static IEnumerable<int> Agents => Enumerable.Range(0, Size);

    public void Run(string[] arguments)
    {
        if (arguments is [string form, string values])
        {
            Row(form, values);
            return;
        }

        Console.WriteLine("| Form | Values | Summing pass | First call | Ratio | Building | Later calls | Ratio | A copy |");
        Console.WriteLine("| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
        foreach (string chosen in arguments.Length > 0 ? arguments : [.. Forms.Keys])
        {
            Values.Keys.ToList().ForEach(kind => Measure.InNewProcess(Name, chosen, kind));
        }
    }

    private static void Row(string form, string values)
    {
        Random random = new(1);
        Func<Random, double> next = Values[values];
        (double[,] left, double[,] right) = (Fill(() => next(random)), Fill(() => next(random)));

        // The system's price for fresh memory, which a first call pays too and which differs much between machines.
        ((object, object) copies, double copy) = Measure.Time(() => (left.Clone(), right.Clone()));
        (double building, double first) = Time();
        GC.KeepAlive(copies);
        double later = Math.Min(Time().Total, Time().Total);
        double pass = form == "matrices"
            ? Measure.Best(5, () => Sum(left, right)).Seconds
            : Measure.Best(3, () => Sum((i, j) => left[i, j], (j, i) => right[j, i])).Seconds;
        Console.WriteLine(
            $"| {form} | {values} | {pass * 1000:F1} ms | {first * 1000:F0} ms | {first / pass:F1} | {building * 1000:F0} ms "
            + $"| {later * 1000:F0} ms | {later / pass:F1} | {copy * 1000:F0} ms |");

        (double Building, double Total) Time()
        {
            (Instance<int, int> instance, double built) = Measure.Time(() => Forms[form](left, right));
            return (built, built + Measure.Time(() => instance.Solve(new() { Method = Method.LeftProposing })).Seconds);
        }
    }

    private static double[,] Fill(Func<double> next)
    {
        double[,] matrix = new double[Size, Size];
        for (int cell = 0; cell < matrix.Length; cell++)
        {
            matrix[cell / Size, cell % Size] = next();
        }

        return matrix;
    }

    /// <summary>Asks both functions about every pair, as building an instance must.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Sum(Func<int, int, double> left, Func<int, int, double> right)
    {
        double sum = 0;
        for (int row = 0; row < Size; row++)
        {
            for (int column = 0; column < Size; column++)
            {
                sum += left(row, column) + right(column, row);
            }
        }

        return sum;
    }

    /// <summary>Reads both arrays in the order of memory, which is the quickest that a plain loop can be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Sum(double[,] left, double[,] right)
    {
        double sum = 0;
        for (int row = 0; row < Size; row++)
        {
            for (int column = 0; column < Size; column++)
            {
                sum += left[row, column] + right[row, column];
            }
        }

        return sum;
    }
}
