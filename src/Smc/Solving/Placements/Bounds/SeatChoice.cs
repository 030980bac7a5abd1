using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements.Bounds;

/// <summary>A cutoff that a holder could choose.</summary>
/// <param name="Cutoff">The level.</param>
/// <param name="Value">The most that the holder can earn with it.</param>
/// <param name="Last">What the least gainful of its seats then earns.</param>
internal readonly record struct Option(int Cutoff, double Value, double Last);

/// <summary>
/// One holder's best choice in the relaxation. With a cutoff above 0 it fills every seat with a pair at that level or higher.
/// It earns the gain of each pair that it takes, and the reward of each other pair whose need the cutoff meets.
/// </summary>
/// <remarks>
/// It goes down the list once, and keeps the best gains so far in a heap. It only adds and subtracts, so it is exact if the
/// multipliers are multiples of a unit in which doubles can hold their sums.
/// </remarks>
internal sealed class SeatChoice(int mostOffers)
{
    private readonly Option[] _options = new Option[mostOffers + 2];
    private readonly BestGains _above = new(mostOffers + 1);
    private readonly BestGains _trial = new(mostOffers + 1);
    private int _optionCount;

    /// <summary>
    /// The cutoffs of the last <see cref="Survey"/>, highest first. Every placement of the domain has one of them.
    /// </summary>
    public ReadOnlySpan<Option> Options => _options.AsSpan(0, _optionCount);

    /// <summary>Makes the best choice, and marks the offers that it takes. Its value is −∞ if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Option Choose(in Chooser chooser, Span<Offer> offers, double perMinimum)
    {
        if (chooser.Seats == 1 && !chooser.HoldsHighest)
        {
            return ChooseOne(chooser, offers, chooser.Lacking * perMinimum);
        }

        Option best = Survey(chooser, offers, perMinimum);
        int spare = chooser.Seats;
        foreach (ref Offer offer in offers)
        {
            offer.IsTaken = offer.IsFree && offer.Level >= best.Cutoff && NetGain(offer, best.Cutoff) > best.Last;
            spare -= offer.IsTaken ? 1 : 0;
        }

        // Idle seats that earn more than the last seat come before the offers that tie with it.
        if (best is { Cutoff: 0, Last: < 0 })
        {
            spare -= best.Last < -perMinimum ? chooser.Seats : chooser.Seats - chooser.Lacking;
        }

        for (int index = 0; index < offers.Length && spare > 0; index++)
        {
            ref Offer offer = ref offers[index];
            if (offer.IsFree && offer.Level >= best.Cutoff && NetGain(offer, best.Cutoff) == best.Last)
            {
                (offer.IsTaken, spare) = (true, spare - 1);
            }
        }

        return best;
    }

    /// <summary>Lists the <see cref="Options"/>, and returns the best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Option Survey(in Chooser chooser, ReadOnlySpan<Offer> offers, double perMinimum)
    {
        _optionCount = 0;
        _above.Clear(chooser.Seats);
        double earned = chooser.Lacking * perMinimum;
        foreach (ref readonly Offer offer in offers)
        {
            earned += offer.Reward;
        }

        // Offers before 'unmet' need more than the cutoff, and those before 'end' are at it or above.
        (int unmet, int end) = (0, 0);
        int cutoff = chooser.HoldsHighest ? chooser.Highest : NextCutoff(offers, 0, chooser.Highest);
        for (; cutoff >= chooser.Lowest; cutoff = cutoff == 0 ? -1 : NextCutoff(offers, end, cutoff - 1))
        {
            for (; unmet < offers.Length && offers[unmet].Need > cutoff; unmet++)
            {
                earned -= offers[unmet].Reward;
                if (offers[unmet].IsFree && _above.Admits(offers[unmet].Gain))
                {
                    _above.Add(offers[unmet].Gain);
                }
            }

            BestGains seats = _above;
            for (end = unmet; end < offers.Length && offers[end].Level >= cutoff; end++)
            {
                double gain = offers[end].Gain - offers[end].Reward;
                if (offers[end].IsFree && seats.Admits(gain))
                {
                    seats = seats == _above ? _trial.CopyOf(_above) : seats;
                    seats.Add(gain);
                }
            }

            // An idle seat earns nothing, and loses what it would have earned within the minimum.
            for (int idle = 0; cutoff == 0 && idle < chooser.Seats; idle++)
            {
                double gain = idle < chooser.Seats - chooser.Lacking ? 0 : -perMinimum;
                if (seats.Admits(gain))
                {
                    seats.Add(gain);
                }
            }

            if (seats.IsFull)
            {
                _options[_optionCount++] = new Option(cutoff, earned + seats.Sum, seats.Least);
            }
        }

        Option best = new(0, double.NegativeInfinity, double.PositiveInfinity);
        foreach (Option option in Options)
        {
            best = option.Value > best.Value ? option : best;
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double NetGain(in Offer offer, int cutoff) => offer.Need <= cutoff ? offer.Gain - offer.Reward : offer.Gain;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NextCutoff(ReadOnlySpan<Offer> offers, int from, int highest)
    {
        while (from < offers.Length && (!offers[from].IsFree || offers[from].Level > highest))
        {
            from++;
        }

        return from < offers.Length ? offers[from].Level : 0;
    }

    /// <summary>The same choice for one seat, without the heap. It only steers, so a bound does not depend on it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Option ChooseOne(in Chooser chooser, Span<Offer> offers, double forMinimum)
    {
        (double best, int taken, int cutoff) = (chooser.Lowest == 0 ? 0 : double.NegativeInfinity, -1, 0);
        double earned = forMinimum;
        for (int index = offers.Length - 1, met = index; index >= 0; index--)
        {
            ref Offer offer = ref offers[index];
            offer.IsTaken = false;
            if (!offer.IsFree)
            {
                continue;
            }

            int level = Math.Min(offer.Level, chooser.Highest);
            for (; met >= 0 && offers[met].Need <= level; met--)
            {
                earned += offers[met].Reward;
            }

            double value = earned + NetGain(offer, level);
            if (value > best)
            {
                (best, taken, cutoff) = (value, index, level);
            }
        }

        if (taken >= 0)
        {
            offers[taken].IsTaken = true;
        }

        return new Option(cutoff, best, 0);
    }
}
