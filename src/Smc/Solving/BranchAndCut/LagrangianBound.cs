using Smc.Core;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// What the multipliers of a solved <see cref="Relaxation"/> prove. The bound is computed here, over every pair of the
/// market and rounded outwards. It holds for any non-negative multipliers, so for missing columns and a faulty back end too.
/// </summary>
internal sealed class LagrangianBound
{
    private const int NewColumnsPerAgent = 2;

    // For each agent, the thresholds that the region allows with what each adds to the bound, and the most of those.
    private readonly (Key Key, double Worth)[][] _levels;
    private readonly double[] _best;

    public LagrangianBound(Problem problem, Relaxation relaxation, Region region)
    {
        Earnings earnings = new(problem.Market);
        double constant = relaxation.Matchings.Relax(earnings);
        foreach (Cover cover in relaxation.Covers.Where(cover => cover.Value > 0))
        {
            constant = Outward.Sum(constant, -cover.Value);
            if (problem.Market.BothHaveSeats(cover.Left, cover.Right))
            {
                earnings.AddOwn(cover.Pair, cover.Value);
            }
        }

        foreach (Cut cut in relaxation.Cuts.Where(cut => cut.Value > 0))
        {
            constant = Outward.Sum(constant, Outward.Product(cut.Value, -cut.Least));
            foreach (Surplus surplus in cut.Surpluses)
            {
                earnings.Add(surplus.Agent, cut.Value, surplus.Received, exceptPair: cut.Pair);
            }

            if (cut.Pair >= 0)
            {
                earnings.AddOwn(cut.Pair, Outward.Product(cut.Value, cut.PairFactor));
            }
        }

        PairPricing pairs = PairPricing.Of(problem, relaxation.Matchings, earnings, NewColumnsPerAgent);
        _levels = [.. relaxation.Agents.Select((parts, agent) => PriceLevels(parts, region.Floors[agent]))];
        _best = [.. _levels.Select(levels => levels.Max(level => level.Worth))];
        Bound = Outward.Sum([constant, pairs.Gain, .. _best]);
        Attractive = pairs.Attractive;
    }

    /// <summary>No answer in the region is worth more.</summary>
    public double Bound { get; }

    /// <summary>The missing pairs that would raise the objective most.</summary>
    public int[] Attractive { get; }

    /// <summary>
    /// Cuts from the region each agent's lowest and highest thresholds that cannot lead above a cutoff below
    /// <see cref="Bound"/>. Returns a bound on what was cut.
    /// </summary>
    public double Narrow(Region region, double cutoff)
    {
        double lost = 0;
        for (int agent = 0; agent < _levels.Length; agent++)
        {
            // With one agent's choice fixed, the bound has that level's worth in place of the best.
            (Key Key, double Worth)[] levels = _levels[agent];
            double others = Outward.Sum(Bound, -_best[agent]);
            double[] bounds = Array.ConvertAll(levels, level => Outward.Sum(others, level.Worth));
            int first = Array.FindIndex(bounds, bound => bound > cutoff);
            int last = Array.FindLastIndex(bounds, bound => bound > cutoff);
            region.AtLeast(agent, levels[first].Key);
            if (last + 1 < levels.Length)
            {
                region.Below(agent, levels[last + 1].Key);
            }

            for (int level = 0; level < levels.Length; level++)
            {
                lost = level < first || level > last ? Math.Max(lost, bounds[level]) : lost;
            }
        }

        return lost;
    }

    /// <summary>For each of the agent's allowed thresholds, what its covers pay less what it owes its cuts, rounded up.</summary>
    private static (Key Key, double Worth)[] PriceLevels(RelaxedAgent parts, Key floor)
    {
        List<(Key Key, double Worth)> worths = floor.IsPositive ? [] : [(Key.Zero, 0)];
        foreach (Level level in parts.Levels)
        {
            if (!level.IsOpen)
            {
                continue;
            }

            double worth = 0;
            foreach ((Surplus surplus, Cut cut) in parts.Cuts)
            {
                worth = cut.Value > 0 ? Outward.Sum(worth, Outward.Product(cut.Value, -surplus.Owed(level.Promise))) : worth;
            }

            foreach ((Key key, Cover cover) in parts.Covers)
            {
                worth = cover.Value > 0 && key <= level.Key ? Outward.Sum(worth, cover.Value) : worth;
            }

            worths.Add((level.Key, worth));
        }

        return [.. worths];
    }
}
