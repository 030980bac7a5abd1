using System.ComponentModel;
using Smc.Core;

namespace Smc.CompilerServices;

/// <summary>How to ask one side for its preferences. It is for generated code only.</summary>
/// <typeparam name="TAgent">The agents who are asked.</typeparam>
/// <typeparam name="TPartner">The agents of the other side.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DeclaredPreferences<TAgent, TPartner>
    where TAgent : notnull
    where TPartner : notnull
{
    internal DeclaredPreferences(Func<Agents<TAgent>, Agents<TPartner>, Preferences> ask) => Ask = ask;

    internal Func<Agents<TAgent>, Agents<TPartner>, Preferences> Ask { get; }
}

// What the run-time form calls when a side ranks, and for its pins and forbidden pairs.
public static partial class GeneratedInstance
{
    /// <summary>An instance in which at least one side ranks. A side whose preferences are null values everyone at 1.</summary>
    /// <exception cref="ArgumentException">An agent is null or repeated, or a valuation or a ranking is not valid.</exception>
    public static Instance<TLeft, TRight> FromPreferences<TLeft, TRight>(
        IEnumerable<TLeft> left,
        IEnumerable<TRight> right,
        DeclaredPreferences<TLeft, TRight>? leftPreferences,
        DeclaredPreferences<TRight, TLeft>? rightPreferences)
        where TLeft : notnull
        where TRight : notnull
    {
        Agents<TLeft> leftAgents = new(left, nameof(left));
        Agents<TRight> rightAgents = new(right, nameof(right));
        return Instance.Join(
            leftAgents,
            rightAgents,
            leftPreferences?.Ask(leftAgents, rightAgents) ?? Preferences.Indifferent,
            rightPreferences?.Ask(rightAgents, leftAgents) ?? Preferences.Indifferent);
    }

    /// <summary>A side that is asked for its valuation of every partner.</summary>
    public static DeclaredPreferences<TAgent, TPartner> Valued<TAgent, TPartner>(Func<TAgent, TPartner, Rational> valuation)
        where TAgent : notnull
        where TPartner : notnull => new((agents, partners) =>
        {
            if (MarketRules.CheckPairCount((long)agents.Count * partners.Count) is { } problem)
            {
                throw new ArgumentException($"The instance {problem}.");
            }

            return Preferences.Valued(
                [.. Enumerable.Range(0, agents.Count).Select(agent => ValuesOf(agents, agent, partners, valuation))]);
        });

    /// <summary>A side whose agents each list partners, best first.</summary>
    /// <param name="ranking">An agent's list.</param>
    /// <param name="rankValues">The exact value of each position, with spaces between, or null for the usual ones.</param>
    /// <param name="unlistedLast">Whether a partner who is not listed is acceptable.</param>
    public static DeclaredPreferences<TAgent, TPartner> Ranked<TAgent, TPartner>(
        Func<TAgent, IEnumerable<TPartner>> ranking, string? rankValues, bool unlistedLast)
        where TAgent : notnull
        where TPartner : notnull =>
        RankedWithTies<TAgent, TPartner>(
            agent => ranking(agent)?.Select(partner => new[] { partner })!, rankValues, unlistedLast);

    /// <summary>A side whose agents each list sets of tied partners, best first.</summary>
    /// <inheritdoc cref="Ranked" path="/param"/>
    public static DeclaredPreferences<TAgent, TPartner> RankedWithTies<TAgent, TPartner>(
        Func<TAgent, IEnumerable<IEnumerable<TPartner>>> ranking, string? rankValues, bool unlistedLast)
        where TAgent : notnull
        where TPartner : notnull
    {
        Rational[]? values = rankValues is null ? null : Array.ConvertAll(rankValues.Split(' '), Rational.Parse);
        return new((agents, partners) =>
        {
            Choice[][] lists =
                Instance.ListsOf(agents, partners, agent => ranking(agent) is { } tiers ? Instance.Ranked(tiers) : null);
            return Preferences.Ranked(lists, partners.Count, values, unlistedLast);
        });
    }

    /// <summary>The pairs of an instance's agents that pass a test, whether they value each other or not.</summary>
    public static IEnumerable<(TLeft Left, TRight Right)> PairsWhere<TLeft, TRight>(
        Instance<TLeft, TRight> instance, Func<TLeft, TRight, bool> test)
        where TLeft : notnull
        where TRight : notnull
    {
        ArgumentNullException.ThrowIfNull(instance);
        return instance.Left.SelectMany(left => instance.Right.Where(right => test(left, right)).Select(right => (left, right)));
    }

    private static (int Partner, Rational Value)[] ValuesOf<TAgent, TPartner>(
        Agents<TAgent> agents, int agent, Agents<TPartner> partners, Func<TAgent, TPartner, Rational> valuation)
        where TAgent : notnull
        where TPartner : notnull
    {
        return [.. Enumerable.Range(0, partners.Count).Select(partner => (Partner: partner, Value: Ask(partner)))
            .Where(entry => !entry.Value.IsZero)];

        Rational Ask(int partner)
        {
            try
            {
                Rational value = valuation(agents[agent], partners[partner]);
                return MarketRules.CheckValuation(value) is { } problem
                    ? throw new ArgumentException(
                        FormattableString.Invariant($"{Subject(partner)}, {value.ToDouble():G12}, {problem}."))
                    : value;
            }
            catch (NotFiniteNumberException exception)
            {
                throw new ArgumentException($"{Subject(partner)} is not valid: {exception.Message}", exception);
            }
        }

        string Subject(int partner) => $"The valuation of {partners.QuoteAt(partner)} by {agents.QuoteAt(agent)}";
    }
}
