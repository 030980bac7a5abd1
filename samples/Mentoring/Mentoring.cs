using Smc;

namespace Samples;

/// <summary>
/// An invented team. Each engineer has scored from 1 to 10 what they would learn from each mentor, and each mentor how much they
/// could teach each engineer. A mentor takes one engineer at a time.
/// </summary>
[SmcInstance]
internal static partial class Mentoring
{
    [Left]
    public enum Engineer
    {
        // Ingrid, Jamal, Keiko, Lars, Mira, Nuno
        [Valuations(3, 5, 7, 4, 2, 1)] Ada,
        [Valuations(4, 7, 6, 8, 10, 2)] Ben,
        [Valuations(8, 8, 4, 6, 7, 10)] Chloe,
        [Valuations(3, 6, 3, 7, 2, 7)] Dev,
        [Valuations(3, 6, 4, 4, 10, 10)] Elif,
        [Valuations(7, 2, 1, 6, 10, 8)] Femi,
        [Valuations(2, 5, 5, 10, 4, 4)] Gus,
        [Valuations(4, 4, 7, 9, 1, 1)] Hana,
    }

    [Right]
    public enum Mentor
    {
        // Ada, Ben, Chloe, Dev, Elif, Femi, Gus, Hana
        [Valuations(5, 9, 1, 1, 7, 1, 7, 6)] Ingrid,
        [Valuations(2, 4, 6, 5, 3, 7, 8, 4)] Jamal,
        [Valuations(3, 10, 2, 10, 8, 8, 7, 6)] Keiko,
        [Valuations(9, 4, 6, 3, 4, 3, 7, 3)] Lars,
        [Valuations(9, 1, 1, 7, 1, 3, 4, 7)] Mira,
        [Valuations(8, 8, 2, 3, 1, 1, 9, 1)] Nuno,
    }
}
