namespace Smc.Core;

/// <summary>Sets of right agents that share a capacity, such as each supervisor's projects.</summary>
/// <param name="Names">Each group's name.</param>
/// <param name="Capacities">The most that each group's members may hold together.</param>
/// <param name="OfRight">For each right agent, by its index within its side, its group or <see cref="None"/>.</param>
internal sealed record Groups(string[] Names, int[] Capacities, int[] OfRight)
{
    public const int None = -1;

    public int Count => Names.Length;
}
