using Smc.Core;
using Smc.Hosting;

namespace Smc.Tool.Workbooks;

/// <summary>A pair by its agents' names: the instance's spelling where it knows them, and else as typed.</summary>
internal readonly record struct NamedPair(string Left, string Right);

/// <summary>The weights that one sheet of a plan shows, each with the cells that it came from.</summary>
internal sealed class PlanView
{
    private readonly Func<string, string, NamedPair> _name;
    private readonly TableRow _header;
    private readonly NumberReader _numbers;

    public PlanView(Table table, Func<string, string, NamedPair> name)
    {
        (Table, _name, _numbers) = (table, name, new NumberReader(table));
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
        int own = Column(layout.ColumnOf(side));
        (int[] partners, int[] shares) = (Numbered(PlanLayout.Partner), Numbered(PlanLayout.Share));
        bool endsInPartners = partners.Concat(shares).Contains(_header.Width - 1);
        foreach (TableRow row in Rows)
        {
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
                NamedPair pair = _name(row[left].ToString(), row[right].ToString());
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

    private void Add(TableRow row, int left, int right, Rational weight)
    {
        NamedPair pair = _name(row[left].ToString(), row[right].ToString());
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

    private int Column(string heading) => ListShape.CellsHeaded(_header, heading).DefaultIfEmpty(-1).First() is >= 0 and int cell
        ? cell
        : throw Table.Stop(
            _header.Place(0), $"No column is headed {UserText.Quote(heading)}. Keep the first row as smc wrote it.");

    /// <summary>A weight, and where its two names stand.</summary>
    public readonly record struct Shown(Rational Weight, CellPlace Left, CellPlace Right);
}
