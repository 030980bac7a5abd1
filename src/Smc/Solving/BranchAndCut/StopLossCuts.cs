using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>Separates the cuts that tie one agent's weights to its levels.</summary>
/// <remarks>
/// <para>
/// If an agent with one seat must have utility L, then for any t ≥ 0 its valuations exceed t by at least L − t on average. The
/// cut says so for the mean over the agent's levels. The name is from insurance, where the expected excess over t is the
/// stop-loss premium. <see cref="SeatModel"/> gives the right-hand side for several seats, periods and a cap on the excess.
/// </para>
/// <para>
/// For example, let a level that requires 10 have a share of ½, and let the agent spend all of its time with a partner worth 5.
/// The cut at t = 0 holds, since 5 ≥ ½ × 10. The cut at t = 5 is violated, since 0 &lt; ½ × (10 − 5).
/// </para>
/// </remarks>
internal static class StopLossCuts
{
    /// <summary>
    /// The cut for the ramp between two valuations. It is divided by the ramp's width, so that the back end can tell apart
    /// valuations that nearly tie at the top of the agent's list.
    /// </summary>
    public static Cut Create(Problem problem, int agent, QuantileRange quantiles, double from, double cap, double goalUtility = 0)
    {
        SeatModel seats = SeatModel.Of(problem, agent, quantiles, goalUtility);
        double width = Math.Min(cap, problem.Units.OfAgent[agent]) - from;
        Ramp ramp = new(1 / width, from, cap);

        // What holds even at threshold 0 is the row's lower bound. A level requires the rest, which is rounded down.
        double lowerBound = LeastSum(requiredUtility: 0);
        CutPart part = new(agent, ramp, requiredUtility => -Outward.Sum(lowerBound, -LeastSum(requiredUtility)));
        return new Cut([part], lowerBound) { Scope = quantiles };

        double LeastSum(double requiredUtility) => Outward.Down(ramp.Slope * seats.LeastRampSum(from, cap, requiredUtility), 1);
    }

    /// <summary>Each agent's most violated cut, given the utility that the goals require of each agent's seats.</summary>
    public static IEnumerable<Cut> Violated(Problem problem, Relaxation relaxation, double[] goalUtilities)
    {
        for (int agent = 0; agent < relaxation.Agents.Length; agent++)
        {
            AgentBlock block = relaxation.Agents[agent];
            bool hasRequirement = block.Levels.Exists(level => level.Value > 0) || goalUtilities[agent] > 0;
            if (hasRequirement && !block.IsViolated && MostViolated(problem, agent, block, goalUtilities[agent]) is { } cut)
            {
                yield return cut;
            }
        }
    }

    private static Cut? MostViolated(Problem problem, int agent, AgentBlock block, double goalUtility)
    {
        AgentSupport support = new(block);
        SeatModel seats = SeatModel.Of(problem, agent, block.Quantiles, goalUtility);
        double top = problem.Units.OfAgent[agent];
        double largestViolation = Tolerances.Feasibility * seats.JudgedSeats;
        Ramp? best = null;
        foreach (double from in support.RampStarts.Where(start => start < top))
        {
            foreach (double cap in CapsToTry(seats, support, from, top))
            {
                Ramp ramp = new(1, from, cap);
                double required = support.MeanOverLevels(requiredUtility => seats.LeastRampSum(from, cap, requiredUtility));
                double violation = (required - support.SumOverPairs(ramp)) / (Math.Min(cap, top) - from);

                // A cut with a cap below the top only strengthens the relaxation, so it must be violated enough to pay its way.
                bool isOptional = cap < seats.Top;
                if (violation > largestViolation && (!isOptional || violation > Tolerances.Violation))
                {
                    largestViolation = violation;
                    best = ramp;
                }
            }
        }

        return best is { } chosen ? Create(problem, agent, block.Quantiles, chosen.From, chosen.Cap, goalUtility) : null;
    }

    /// <summary>
    /// The caps at which a cut from this start can be most violated. A cap below the top helps only with periods or a worst seat.
    /// </summary>
    private static IEnumerable<double> CapsToTry(SeatModel seats, AgentSupport support, double from, double top)
    {
        if (seats.Top > from)
        {
            yield return seats.Top < top ? seats.Top : double.PositiveInfinity;
        }

        // For a worst seat, the lowest quantile that each level or the domain allows.
        IEnumerable<double> quantiles = seats.JudgesByWorst ? support.RequiredUtilities.Append(seats.LeastQuantile) : [];

        // With periods, the valuation that each requirement needs in its last period once the others are at the top.
        IEnumerable<double> lastPeriods = seats.Periods == 0 || seats.Top <= from ? [] : support.RequiredUtilities
            .Append(seats.GoalUtility)
            .Where(required => required > from)
            .Select(required => from + (seats.JudgedSeats * (double)seats.Periods * (required - from) % (seats.Top - from)));
        double leastWidth = Tolerances.Depth * (top - from);
        foreach (double cap in quantiles.Concat(lastPeriods).Where(cap => cap < seats.Top && cap - from > leastWidth))
        {
            yield return cap;
        }
    }
}
