using Smc.Core;
using Smc.Theory.Constructions;

namespace Smc;

/// <summary>
/// Ready-made instances: seeded random markets,
/// and the examples, families and reductions of "Stable Fractional Matchings".
/// </summary>
public static partial class Families
{
    /// <summary>
    /// A random market of the agents L1, L2, … and R1, R2, …. The same arguments give the same market on every platform.
    /// </summary>
    /// <param name="family">How the valuations are drawn.</param>
    /// <param name="size">The number of agents on each side.</param>
    /// <param name="seed">Any number.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The size is negative, or the market would pass a limit on agents or pairs.
    /// </exception>
    public static Instance<string, string> Random(RandomFamily family, int size, long seed)
    {
        Require(Enum.IsDefined(family), nameof(family), $"{family} is not a random family.");
        Require(size >= 0, nameof(size), $"The size is {size}, which is negative.");
        int candidates = family == RandomFamily.Sparse ? Math.Min(size, RandomMarkets.SparseCandidates) : size;
        RequireWithinLimits(size, (long)size * candidates, nameof(size));
        return Named(RandomMarkets.Make(family, size, candidates, seed));
    }

    internal static Instance<string, string> Named(Market market) => new(
        new Agents<string>(Numbered("L", market.LeftCount), "left"),
        new Agents<string>(Numbered("R", market.RightCount), "right"),
        market);

    private static IEnumerable<string> Numbered(string prefix, int count) =>
        Enumerable.Range(1, count).Select(number => FormattableString.Invariant($"{prefix}{number}"));

    private static void RequireWithinLimits(long agentsPerSide, long pairs, string parameter)
    {
        string? problem = MarketRules.CheckAgentCount(agentsPerSide) ?? MarketRules.CheckPairCount(pairs);
        Require(problem is null, parameter, $"The instance asked for {problem}.");
    }

    private static void Require(bool holds, string parameter, FormattableString message)
    {
        if (!holds)
        {
            throw new ArgumentOutOfRangeException(parameter, FormattableString.Invariant(message));
        }
    }
}
