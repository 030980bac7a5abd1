namespace Smc.Solving.Placements.Bounds;

/// <summary>One side of a split: a holder's cutoff is at least a level or below it, or else a pair is matched or not.</summary>
internal readonly record struct Decision(int Holder, int Level, int Pair, bool Holds)
{
    public Decision Opposite => this with { Holds = !Holds };

    public static Decision OfCutoff(int holder, int level, bool holds) => new(holder, level, -1, holds);

    public static Decision OfPair(int pair, bool holds) => new(-1, 0, pair, holds);

    /// <summary>Narrows a domain, and returns whether any placement is left.</summary>
    public bool Apply(Domain domain)
    {
        switch (Pair >= 0, Holds)
        {
            case (true, true):
                domain.Match(Pair);
                break;
            case (true, false):
                domain.Exclude(Pair);
                break;
            case (false, true):
                domain.Raise(Holder, Level);
                break;
            default:
                domain.Lower(Holder, Level - 1);
                break;
        }

        return domain.Propagate();
    }
}
