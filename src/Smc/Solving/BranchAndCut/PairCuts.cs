using Smc.Core;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// Separates the cuts on one heavy pair. A cover lets each agent meet half of it, and a weight of ½ on the pair itself then
/// pays for both halves. In a stable matching one agent must cover the pair alone, and the pair's weight helps only that agent.
/// </summary>
/// <remarks>
/// Each agent's <see cref="CutPart"/> is scaled so that it is never negative, and so that it reaches 1, with the help of the
/// pair's own weight, if that agent covers the pair. The cut says that the two parts, plus that help counted only once, are at
/// least 1. docs/internals/solver.md has the formula and its proof.
/// </remarks>
internal static class PairCuts
{
    /// <summary>For each heavy pair with a fractional weight, the cut from its agents' weakest parts, if violated.</summary>
    public static IEnumerable<Cut> Violated(Problem problem, Relaxation relaxation)
    {
        Market market = problem.Market;
        IEnumerable<Column> fractional = relaxation.Matchings.Columns
            .Where(column => column.Value is > Tolerances.Integrality and < 1 - Tolerances.Integrality);
        foreach (Column column in fractional.Where(column => problem.Question.NeedsStability && market.IsHeavy(column.Pair)))
        {
            if (WeakestPart(problem, relaxation, column.Left, column) is { } left
                && WeakestPart(problem, relaxation, column.Right, column) is { } right)
            {
                // If both agents have several seats, a weight of 1 must satisfy the cut though neither covers the pair.
                double least = market.BothHaveSeats(column.Left, column.Right) ? 1 : 0;
                double coefficient = Math.Max(Math.Max(left.PairCoefficient, right.PairCoefficient), least);
                if (left.WithoutPair + right.WithoutPair + (coefficient * column.Value) < 1 - Tolerances.Violation)
                {
                    yield return new Cut([left.Part, right.Part], lowerBound: 1)
                    {
                        Pair = column.Pair,
                        PairCoefficient = coefficient,
                    };
                }
            }
        }
    }

    /// <summary>
    /// Of the parts that an agent could have in this pair's cut, the one with the lowest value at the relaxation's solution.
    /// Returns null if there is none, or if the agent's rows are violated already.
    /// </summary>
    private static EvaluatedPart? WeakestPart(Problem problem, Relaxation relaxation, int agent, Column column)
    {
        if (relaxation.Agents[agent].IsViolated)
        {
            return null;
        }

        AgentSupport support = new(relaxation.Agents[agent]);
        Key key = problem.Market.KeyTo(agent, column.Pair);
        double utilityToCover = problem.RequiredUtility(key);
        double valuation = problem.Market.Scale.Above(key);
        int seats = problem.Market.Capacity(agent);
        double top = problem.Units.OfAgent[agent];
        EvaluatedPart? weakest = null;
        foreach (double from in support.RampStarts.Where(start => utilityToCover - start > Tolerances.Depth * (top - start)))
        {
            // To cover the pair, the agent's valuations must exceed the ramp's start by this much in all.
            double excessToCover = seats * (utilityToCover - from);
            double slope = Outward.Up(1 / excessToCover, 3);
            KeepIfWeaker(new CutPart(
                agent,
                new Ramp(slope, from),
                requiredUtility => Outward.Down(slope * seats * Math.Max(0, requiredUtility - valuation), 3)));

            // One period with a partner at this cap brings the part to 1, so no partner needs to count for more.
            if (problem.Question.Periods is { } periods)
            {
                double cap = Outward.Up(from + (periods * excessToCover), 4);
                if (cap < top)
                {
                    KeepIfWeaker(new CutPart(agent, new Ramp(slope, from, cap), _ => 0));
                }
            }
        }

        return weakest;

        void KeepIfWeaker(CutPart part)
        {
            double coefficient = Outward.Up(part.Ramp.At(valuation), 2);
            double ofPair = coefficient * column.Value;
            double withoutPair = support.SumOverPairs(part.Ramp) - ofPair - support.MeanOverLevels(part.Requirement);
            if (weakest is null || withoutPair + ofPair < weakest.WithoutPair + (weakest.PairCoefficient * column.Value))
            {
                weakest = new EvaluatedPart(part, withoutPair, coefficient);
            }
        }
    }

    /// <summary>One agent's part, its value without the cut's own pair, and what a unit of that pair's weight adds.</summary>
    private sealed record EvaluatedPart(CutPart Part, double WithoutPair, double PairCoefficient);
}
