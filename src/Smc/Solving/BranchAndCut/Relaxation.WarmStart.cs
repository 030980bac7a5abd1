using Smc.Solving.Backend;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>A <see cref="SavedBasis"/> from which any thread's relaxation can go on, with the element of each entry.</summary>
internal sealed record WarmStart(SavedBasis Basis, Element[] Variables, Element[] Rows);

// What the tree asks of a relaxation. A basis is kept as elements, because each thread numbers them in its own way, and
// drops those that it has not used.
internal sealed partial class Relaxation
{
    // In the back end's order.
    private List<Element> _variables = [];
    private List<Element> _rows = [];
    private (WarmStart Start, long Solves)? _lastSaved;

    private ITreeProgram TreeProgram => (ITreeProgram)Backend;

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

    /// <summary>Makes the next solve start from a saved basis, and adds whatever of it is missing.</summary>
    public void Resume(WarmStart start)
    {
        if (_lastSaved != (start, Solves))
        {
            _lastSaved = null;
            TreeProgram.Resume(new SavedBasis(
                Renumber(start.Basis.Variables, start.Variables, _variables),
                Renumber(start.Basis.Rows, start.Rows, _rows)));
        }

        BasisEntry[] Renumber(BasisEntry[] entries, Element[] elements, List<Element> kind) =>
            [.. entries.Select((entry, place) => entry with { Index = IndexOf(elements[place], kind) })];
    }

    /// <summary>
    /// What one side of a split costs the objective in its first few pivots, just after a solve in the region.
    /// Null for a pivot's split, which changes rows that are yet to be found.
    /// </summary>
    public double? Probe(Region region, Split split, bool up)
    {
        switch (split)
        {
            case ThresholdSplit(int agent, var key):
                IEnumerable<Level> closed = Agents[agent].Levels.Where(level => level.IsOpen && (level.Key >= key) != up);
                Bounds[] wholeShare = up ? [new Bounds(Agents[agent].ShareRow, 1, 1)] : [];
                return Matchings.Probe(closed.Select(level => new Bounds(level.Index, 0, 0)), wholeShare);
            case PeriodSplit(int pair, int periods):
                PeriodRange range = region.PeriodsOf(pair);
                (double least, double most) = up ? (periods, range.Most) : (range.Least, periods - 1);
                Bounds weight = new(Matchings.ColumnOf(pair)!.Index, least / Matchings.Periods, most / Matchings.Periods);
                return Matchings.Probe([weight], rows: []);
            default:
                return null;
        }
    }

    /// <summary>The number here of an element that may be another relaxation's.</summary>
    private int IndexOf(Element element, List<Element> kind)
    {
        if (element.Index < kind.Count && kind[element.Index] == element)
        {
            return element.Index;
        }

        return element switch
        {
            Column column => AddColumn(column.Pair).Index,
            Level level => AddLevel(level.Agent, level.Key).Index,
            Cover cover => AddCover(cover.Pair).Index,
            Cut cut => AddCut(cut.Copy()).Index,
            Shares shares => Activate(shares.Agent).ShareRow,
            Shortfall shortfall => Activate(shortfall.Agent).ShortfallVariable,
            _ => element.Index,
        };
    }
}
