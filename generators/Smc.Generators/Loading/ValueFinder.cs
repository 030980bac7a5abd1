using Smc.Core;
using Smc.Generators.Declarations;

namespace Smc.Generators.Loading;

/// <summary>Finds the cell that holds one valuation, by reading sound files again. A reading does not keep the place of every value.</summary>
internal static class ValueFinder
{
    /// <summary>The cell of a positive valuation between two agents, by the side that <paramref name="valuer"/> names.</summary>
    public static (string File, CellPlace Place) Find(
        FileSource source, EquatableArray<AdditionalText> files, Label left, Label right, MarketSide valuer, CancellationToken cancellationToken)
    {
        InputOptions options = source.Format.ToOptions();
        if (source.Files[0].Property == FileName.Pairs)
        {
            return (files[0].Path, InPairList(Open(0), left, right, valuer));
        }

        Matrix leftValues = MatrixReader.Read(Open(0), new ValueCodes());
        bool isLeftByRow = MatrixOrientation.LeftFileRows(leftValues) == MarketSide.Left;
        if (valuer == MarketSide.Left)
        {
            return (files[0].Path, InMatrix(leftValues, isLeftByRow ? (left, right) : (right, left)));
        }

        Matrix rightValues = MatrixReader.Read(Open(1), new ValueCodes());
        isLeftByRow = MatrixOrientation.RightFileRows(leftValues, rightValues, isLeftByRow) == MarketSide.Left;
        return (files[1].Path, InMatrix(rightValues, isLeftByRow ? (left, right) : (right, left)));

        Table Open(int file) => new(FileContent.Open(files[file], cancellationToken)!, options, new ProblemLog());
    }

    private static CellPlace InPairList(Table table, Label left, Label right, MarketSide valuer)
    {
        ListLayout layout = PairListReader.LayoutOf(table);
        (LabelSet lefts, LabelSet rights) = (new(table.Options), new(table.Options));
        return layout.Rows
            .First(row => (Read(lefts, row, 0), Read(rights, row, 1)) == (left.Name, right.Name))
            .Place(layout.Columns[valuer == MarketSide.Left ? 2 : 3]);

        string Read(LabelSet side, TableRow row, int column) => side.Labels[side.Read(table, row, layout.Columns[column])].Name;
    }

    private static CellPlace InMatrix(Matrix matrix, (Label Row, Label Column) agents)
    {
        int column = CellAt(matrix.Columns, agents.Column).Cell;
        return CellAt(matrix.Rows, agents.Row).Row.Place(column);

        (TableRow Row, int Cell) CellAt(LabelSet labels, Label agent)
        {
            CellPlace place = labels.Labels[labels.Find(agent.Name)].Place;
            return matrix.Table.RowsFrom(0).SelectMany(row => row.Filled.Where(cell => row.Place(cell) == place).Select(cell => (row, cell))).First();
        }
    }
}
