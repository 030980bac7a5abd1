namespace Smc.Solving.Programs;

/// <summary>A variable or a row of a program, with what the last solve said of it.</summary>
internal abstract class Element
{
    /// <summary>Its number in the back end's program.</summary>
    public int Index { get; set; }

    /// <summary>A variable's value, or a row's multiplier in units of the objective. It is never negative.</summary>
    public double Value { get; private set; }

    /// <summary>The last solve in which it had a value, or else the one before it was added.</summary>
    public long LastUsed { get; set; }

    public void Record(double value, long solve)
    {
        Value = Outward.Multiplier(value);
        LastUsed = Value > 0 ? solve : LastUsed;
    }
}

/// <summary>The weight of a pair.</summary>
internal sealed class Column(int pair, int left, int right) : Element
{
    public int Pair => pair;

    public int Left => left;

    public int Right => right;

    /// <summary>The periods that it may have, or null if only its agents' capacities limit it.</summary>
    public PeriodRange? Range { get; set; }
}
