using System.Diagnostics;

namespace Smc.Benchmarks;

/// <summary>Time and memory of one call.</summary>
internal static class Measure
{
    public static (T Result, double Seconds) Time<T>(Func<T> call)
    {
        GC.Collect();
        long start = Stopwatch.GetTimestamp();
        T result = call();
        return (result, Stopwatch.GetElapsedTime(start).TotalSeconds);
    }

    public static (T Result, double Seconds) Best<T>(int runs, Func<T> call) => Enumerable.Range(0, runs).Select(_ => Time(call)).MinBy(run => run.Seconds);

    /// <summary>The managed memory that the result keeps alive.</summary>
    public static (T Result, long Bytes) Held<T>(Func<T> call)
    {
        long before = GC.GetTotalMemory(forceFullCollection: true);
        T result = call();
        return (result, GC.GetTotalMemory(forceFullCollection: true) - before);
    }

    /// <summary>How to start this program, whether it was itself started directly or by <c>dotnet</c>.</summary>
    public static ProcessStartInfo ThisProgram(params string[] arguments)
    {
        string host = Environment.ProcessPath!;
        string[] assembly = Path.GetFileNameWithoutExtension(host) == "dotnet" ? [typeof(Measure).Assembly.Location] : [];
        return new ProcessStartInfo(host, [.. assembly, .. arguments]);
    }

    /// <summary>Runs this program again, so that nothing is compiled yet and the peak of memory is that run's alone.</summary>
    public static void InNewProcess(params string[] arguments)
    {
        using Process process = Process.Start(ThisProgram(arguments))!;
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"The run '{string.Join(' ', arguments)}' failed.");
        }
    }
}
