namespace Smc.Exact;

/// <summary>The parts of the relaxation that belong to one agent, each with the key of its valuation.</summary>
internal sealed class RelaxedAgent
{
    public List<(double Key, Column Column)> Columns { get; } = [];

    public List<(double Key, Cover Cover)> Covers { get; } = [];

    /// <summary>In ascending order.</summary>
    public List<Level> Levels { get; } = [];

    public List<(Surplus Surplus, Cut Cut)> Cuts { get; } = [];

    /// <summary>The row that adds up the levels, or -1 until there is one.</summary>
    public int ShareRow { get; set; } = -1;

    /// <summary>The variable that lets the stop-loss rows fall short at a price, so that the program is always feasible.</summary>
    public int ShortfallVariable { get; set; }

    public bool HasFloor { get; set; }

    public bool IsShort { get; set; }

    /// <summary>The price of one of its seats, in units of welfare.</summary>
    public double Price { get; set; }

    /// <summary>The share with which the threshold is at least this key.</summary>
    public double ShareFrom(double key)
    {
        double share = 0;
        for (int i = Levels.Count - 1; i >= 0 && Levels[i].Key >= key; i--)
        {
            share += Levels[i].Value;
        }

        return share;
    }

    /// <summary>The highest key that the threshold reaches with at least this share, or 0.</summary>
    public double HighestLevelWith(double share)
    {
        for (int i = Levels.Count - 1; i >= 0; i--)
        {
            if ((share -= Levels[i].Value) <= 0)
            {
                return Levels[i].Key;
            }
        }

        return 0;
    }

    /// <summary>The weighted sum of what its pairs are worth above a point, over all seats.</summary>
    public double ReceivedAbove(double point)
    {
        double sum = 0;
        foreach ((double key, Column column) in Columns)
        {
            sum += key > point ? column.Value * (key - point) : 0;
        }

        return sum;
    }

    /// <summary>What its threshold, on average, promises a seat above a point, if a seat is promised this share of a valuation.</summary>
    public double PromisedAbove(double point, double share)
    {
        double sum = 0;
        foreach (Level level in Levels)
        {
            sum += level.Key * share > point ? level.Value * ((level.Key * share) - point) : 0;
        }

        return sum;
    }
}
