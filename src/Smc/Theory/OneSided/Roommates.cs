using Smc.Core;
using Smc.Theory.OneSided;

namespace Smc;

/// <summary>
/// One-sided markets with binary valuations: anyone may be paired with anyone, and gets 1 from a partner whom it likes.
/// </summary>
public static class Roommates
{
    /// <summary>
    /// A stable integral matching with the most welfare of any matching, or any lottery over matchings, in polynomial time.
    /// No two agents who like each other both end up without a partner whom they like.
    /// </summary>
    /// <param name="agents">The agents, told apart by their own equality.</param>
    /// <param name="likes">Who likes whom. It need not be mutual, and a repeat changes nothing.</param>
    /// <param name="cancellationToken">Ends the solve with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">An agent is null, repeated or unknown, or likes itself.</exception>
    public static RoommateMatching<T> Solve<T>(
        IEnumerable<T> agents, IEnumerable<(T Agent, T Liked)> likes, CancellationToken cancellationToken = default)
        where T : notnull
    {
        ArgumentNullException.ThrowIfNull(agents);
        ArgumentNullException.ThrowIfNull(likes);
        Agents<T> all = new(agents, "given");
        HashSet<(int A, int B)> liked = [];
        foreach ((int agent, int other) in likes.Select(like => (all.IndexOf(like.Agent), all.IndexOf(like.Liked))))
        {
            if (agent == other)
            {
                throw new ArgumentException($"{all.QuoteAt(agent)} cannot like itself.", nameof(likes));
            }

            liked.Add((agent, other));
            if (MarketRules.CheckPairCount(liked.Count) is { } problem)
            {
                throw new ArgumentException($"The market {problem}.", nameof(likes));
            }
        }

        (int A, int B)[] heavy = [.. liked.Where(pair => pair.A < pair.B && liked.Contains((pair.B, pair.A))).Order()];
        (int A, int B)[] light = [.. liked.Where(pair => !liked.Contains((pair.B, pair.A))).Order()];
        int[] mates = BinaryRoommates.Match(all.Count, heavy, light, cancellationToken);
        bool[] isContent = [.. mates.Select((mate, agent) => liked.Contains((agent, mate)))];
        IEnumerable<int> everyone = Enumerable.Range(0, all.Count);
        if (heavy.Any(pair => !isContent[pair.A] && !isContent[pair.B])
            || everyone.Any(agent => mates[agent] >= 0 && mates[mates[agent]] != agent))
        {
            throw new InvalidOperationException("The roommates' matching failed verification. This is a fault in Smc.");
        }

        return new RoommateMatching<T>(
            [.. everyone.Where(agent => agent < mates[agent]).Select(agent => (all[agent], all[mates[agent]]))],
            [.. everyone.Where(agent => mates[agent] < 0).Select(agent => all[agent])],
            isContent.Count(content => content));
    }
}

/// <summary>An optimal stable matching of a one-sided market.</summary>
/// <typeparam name="T">The agents.</typeparam>
public sealed class RoommateMatching<T>
    where T : notnull
{
    internal RoommateMatching(IReadOnlyList<(T, T)> pairs, IReadOnlyList<T> unmatched, int welfare) =>
        (Pairs, Unmatched, Welfare) = (pairs, unmatched, welfare);

    /// <summary>The pairs, in the order of the agents. In each, at least one agent likes the other.</summary>
    public IReadOnlyList<(T First, T Second)> Pairs { get; }

    /// <summary>The agents without a partner. None of them likes another.</summary>
    public IReadOnlyList<T> Unmatched { get; }

    /// <summary>The number of agents who like their partner.</summary>
    public int Welfare { get; }

    /// <summary>The number of pairs and the welfare.</summary>
    public override string ToString() => $"{Prose.Count(Pairs.Count, "pair")}, welfare {Welfare}";
}
