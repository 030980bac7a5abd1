namespace Smc;

/// <summary>The kinds of market that <see cref="Families.Random"/> makes. Every valuation is a whole number.</summary>
public enum RandomFamily
{
    /// <summary>Independent valuations from 1 to 100.</summary>
    Uniform = 0,

    /// <summary>Independent valuations from 1 to 5, as on a survey, with many ties.</summary>
    Likert = 1,

    /// <summary>Valuations from 1 to 100 that are half the partner's popularity and half personal taste.</summary>
    Popular = 2,

    /// <summary>Valuations from 1 to 100, where a pair that one agent likes tends to be disliked by the other.</summary>
    Opposed = 3,

    /// <summary>Log-normal valuations from 1 to 1,000, most of them low. Fractional matchings gain the most here.</summary>
    Skewed = 4,

    /// <summary>Eight candidates for each left agent, valued from 1 to 10.</summary>
    Sparse = 5,
}
