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
        [Valuations(2, 10, 2, 3, 8, 3)] Ada,
        [Valuations(7, 5, 5, 10, 1, 5)] Ben,
        [Valuations(5, 10, 1, 3, 10, 6)] Chloe,
        [Valuations(10, 1, 3, 2, 7, 9)] Dev,
        [Valuations(4, 2, 7, 8, 4, 4)] Elif,
        [Valuations(7, 5, 9, 3, 9, 6)] Femi,
    }

    [Right]
    public enum Mentor
    {
        // Ada, Ben, Chloe, Dev, Elif, Femi
        [Valuations(10, 1, 2, 4, 7, 5)] Ingrid,
        [Valuations(7, 5, 7, 6, 5, 2)] Jamal,
        [Valuations(7, 1, 8, 2, 8, 4)] Keiko,
        [Valuations(8, 4, 10, 4, 4, 9)] Lars,
        [Valuations(3, 5, 3, 7, 4, 1)] Mira,
        [Valuations(6, 6, 4, 3, 8, 10)] Nuno,
    }
}
