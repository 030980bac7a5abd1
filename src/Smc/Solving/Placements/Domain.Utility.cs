namespace Smc.Solving.Placements;

// The propagation rule for an agent whose utility has a floor.
internal sealed partial class Domain
{
    // The utility that each holder must have, rounded down. It is 0 for most.
    private readonly double[] _leastUtilities;

    /// <summary>
    /// Drops answers of a max-min model that are worth no more than a value. <see cref="Propagate"/> must follow. Undoing does
    /// not take the requirement back, so it holds in every later state.
    /// </summary>
    public void RequireValueAbove(PlacementModel model, double value)
    {
        foreach (SideConstraint constraint in model.Constraints.Where(constraint => constraint.PerValue > 0))
        {
            // Negating a sum that is rounded up gives one that is rounded down. The rule's sums are doubles, so those that are
            // above it are at least the next double.
            double tooLittle = -Outward.Sum(Outward.Product(-value, constraint.PerValue), -constraint.LowerBound);
            _leastUtilities[constraint.Agent] = Math.Max(_leastUtilities[constraint.Agent], Math.BitIncrement(tooLittle));
            Enqueue(constraint.Agent);
        }
    }

    /// <summary>Excludes the pairs with which an agent could not reach its least utility.</summary>
    /// <remarks>
    /// The rule fills all the agent's seats but one as well as it can, with its matched pairs and its best free ones. If they
    /// fall short, the agent must be full, and every further pair must make up the difference. For example, an agent with two
    /// seats must have 12, and its pairs are worth 8, 5 and 3. The other seat gives at most 8, so the pair worth 3 is excluded.
    /// Sums are rounded up, so no pair is excluded wrongly.
    /// </remarks>
    private void KeepLeastUtility(int agent)
    {
        int first = _lists.First[agent];
        int end = _lists.First[agent + 1];
        int openSeats = _seats[agent] - MatchedCount(agent);
        double otherSeats = 0;
        int worstLevel = int.MaxValue;
        int freeCount = 0;
        for (int index = first; index < end; index++)
        {
            PairState state = StateOf(_entries[index].Pair);
            freeCount += state == PairState.Free ? 1 : 0;
            if (state == PairState.Matched || (state == PairState.Free && freeCount < openSeats))
            {
                otherSeats = Outward.Sum(otherSeats, ValueOf(index));
                worstLevel = _entries[index].Level;
            }
        }

        Work += 8 * (end - first);
        if (otherSeats >= _leastUtilities[agent])
        {
            return;
        }

        bool canReach = false;
        freeCount = 0;
        for (int index = first; index < end; index++)
        {
            if (StateOf(_entries[index].Pair) != PairState.Free)
            {
                continue;
            }

            freeCount++;
            if (freeCount < openSeats)
            {
                // This pair is among the other seats.
                continue;
            }

            if (Outward.Sum(otherSeats, ValueOf(index)) < _leastUtilities[agent])
            {
                Exclude(_entries[index].Pair);
            }
            else
            {
                canReach = true;
                worstLevel = Math.Min(worstLevel, _entries[index].Level);
            }
        }

        _hasFailed |= !canReach;
        RaiseMinCutoff(agent, worstLevel);

        double ValueOf(int index) => _lists.Market.Scale.Above(_lists.KeyOf(index));
    }
}
