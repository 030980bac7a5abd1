using System.Diagnostics;
using Smc.Core;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>A rigorous upper bound on the answers in a domain, from the multipliers of a solved relaxation.</summary>
/// <remarks>
/// <para>
/// Method. Each cover, cut, capacity and row of a goal is moved into the objective, times its multiplier. What remains
/// separates. Every agent picks the allowed level with the highest coefficient, and <see cref="PairPricing"/> picks the weights.
/// The bound is the sum of those choices and a constant.
/// </para>
/// <para>
/// Invariant. The bound holds for any non-negative multipliers, because it ranges over every pair of the market and every
/// operation is rounded up. Missing columns and a faulty back end can make it weak, but not wrong.
/// </para>
/// <para>Cost. One pass over the market's pairs, and for each agent its levels times its rows.</para>
/// <para>
/// Source. Geoffrion, "Lagrangean relaxation for integer programming", 1974. For the rounding, Neumaier and Shcherbina, "Safe
/// bounds in linear and mixed-integer linear programming", 2004.
/// </para>
/// </remarks>
internal sealed class LagrangianBound
{
    private const int NewColumnsPerAgent = 2;

    // For each agent, the allowed thresholds in ascending order with their coefficients, and the highest of those coefficients.
    private readonly (Key Key, double Coefficient)[][] _levels;
    private readonly double[] _bestCoefficients;

    public LagrangianBound(Problem problem, Relaxation relaxation, Domain domain)
    {
        LagrangianCoefficients coefficients = new(problem.Market);
        double constant = relaxation.Matchings.Dualise(coefficients);
        foreach (Cover cover in relaxation.Covers.Where(cover => cover.Value > 0))
        {
            constant = Outward.Sum(constant, -cover.Value);
            if (problem.Market.BothHaveSeats(cover.Left, cover.Right))
            {
                coefficients.AddToPair(cover.Pair, cover.Value);
            }
        }

        foreach (Cut cut in relaxation.Cuts.Where(cut => cut.Value > 0))
        {
            constant = Outward.Sum(constant, Outward.Product(cut.Value, -cut.LowerBound));
            foreach (CutPart part in cut.Parts)
            {
                coefficients.AddRamp(part.Agent, cut.Value, part.Ramp, exceptPair: cut.Pair);
            }

            if (cut.Pair >= 0)
            {
                coefficients.AddToPair(cut.Pair, Outward.Product(cut.Value, cut.PairCoefficient));
            }
        }

        PairPricing pricing = PairPricing.Of(problem, relaxation.Matchings, coefficients, NewColumnsPerAgent);
        _levels = [.. relaxation.Agents.Select((block, agent) => PriceLevels(block, domain.LowerBounds[agent]))];
        _bestCoefficients = [.. _levels.Select(levels => levels.Max(level => level.Coefficient))];
        Bound = Outward.Sum([constant, pricing.Contribution, .. _bestCoefficients]);
        EnteringPairs = pricing.EnteringPairs;
    }

    /// <summary>No answer in the domain is worth more.</summary>
    public double Bound { get; }

    /// <summary>The pairs without a column that have the highest reduced costs.</summary>
    public int[] EnteringPairs { get; }

    /// <summary>
    /// Reduced-cost fixing. It removes from the domain each agent's lowest and highest thresholds that cannot lead above the
    /// objective cutoff. Returns a bound on the answers that were removed, or 0 if there are none.
    /// </summary>
    public double FixByReducedCost(Domain domain, double objectiveCutoff)
    {
        Debug.Assert(Bound > objectiveCutoff, "The domain cannot be pruned outright, so every agent keeps its best level.");
        double removedBound = 0;
        for (int agent = 0; agent < _levels.Length; agent++)
        {
            // If the agent's threshold is fixed at one level, the bound has that level's coefficient in place of the best.
            (Key Key, double Coefficient)[] levels = _levels[agent];
            double withoutAgent = Outward.Sum(Bound, -_bestCoefficients[agent]);
            double[] bounds = Array.ConvertAll(levels, level => Outward.Sum(withoutAgent, level.Coefficient));
            int firstKept = Array.FindIndex(bounds, bound => bound > objectiveCutoff);
            int lastKept = Array.FindLastIndex(bounds, bound => bound > objectiveCutoff);
            domain.RequireThresholdAtLeast(agent, levels[firstKept].Key);
            if (lastKept + 1 < levels.Length)
            {
                domain.RequireThresholdBelow(agent, levels[lastKept + 1].Key);
            }

            for (int level = 0; level < levels.Length; level++)
            {
                if (level < firstKept || level > lastKept)
                {
                    removedBound = Math.Max(removedBound, bounds[level]);
                }
            }
        }

        return removedBound;
    }

    /// <summary>
    /// The coefficient of each of an agent's allowed thresholds, rounded up. It is the sum of the multipliers of the covers that
    /// the threshold meets, less each cut's multiplier times the threshold's requirement in that cut.
    /// </summary>
    private static (Key Key, double Coefficient)[] PriceLevels(AgentBlock block, Key lowerBound)
    {
        List<(Key Key, double Coefficient)> priced = lowerBound.IsPositive ? [] : [(Key.Zero, 0)];
        foreach (Level level in block.Levels)
        {
            if (!level.IsAllowed)
            {
                continue;
            }

            double coefficient = 0;
            foreach ((CutPart part, Cut cut) in block.Cuts)
            {
                if (cut.Value > 0)
                {
                    coefficient = Outward.Sum(coefficient, Outward.Product(cut.Value, -part.Requirement(level.RequiredUtility)));
                }
            }

            foreach ((Key key, Cover cover) in block.Covers)
            {
                if (cover.Value > 0 && key <= level.Key)
                {
                    coefficient = Outward.Sum(coefficient, cover.Value);
                }
            }

            priced.Add((level.Key, coefficient));
        }

        Debug.Assert(priced.Count > 0 && priced[0].Key == lowerBound, "The lowest allowed threshold always has a level.");
        return [.. priced];
    }
}
