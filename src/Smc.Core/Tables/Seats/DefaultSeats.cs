using static System.FormattableString;

namespace Smc.Core;

/// <summary>Gives seats to the agents that no file gives any: as many as the options say, or else one each.</summary>
/// <param name="table">Where to report.</param>
/// <param name="left">The capacity that the files give each left agent, if any.</param>
/// <param name="right">The same for the right agents.</param>
internal sealed class DefaultSeats(Table table, int?[] left, int?[] right)
{
    private InputOptions Options => table.Options;

    /// <summary>The capacities of one side's agents.</summary>
    public int[] Of(MarketSide side)
    {
        int?[] given = side == MarketSide.Left ? left : right;
        int seats = Options.Seats(side) ?? 1;
        if (seats == InputOptions.EvenSeats)
        {
            long lacking = Math.Max(1, given.Count(capacity => capacity is null));
            long needed = Of(side.Other()).Sum(capacity => (long)capacity) - given.Sum(capacity => (long?)capacity ?? 0);
            seats = (int)Math.Min(int.MaxValue, Math.Max(1, (needed + lacking - 1) / lacking));
        }

        return [.. given.Select(capacity => capacity ?? seats)];
    }

    /// <summary>Says how many seats were worked out, and if those that were assumed are too few for the left side.</summary>
    public void Report()
    {
        foreach (MarketSide side in new[] { MarketSide.Left, MarketSide.Right }.Where(side => Options.Seats(side) is not null))
        {
            int?[] given = side == MarketSide.Left ? left : right;
            if (Array.IndexOf(given, null) is not (>= 0 and int first))
            {
                table.Warn(default, $"{Options.NameAlone(side.SeatsOption())} changes nothing, since the files give every "
                    + $"{side.Word()} agent its seats.");
            }
            else if (Options.Seats(side) == InputOptions.EvenSeats)
            {
                table.Note($"Gave {Prose.Count(Of(side)[first], "seat")} each to "
                    + $"{Prose.Count(given.Count(seats => seats is null), $"{side.Word()} agent")}.");
            }
        }

        long demand = Of(MarketSide.Left).Sum(seats => (long)seats);
        if (Options.RightSeats is null && Array.TrueForAll(right, seats => seats is null) && right.Length < demand
            && table.Part.Files.Pairs is null)
        {
            table.Note(Invariant($"No file gives seats, so one was assumed for each right agent: {right.Length:N0} in all, ")
                + Invariant($"for a demand of {demand:N0}.")
                + Options.Offer("For enough equal seats", new Setting(InputOption.RightSeats, OptionText.Even)));
        }
    }
}
