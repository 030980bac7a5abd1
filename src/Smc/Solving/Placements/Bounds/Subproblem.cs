namespace Smc.Solving.Placements.Bounds;

/// <summary>One holder's part of a <see cref="Relaxation"/>.</summary>
/// <param name="Holder">The agent or group.</param>
/// <param name="First">The index of its first copy of a pair.</param>
/// <param name="End">The index after its last.</param>
/// <param name="Seats">How many of its seats no matched pair takes.</param>
/// <param name="Shortfall">How many of those seats its minimum still needs.</param>
/// <param name="MinCutoff">Its lowest cutoff.</param>
/// <param name="MaxCutoff">Its highest cutoff.</param>
/// <param name="HasMatchAtMax">
/// Whether a matched pair is at the level of its highest cutoff. That level can then be its cutoff even if no copy is there.
/// </param>
internal readonly record struct Subproblem(
    int Holder, int First, int End, int Seats, int Shortfall, int MinCutoff, int MaxCutoff, bool HasMatchAtMax);

/// <summary>One holder's copy of a pair in a <see cref="Relaxation"/>, at the multipliers of the moment.</summary>
internal struct PairCopy
{
    /// <summary>What the holder earns if it takes the copy.</summary>
    public double Profit;

    /// <summary>What the holder earns if it does not take the copy and is satisfied without it.</summary>
    public double Reward;

    /// <summary>The pair's <see cref="ListEntry.Level"/> on the holder's list.</summary>
    public int Level;

    /// <summary>The pair's <see cref="ListEntry.SatisfiedAt"/> on the holder's list.</summary>
    public int SatisfiedAt;

    /// <summary>The index of the holder's subproblem.</summary>
    public int Subproblem;

    /// <summary>False if the pair is excluded. The copy then cannot be taken, and is there only for its reward.</summary>
    public bool IsFree;

    /// <summary>Whether the holder took the copy when its subproblem was last solved.</summary>
    public bool IsTaken;
}

/// <summary>A pair of a <see cref="Relaxation"/>, with the indices of its copies.</summary>
internal struct RelaxedPair(int pair, bool isFree, bool canBlock)
{
    public readonly int Pair = pair;
    public readonly bool IsFree = isFree;
    public readonly bool CanBlock = canBlock;

    /// <summary>The left agent's copy.</summary>
    public int Left = -1;

    /// <summary>The right agent's copy.</summary>
    public int Right = -1;

    /// <summary>The group's copy, or -1 if the right agent has no group.</summary>
    public int Group = -1;

    public readonly int CopyCount => Group < 0 ? 2 : 3;

    /// <summary>The left agent's copy for place 0, the right agent's for 1 and the group's for 2.</summary>
    public readonly int CopyAt(int place) => place == 0 ? Left : place == 1 ? Right : Group;

    /// <summary>Records the pair's next copy. They must come in the order of <see cref="CopyAt"/>.</summary>
    public void AddCopy(int copy)
    {
        if (Left < 0)
        {
            Left = copy;
        }
        else if (Right < 0)
        {
            Right = copy;
        }
        else
        {
            Group = copy;
        }
    }
}
