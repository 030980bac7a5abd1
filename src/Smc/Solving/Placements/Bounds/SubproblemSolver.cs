using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements.Bounds;

/// <summary>A cutoff that a holder could choose in its subproblem.</summary>
/// <param name="Cutoff">The cutoff.</param>
/// <param name="Value">The most that the holder can earn with it.</param>
/// <param name="LastSeat">What the least profitable of its seats then earns.</param>
internal readonly record struct CutoffOption(int Cutoff, double Value, double LastSeat);

/// <summary>Solves one holder's <see cref="Subproblem"/> of a <see cref="Relaxation"/>.</summary>
/// <remarks>
/// <para>
/// The holder chooses a cutoff, and takes copies of pairs at that level or above. It must fill every seat unless the cutoff is 0.
/// It earns the profit of each copy that it takes, the reward of each other copy that it is satisfied without, and a fixed amount
/// for each filled seat that is within its minimum. A copy's <em>net profit</em> is its profit, less any reward that taking it
/// forfeits. For a given cutoff, the best choice is therefore the copies with the highest net profits.
/// </para>
/// <para>
/// The solver tries the cutoffs from the highest down, and keeps the best profits of the copies above the cutoff in a heap. With
/// ε = 0 it makes a few passes over the copies, and duplicates the heap at most once for each cutoff. It only adds and subtracts,
/// so it is exact if all the numbers are multiples of a unit in which doubles can hold their sums.
/// </para>
/// </remarks>
/// <param name="mostCopies">The length of the longest list of any holder.</param>
internal sealed class SubproblemSolver(int mostCopies)
{
    private readonly CutoffOption[] _options = new CutoffOption[mostCopies + 2];

    // The best profits among the copies that the holder wants at the present cutoff. It wants them at every lower cutoff too.
    private readonly BestProfits _wanted = new(mostCopies + 1);

    // The same, with the net profits of the other copies that the present cutoff allows.
    private readonly BestProfits _allowed = new(mostCopies + 1);
    private int _optionCount;

    /// <summary>
    /// The options that the last <see cref="ListOptions"/> found, highest cutoff first. In every placement of the domain, the
    /// holder has one of these cutoffs.
    /// </summary>
    public ReadOnlySpan<CutoffOption> Options => _options.AsSpan(0, _optionCount);

    /// <summary>Finds the best option, and marks the copies that it takes. Its value is −∞ if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CutoffOption Solve(in Subproblem subproblem, Span<PairCopy> copies, double perMinimum)
    {
        if (subproblem.Seats == 1 && !subproblem.HasMatchAtMax)
        {
            return SolveForOneSeat(subproblem, copies, subproblem.Shortfall * perMinimum);
        }

        // The copies that earn more than the last seat are all taken.
        CutoffOption best = ListOptions(subproblem, copies, perMinimum);
        int seatsLeft = subproblem.Seats;
        foreach (ref PairCopy copy in copies)
        {
            copy.IsTaken = copy.IsFree && copy.Level >= best.Cutoff && NetProfit(copy, best.Cutoff) > best.LastSeat;
            seatsLeft -= copy.IsTaken ? 1 : 0;
        }

        // If the last seat makes a loss, the seats that lose less by staying empty stay empty.
        if (best is { Cutoff: 0, LastSeat: < 0 })
        {
            seatsLeft -= best.LastSeat < -perMinimum ? subproblem.Seats : subproblem.Seats - subproblem.Shortfall;
        }

        // The remaining seats go to the copies that tie with the last seat.
        for (int index = 0; index < copies.Length && seatsLeft > 0; index++)
        {
            ref PairCopy copy = ref copies[index];
            if (copy.IsFree && copy.Level >= best.Cutoff && NetProfit(copy, best.Cutoff) == best.LastSeat)
            {
                copy.IsTaken = true;
                seatsLeft--;
            }
        }

        return best;
    }

