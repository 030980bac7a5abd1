namespace Smc.Core;

/// <summary>The one reader of pair lists, matrices and capacities, for the generator, the runtime and the tool. Bad input never throws.</summary>
internal static class TableReader
{
    public static TableResult ReadPairs(TableSource pairs, TableSource? capacities, InputOptions options) =>
        Read(capacities, options, (draft, log) => log.Attempt(() => PairListReader.Read(new Table(pairs, options, log), draft)));

    public static TableResult ReadMatrices(TableSource leftValues, TableSource rightValues, TableSource? capacities, InputOptions options) =>
        Read(capacities, options, (draft, log) =>
        {
            Matrix? left = log.Attempt(() => MatrixReader.Read(new Table(leftValues, options, log), draft.Codes));
            Matrix? right = log.Attempt(() => MatrixReader.Read(new Table(rightValues, options, log), draft.Codes));
            return left is null || right is null || log.Errors.Count > 0 ? null : log.Attempt(() => MatrixJoin.Join(left, right, draft));
        });

    private static TableResult Read(TableSource? capacities, InputOptions options, Func<MarketDraft, ProblemLog, Market?> readValues)
    {
        ProblemLog log = new();
        MarketDraft draft = new(options);
        Market? market = readValues(draft, log);
        if (capacities is not null)
        {
            CapacityList? list = log.Attempt(() => CapacityList.Read(new Table(capacities, options, log)));
            market = market is null || list is null || log.Errors.Count > 0 ? null : log.Attempt(() => list.Apply(market, draft));
        }

        InputProblem[] errors = [.. log.Errors.GroupBy(error => error.File).SelectMany(file => file.OrderBy(error => error.Line))];
        return new TableResult(errors.Length == 0 ? market : null, draft.Left.Labels, draft.Right.Labels, errors, log.Warnings);
    }
}

/// <summary>What a reading gave.</summary>
/// <param name="Market">The instance on indices, or null exactly when there are errors.</param>
/// <param name="Left">The left agents in order of appearance.</param>
/// <param name="Right">The right agents in order of appearance.</param>
/// <param name="Errors">At most <see cref="ProblemLog.MostErrors"/>.</param>
/// <param name="Warnings">What was read in one way but deserves a look.</param>
internal sealed record TableResult(
    Market? Market, IReadOnlyList<Label> Left, IReadOnlyList<Label> Right, IReadOnlyList<InputProblem> Errors, IReadOnlyList<InputProblem> Warnings);
