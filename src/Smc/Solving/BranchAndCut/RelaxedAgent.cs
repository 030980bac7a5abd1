using Smc.Core;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>The parts of the relaxation that belong to one agent, each with the key of its valuation.</summary>
internal sealed class RelaxedAgent(List<(Key Key, Column Column)> columns)
{
    public List<(Key Key, Column Column)> Columns => columns;

    public List<(Key Key, Cover Cover)> Covers { get; } = [];

    /// <summary>In ascending order.</summary>
    public List<Level> Levels { get; } = [];

    public List<(Surplus Surplus, Cut Cut)> Cuts { get; } = [];

    /// <summary>The row that adds up the levels, or -1 until there is one.</summary>
    public int ShareRow { get; set; } = -1;

    /// <summary>
    /// The variable that lets its cuts and covers fall short at a price, so that the program is always feasible.
    /// </summary>
    public int ShortfallVariable { get; set; }

    public bool HasFloor { get; set; }

    public bool IsShort { get; set; }

    /// <summary>The range of its pivot in the region that was solved last.</summary>
    public PivotRange Pivots { get; set; } = PivotRange.Any;

    /// <summary>The share with which the threshold is at least this key.</summary>
    public double ShareFrom(Key key)
    {
        double share = 0;
        for (int i = Levels.Count - 1; i >= 0 && Levels[i].Key >= key; i--)
        {
            share += Levels[i].Value;
        }

        return share;
    }

    /// <summary>Its covers that have a multiplier, at keys above one and up to another.</summary>
    public (Key Key, Cover Cover)[] BindingCovers(Key above, Key upTo) =>
        [.. Covers.Where(cover => cover.Cover.Value > 0 && cover.Key > above && cover.Key <= upTo)];

    /// <summary>The highest key that the threshold reaches with at least this share, or 0.</summary>
    public Key HighestLevelWith(double share)
    {
        for (int i = Levels.Count - 1; i >= 0; i--)
        {
            if ((share -= Levels[i].Value) <= 0)
            {
                return Levels[i].Key;
            }
        }

        return Key.Zero;
    }
}
