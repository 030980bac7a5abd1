namespace Smc;

/// <summary>
/// What an agent with several seats compares a newcomer with. With single seats the rules agree. With seats on both sides,
/// or with groups, only <see cref="Worst"/> applies.
/// </summary>
public enum SeatRule
{
    /// <summary>Its utility divided by its capacity, as if its seats shared everything evenly.</summary>
    Average = 0,

    /// <summary>
    /// Its worst seat: the one unit of its capacity that it values least, idle time counting as 0. For integral matchings
    /// this is the hospitals/residents rule. It implies <see cref="Average"/>.
    /// </summary>
    Worst = 1,
}
