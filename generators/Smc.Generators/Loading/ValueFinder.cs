using Smc.Core;
using Smc.Generators.Declarations;

namespace Smc.Generators.Loading;

/// <summary>
/// Finds the cell that holds one valuation, by reading sound files again. A reading does not keep the place of every
/// value.
/// </summary>
internal sealed class ValueFinder(FileSource source, EquatableArray<AdditionalText> files, CancellationToken cancellationToken)
{
    private readonly InputOptions _options = source.Format.ToOptions();
    private readonly ProblemLog _log = new();

    /// <summary>
    /// The cell of a positive valuation between two agents, by the side that <paramref name="valuer"/> names. Null unless
    /// the files are a pair list of values or two matrices.
    /// </summary>
    public (string File, CellPlace Place)? Find(Label left, Label right, MarketSide valuer)
    {
        int file = source.Files[0].Property == FileName.Pairs || valuer == MarketSide.Left ? 0 : 1;
        CellPlace? place = source.Files.Select(name => name.Property).ToList() switch
        {
            [FileName.Pairs, ..] when _options.HasRanks != true => InPairList(Open(0), left, right, valuer),
            [FileName.LeftValues, FileName.RightValues, ..] when MatrixDetection.ArePlain(Open(0), Open(1)) =>
                _log.Attempt(() => InMatrices(left, right, valuer) is { } found ? Tuple.Create(found) : null)?.Item1,
            _ => null,
        };
        return place is null ? null : (files[file].Path, place.Value);
    }

    private static CellPlace? InPairList(Table table, Label left, Label right, MarketSide valuer)
    {
        ListLayout layout = PairListLayout.Of(table).List;
        (LabelSet lefts, LabelSet rights) = (new(table.Options), new(table.Options));
        return layout.Rows
            .FirstOrDefault(row => (Read(lefts, row, 0), Read(rights, row, 1)) == (left.Name, right.Name))
            ?.Place(valuer == MarketSide.Left ? layout.Columns[2] : layout.Columns[^1]);

        string Read(LabelSet side, TableRow row, int column) => side.Labels[side.Read(table, row, layout.Columns[column])].Name;
    }

    private static CellPlace? InMatrix(Matrix matrix, (Label Row, Label Column) agents)
    {
        (int row, int column) = (matrix.Rows.Find(agents.Row.Name), matrix.Columns.Find(agents.Column.Name));
        if (row < 0 || column < 0)
        {
            return null;
        }

        int cell = CellAt(matrix.Columns.Labels[column].Place).Cell;
        return CellAt(matrix.Rows.Labels[row].Place).Row.Place(cell);

        (TableRow Row, int Cell) CellAt(CellPlace place) => matrix.Table.RowsFrom(0)
            .SelectMany(line => line.Filled.Where(index => line.Place(index) == place).Select(index => (line, index)))
            .First();
    }

    /// <summary>Two files of values may also be forms, which do not read as matrices.</summary>
    private CellPlace? InMatrices(Label left, Label right, MarketSide valuer)
    {
        Matrix? leftValues = _log.Attempt(() => MatrixReader.Read(Open(0), new ValueCodes(), MarketSide.Left));
        Matrix? rightValues = _log.Attempt(() => MatrixReader.Read(Open(1), new ValueCodes(), MarketSide.Right));
        if (_log.Errors.Count > 0)
        {
            return null;
        }

        bool isLeftByRow = MatrixOrientation.LeftFileRows(leftValues!) == MarketSide.Left;
        if (valuer == MarketSide.Right)
        {
            isLeftByRow = MatrixOrientation.RightFileRows(leftValues!, rightValues!, isLeftByRow) == MarketSide.Left;
        }

        return InMatrix(valuer == MarketSide.Left ? leftValues! : rightValues!, isLeftByRow ? (left, right) : (right, left));
    }

    private Table Open(int file) => new(FileContent.Open(files[file], cancellationToken)!, _options, _log)
    {
        Part = TablePart.OfSide(file == 0 ? MarketSide.Left : MarketSide.Right, _options),
    };
}
