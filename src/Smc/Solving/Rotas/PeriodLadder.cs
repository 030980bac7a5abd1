using Smc.Core;

namespace Smc.Solving.Rotas;

/// <summary>
/// The numbers of periods through which annealing climbs to a question's own. Each divides the next, so a rota on one rung is a
/// rota on every higher rung, and a search never starts from less than the coarser rotas have reached.
/// </summary>
internal static class PeriodLadder
{
    /// <summary>Where any fraction will do, the ladder ends here.</summary>
    public const int FinestForAnyFraction = 64;

    /// <summary>
    /// The rungs on which some weights are whole numbers of periods, coarsest first. Each rung divides the periods by the least
    /// factor that is left. For example, 12 periods are reached through 2 and 4.
    /// </summary>
    public static int[] RungsFor(Question question, Weights weights)
    {
        List<int> rungs = [];
        int rest = question.Periods ?? FinestForAnyFraction;
        for (int factor = 2, periods = 1; rest > 1; factor++)
        {
            for (; rest % factor == 0; rest /= factor)
            {
                periods *= factor;
                rungs.Add(periods);
            }
        }

        return [.. rungs.DefaultIfEmpty(1).Where(rung => weights.Entries.All(entry => (rung % entry.Weight.Denominator).IsZero))];
    }
}
