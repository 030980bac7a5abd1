using Smc.Core;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// How an agent's seats can meet a threshold. It is the one place where the seat rule and the periods enter the cuts:
/// each stop-loss cut says that the agent's pairs receive at least <see cref="LeastReceived"/>. docs/internals/solver.md has the proofs.
/// </summary>
/// <param name="Seats">Its capacity.</param>
/// <param name="IsWorst">Whether it judges by its worst seat, and has several.</param>
/// <param name="Periods">The number of periods, or 0 for any fraction.</param>
/// <param name="LeastPivot">No more than its pivot.</param>
/// <param name="Top">No less than any valuation in the seats that are averaged: all of them, or the worst.</param>
/// <param name="LeastSeat">What a goal promises those seats, whatever the threshold.</param>
internal readonly record struct SeatModel(int Seats, bool IsWorst, int Periods, double LeastPivot, double Top, double LeastSeat)
{
    private const int Operations = 8;

    public static SeatModel Of(Problem problem, int agent, PivotRange pivots, double leastSeat) => new(
        problem.Market.Capacity(agent),
        problem.Question.JudgesByWorstSeat(agent),
        problem.Question.Periods ?? 0,
        problem.Market.Scale.Below(pivots.Least),
        problem.Market.Scale.Above(Key.Min(pivots.Most, problem.Units.Tops[agent])),
        leastSeat);

    /// <summary>The seats whose mean must reach the promise.</summary>
    public int Averaged => IsWorst ? 1 : Seats;

    /// <summary>No more than the weighted sum of the agent's valuations, each cut to between from and cap, less from.</summary>
    /// <param name="from">Where the ramp starts.</param>
    /// <param name="cap">Where it ends, above that.</param>
    /// <param name="promise">What the agent's seat is known to be worth.</param>
    public double LeastReceived(double from, double cap, double promise)
    {
        double need = Averaged * Math.Max(0, Math.Max(promise, LeastSeat) - from);
        double capped = cap >= Top ? need : LeastCapped(need, cap - from, Top - from);
        if (!IsWorst)
        {
            return Outward.Down(capped, Operations);
        }

        // The other seats are worth the pivot or more, and the worst holds nothing above the pivot.
        double pivot = Math.Max(LeastPivot, promise);
        double belowCap = ((Seats - 1) * Math.Max(0, Math.Min(pivot, cap) - from)) + need;
        double aboveCap = ((Seats - 1) * (cap - from)) + capped;
        return Outward.Down(cap >= Top ? belowCap : pivot > cap ? aboveCap : Math.Min(belowCap, aboveCap), Operations);
    }

    /// <summary>
    /// The least that time counts for, at up to <paramref name="width"/>,
    /// if it brings the need at up to <paramref name="range"/>.
    /// </summary>
    private double LeastCapped(double need, double width, double range)
    {
        if (Periods == 0)
        {
            return need * width / range;
        }

        // Whole periods at the top of the range, and one more for what is left.
        double total = Outward.Down(need * Periods, Operations);
        double most = Outward.Up(range, 1);
        double full = Math.Floor(Outward.Down(total / most, 1));
        double rest = Math.Max(0, total - Outward.Product(full, most));
        return ((full * width) + Math.Min(width, rest)) / Periods;
    }
}
