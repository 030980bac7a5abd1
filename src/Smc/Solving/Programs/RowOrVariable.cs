namespace Smc.Solving.Programs;

/// <summary>A row or a variable of a floating-point program, with its value in the last solution.</summary>
internal abstract class RowOrVariable
{
    /// <summary>Its index among the rows, or among the variables, of the back end's program.</summary>
    public int Index { get; set; }

    /// <summary>A variable's value, or a row's multiplier in the question's units. It is never negative.</summary>
    public double Value { get; private set; }

    /// <summary>The number of the last solve in which its value was positive, or else of the last before it was added.</summary>
    public long LastUsed { get; set; }

    /// <summary>Stores the value from a solve. One that is negative, absurdly small or large, or NaN becomes 0.</summary>
    public void Record(double value, long solve)
    {
        Value = Outward.Multiplier(value);
        if (Value > 0)
        {
            LastUsed = solve;
        }
    }
}

/// <summary>The variable for the weight of a pair. Its left and its right agent are given by their numbers as agents.</summary>
internal sealed class Column(int pair, int left, int right) : RowOrVariable
{
    public int Pair => pair;

    public int Left => left;

    public int Right => right;

    /// <summary>The periods that the pair may have, or null if only its agents' capacities limit it.</summary>
    public PeriodRange? Range { get; set; }
}
