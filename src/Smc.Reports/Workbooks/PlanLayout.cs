using Smc.Results.Explanations;

namespace Smc.Reports.Workbooks;

/// <summary>The names of a plan's sheets and columns, on which its writer and its reader agree.</summary>
/// <param name="LeftSheet">The sheet with a row for each left agent.</param>
/// <param name="RightSheet">The sheet with a row for each right agent.</param>
/// <param name="LeftColumn">What heads the left agents' names, on any sheet.</param>
/// <param name="RightColumn">What heads the right agents' names.</param>
internal sealed record PlanLayout(string LeftSheet, string RightSheet, string LeftColumn, string RightColumn)
{
    public const string SummarySheet = "Summary";
    public const string PairsSheet = "Pairs";
    public const string RotaSheet = "Rota";

    /// <summary>
    /// A hidden sheet with the layout, the question and the exact weights as written, against which edits are found.
    /// </summary>
    public const string RecordSheet = "smc record";

    /// <summary>Changes only if an older release would misread the workbook.</summary>
    public const string Format = "1";

    // These three may be followed by a number.
    public const string Partner = "Placed with";
    public const string Share = "Share";
    public const string Period = "Period";

    private const int LongestSheetName = 31;

    /// <summary>The user's nouns where a workbook can take them, and else left and right.</summary>
    public static PlanLayout Of(Noun left, Noun right)
    {
        string[] sheets = [left.Title, right.Title, SummarySheet, PairsSheet, RotaSheet, RecordSheet, "History"];
        bool namesFit = sheets.Distinct(StringComparer.OrdinalIgnoreCase).Count() == sheets.Length
            && sheets.All(name =>
                name.Length <= LongestSheetName && name.All(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-'))
            && !new[] { Partner, Share, Period }.Any(word => IsNumbered(left.Heading, word) || IsNumbered(right.Heading, word));
        return namesFit
            ? new(left.Title, right.Title, left.Heading, right.Heading)
            : new("Left agents", "Right agents", "Left", "Right");
    }

    /// <summary>Whether a heading is the word, alone or followed by a number.</summary>
    public static bool IsNumbered(string heading, string word) =>
        heading.StartsWith(word, StringComparison.OrdinalIgnoreCase) && heading[word.Length..].Trim().All(char.IsAsciiDigit);

    public string SheetOf(MarketSide side) => side == MarketSide.Left ? LeftSheet : RightSheet;

    public string ColumnOf(MarketSide side) => side == MarketSide.Left ? LeftColumn : RightColumn;

    /// <summary>What heads the ids on the sheet of a side that is shown by title.</summary>
    public string IdColumnOf(MarketSide side) => $"{ColumnOf(side)} id";
}