    /// <summary>Lists the <see cref="Options"/>, and returns the best. Its value is −∞ if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CutoffOption ListOptions(in Subproblem subproblem, ReadOnlySpan<PairCopy> copies, double perMinimum)
    {
        _optionCount = 0;
        _wanted.Clear(subproblem.Seats);

        // What the holder earns besides its seats' net profits: its minimum, and the reward of each copy that it does not want.
        double baseValue = subproblem.Shortfall * perMinimum;
        foreach (ref readonly PairCopy copy in copies)
        {
            baseValue += copy.Reward;
        }

        int endOfWanted = 0;
        int cutoff = subproblem.HasMatchAtMax ? subproblem.MaxCutoff : NextCutoff(copies, 0, subproblem.MaxCutoff);
        while (cutoff >= subproblem.MinCutoff)
        {
            for (; endOfWanted < copies.Length && copies[endOfWanted].SatisfiedAt > cutoff; endOfWanted++)
            {
                ref readonly PairCopy copy = ref copies[endOfWanted];
                baseValue -= copy.Reward;
                if (copy.IsFree && _wanted.Admits(copy.Profit))
                {
                    _wanted.Add(copy.Profit);
                }
            }

            // The net profits of the other allowed copies hold only at this cutoff, so they must not get into the lasting heap.
            BestProfits seats = _wanted;
            int endOfAllowed = endOfWanted;
            for (; endOfAllowed < copies.Length && copies[endOfAllowed].Level >= cutoff; endOfAllowed++)
            {
                ref readonly PairCopy copy = ref copies[endOfAllowed];
                double netProfit = copy.Profit - copy.Reward;
                if (copy.IsFree && seats.Admits(netProfit))
                {
                    if (seats == _wanted)
                    {
                        _allowed.CopyFrom(_wanted);
                        seats = _allowed;
                    }

                    seats.Add(netProfit);
                }
            }

            // The last cutoff, 0, allows empty seats. One earns nothing, and within the minimum it gives back its part of the
            // base.
            for (int empty = 0; cutoff == 0 && empty < subproblem.Seats; empty++)
            {
                double netProfit = empty < subproblem.Seats - subproblem.Shortfall ? 0 : -perMinimum;
                if (seats.Admits(netProfit))
                {
                    seats.Add(netProfit);
                }
            }

            if (seats.IsFull)
            {
                _options[_optionCount] = new CutoffOption(cutoff, baseValue + seats.Sum, seats.Least);
                _optionCount++;
            }

            cutoff = cutoff == 0 ? -1 : NextCutoff(copies, endOfAllowed, cutoff - 1);
        }

        CutoffOption best = new(0, double.NegativeInfinity, double.PositiveInfinity);
        foreach (CutoffOption option in Options)
        {
            best = option.Value > best.Value ? option : best;
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double NetProfit(in PairCopy copy, int cutoff) =>
        copy.SatisfiedAt <= cutoff ? copy.Profit - copy.Reward : copy.Profit;

    /// <summary>The level of the first free copy, from an index on, that is no higher than a limit. It is 0 if none is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NextCutoff(ReadOnlySpan<PairCopy> copies, int index, int limit)
    {
        while (index < copies.Length && (!copies[index].IsFree || copies[index].Level > limit))
        {
            index++;
        }

        return index < copies.Length ? copies[index].Level : 0;
    }

    /// <summary>
    /// A quicker <see cref="Solve"/> for one seat, which tries each copy from the worst up and needs no heap. It only steers the
    /// subgradient steps, so no bound depends on it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static CutoffOption SolveForOneSeat(in Subproblem subproblem, Span<PairCopy> copies, double forMinimum)
    {
        // The first choice is to leave the seat empty, if that is allowed.
        double bestValue = subproblem.MinCutoff == 0 ? 0 : double.NegativeInfinity;
        int bestIndex = -1;
        int bestCutoff = 0;
        double baseValue = forMinimum;
        int lastWanted = copies.Length - 1;
        for (int index = copies.Length - 1; index >= 0; index--)
        {
            ref PairCopy copy = ref copies[index];
            copy.IsTaken = false;
            if (!copy.IsFree)
            {
                continue;
            }

            int cutoff = Math.Min(copy.Level, subproblem.MaxCutoff);
            for (; lastWanted >= 0 && copies[lastWanted].SatisfiedAt <= cutoff; lastWanted--)
            {
                baseValue += copies[lastWanted].Reward;
            }

            double value = baseValue + NetProfit(copy, cutoff);
            if (value > bestValue)
            {
                bestValue = value;
                bestIndex = index;
                bestCutoff = cutoff;
            }
        }

        if (bestIndex >= 0)
        {
            copies[bestIndex].IsTaken = true;
        }

        return new CutoffOption(bestCutoff, bestValue, LastSeat: 0);
    }
}
