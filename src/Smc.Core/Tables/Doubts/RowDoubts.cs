using static System.FormattableString;

namespace Smc.Core;

/// <summary>Finds rows that detection took for one side's agents and their seats, but that may be something else.</summary>
/// <param name="answers">What was read from one side's file, the right way round.</param>
/// <param name="sheet">The top of that file.</param>
/// <param name="map">The layout that detection proposed.</param>
internal sealed class RowDoubts(Answers answers, SheetHead sheet, ColumnMap map)
{
    private const int MostLikelySeats = 20;

    private Table Table => sheet.Table;

    /// <summary>Offers to read the first column of a table with no header as first choices, and not as names.</summary>
    public static string OfferWithoutNames(SheetHead sheet, ColumnMap map) => sheet.Header is null && map.IsOpenEnded
        ? sheet.Offer(
            "If the rows have no names", ListDetection.OpenFrom(sheet.FirstColumn).With(ColumnRole.Id, ColumnMap.RowNumber))
        : "";

    public void Check()
    {
        CheckRowOfSeats();
        CheckBareSeats();
        CheckBothSides();
    }

    /// <summary>A grid may have a row of its partners' seats: <c>Name,Owls,Ferns</c> above <c>Seats,2,1</c>.</summary>
    private void CheckRowOfSeats()
    {
        bool areRowsLeft = sheet.Side == MarketSide.Left && sheet.RowSide != MarketSide.Right;
        if (!areRowsLeft || !map.Has(ColumnRole.Grid) || sheet.Header is null || map.Key is not [>= 0 and int key])
        {
            return;
        }

        // Such a row is the first or the last.
        IEnumerable<Label> ends = answers.Agents.Labels.Take(1).Concat(answers.Agents.Labels.Skip(answers.Agents.Count - 1));
        if (ends.FirstOrDefault(IsWordForSeats) is not { } row)
        {
            return;
        }

        string header = LayoutWriter.NameOf(sheet, key);
        Setting without = new(InputOption.LeftWhere, $"{header}!={row.Name}");
        Setting[] settings = Table.Part.Files.Capacities is null ? [without, .. ReadAsCapacities(row, key)] : [without];
        throw Table.Stop(row.Place, $"The row {row.Quoted} looks like the partners' seats."
            + sheet.Options.Offer("If it is", settings) + sheet.Offer("If it is an agent", map));

        static bool IsWordForSeats(Label agent) =>
            new Heading(agent.Name) is { Words.Length: 1 } word && SeatDetection.CountsSeats(word);
    }

    /// <summary>The settings that read the same file again, turned, for the seats in one of its rows.</summary>
    private IEnumerable<Setting> ReadAsCapacities(Label row, int key)
    {
        // Turned, the column of names is the header, but only of the columns that stand after it.
        bool hasHeader = map[ColumnRole.Grid].All(cell => cell > key);
        string layout = hasHeader
            ? Invariant($"name=#1;seats={row.Name};header={key + 1}")
            : Invariant($"name=#1;seats=#{TurnedColumnOf(row)};header=none");
        IEnumerable<int> noPartners = sheet.Columns.Where(cell => cell > key || !hasHeader).Except(map[ColumnRole.Grid]);
        return
        [
            new(Table.Part.Columns, LayoutWriter.Write(sheet, map)),
            new(InputOption.Capacities, Table.Source.Name),
            new(InputOption.CapacityColumns, layout + ";turn=yes"),
            .. noPartners.Select(cell => new Setting(InputOption.CapacityWhere, $"#1!={sheet.Headings[cell].Text}")),
        ];
    }

    /// <summary>A row's number in the entire file, with the header as 1, whatever rows a filter leaves out.</summary>
    private int TurnedColumnOf(Label row)
    {
        TableSource file = Table.Part.Files.Ranks(sheet.Side) ?? Table.Part.Files.Values(sheet.Side)!;
        return Table.With(file).RowsFrom(sheet.Header!.Line).TakeWhile(each => each.Line <= row.Place.Line).Count();
    }

    /// <summary>With no header, the number after a person's name may be a mark: <c>Ada,78,Owls,Ferns</c>.</summary>
    private void CheckBareSeats()
    {
        if (sheet.Header is not null || sheet.Side != MarketSide.Left || map[ColumnRole.Seats] is not [int cell])
        {
            return;
        }

        ColumnMap without = map.With(ColumnRole.Seats);
        string offers =
            (sheet.IsAlone ? OrderDetection.Offer(sheet, without, cell) : "") + sheet.Offer("To pass it over", without);
        int most = Math.Max(answers.Partners.Count, MostLikelySeats);
        if (sheet.IsAlone && sheet.Cells(cell).All(text => RankWords.InCell(text) > most))
        {
            throw Table.Stop(sheet.Place(cell), $"The numbers after the names are too large to be seats.{offers}"
                + sheet.Offer("If they are seats even so", map));
        }

        Table.Warn(sheet.Place(cell), $"The number after each name was read as that agent's seats.{offers}");
    }

    /// <summary>
    /// People who choose each other by name are both sides: <c>Ada,Mentee,Xi</c> and <c>Xi,Mentor,Ada</c>. Numbers that are on
    /// both sides mean nothing.
    /// </summary>
    private void CheckBothSides()
    {
        List<Label> both = [.. answers.Partners.Labels.Where(partner => answers.Agents.Find(partner.Name) >= 0)];
        if (2 * both.Count <= answers.Partners.Count || both.Exists(label => NumberCell.IsNumber(label.Name.AsSpan())))
        {
            return;
        }

        int[] parts = [.. sheet.Columns.Except(map.Used).Where(cell => sheet.Cells(cell).Distinct().Count() == 2).Take(2)];
        Table.Warn(both[0].Place, $"{Label.List(both)} stand on both sides, and were read as different agents on each."
            + string.Concat(parts.Select(cell => RepeatAdvice.OfferSides(sheet, cell, [.. sheet.Cells(cell).Distinct()])))
            + OfferWithoutNames(sheet, map));
    }
}
