using Smc.Core;
using Smc.Results.Lotteries;
using Smc.Solving;
using Smc.Solving.Backend;

namespace Smc.Theory.Ordinal;

/// <summary>
/// Ex-post stability of weights, with a lottery over stable matchings or else what stands in the way.
/// Without either, it is unknown.
/// </summary>
internal sealed record ExPostSearch(Timeline? Lottery = null, Threat? Violation = null, LinkedWeights? Obstacle = null)
{
    /// <summary>
    /// Polynomial for strongly stable weights and for strict preferences. With ties the question is NP-complete.
    /// </summary>
    public static ExPostSearch Run(OrdinalCheck check, IBackend backend, Deadline deadline)
    {
        // The polynomial steps heed cancellation but not the time limit, as the polynomial methods do.
        List<Threat> threats = [];
        foreach (Threat threat in check.Threats())
        {
            deadline.CancellationToken.ThrowIfCancellationRequested();
            threats.Add(threat);
            if (threat.Slack.Sign < 0)
            {
                return new ExPostSearch(Violation: threat);
            }
        }

        List<Spell> spells = [];
        bool isSettled = true;
        foreach (LinkedWeights linked in LinkedWeights.Split(check, threats))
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

    private static (bool? IsStable, List<Spell> Spells) Decide(LinkedWeights linked, IBackend backend, Deadline deadline)
    {
        List<Spell> spells = linked.BestFirst();
        if (linked.IsStableThroughout(spells) || linked.IsStableThroughout(spells = RoundingWalk.Spells(linked.Pairs)))
        {
            return (true, spells);
        }

        (bool?, List<Spell>) result = (null, []);
        bool hasFinished = !deadline.HasPassed
            && Watchdog.Run(deadline, () => result = new StablePacking(linked).Solve(backend, deadline));
        return hasFinished ? result : (null, []);
    }
}
