namespace Smc.Exact;

/// <summary>A variable or a row of the relaxation, with what the last solve said of it.</summary>
internal abstract class Element
{
    /// <summary>Its number in the back end's program.</summary>
    public int Index { get; set; }

    /// <summary>A variable's value, or a row's multiplier in units of welfare. It is never negative.</summary>
    public double Value { get; set; }

    /// <summary>The last solve in which it had a value.</summary>
    public long LastUsed { get; set; }
}

/// <summary>The weight of a pair.</summary>
internal sealed class Column(int pair, int left, int right) : Element
{
    public int Pair => pair;

    public int Left => left;

    public int Right => right;
}

/// <summary>The share with which an agent's threshold is this key. An agent's shares add up to at most 1, the rest being threshold 0.</summary>
internal sealed class Level(double key) : Element
{
    public double Key => key;

    public bool IsOpen { get; set; } = true;
}

/// <summary>
/// One agent's part of a <see cref="Cut"/>: Factor × (what it receives above <see cref="ReceivedFrom"/>, less what its
/// threshold promises its seats above <see cref="PromisedFrom"/>).
/// </summary>
internal readonly record struct Surplus(int Agent, double Factor, double ReceivedFrom, double PromisedFrom)
{
    public double Received(double key) => key > ReceivedFrom ? Factor * (key - ReceivedFrom) : 0;

    public double Promised(double utility) => utility > PromisedFrom ? Factor * (utility - PromisedFrom) : 0;
}

/// <summary>The row: the surpluses, less <see cref="Discount"/> times the weight of <see cref="Pair"/>, are at least <see cref="Least"/>.</summary>
internal sealed class Cut(Surplus[] surpluses, double least = 0, int pair = -1, double discount = 0) : Element
{
    public Surplus[] Surpluses => surpluses;

    public double Least => least;

    public int Pair => pair;

    public double Discount => discount;
}

/// <summary>The row: a heavy pair's agents together are content with it for a share of at least 1.</summary>
internal sealed class Cover(int pair, int left, int right) : Element
{
    public int Pair => pair;

    public int Left => left;

    public int Right => right;
}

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
