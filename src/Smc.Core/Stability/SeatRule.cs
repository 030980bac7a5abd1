namespace Smc;

/// <summary>What an agent with several seats compares a newcomer with. With capacity 1 and whole weights the rules agree.</summary>
public enum SeatRule
{
    /// <summary>Its utility divided by its capacity, as if its seats shared everything evenly. This is the rule for fractional matchings.</summary>
    Average = 0,

    /// <summary>
    /// Its worst seat, an empty one being worth 0: the hospitals/residents rule. It is defined for integral matchings
    /// only, and it implies <see cref="Average"/>.
    /// </summary>
    Worst = 1,
}
