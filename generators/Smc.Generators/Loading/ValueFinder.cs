using Smc.Core;
using Smc.Generators.Declarations;

namespace Smc.Generators.Loading;

/// <summary>
/// Finds the cell that holds one valuation, by reading its file again, because a reading does not keep the place of every value.
/// </summary>
/// <param name="source">The declaration of the files.</param>
/// <param name="files">The files, which have been read without an error.</param>
/// <param name="heads">The layouts by which they were read.</param>
/// <param name="cancellationToken">Stops the reading.</param>
internal sealed class ValueFinder(
    FileSource source, EquatableArray<AdditionalText> files, IReadOnlyList<TableHead> heads, CancellationToken cancellationToken)
{
    private readonly InputOptions _options = source.Format.ToOptions();
    private readonly ProblemLog _log = new();

    /// <summary>
    /// The cell of a positive valuation between two agents, by the side that <paramref name="valuer"/> names. Null unless
    /// the files are a pair list of values, or two files of values of which that side's is a matrix.
    /// </summary>
    public (string File, CellPlace Place)? Find(Label left, Label right, MarketSide valuer)
    {
        int file = source.Files[0].Property == FileName.Pairs || valuer == MarketSide.Left ? 0 : 1;
        CellPlace? place = source.Files.Select(name => name.Property).ToList() switch
        {
            [FileName.Pairs, ..] when _options.HasRanks != true => InPairList(Open(0), left, right, valuer),
            [FileName.LeftValues, FileName.RightValues, ..] => InFileOf(valuer, left, right),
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

    /// <summary>
    /// A file of values may also be a form. It counts as a matrix if the reading took the same header and columns as a matrix
    /// has. The reading has also settled which side heads its rows.
    /// </summary>
    private CellPlace? InFileOf(MarketSide valuer, Label left, Label right)
    {
        Table table = Open(valuer == MarketSide.Left ? 0 : 1);
        if (heads.FirstOrDefault(head => head.Table.Part.Columns == table.Part.Columns) is not { Map: { } map } read
            || table.Part.Layout?.Parts.IsTurned == true)
        {
            return null;
        }

        Matrix? matrix = _log.Attempt(() => MatrixReader.Read(table, new ValueCodes(), valuer));
        bool wasReadSo = matrix?.Head is { Map: { } detected } top
            && _log.Errors.Count == 0
            && top.Header?.Line == read.Header?.Line
            && detected.Roles.All(role => map[role].SequenceEqual(detected[role]));
        return wasReadSo ? InMatrix(matrix!, (read.RowSide ?? valuer) == MarketSide.Left ? (left, right) : (right, left)) : null;
    }

    private Table Open(int file) => new(FileContent.Open(files[file], cancellationToken)!, _options, _log)
    {
        Part = TablePart.OfSide(file == 0 ? MarketSide.Left : MarketSide.Right, _options),
    };
}
