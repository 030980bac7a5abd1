using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The cuts on one agent: on any ramp, its pairs receive what its <see cref="SeatModel"/> says that its threshold needs.
/// </summary>
internal static class StopLossCuts
{
    /// <summary>The cut for one ramp, scaled by the ramp's width so that it tells apart near-ties at the top.</summary>
    public static Cut Create(Problem problem, int agent, PivotRange pivots, double from, double cap, double leastSeat = 0)
    {
        SeatModel seats = SeatModel.Of(problem, agent, pivots, leastSeat);
        double width = Math.Min(cap, problem.Units.OfAgent[agent]) - from;
        Ramp ramp = new(1 / width, from, cap);
        double least = Scaled(promise: 0);
        return new Cut([new Surplus(agent, ramp, promise => -Outward.Sum(least, -Scaled(promise)))], least) { Scope = pivots };

        double Scaled(double promise) => Outward.Down(ramp.Slope * seats.LeastReceived(from, cap, promise), 1);
    }

    /// <summary>Each agent's most violated cut, given what the goals promise each agent's seats.</summary>
    public static IEnumerable<Cut> Violated(Problem problem, Relaxation relaxation, double[] leastSeats)
    {
        for (int agent = 0; agent < relaxation.Agents.Length; agent++)
        {
            RelaxedAgent parts = relaxation.Agents[agent];
            bool owesAnything = parts.Levels.Exists(level => level.Value > 0) || leastSeats[agent] > 0;
            if (owesAnything && !parts.IsShort && MostViolated(problem, agent, parts, leastSeats[agent]) is { } cut)
            {
                yield return cut;
            }
        }
    }

    private static Cut? MostViolated(Problem problem, int agent, RelaxedAgent parts, double leastSeat)
    {
        Holding holding = new(parts);
        SeatModel seats = SeatModel.Of(problem, agent, parts.Pivots, leastSeat);
        double top = problem.Units.OfAgent[agent];
        (double Violation, double From, double Cap) worst = (Tolerances.Feasibility * seats.Averaged, -1, 0);
        foreach (double from in holding.Points.Where(point => point < top))
        {
            foreach (double cap in Caps(seats, holding, from, top))
            {
                double needed = holding.Expected(promise => seats.LeastReceived(from, cap, promise));
                double violation = (needed - holding.Received(new Ramp(1, from, cap))) / (Math.Min(cap, top) - from);
                bool isNeeded = cap >= seats.Top;
                if (violation > worst.Violation && (isNeeded || violation > Tolerances.Violation))
                {
                    worst = (violation, from, cap);
                }
            }
        }

        return worst.From < 0 ? null : Create(problem, agent, parts.Pivots, worst.From, worst.Cap, leastSeat);
    }

    /// <summary>
    /// The ends of a ramp at which the cut can be most violated. By the average seat and any fraction, a cap never helps.
    /// </summary>
    private static IEnumerable<double> Caps(SeatModel seats, Holding holding, double from, double top)
    {
        if (seats.Top > from)
        {
            yield return seats.Top < top ? seats.Top : double.PositiveInfinity;
        }

        // Each level's promise, and what it leaves for the last period once the others are at the top.
        IEnumerable<double> pivots = seats.IsWorst ? holding.Promises.Append(seats.LeastPivot) : [];
        IEnumerable<double> lastPeriods = seats.Periods == 0 || seats.Top <= from ? [] : holding.Promises
            .Append(seats.LeastSeat)
            .Where(promise => promise > from)
            .Select(promise => from + (seats.Averaged * (double)seats.Periods * (promise - from) % (seats.Top - from)));
        double leastWidth = Tolerances.Depth * (top - from);
        foreach (double cap in pivots.Concat(lastPeriods).Where(cap => cap < seats.Top && cap - from > leastWidth))
        {
            yield return cap;
        }
    }
}
