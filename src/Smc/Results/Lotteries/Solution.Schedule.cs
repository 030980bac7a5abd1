using Smc.Results.Lotteries;

namespace Smc;

public sealed partial class Solution<TLeft, TRight>
{
    /// <summary>
    /// The rota whose periods add up to exactly the matching, in an order with few changes of partner, or null if
    /// <see cref="SolveOptions.Periods"/> was not set.
    /// </summary>
    public Schedule<TLeft, TRight>? Schedule => Periods is { } periods
        ? field ??= new Schedule<TLeft, TRight>(Matching, periods, PeriodOrder.Arrange(Matching.EntriesInOrder(), periods))
        : null;
}
