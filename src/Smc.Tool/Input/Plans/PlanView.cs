using Smc.Core;
using Smc.Hosting;
using Smc.Reports.Workbooks;

namespace Smc.Tool.Input.Plans;

/// <summary>A pair by its agents' shown names where the instance knows them, and else as typed.</summary>
internal readonly record struct NamedPair(string Left, string Right);

/// <summary>The weights that one sheet of a plan shows, each with the cells that it came from.</summary>
internal sealed class PlanView
{
    private readonly PlanNames _left;
    private readonly PlanNames _right;
    private readonly TableRow _header;
    private readonly NumberReader _numbers;

    public PlanView(Table table, PlanNames left, PlanNames right)
    {
        (Table, _left, _right) = (table, left, right);
        _numbers = new NumberReader(table);
        _header = table.ReadHead()[0];
    }

    public Table Table { get; }

    public Dictionary<NamedPair, Shown> Weights { get; } = [];

    /// <summary>For a rota, the pairs of each period.</summary>
    public List<HashSet<NamedPair>> Periods { get; } = [];

    /// <summary>Whether the sheet names partners at all.</summary>
    public bool HasPartners => Numbered(PlanLayout.Partner).Length > 0;

    // Not the table's own rows, which would pass over a name that looks like a comment.
    private IEnumerable<TableRow> Rows => Table.Source.ReadRows(Table).Where(row => row.Line > _header.Line && row.Width > 0);

    public void ReadPairs(PlanLayout layout)
    {
        (int left, int right, int share) = (Column(layout.LeftColumn), Column(layout.RightColumn), Column(PlanLayout.Share));
        foreach (TableRow row in Rows.Where(row => !row[left].IsEmpty && !row[right].IsEmpty))
        {
            Add(row, left, right, Share(row, share));
        }
    }

    public void ReadSide(PlanLayout layout, MarketSide side)
    {
        PlanNames names = side == MarketSide.Left ? _left : _right;
        int nameCell = Column(layout.ColumnOf(side));
        int? idCell = names.HasIds ? FindColumn(layout.IdColumnOf(side)) : null;
        (int[] partners, int[] shares) = (Numbered(PlanLayout.Partner), Numbered(PlanLayout.Share));
        bool endsInPartners = partners.Concat(shares).Contains(_header.Width - 1);
        foreach (TableRow row in Rows)
        {
            int own = idCell is { } id ? OwnCell(row, names, nameCell, id) : nameCell;

            // A name may be added past the last column of a full row.
            foreach (int cell in row.Filled.Where(cell => partners.Contains(cell) || (endsInPartners && cell >= _header.Width)))
            {
                Rational weight = shares.Contains(cell + 1) ? Share(row, cell + 1) : 1;
                Add(row, side == MarketSide.Left ? own : cell, side == MarketSide.Left ? cell : own, weight);
            }
        }
    }

    public void ReadRota(PlanLayout layout, MarketSide side)
    {
        int own = Column(layout.ColumnOf(side));
        int[] periods = Numbered(PlanLayout.Period) is { Length: > 0 } found ? found : [Column($"{PlanLayout.Period} 1")];
        Periods.AddRange(periods.Select(_ => new HashSet<NamedPair>()));
        foreach (TableRow row in Rows)
        {
            foreach ((int period, int cell) in periods.Index().Where(each => !row[each.Item].IsEmpty))
            {
                (int left, int right) = side == MarketSide.Left ? (own, cell) : (cell, own);
                NamedPair pair = PairIn(row, left, right);
                if (!Periods[period].Add(pair))
                {
                    Table.Error(row.Place(cell), $"{Quote(pair)} are listed twice in this period.");
                }

                Rational before = Weights.GetValueOrDefault(pair).Weight;
                Weights[pair] = new Shown(before + new Rational(1, periods.Length), row.Place(left), row.Place(right));
            }
        }
    }

    public static string Quote(NamedPair pair) => $"{UserText.Quote(pair.Left)} and {UserText.Quote(pair.Right)}";

    private NamedPair PairIn(TableRow row, int left, int right) =>
        new(_left.OfCell(row[left].ToString()), _right.OfCell(row[right].ToString()));

    /// <summary>The cell that says whose row it is. Either of the two will do, but they must not name different agents.</summary>
    private int OwnCell(TableRow row, PlanNames names, int nameCell, int idCell)
    {
        if (row[idCell].IsEmpty)
        {
            return nameCell;
        }

        string named = names.OfCell(row[nameCell].ToString());
        string identified = names.OfName(row[idCell].ToString());
        if (named.Length == 0 || names.IsTitleOf(identified, named))
        {
            return idCell;
        }

        if (names.IsKnown(named) && named != identified)
        {
            Table.Error(
                row.Place(idCell), $"{row.Quote(idCell)} is not the id of {row.Quote(nameCell)}. Correct or empty one of them.");
        }

        return nameCell;
    }

    private void Add(TableRow row, int left, int right, Rational weight)
    {
        NamedPair pair = PairIn(row, left, right);
        if (!Weights.TryAdd(pair, new Shown(weight, row.Place(left), row.Place(right))))
        {
            Table.Error(row.Place(right), $"{Quote(pair)} are listed twice, also on row {Weights[pair].Left.Line}.");
        }
    }

    private Rational Share(TableRow row, int cell)
    {
        _numbers.Survey(row, cell);
        return row[cell].IsEmpty ? 1 : _numbers.Read(row, cell, "share", ProblemKind.BadValue, MatchingDraft.ReadWeight) ?? 0;
    }

    private int[] Numbered(string word) =>
        [.. _header.Filled.Where(cell => PlanLayout.IsNumbered(_header[cell].ToString(), word))];

    private int? FindColumn(string heading) => ListShape.CellsHeaded(_header, heading).Cast<int?>().FirstOrDefault();

    private int Column(string heading) => FindColumn(heading)
        ?? throw Table.Stop(
            _header.Place(0), $"No column is headed {UserText.Quote(heading)}. Keep the first row as smc wrote it.");

    /// <summary>A weight, and where its two names stand.</summary>
    public readonly record struct Shown(Rational Weight, CellPlace Left, CellPlace Right);
}
