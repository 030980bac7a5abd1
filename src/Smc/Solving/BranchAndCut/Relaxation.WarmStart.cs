using Smc.Solving.Backend;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// A basis from which any worker's relaxation can resume. Indices alone would not do, because each worker numbers its rows and
/// variables in its own way, and may lack some of them.
/// </summary>
/// <param name="Basis">The basis, with the indices of the relaxation that saved it.</param>
/// <param name="Variables">What each of the basis's variables stands for.</param>
/// <param name="Rows">What each of the basis's rows stands for.</param>
internal sealed record WarmStart(SavedBasis Basis, RowOrVariable[] Variables, RowOrVariable[] Rows)
{
    // An entry of the basis and its reference take 20 bytes. The rest is its share of the rows and variables that the warm starts
    // keep alive after the relaxations have dropped them.
    private const int BytesPerEntry = 24;

    /// <summary>About how much memory it keeps in use.</summary>
    public long Bytes => (long)BytesPerEntry * (Variables.Length + Rows.Length);
}

// This part has what only the tree needs: saving a basis, resuming from one, and probing a branch.
internal sealed partial class Relaxation
{
    // The last warm start that was saved, and the number of solves by then. Until the next solve, its basis is still loaded.
    private (WarmStart Start, long Solves)? _lastSaved;

    private ITreeProgram TreeProgram => (ITreeProgram)Backend;

    /// <summary>The basis at which the last solve ended.</summary>
    public WarmStart Save()
    {
        SavedBasis basis = TreeProgram.Save();
        WarmStart start = new(
            basis,
            Array.ConvertAll(basis.Variables, variable => _variables[variable.Index]),
            Array.ConvertAll(basis.Rows, row => _rows[row.Index]));
        _lastSaved = (start, Solves);
        return start;
    }

    /// <summary>Makes the next solve start from a saved basis, and adds any of its rows and variables that are missing.</summary>
    public void Resume(WarmStart start)
    {
        if (_lastSaved == (start, Solves))
        {
            return;
        }

        _lastSaved = null;
        BasisEntry[] variables = Import(start.Basis.Variables, start.Variables, _variables);
        BasisEntry[] rows = Import(start.Basis.Rows, start.Rows, _rows);
        TreeProgram.Resume(new SavedBasis(variables, rows));

        BasisEntry[] Import(BasisEntry[] saved, RowOrVariable[] meanings, List<RowOrVariable> own) =>
            [.. saved.Select((entry, position) => entry with { Index = FindOrAdd(meanings[position], own) })];
    }

    /// <summary>
    /// How far one branch of a decision lowers the objective in its first few pivots. The domain must just have been solved.
    /// Returns null for a decision on a seat quantile, whose effect comes from cuts that have yet to be found.
    /// </summary>
    public double? Probe(Domain domain, Decision decision, bool up)
    {
        switch (decision)
        {
            case ThresholdDecision(int agent, var key):
                IEnumerable<Level> excluded = Agents[agent].Levels.Where(level => level.IsAllowed && (level.Key >= key) != up);
                Bounds[] convexity = up ? [new Bounds(Agents[agent].ConvexityRowIndex, 1, 1)] : [];
                return Matchings.Probe(excluded.Select(level => new Bounds(level.Index, 0, 0)), convexity);
            case PeriodDecision(int pair, int periods):
                PeriodRange range = domain.PeriodsOf(pair);
                (double least, double most) = up ? (periods, range.Most) : (range.Least, periods - 1);
                Bounds weight = new(Matchings.ColumnOf(pair)!.Index, least / Matchings.Periods, most / Matchings.Periods);
                return Matchings.Probe([weight], rows: []);
            default:
                return null;
        }
    }

    /// <summary>The index in this relaxation of a row or variable that may belong to another. It is added if need be.</summary>
    private int FindOrAdd(RowOrVariable item, List<RowOrVariable> own)
    {
        if (item.Index < own.Count && own[item.Index] == item)
        {
            return item.Index;
        }

        return item switch
        {
            Column column => AddColumn(column.Pair).Index,
            Level level => AddLevel(level.Agent, level.Key).Index,
            Cover cover => AddCover(cover.Pair).Index,
            Cut cut => AddCut(cut.Copy()).Index,
            ConvexityRow row => ActivateBlock(row.Agent).ConvexityRowIndex,
            ElasticVariable variable => ActivateBlock(variable.Agent).ElasticIndex,

            // What remains is an initial row or variable, which has the same index in every relaxation.
            _ => item.Index,
        };
    }
}
