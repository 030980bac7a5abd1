using Smc.Core;

namespace Smc.Inspection;

/// <summary>The settings that state how a reading understood its tables, so that another reading need detect no column.</summary>
internal sealed class ReadingStatement(IReadOnlyList<TableHead> heads)
{
    public Setting[] Settings { get; } = [.. heads.SelectMany(SettingsFor)];

    /// <summary>The options that the <see cref="Settings"/> take the place of.</summary>
    public InputOption[] Replaced => [.. Settings.Select(setting => setting.Option), .. Superseded()];

    /// <summary>A table's layout. If its reading stopped before the names were settled, they are the likeliest.</summary>
    public static ColumnMap? MapOf(TableHead head) => head is SheetHead { Map: { Key.Length: 0 } map } sheet
        ? new ProblemLog().Attempt(() => AgentDetection.Propose(sheet, map))
        : head.Map;

    public InputOptions ApplyTo(InputOptions options)
    {
        HashSet<InputOption> superseded = [.. Superseded()];
        return options with
        {
            LeftColumns = Layout(InputOption.LeftColumns) ?? options.LeftColumns,
            RightColumns = Layout(InputOption.RightColumns) ?? options.RightColumns,
            CapacityColumns = Layout(InputOption.CapacityColumns) ?? options.CapacityColumns,
            GroupColumns = Layout(InputOption.GroupColumns) ?? options.GroupColumns,
            LeftFileRows = Side(InputOption.LeftFileRows) ?? options.LeftFileRows,
            RightFileRows = Side(InputOption.RightFileRows) ?? options.RightFileRows,
            CapacitySide = Side(InputOption.CapacitySide) ?? options.CapacitySide,
            Columns = superseded.Contains(InputOption.Columns) ? null : options.Columns,
            RankLayout = superseded.Contains(InputOption.RankLayout) ? null : options.RankLayout,
            SkipColumns = superseded.Contains(InputOption.SkipColumns) ? null : options.SkipColumns,
        };

        string? ValueOf(InputOption option) => Array.Find(Settings, setting => setting.Option == option)?.Value;

        TableLayout? Layout(InputOption option) => ValueOf(option) is { } text ? TableLayout.Parse(text) : null;

        MarketSide? Side(InputOption option) =>
            ValueOf(option) is { } word ? Enum.Parse<MarketSide>(word, ignoreCase: true) : null;
    }

    private static IEnumerable<Setting> SettingsFor(TableHead head)
    {
        TablePart part = head.Table.Part;
        if (MapOf(head) is not { } map)
        {
            return [];
        }

        if (part is { Columns: InputOption.LeftColumns, Files.Pairs: not null })
        {
            return PairListLayout.SettingsFor(head, map);
        }

        // The left side's own agents head its rows unless something says otherwise. Elsewhere the names decided.
        InputOption? rows = (part.Columns, head.RowSide) switch
        {
            (InputOption.LeftColumns, MarketSide.Right) => InputOption.LeftFileRows,
            (InputOption.RightColumns, not null) => InputOption.RightFileRows,
            (InputOption.CapacityColumns, not null) => InputOption.CapacitySide,
            _ => null,
        };
        Setting columns = new(part.Columns, LayoutWriter.Write(head, map));
        return rows is { } option ? [columns, Setting.OfSide(option, head.RowSide!.Value)] : [columns];
    }

    /// <summary>
    /// The options that only guide detection, once every table has a layout. Beside two files of values, skipping a column also
    /// chooses the reader of forms over that of matrices, which lists the agents in another order, so that option stays. It also
    /// stays for a table of eligibility, which has no layout.
    /// </summary>
    private InputOption[] Superseded()
    {
        if (heads.Count == 0 || heads.Any(head => head.Map is null))
        {
            return [];
        }

        bool keepsSkips = heads[0].Table.Part.Files is { LeftValues: not null, RightValues: not null } or { Eligible: not null };
        InputOption[] layouts = [InputOption.Columns, InputOption.RankLayout];
        return keepsSkips ? layouts : [.. layouts, InputOption.SkipColumns];
    }
}
