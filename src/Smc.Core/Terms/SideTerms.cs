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

    /// <summary>Whether a partner whom its agent values at 0 is unacceptable. The pair keeps the other agent's valuation.</summary>
    public bool RefusesUnlisted { get; init; }
}
