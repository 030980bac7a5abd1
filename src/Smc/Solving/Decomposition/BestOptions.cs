using System.Runtime.CompilerServices;

namespace Smc.Solving.Decomposition;

/// <summary>The few options with the highest scores among those that it is shown, highest first.</summary>
internal sealed class BestOptions(int capacity)
{
    private readonly (double Score, int Option)[] _sorted = new (double, int)[capacity];
    private int _wanted;
    private int _count;

    /// <summary>What a score must exceed to get in.</summary>
    public double Least { get; private set; }

    public bool IsFull => _count == _wanted;

    public ReadOnlySpan<(double Score, int Option)> Sorted => _sorted.AsSpan(0, _count);

    /// <summary>Empties it, and sets how many options it is to keep and the score that they must exceed.</summary>
    public void Clear(int wanted, double least = double.NegativeInfinity)
    {
        _wanted = wanted;
        _count = 0;
        Least = least;
    }

    /// <summary>Keeps the option if it is among the best, and returns whether it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(double score, int option)
    {
        if (score <= Least)
        {
            return false;
        }

        _count = Math.Min(_count + 1, _wanted);
        int place = _count - 1;
        for (; place > 0 && _sorted[place - 1].Score < score; place--)
        {
            _sorted[place] = _sorted[place - 1];
        }

        _sorted[place] = (score, option);
        Least = IsFull ? _sorted[_count - 1].Score : Least;
        return true;
    }
}
