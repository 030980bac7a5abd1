namespace Smc.Solving.Backend.Simplex;

/// <summary>
/// A linear program that is solved by <see cref="DualSimplex"/>. Its caller scales it, and sets each coefficient once.
/// </summary>
/// <remarks>
/// From .NET, GLOP copies the entire model for each solve, cannot be given a basis, and cannot stop at an objective cutoff
/// with its multipliers. Branch and bound makes many short solves, each from a saved basis, so Smc has a method of its own. No
/// proof rests on this program's accuracy, since the search computes its own bound from whatever multipliers it is given.
/// </remarks>
internal sealed class SimplexProgram : ITreeProgram
{
    private readonly StandardForm _form = new();
    private readonly DualSimplex _simplex;

    // For each of the caller's variables, its number in the form, which numbers the rows' logicals among them.
    private readonly List<int> _variables = [];

    public SimplexProgram() => _simplex = new DualSimplex(_form);

    public double ObjectiveCutoff { get; set; } = double.NegativeInfinity;

    public int AddVariable(double objective, double upper, bool isInteger = false)
    {
        if (isInteger)
        {
            throw new InvalidOperationException("The simplex method would ignore that a variable is an integer.");
        }

        _variables.Add(_form.AddVariable(new SimplexVariable(objective), lower: 0, upper));
        return _variables.Count - 1;
    }

    public int AddRow(double lower, double upper) => _form.AddRow(lower, upper);

    public void SetCoefficient(int row, int variable, double coefficient) =>
        _form.AddCoefficient(row, _variables[variable], coefficient);

    public void SetBounds(int variable, double lower, double upper) => _form.SetBounds(_variables[variable], lower, upper);

    public void SetRowBounds(int row, double lower, double upper) => _form.SetBounds(_form.Logicals[row], lower, upper);

    public ProgramResult Solve(Deadline deadline)
    {
        long before = _simplex.Pivots;
        ProgramStatus status = _simplex.Solve(ObjectiveCutoff, deadline);
        if (status is ProgramStatus.Failed or ProgramStatus.Infeasible)
        {
            // A warm start fails now and then where a cold one succeeds. In the empty saved basis only the logicals are basic.
            Resume(new SavedBasis([], []));
            status = _simplex.Solve(ObjectiveCutoff, deadline);
        }

        ProgramResult result = status is ProgramStatus.Optimal or ProgramStatus.BelowObjectiveCutoff
            ? Read(status)
            : ProgramResult.Without(status);
        return result with { Pivots = _simplex.Pivots - before };
    }

    public SavedBasis Save() => new(
        [.. _variables.Select(EntryOf).Where(entry => entry.IsBasic || entry.WeightOrValue != 0)],
        [.. _form.Logicals.Select(EntryOf).Where(entry => !entry.IsBasic)]);

    public void Resume(SavedBasis basis)
    {
        foreach (ref SimplexVariable variable in _form.Variables)
        {
            variable.IsBasic = variable.IsLogical;
            variable.IsAtUpper = false;
            variable.Weight = 1;
        }

        Array.ForEach(basis.Variables, entry => Restore(_variables[entry.Index], entry));
        Array.ForEach(basis.Rows, entry => Restore(_form.Logicals[entry.Index], entry));
    }

    public (double Loss, long Pivots) Probe(IEnumerable<Bounds> variables, IEnumerable<Bounds> rows)
    {
        long before = _simplex.Pivots;
        IEnumerable<Bounds> narrower = variables
            .Select(bounds => bounds with { Index = _variables[bounds.Index] })
            .Concat(rows.Select(bounds => bounds with { Index = _form.Logicals[bounds.Index] }));
        double loss = _simplex.Probe(narrower, ObjectiveCutoff);
        return (loss, _simplex.Pivots - before);
    }

    public void Dispose()
    {
    }

    private BasisEntry EntryOf(int inForm, int index)
    {
        SimplexVariable variable = _form.Variables[inForm];
        return new BasisEntry(index, variable.IsBasic, (float)(variable.IsBasic ? variable.Weight : variable.NonbasicValue));
    }

    private void Restore(int inForm, BasisEntry entry)
    {
        ref SimplexVariable variable = ref _form.Variables[inForm];
        variable.IsBasic = entry.IsBasic;
        variable.Weight = entry.IsBasic ? entry.WeightOrValue : 1;
        variable.ChooseBoundNear(entry.WeightOrValue);
    }

    private ProgramResult Read(ProgramStatus status)
    {
        double[] values = new double[_variables.Count];
        for (int variable = 0; variable < values.Length; variable++)
        {
            values[variable] = _simplex.ValueOf(_variables[variable]);
        }

        double[] duals = new double[_form.Rows.Length];
        for (int row = 0; row < duals.Length; row++)
        {
            duals[row] = _simplex.DualOf(row);
        }

        return new ProgramResult(status, _simplex.Objective, _simplex.Objective, values, duals);
    }
}
