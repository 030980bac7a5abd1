namespace Smc.Core;

/// <summary>One entry of an agent's list.</summary>
/// <param name="Partner">The partner's index within its side.</param>
/// <param name="Rank">From 1. Tied partners share it. In a list of values it numbers the side's distinct values instead.</param>
internal readonly record struct Choice(int Partner, int Rank);

/// <summary>All that one side says of the other, in any of the three forms. No list may hold a partner twice.</summary>
internal sealed class Preferences
{
    /// <summary>The rank of a partner who is not in an agent's list.</summary>
    public const int Unlisted = 0;

    private Preferences(IReadOnlyList<Choice[]> lists, Rational[] values, SideTerms terms) =>
        (Lists, Values, Terms) = (lists, values, terms);

    /// <summary>A side that values everyone at 1.</summary>
    public static Preferences Indifferent { get; } = new([], [Rational.One], new SideTerms { Kind = PreferenceKind.Indifferent });

    /// <summary>Each agent's list. Agents past its end listed nobody.</summary>
    public IReadOnlyList<Choice[]> Lists { get; }

    /// <summary>The value of each rank, from <see cref="Unlisted"/>.</summary>
    public Rational[] Values { get; }

    public SideTerms Terms { get; }

    /// <summary>Ranked lists. A partner who is not listed is unacceptable, unless <paramref name="unlistedLast"/>.</summary>
    public static Preferences Ranked(
        IReadOnlyList<Choice[]> lists, int partnerCount, IReadOnlyList<Rational>? rankValues = null, bool unlistedLast = false)
    {
        int largest = LargestRank(lists);
        RankScale scale = new(Math.Max(partnerCount, largest), rankValues);
        if (unlistedLast)
        {
            IEnumerable<AgentPair> last = lists.SelectMany((list, agent) => list
                .Where(choice => choice.Rank == scale.LastRank)
                .Select(choice => new AgentPair(agent, choice.Partner)));
            scale = scale with { UnlistedLast = true, RankedLast = new PairSet(last) };
        }

        SideTerms terms = new() { Kind = PreferenceKind.Ranks, RefusesUnlisted = !unlistedLast, Ranks = scale };
        return new Preferences(lists, [scale.Unlisted, .. Enumerable.Range(1, largest).Select(scale.ValueOf)], terms);
    }

    /// <summary>Valuations, which the caller has checked. A partner who is not in an agent's row is worth 0.</summary>
    public static Preferences Valued(IReadOnlyList<(int Partner, Rational Value)[]> rows)
    {
        DistinctValues values = new();
        Choice[][] lists = [.. rows.Select(row => row
            .Where(entry => entry.Value.Sign > 0)
            .Select(entry => new Choice(entry.Partner, values.NumberOf(entry.Value)))
            .ToArray())];
        return Valued(lists, values);
    }

    /// <summary>Valuations whose choices hold the numbers that <paramref name="values"/> gave.</summary>
    public static Preferences Valued(IReadOnlyList<Choice[]> lists, DistinctValues values) =>
        new(lists, [.. values.All], new SideTerms());

    public static int LargestRank(IReadOnlyList<Choice[]> lists)
    {
        int largest = 0;
        foreach (Choice[] list in lists)
        {
            foreach (Choice choice in list)
            {
                largest = Math.Max(largest, choice.Rank);
            }
        }

        return largest;
    }

    /// <summary>For each partner, the agents who listed it, in order, with the ranks that they gave.</summary>
    public static Choice[][] Transpose(IReadOnlyList<Choice[]> lists, int partnerCount)
    {
        int[] counts = new int[partnerCount];
        foreach (Choice[] list in lists)
        {
            foreach (Choice choice in list)
            {
                counts[choice.Partner]++;
            }
        }

        Choice[][] columns = Array.ConvertAll(counts, count => new Choice[count]);
        for (int agent = lists.Count - 1; agent >= 0; agent--)
        {
            foreach (Choice choice in lists[agent])
            {
                columns[choice.Partner][--counts[choice.Partner]] = new Choice(agent, choice.Rank);
            }
        }

        return columns;
    }

    /// <summary>The same, but a partner who is not listed is merely worth 0.</summary>
    public Preferences AcceptingUnlisted() => new(Lists, Values, Terms with { RefusesUnlisted = false });

    /// <summary>The same as one order of priority, which refuses nobody.</summary>
    public Preferences AsSharedOrder() => new(Lists, Values, Terms with { RefusesUnlisted = false, SharesOrder = true });
}

/// <summary>Numbers a side's valuations in order of appearance. The number of 0 is <see cref="Preferences.Unlisted"/>.</summary>
internal sealed class DistinctValues
{
    private readonly List<Rational> _all = [Rational.Zero];
    private readonly Dictionary<Rational, int> _numbers = new() { [Rational.Zero] = Preferences.Unlisted };

    public IReadOnlyList<Rational> All => _all;

    public int NumberOf(Rational value)
    {
        if (!_numbers.TryGetValue(value, out int number))
        {
            _numbers.Add(value, number = _all.Count);
            _all.Add(value);
        }

        return number;
    }
}
