namespace Smc.Core;

/// <summary>Refuses an option that has nothing to act on, since whoever set it expects another reading.</summary>
internal static class OptionChecks
{
    /// <summary>Checks the options.</summary>
    /// <param name="table">Where to report.</param>
    /// <param name="tables">The files.</param>
    /// <param name="left">The form of the left side's preferences.</param>
    /// <param name="right">The form of the right side's.</param>
    public static void Run(Table table, TableSet tables, PreferenceKind left, PreferenceKind right)
    {
        InputOptions options = table.Options;
        bool hasRanks = left == PreferenceKind.Ranks || right == PreferenceKind.Ranks;
        bool hasValues = left == PreferenceKind.Values || right == PreferenceKind.Values;
        bool hasLeftFile = (tables.LeftRanks ?? tables.LeftValues) is not null;
        bool hasRightFile = (tables.RightRanks ?? tables.RightValues) is not null;
        bool hasRankFile = (tables.LeftRanks ?? tables.RightRanks) is not null;
        bool valuesUnlisted = (options.IsUnlistedLast(MarketSide.Left) && left == PreferenceKind.Values)
            || (options.IsUnlistedLast(MarketSide.Right) && right == PreferenceKind.Values);
        bool ranksUnlisted = (options.IsUnlistedLast(MarketSide.Left) && left == PreferenceKind.Ranks)
            || (options.IsUnlistedLast(MarketSide.Right) && right == PreferenceKind.Ranks);

        Refuse(InputOption.HasRanks, options.HasRanks == true && tables.Pairs is null && hasValues,
            "a pair list." + options.Advise(
                "Give a table of ranks", (left == PreferenceKind.Values ? MarketSide.Left : MarketSide.Right).RanksOption()));
        Refuse(InputOption.HasRanks, options.HasRanks == false && !hasValues, "files of values, and these hold ranks.");
        Refuse(InputOption.RankValues, options.RankValues is not null && !hasRanks, "ranks, and these files hold values.");
        Refuse(InputOption.UnlistedLast, options.UnlistedLast != MarketSides.None && (valuesUnlisted || !ranksUnlisted),
            "a side that gave ranks.");
        Refuse(InputOption.Scale, options.Scale is not null && !hasValues && !table.HasGrades,
            "files of values, or an order that has its words."
                + options.Advise("Give a table of words for values", InputOption.LeftValues));
        Refuse(InputOption.LeftNameColumn, options.LeftNameColumn is not null && !hasLeftFile,
            "a file of the left side's preferences.");
        Refuse(InputOption.RightNameColumn, options.RightNameColumn is not null && !hasRightFile && tables.Capacities is null,
            "a file of the right side's preferences, or its capacities.");
        Refuse(InputOption.Repeats, options.Repeats is not null && !hasLeftFile && !hasRightFile && options.HasRanks != true,
            "ranks, or a file of one side's values.");
        Refuse(InputOption.RankLayout, options.RankLayout is not null && !hasRankFile, "a file of one side's ranks.");
        Refuse(InputOption.Columns, options.Columns is not null && (hasRankFile || tables.Instance is not null), "a pair list.");
        Refuse(InputOption.Columns, options.Columns is not null && options.LeftColumns is not null,
            "a pair list with no stated layout.");
        Refuse(InputOption.RankLayout, options.RankLayout is not null && hasRankFile && !DetectsRanks(),
            "ranks with no stated layout.");
        Refuse(InputOption.Shift, options.Shift is not null && !hasValues, "files of values.");
        Refuse(InputOption.Conflict, options.Conflict is { Count: > 0 } && tables.Instance is not null,
            "tables of ranks or values.");
        Refuse(InputOption.Rename, options.Rename is { Count: > 0 } && tables.Instance is not null,
            "tables, and the text format numbers its agents.");

        bool hasPairs = tables.Pairs is not null;
        const string LeftFile = "a pair list, or a file of the left side's preferences.";
        const string RightFile = "a file of the right side's preferences.";
        Refuse(InputOption.LeftColumns, options.LeftColumns is not null && !hasLeftFile && !hasPairs, LeftFile);
        Refuse(InputOption.LeftWhere, options.LeftWhere is { Count: > 0 } && !hasLeftFile && !hasPairs, LeftFile);
        Refuse(InputOption.RightColumns,
            options.RightColumns is not null && !hasRightFile && !(hasPairs && options.LeftColumns is not null),
            $"{RightFile[..^1]}, or a pair list whose other columns are stated.");
        Refuse(InputOption.RightWhere, options.RightWhere is { Count: > 0 } && !hasRightFile, RightFile);
        Refuse(InputOption.CapacityColumns, options.CapacityColumns is not null && tables.Capacities is null,
            "a table of capacities.");
        Refuse(InputOption.CapacityWhere, options.CapacityWhere is { Count: > 0 } && tables.Capacities is null,
            "a table of capacities.");
        Refuse(InputOption.GroupColumns, options.GroupColumns is not null && tables.Groups is null, "a table of groups.");
        Refuse(InputOption.LeftSeats, options is { LeftSeats: InputOptions.EvenSeats, RightSeats: InputOptions.EvenSeats },
            "a number of seats, when the right side's are to be even.");

        Refuse(InputOption.HasHeader, options.HasHeader is not null && !hasValues && hasRankFile
            && (tables.LeftRanks is null || Overrules(options.LeftColumns))
            && (tables.RightRanks is null || Overrules(options.RightColumns)),
            "a table whose layout does not say otherwise.");

        bool Overrules(TableLayout? layout) => layout?.Parts.HasHeader is { } hasHeader && hasHeader != options.HasHeader;

        bool DetectsRanks() => (tables.LeftRanks is not null && options.LeftColumns is null)
            || (tables.RightRanks is not null && options.RightColumns is null);

        void Refuse(InputOption option, bool isIdle, string target)
        {
            if (isIdle)
            {
                table.Error(default, $"{options.NameOption(option)} applies only to {target}");
            }
        }
    }
}
