namespace Smc;

/// <summary>What a search maximises among the stable matchings.</summary>
public enum Goal
{
    /// <summary>Both sides' utility.</summary>
    Welfare = 0,

    /// <summary>The total weight: with single seats on the left, how many of its agents are placed.</summary>
    Placed = 1,

    /// <summary>The left side's utility.</summary>
    LeftWelfare = 2,

    /// <summary>The right side's utility.</summary>
    RightWelfare = 3,

    /// <summary>The least utility a seat, among the left agents who have a seat and value anyone.</summary>
    WorstLeft = 4,

    /// <summary>The least utility a seat, among the right agents who have a seat and value anyone.</summary>
    WorstRight = 5,
}
