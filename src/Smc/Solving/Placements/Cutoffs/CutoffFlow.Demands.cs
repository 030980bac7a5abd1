using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements.Cutoffs;

// Given the cutoffs that a search has chosen, this file works out what a placement must do to be stable, and writes that into
// the capacities and profits of a flow network. The network has an arc for each pair and arcs for each holder's seats.
//
// Definitions. A holder is an agent, or a group of agents that share a capacity. The applicants are the agents of the side with
// fewer seats each, and all other holders are institutions, so a pair has one applicant and one or two institutions. Each holder
// has a list of entries, one for each of its pairs, best first. An entry's level is its rank from the bottom of the list. A
// holder with the cutoff c takes no pair below level c, and must fill every seat if c is positive. It is then satisfied without
// each pair whose entry has SatisfiedAt ≤ c, and it wants the others. For ε = 0, SatisfiedAt is the entry's own level.
// ε is the tolerance: a pair blocks only if each of its agents gets, from its worst seat, less than 1 − ε times what the pair is
// worth to it.
//
// A potential blocking pair is one that its institutions want. It blocks unless its applicant either has it or is satisfied
// without it. So an applicant's potential blocking pairs are taken best first, and each is forced (it must be matched) until
// there is one for every seat. From then on it is enough that the applicant is satisfied without that last one, so its cutoff
// rises to that entry's SatisfiedAt, and only the pairs that it still wants stay forced. An applicant with one seat is thus
// never forced: it must just do as well as with its best potential blocking pair.
//
// The higher cutoff loses no stable placement. An applicant that still wanted that last pair would want the earlier ones too, so
// it would have to be matched in them all. They would fill its seats, and its worst seat would then reach that cutoff after all.
//
// Example. Ann has two seats, and ranks the hospitals X, Y and Z in that order, at levels 3, 2 and 1. Her chosen cutoff is 0.
//   Hospitals that want Ann   Her cutoff   Forced   So Ann must
//   none                      0            none     do nothing
//   Y                         0            Y        have Y, and may leave her other seat empty
//   X and Z                   1            X        have X, and Y or Z
//   X, Y and Z                2            X        have X and Y
//
// These requirements, to be full and to have the forced pairs, are a holder's demands. The network does not enforce them.
// Each demanded seat or pair is charged the holder's penalty in advance, and the flow earns it back on the arc that meets the
// demand. Invariant: a placement that meets every demand is stable. Working out a demand takes one pass over an applicant's list.
internal sealed partial class CutoffFlow
{
    /// <summary>
    /// Adds the institutions' entries of each unmatched pair that is forced on an applicant or that raised its cutoff. If one of
    /// those institutions became satisfied without the pair, less would be demanded of the applicant.
    /// </summary>
    public void AddCausesOfDemand(int applicant, List<int> indices)
    {
        int lowest = Math.Max(_demands[applicant].Cutoff, _demands[applicant].ChosenCutoff + 1);
        int end = _lists.First[applicant + 1];
        for (int index = _lists.First[applicant]; index < end && _entries[index].SatisfiedAt >= lowest; index++)
        {
            if (IsPotentialBlockingPair(index) && !IsMatched(_entries[index].Pair))
            {
                for (int other = _entries[index].Next; other != index; other = _entries[other].Next)
                {
                    indices.Add(other);
                }
            }
        }
    }

    /// <summary>Works out a holder's demand, and writes it into the arcs of its seats and, for an applicant, its pairs.</summary>
    /// <param name="holder">The holder.</param>
    /// <param name="everyArc">
    /// False if only the pairs between an applicant's old and new cutoffs can be affected, as with one seat and no groups.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateDemand(int holder, bool everyArc)
    {
        Demand old = _demands[holder];
        bool isApplicant = _holders.IsApplicant(holder);
        (int cutoff, int forcedCount) = isApplicant ? CutoffAndForcedCount(holder) : (old.ChosenCutoff, 0);
        double penalty = _penalties[holder];
        int demandedSeats = cutoff > 0 ? _holders.Seats[holder] : 0;
        double fullPenalty = penalty * (forcedCount + demandedSeats);
        _oldDemands.Add((holder, old));
        _demands[holder] = new Demand(old.ChosenCutoff, cutoff, forcedCount, fullPenalty);
        _fullPenalty += fullPenalty - old.FullPenalty;
        _network.RewardSeats(holder, cutoff > 0 ? penalty : 0, _objective.PerMinimum);
        if (!isApplicant || (!everyArc && cutoff == old.Cutoff))
        {
            return;
        }

        int low = everyArc ? 0 : Math.Min(cutoff, old.Cutoff);
        int high = everyArc ? int.MaxValue : Math.Max(cutoff, old.Cutoff);
        for (int index = _lists.First[holder]; index < _lists.First[holder + 1] && _entries[index].Level >= low; index++)
        {
            if (_entries[index].SatisfiedAt <= high)
            {
                UpdateArc(index);
            }
        }
    }

