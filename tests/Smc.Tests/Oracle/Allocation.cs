using Smc.Tests.Support;

namespace Smc.Tests.Oracle;

/// <summary>A small market with terms and a question, and the definitions written out on plain arrays.</summary>
/// <remarks>A point holds a weight for each cell, by rows. Agents are numbered with the left side first.</remarks>
internal sealed record Allocation(SmallMarket Market, SolveOptions Options)
{
    public (int Left, int Right)[] Pinned { get; init; } = [];

    public (int Left, int Right)[] Forbidden { get; init; } = [];

    public int[] Minimums { get; init; } = new int[Market.LeftCount + Market.RightCount];

    public int CellCount => Market.LeftCount * Market.RightCount;

    public IEnumerable<int> Agents => Enumerable.Range(0, Market.LeftCount + Market.RightCount);

    public IEnumerable<int> Cells => Enumerable.Range(0, CellCount);

    public bool IsWorst => Options.Method == Method.BestIntegral
        || (Market.LeftSeats.Max() > 1 && Market.RightSeats.Max() > 1)
        || (Options.Seats ?? (Options.Periods is null ? SeatRule.Average : SeatRule.Worst)) == SeatRule.Worst;

    public int? Periods => Options.Method == Method.BestIntegral ? 1 : Options.Periods;

    /// <summary>The minimums, as a null goal, and then the goals.</summary>
    public Goal?[] Goals => [.. Minimums.Max() > 0 ? (Goal?[])[null] : [], .. Options.Goals.Append(Goal.Welfare).Distinct().Cast<Goal?>()];

    public Instance<int, int> ToInstance() => Market.ToInstance()
        .WithPinned(Pinned)
        .WithForbidden(Forbidden)
        .WithLeftMinimums(left => Minimums[left])
        .WithRightMinimums(right => Minimums[Market.LeftCount + right]);

    public Rational[] PointOf(Matching<int, int> matching) => [.. Market.Cells.Select(cell => matching[cell.Left, cell.Right])];

    public int[] AgentsOf(int cell) => [cell / Market.RightCount, Market.LeftCount + (cell % Market.RightCount)];

    public IEnumerable<int> CellsOf(int agent) => Cells.Where(cell => AgentsOf(cell).Contains(agent));

    public Rational ValueTo(int agent, int cell) => (agent < Market.LeftCount ? Market.U : Market.V)[cell / Market.RightCount, cell % Market.RightCount];

    public int SeatsOf(int agent) => agent < Market.LeftCount ? Market.LeftSeats[agent] : Market.RightSeats[agent - Market.LeftCount];

    public int OpenSeatsOf(int agent) => SeatsOf(agent) - CellsOf(agent).Count(IsPinned);

    public bool IsPinned(int cell) => Pinned.Contains((cell / Market.RightCount, cell % Market.RightCount));

    /// <summary>Whether a solver may give the cell any weight that it likes.</summary>
    public bool IsOpen(int cell) =>
        !IsPinned(cell)
        && !Forbidden.Contains((cell / Market.RightCount, cell % Market.RightCount))
        && AgentsOf(cell).All(agent => OpenSeatsOf(agent) > 0)
        && AgentsOf(cell).Count(agent => ValueTo(agent, cell) > 0) >= (Options.MutualOnly ? 2 : 1);

    public bool IsFeasible(Rational[] point) =>
        Cells.All(cell => IsOpen(cell) ? point[cell] <= 1 : point[cell] == (IsPinned(cell) ? 1 : 0))
        && Cells.All(cell => Periods is null || (point[cell] * Periods.Value).IsInteger)
        && Agents.All(agent => Sum(agent, point, _ => 1) <= SeatsOf(agent));

    public IEnumerable<int> BlockingCells(Rational[] point) => Cells.Where(cell =>
        Options.Method != Method.MaxWelfare && IsOpen(cell) && point[cell] < 1
        && AgentsOf(cell).All(agent => Seat(agent, point) < (1 - Options.Epsilon) * ValueTo(agent, cell)));

    /// <summary>The left or right agents who count for the worst-off goals.</summary>
    public IEnumerable<int> Members(Goal goal) => Agents.Where(agent =>
        agent < Market.LeftCount == (goal == Goal.WorstLeft) && SeatsOf(agent) > 0 && CellsOf(agent).Any(cell => ValueTo(agent, cell) > 0));

    /// <summary>What a unit of weight in a cell adds to a goal that is a sum.</summary>
    public Rational WorthOf(Goal goal, int cell) => goal switch
    {
        Goal.Placed => 1,
        Goal.LeftWelfare => ValueTo(AgentsOf(cell)[0], cell),
        Goal.RightWelfare => ValueTo(AgentsOf(cell)[1], cell),
        _ => WorthOf(Goal.LeftWelfare, cell) + WorthOf(Goal.RightWelfare, cell),
    };

    /// <summary>A goal's value. For the minimums it is minus the shortfall.</summary>
    public Rational ValueOf(Goal? goal, Rational[] point) => goal switch
    {
        null => Agents.Aggregate(Rational.Zero, (sum, agent) => sum + Rational.Min(0, Sum(agent, point, _ => 1) - Minimums[agent])),
        Goal.WorstLeft or Goal.WorstRight =>
            Members(goal.Value).Select(agent => Sum(agent, point, cell => ValueTo(agent, cell)) / SeatsOf(agent)).DefaultIfEmpty().Min(),
        _ => Cells.Aggregate(Rational.Zero, (sum, cell) => sum + (point[cell] * WorthOf(goal.Value, cell))),
    };

    /// <summary>The average over the open seats, or the lowest unit of their time once it is sorted, idle time first.</summary>
    private Rational Seat(int agent, Rational[] point)
    {
        (Rational Value, Rational Time)[] held = [.. CellsOf(agent).Where(IsOpen).Select(cell => (ValueTo(agent, cell), point[cell])).Order()];
        Rational idle = held.Aggregate((Rational)OpenSeatsOf(agent), (rest, part) => rest - part.Time);
        Rational remaining = (IsWorst ? 1 : OpenSeatsOf(agent)) - idle;
        Rational utility = 0;
        foreach ((Rational value, Rational time) in held)
        {
            utility += value * Rational.Max(0, Rational.Min(time, remaining));
            remaining -= time;
        }

        return IsWorst ? utility : utility / OpenSeatsOf(agent);
    }

    private Rational Sum(int agent, Rational[] point, Func<int, Rational> worth) =>
        CellsOf(agent).Aggregate(Rational.Zero, (sum, cell) => sum + (point[cell] * worth(cell)));
}
