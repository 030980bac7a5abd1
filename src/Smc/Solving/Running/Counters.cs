using System.Diagnostics;

namespace Smc.Solving;

/// <summary>What a solve has spent so far. Any thread may add to it. No search reads it, so it never changes a result.</summary>
internal sealed class Counters
{
    private readonly List<(string Name, TimeSpan Time)> _phases = [];
    private long _nodes;
    private long _programs;
    private long _pivots;
    private TimeSpan? _firstImprovement;

    public void CountNodes(long nodes) => Interlocked.Add(ref _nodes, nodes);

    public void CountProgram(long pivots)
    {
        Interlocked.Increment(ref _programs);
        CountPivots(pivots);
    }

    public void CountPivots(long pivots) => Interlocked.Add(ref _pivots, pivots);

    /// <summary>Notes when an answer was improved. Only the first time is kept.</summary>
    public void NoteImprovement(TimeSpan elapsed)
    {
        lock (_phases)
        {
            _firstImprovement ??= elapsed;
        }
    }

    /// <summary>Times a phase until the result is disposed. Phases should not nest, or time is counted twice.</summary>
    public Phase Time(string name) => new(this, name, Stopwatch.GetTimestamp());

    public SolveStatistics Snapshot()
    {
        lock (_phases)
        {
            SolvePhase[] phases = [.. _phases.Select(phase => new SolvePhase(phase.Name, phase.Time))];
            return new SolveStatistics(
                Interlocked.Read(ref _nodes),
                Interlocked.Read(ref _programs),
                Interlocked.Read(ref _pivots),
                phases,
                _firstImprovement);
        }
    }

    private void Add(string name, TimeSpan time)
    {
        lock (_phases)
        {
            int index = _phases.FindIndex(phase => phase.Name == name);
            if (index < 0)
            {
                _phases.Add((name, time));
            }
            else
            {
                _phases[index] = (name, _phases[index].Time + time);
            }
        }
    }

    /// <summary>A phase that is being timed.</summary>
    internal readonly struct Phase(Counters counters, string name, long start) : IDisposable
    {
        public void Dispose() => counters.Add(name, Stopwatch.GetElapsedTime(start));
    }
}
