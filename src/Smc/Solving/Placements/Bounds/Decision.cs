namespace Smc.Solving.Placements.Bounds;

/// <summary>
/// One side of a branching decision. It takes the statement that a pair is matched, or else that a holder's cutoff is at least a
/// level, and says whether that statement holds.
/// </summary>
internal readonly record struct Decision(int Holder, int Level, int Pair, bool Holds)
{
    public bool IsOnPair => Pair >= 0;

    public Decision Opposite() => this with { Holds = !Holds };

    public static Decision OfCutoff(int holder, int level, bool holds) => new(holder, level, Pair: -1, holds);

    public static Decision OfPair(int pair, bool holds) => new(Holder: -1, Level: 0, pair, holds);

    /// <summary>Tightens a domain and propagates. Returns false if that shows that no placement is left.</summary>
    public bool Apply(Domain domain)
    {
        switch (IsOnPair, Holds)
        {
            case (true, true):
                domain.Match(Pair);
                break;
            case (true, false):
                domain.Exclude(Pair);
                break;
            case (false, true):
                domain.RaiseMinCutoff(Holder, Level);
                break;
            case (false, false):
                domain.LowerMaxCutoff(Holder, Level - 1);
                break;
        }

        return domain.Propagate();
    }
}
