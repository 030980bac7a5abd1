using Smc.Core;
using Smc.Results.Lotteries;
using Smc.Solving;
using Smc.Solving.Backend;

namespace Smc.Theory.Ordinal;

/// <summary>
/// Whether weights are ex-post stable, which means that some lottery over stable integral matchings reproduces them.
/// If all three members are null, the answer is unknown.
/// </summary>
/// <param name="Lottery">Such a lottery, if there is one.</param>
/// <param name="Violation">A pair that breaks fractional stability, which ex-post stability implies.</param>
/// <param name="Obstacle">Weights that no such lottery reproduces, although no single pair is to blame.</param>
internal sealed record ExPostSearch(
    Timeline? Lottery = null, PotentialBlockingPair? Violation = null, LinkedWeights? Obstacle = null)
{
    /// <summary>
    /// It takes polynomial time for strongly stable weights and for strict preferences. With ties the question is NP-complete.
    /// </summary>
    public static ExPostSearch Run(OrdinalCheck check, IBackend backend, Deadline deadline)
    {
        // The polynomial steps heed cancellation but not the time limit, as the polynomial methods do.
        List<PotentialBlockingPair> potentials = [];
        foreach (PotentialBlockingPair potential in check.PotentialBlockingPairs())
        {
            deadline.CancellationToken.ThrowIfCancellationRequested();
            potentials.Add(potential);
            if (potential.Slack.Sign < 0)
            {
                return new ExPostSearch(Violation: potential);
            }
        }

        List<Spell> spells = [];
        bool isSettled = true;
        foreach (LinkedWeights linked in LinkedWeights.Split(check, potentials))
        {
            deadline.CancellationToken.ThrowIfCancellationRequested();
            (bool? isStable, List<Spell> found) = Decide(linked, backend, deadline);
            if (isStable == false)
            {
                return new ExPostSearch(Obstacle: linked);
            }

            isSettled &= isStable == true;
            spells.AddRange(found);
        }

        IEnumerable<PairWeight> whole = check.Weights.Entries.Where(entry => entry.Weight.IsInteger);
        return new ExPostSearch(isSettled ? new Timeline(whole, spells) : null);
    }

    /// <summary>Tries two cheap lotteries, and searches only if neither is stable.</summary>
    private static (bool? IsStable, List<Spell> Spells) Decide(LinkedWeights linked, IBackend backend, Deadline deadline)
    {
        List<Spell> spells = linked.BestFirst();
        if (linked.IsStableThroughout(spells))
        {
            return (true, spells);
        }

        spells = RoundingWalk.Spells(linked.Pairs);
        if (linked.IsStableThroughout(spells))
        {
            return (true, spells);
        }

        (bool?, List<Spell>) result = (null, []);
        bool hasFinished = !deadline.HasPassed
            && Watchdog.Run(deadline, () => result = new StablePacking(linked).Solve(backend, deadline));
        return hasFinished ? result : (null, []);
    }
}
