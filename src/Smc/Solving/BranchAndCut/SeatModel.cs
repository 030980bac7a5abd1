using Smc.Core;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The right-hand side of an agent's <see cref="StopLossCuts"/>. It is the one place where the seat rule and the periods enter
/// those cuts. docs/internals/solver.md has the proofs.
/// </summary>
/// <remarks>
/// The <em>judged seats</em> are those whose mean must reach the required utility: all of them, or only the worst.
/// </remarks>
/// <param name="Seats">The agent's capacity.</param>
/// <param name="JudgesByWorst">Whether it has several seats and judges by the worst.</param>
/// <param name="Periods">The number of periods, or 0 if weights may be any fractions.</param>
/// <param name="LeastQuantile">A lower bound on its seat quantile.</param>
/// <param name="Top">An upper bound on the valuations in the judged seats.</param>
/// <param name="GoalUtility">The utility that a goal requires of the judged seats, whatever the threshold is.</param>
internal readonly record struct SeatModel(
    int Seats, bool JudgesByWorst, int Periods, double LeastQuantile, double Top, double GoalUtility)
{
    // No result here has been through more floating-point operations than this, for which rounding down must allow.
    private const int Operations = 8;

    public static SeatModel Of(Problem problem, int agent, QuantileRange quantiles, double goalUtility) => new(
        problem.Market.Capacity(agent),
        problem.Question.JudgesByWorstSeat(agent),
        problem.Question.Periods ?? 0,
        problem.Market.Scale.Below(quantiles.Least),
        problem.Market.Scale.Above(Key.Min(quantiles.Most, problem.Units.LargestKeys[agent])),
        goalUtility);

    public int JudgedSeats => JudgesByWorst ? 1 : Seats;

    /// <summary>
    /// A lower bound on the sum over the agent's pairs of weight × max(0, min(valuation, cap) − from), in any matching that gives
    /// the agent the required utility.
    /// </summary>
    /// <param name="from">Where the ramp starts.</param>
    /// <param name="cap">Where it levels off, which is above its start.</param>
    /// <param name="requiredUtility">The least that the judged seats are worth on average.</param>
    public double LeastRampSum(double from, double cap, double requiredUtility)
    {
        // What the judged seats contribute without the cap, and with it.
        double excess = JudgedSeats * Math.Max(0, Math.Max(requiredUtility, GoalUtility) - from);
        double cappedExcess = cap >= Top ? excess : LeastCappedExcess(excess, cap - from, Top - from);
        if (!JudgesByWorst)
        {
            return Outward.Down(cappedExcess, Operations);
        }

        // The other seats hold nothing below the quantile, and the worst seat holds nothing above it. So the cap affects the
        // worst seat only if the quantile is above the cap, and then the other seats all count for the full cap.
        double leastQuantile = Math.Max(LeastQuantile, requiredUtility);
        double ifQuantileBelowCap = ((Seats - 1) * Math.Max(0, Math.Min(leastQuantile, cap) - from)) + excess;
        if (cap >= Top)
        {
            return Outward.Down(ifQuantileBelowCap, Operations);
        }

        double ifQuantileAboveCap = ((Seats - 1) * (cap - from)) + cappedExcess;
        double least = leastQuantile > cap ? ifQuantileAboveCap : Math.Min(ifQuantileBelowCap, ifQuantileAboveCap);
        return Outward.Down(least, Operations);
    }

    /// <summary>
    /// The least that a total <paramref name="excess"/> can count for, if a unit of weight brings an excess of at most
    /// <paramref name="range"/> and counts for at most <paramref name="width"/>. The worst case uses the top valuation.
    /// </summary>
    private double LeastCappedExcess(double excess, double width, double range)
    {
        if (Periods == 0)
        {
            return excess * width / range;
        }

        // As many whole periods as possible are spent at the top valuation, and one more period brings the rest.
        double total = Outward.Down(excess * Periods, Operations);
        double mostPerPeriod = Outward.Up(range, 1);
        double periodsAtTop = Math.Floor(Outward.Down(total / mostPerPeriod, 1));
        double rest = Math.Max(0, total - Outward.Product(periodsAtTop, mostPerPeriod));
        return ((periodsAtTop * width) + Math.Min(width, rest)) / Periods;
    }
}
