namespace Smc.Core;

/// <summary>Decides whose names head each matrix's rows.</summary>
internal static class MatrixOrientation
{
    private const int StemLength = 5;

    /// <summary>
    /// Labels cannot tell who gave a file's values, so the left file's rows are the left agents, unless its corner
    /// (<c>right \ left</c>) says otherwise. If its name points at the columns (<c>projects.csv</c> with the corner
    /// <c>student \ project</c>), the user is asked.
    /// </summary>
    public static MarketSide LeftFileRows(Matrix left)
    {
        InputOptions options = left.Table.Options;
        if ((options.LeftFileRows ?? SideInCorner(left)) is { } side)
        {
            return side;
        }

        return IsNamedAfter(left, word: 1) && !IsNamedAfter(left, word: 0)
            ? throw left.Table.Stop(
                left.Corner.Place,
                $"The file's name and its corner, {left.Corner.Quoted}, suggest that its columns gave these values, "
                + "but the left agents are expected in its rows."
                + options.Advise("Say whose names head the rows", InputOption.LeftFileRows)
                + options.OfferSides("the rows", InputOption.LeftFileRows))
            : MarketSide.Left;
    }

    /// <summary>The way round in which far fewer labels go unmatched.</summary>
    public static MarketSide RightFileRows(Matrix left, Matrix right, bool isLeftByRow)
    {
        InputOptions options = right.Table.Options;
        (LabelSet lefts, LabelSet rights) = isLeftByRow ? (left.Rows, left.Columns) : (left.Columns, left.Rows);
        int leftByRow = Unmatched(lefts, right.Rows) + Unmatched(rights, right.Columns);
        int rightByRow = Unmatched(rights, right.Rows) + Unmatched(lefts, right.Columns);
        if (Math.Min(leftByRow, rightByRow) == lefts.Count + rights.Count + right.Rows.Count + right.Columns.Count)
        {
            throw right.Table.Stop(
                right.Corner.Place,
                $"None of this matrix's labels is in {left.Table.Name}. Agents are matched by name, never by position.");
        }

        return options.RightFileRows
            ?? (2 * leftByRow < rightByRow ? MarketSide.Left : 2 * rightByRow < leftByRow ? MarketSide.Right
                : SideInCorner(right))
            ?? throw right.Table.Stop(right.Corner.Place, "The labels do not settle which way round this matrix is: "
                + $"its rows fit one side of {left.Table.Name} no better than the other. "
                + "Write 'left' or 'right' in its corner, for the side of its rows."
                + options.Advise("Or say whose names head the rows", InputOption.RightFileRows)
                + options.OfferSides("the rows", InputOption.RightFileRows));
    }

    /// <summary>
    /// When both matrices have the same rows, one of them lists its values by column, and only the convention says which.
    /// </summary>
    public static void WarnIfAssumed(Matrix left)
    {
        InputOptions options = left.Table.Options;
        if ((options.LeftFileRows ?? options.RightFileRows ?? SideInCorner(left)) is null && !IsNamedAfter(left, word: 0))
        {
            left.Table.Warn(
                left.Corner.Place,
                $"Both matrices have {Label.List(left.Rows.Labels)} as rows. These were taken to be the left agents, who gave "
                + "the values in this file." + options.Advise("Confirm or correct that", InputOption.LeftFileRows));
        }
    }

    private static int Unmatched(LabelSet first, LabelSet second) => first.Except(second).Count + second.Except(first).Count;

    private static MarketSide? SideInCorner(Matrix matrix) => SideInCorner(matrix.Corner.Name);

    public static MarketSide? SideInCorner(string corner) => corner.Split('\\', '/')[0].Trim().ToUpperInvariant() switch
    {
        "LEFT" => MarketSide.Left,
        "RIGHT" => MarketSide.Right,
        _ => null,
    };

    /// <summary>Whether the file's name has the start of the corner's word for the rows (0) or for the columns (1).</summary>
    private static bool IsNamedAfter(Matrix matrix, int word) =>
        matrix.Corner.Name.Split('\\', '/').ElementAtOrDefault(word)?.Trim() is { Length: >= StemLength } text
        && matrix.Table.Source.Name.Split('/', '\\')[^1].AsSpan()
            .Contains(text.AsSpan(0, StemLength), StringComparison.OrdinalIgnoreCase);
}
