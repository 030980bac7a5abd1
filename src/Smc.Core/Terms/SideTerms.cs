namespace Smc.Core;

/// <summary>The form in which a side gave its preferences.</summary>
internal enum PreferenceKind
{
    Values,
    Ranks,

    /// <summary>It gave none, and values everyone at 1.</summary>
    Indifferent,
}

/// <summary>What an instance states about one side as a whole.</summary>
internal sealed record SideTerms
{
    /// <summary>What one of its agents is called, such as "student", if that is known.</summary>
    public string? Noun { get; init; }

    public PreferenceKind Kind { get; init; }

    /// <summary>
    /// Whether a partner whom its agent values at 0 is unacceptable. The pair keeps the other agent's valuation.
    /// </summary>
    public bool RefusesUnlisted { get; init; }

    /// <summary>Whether its ranks are one order of priority, which its agents did not choose. It bears only on wording.</summary>
    public bool SharesOrder { get; init; }

    /// <summary>What its ranks are worth, if it gave ranks.</summary>
    public RankScale? Ranks { get; init; }

    /// <summary>
    /// The rank that one of its agents gave a partner, or null if it did not list the partner or gave no ranks.
    /// </summary>
    /// <param name="agent">The agent's index within this side.</param>
    /// <param name="partner">The partner's index within the other side.</param>
    /// <param name="value">The agent's valuation of the partner.</param>
    public int? RankOf(int agent, int partner, Rational value)
    {
        if (Ranks?.RankOf(value) is not { } rank)
        {
            return null;
        }

        bool isUnlisted = Ranks.UnlistedLast && rank == Ranks.LastRank && !Ranks.RankedLast.Contains(agent, partner);
        return isUnlisted ? null : rank;
    }
}
