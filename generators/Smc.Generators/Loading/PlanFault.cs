using Smc.Core;
using static System.FormattableString;

namespace Smc.Generators.Loading;

/// <summary>One way in which an <c>Assigned</c> plan is not feasible.</summary>
/// <param name="Message">What is wrong and how to mend it.</param>
/// <param name="Concerns">Whether the weight of a left and a right agent, numbered across both sides, has a part in it.</param>
/// <param name="Pin">The pinned pair, if the fault is that the plan lacks it.</param>
internal sealed record PlanFault(string Message, Func<int, int, bool> Concerns, AgentPair Pin = default)
{
    public static IEnumerable<PlanFault> Find(StabilityCheck check, Func<int, string> quote)
    {
        Market market = check.Market;
        foreach (int agent in check.OverloadedAgents)
        {
            string message = TooMuch(quote(agent), check.Load(agent), market.Capacity(agent));
            yield return new PlanFault(message, (left, right) => left == agent || right == agent);
        }

        foreach (int group in check.OverloadedGroups)
        {
            Groups groups = market.Terms.Groups!;
            string message =
                TooMuch($"the group {UserText.Quote(groups.Names[group])}", check.Groups!.Load(group), groups.Capacities[group]);
            yield return new PlanFault(message, (_, right) => groups.OfRight[right - market.LeftCount] == group);
        }

        foreach (Breach breach in check.Breaches)
        {
            yield return OfWeight(new AgentPair(breach.Left, breach.Right), Rule(breach.Kind));
        }

        // With groups, stability is not defined for a fractional matching, and the runtime's check refuses one.
        if (market.HasGroups && check.IsFeasible)
        {
            foreach (PairWeight share in check.Weights.Entries.Where(entry => !entry.Weight.IsInteger))
            {
                yield return OfWeight(
                    new AgentPair(share.Left, share.Right), "groups are for whole placements. Make it 1, or remove it");
            }
        }

        PlanFault OfWeight(AgentPair pair, string rule)
        {
            (int Left, int Right) agents = (pair.Left, market.AgentOfRight(pair.Right));
            string weight = $"The plan gives {quote(agents.Left)} and {quote(agents.Right)} a weight of "
                + $"{check.Weights[pair.Left, pair.Right]}";
            return new PlanFault($"{weight}, but {rule}.", (left, right) => (left, right) == agents, pair);
        }
    }

    private static string TooMuch(string holder, Rational load, int capacity) =>
        Invariant($"The weights of {holder} add up to {load}, but its capacity is {capacity}. Lower a weight.");

    private static string Rule(BreachKind kind) => kind switch
    {
        BreachKind.Unpinned => "they are pinned. Assign them with a weight of 1",
        BreachKind.Forbidden => "that pair is forbidden. Remove the weight",
        BreachKind.Unacceptable => "one of them does not rank the other. Remove the weight, or add to the ranking",
        _ => "a pair's weight is at most 1. Lower it",
    };
}
