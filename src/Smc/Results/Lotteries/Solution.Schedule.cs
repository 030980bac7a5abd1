namespace Smc;

public sealed partial class Solution<TLeft, TRight>
{
    /// <summary>The rota whose periods add up to exactly the matching, or null if <see cref="SolveOptions.Periods"/> was not set.</summary>
    public Schedule<TLeft, TRight>? Schedule => Periods is { } periods ? field ??= new Schedule<TLeft, TRight>(Matching, periods) : null;
}