    /// <summary>
    /// Goes down an applicant's potential blocking pairs, as in the example above. Returns the cutoff that they leave it with,
    /// and how many of them it still wants at that cutoff, which are its forced pairs.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Cutoff, int ForcedCount) CutoffAndForcedCount(int applicant)
    {
        int cutoff = _demands[applicant].ChosenCutoff;
        int count = 0;

        // The SatisfiedAt of the latest potential blocking pair, and how many of the earlier ones have a higher one.
        int latest = -1;
        int countAboveLatest = 0;
        int index = _lists.First[applicant];
        for (; index < _lists.First[applicant + 1] && _entries[index].SatisfiedAt > cutoff; index++)
        {
            if (!IsPotentialBlockingPair(index))
            {
                continue;
            }

            if (_entries[index].SatisfiedAt != latest)
            {
                latest = _entries[index].SatisfiedAt;
                countAboveLatest = count;
            }

            // A pair with no arc cannot be matched, so the applicant must be satisfied without it, however few came before.
            count++;
            if (count == _holders.Seats[applicant] || _arcs[_entries[index].Pair] == NoArc)
            {
                cutoff = latest;
            }
        }

        _ownWork += 8 + (2 * (index - _lists.First[applicant]));
        int forcedCount = cutoff == latest ? countAboveLatest : count;
        Debug.Assert(forcedCount < _holders.Seats[applicant], "An applicant has fewer forced pairs than seats.");
        return (cutoff, forcedCount);
    }

    /// <summary>Opens or closes the arc of the pair with this applicant's entry, and sets its profit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateArc(int applicantIndex)
    {
        ref readonly ListEntry entry = ref _entries[applicantIndex];
        int arc = _arcs[entry.Pair];
        if (arc == NoArc)
        {
            return;
        }

        // The pair must reach the cutoff of each of its holders.
        bool isOpen = entry.Level >= _demands[entry.Holder].Cutoff;
        for (int other = entry.Next; other != applicantIndex; other = _entries[other].Next)
        {
            isOpen &= _entries[other].Level >= _demands[_entries[other].Holder].Cutoff;
        }

        // A group does not resist a move from one of its members to another. So each member that the applicant could move to
        // from this pair must itself be satisfied without the applicant.
        foreach (int move in _lists.GroupMovesFrom(entry.Pair))
        {
            isOpen &= _entries[move].SatisfiedAt <= _demands[_entries[move].Holder].Cutoff;
        }

        _ownWork += 4;
        double refund = IsForced(applicantIndex) ? _penalties[entry.Holder] : 0;
        _network.Flow.Set(arc, isOpen ? 1 : 0, _objective.Weights[entry.Pair] + refund);
    }

    /// <summary>Records whether the present placement meets a holder's demands.</summary>
    private void UpdateUnmet(int holder)
    {
        Demand demand = _demands[holder];
        bool isUnmet = demand.Cutoff > 0 && _network.Load(holder) < _holders.Seats[holder];
        int forcedSeen = 0;
        for (int index = _lists.First[holder]; forcedSeen < demand.ForcedCount && !isUnmet; index++)
        {
            Debug.Assert(index < _lists.First[holder + 1], "An applicant's list has as many forced pairs as its demand says.");
            if (IsForced(index))
            {
                forcedSeen++;
                isUnmet = !IsMatched(_entries[index].Pair);
            }
        }

        if (isUnmet)
        {
            Unmet.Add(holder);
        }
        else
        {
            Unmet.Remove(holder);
        }
    }

    /// <summary>Whether the pair with this applicant's entry must be matched, because all its holders want it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsForced(int applicantIndex)
    {
        ref readonly ListEntry entry = ref _entries[applicantIndex];
        ref readonly Demand demand = ref _demands[entry.Holder];
        return demand.ForcedCount > 0 && entry.SatisfiedAt > demand.Cutoff && IsPotentialBlockingPair(applicantIndex);
    }

    /// <summary>Whether every institution of the pair with this applicant's entry wants it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsPotentialBlockingPair(int applicantIndex)
    {
        // The entries of one pair are linked in a cycle.
        for (int other = _entries[applicantIndex].Next; other != applicantIndex; other = _entries[other].Next)
        {
            if (_entries[other].SatisfiedAt <= _demands[_entries[other].Holder].Cutoff)
            {
                return false;
            }
        }

        return true;
    }

    private bool IsMatched(int pair) => _arcs[pair] != NoArc && _network.Flow.Flow(_arcs[pair]) > 0;

    /// <summary>What stability requires of one holder.</summary>
    /// <param name="ChosenCutoff">The cutoff that the search chose for it.</param>
    /// <param name="Cutoff">
    /// The cutoff that holds. Potential blocking pairs may raise an applicant's above the chosen one.
    /// </param>
    /// <param name="ForcedCount">How many of its pairs must be matched. It is 0 for an institution.</param>
    /// <param name="FullPenalty">What it would be charged if it met none of its demands.</param>
    internal readonly record struct Demand(int ChosenCutoff, int Cutoff, int ForcedCount, double FullPenalty);
}
