using Smc.Core;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>The rows and variables of a <see cref="Relaxation"/> that involve one agent.</summary>
internal sealed class AgentBlock(List<(Key Key, Column Column)> columns)
{
    /// <summary>The columns of the agent's pairs, each with the key of the agent's valuation of that pair.</summary>
    public List<(Key Key, Column Column)> Columns => columns;

    /// <summary>The covers of the agent's pairs, each with the key of the agent's valuation of that pair.</summary>
    public List<(Key Key, Cover Cover)> Covers { get; } = [];

    /// <summary>The agent's levels, in ascending order of their keys.</summary>
    public List<Level> Levels { get; } = [];

    /// <summary>The cuts that involve the agent, each with the agent's part of it.</summary>
    public List<(CutPart Part, Cut Cut)> Cuts { get; } = [];

    /// <summary>The index of the agent's <see cref="ConvexityRow"/>, or -1 until it has a level or a cut.</summary>
    public int ConvexityRowIndex { get; set; } = -1;

    /// <summary>The index of the agent's <see cref="ElasticVariable"/>, which is added with its convexity row.</summary>
    public int ElasticIndex { get; set; }

    /// <summary>Whether the domain that was solved last rules out a threshold of 0, so that the levels add up to 1.</summary>
    public bool HasPositiveThreshold { get; set; }

    /// <summary>Whether the last solution uses the elastic variable, and so violates one of the agent's rows.</summary>
    public bool IsViolated { get; set; }

    /// <summary>The range of the agent's seat quantile in the domain that was solved last.</summary>
    public QuantileRange Quantiles { get; set; } = QuantileRange.Any;

    /// <summary>The total share of the levels at this key or above, in the last solution.</summary>
    public double ShareAtLeast(Key key)
    {
        double share = 0;
        for (int i = Levels.Count - 1; i >= 0 && Levels[i].Key >= key; i--)
        {
            share += Levels[i].Value;
        }

        return share;
    }

    /// <summary>The covers with a positive multiplier whose keys lie above one key and up to another.</summary>
    public (Key Key, Cover Cover)[] BindingCovers(Key above, Key upTo) =>
        [.. Covers.Where(cover => cover.Cover.Value > 0 && cover.Key > above && cover.Key <= upTo)];

    /// <summary>The highest key at which <see cref="ShareAtLeast"/> is at least this share, or 0 if there is none.</summary>
    public Key HighestLevelReached(double share)
    {
        double missing = share;
        for (int i = Levels.Count - 1; i >= 0; i--)
        {
            missing -= Levels[i].Value;
            if (missing <= 0)
            {
                return Levels[i].Key;
            }
        }

        return Key.Zero;
    }
}
