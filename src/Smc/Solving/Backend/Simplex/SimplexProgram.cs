namespace Smc.Solving.Backend.Simplex;

/// <summary>A linear program on <see cref="DualSimplex"/>. Its caller scales it, and sets each coefficient once.</summary>
/// <remarks>
/// From .NET, GLOP copies the whole model for each solve, and can neither be given a basis nor stop at a cutoff with its
/// multipliers. A tree needs all three. Nothing rests on this program's accuracy, since any multipliers give a bound.
/// </remarks>
internal sealed class SimplexProgram : ITreeProgram
{
    private readonly StandardForm _form = new();
    private readonly DualSimplex _simplex;

    // The form numbers the caller's variables and the rows' logicals together.
    private readonly List<int> _variables = [];

    public SimplexProgram() => _simplex = new DualSimplex(_form);

    public double Cutoff { get; set; } = double.NegativeInfinity;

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
        ProgramStatus status = _simplex.Solve(Cutoff, deadline);
        if (status is ProgramStatus.Failed or ProgramStatus.Infeasible)
        {
            // A warm start fails now and then where a cold one succeeds.
            Resume(new SavedBasis([], []));
            status = _simplex.Solve(Cutoff, deadline);
        }

        ProgramResult result = status is ProgramStatus.Optimal or ProgramStatus.CutOff
            ? Read(status)
            : ProgramResult.Without(status);
        return result with { Pivots = _simplex.Pivots - before };
    }

    public (bool[] Variables, bool[] Rows) Basis() => ([.. _variables.Select(IsBasic)], [.. _form.Logicals.Select(IsBasic)]);

    public SavedBasis Save() => new(
        [.. _variables.Select(EntryOf).Where(entry => entry.IsBasic || entry.Figure != 0)],
        [.. _form.Logicals.Select(EntryOf).Where(entry => !entry.IsBasic)]);

    public void Resume(SavedBasis basis)
    {
        foreach (ref SimplexVariable variable in _form.Variables)
        {
            (variable.IsBasic, variable.IsAtUpper, variable.Weight) = (variable.IsLogical, false, 1);
        }

        Array.ForEach(basis.Variables, entry => Enter(_variables[entry.Index], entry));
        Array.ForEach(basis.Rows, entry => Enter(_form.Logicals[entry.Index], entry));
    }

    public (double Loss, long Pivots) Probe(IEnumerable<Bounds> variables, IEnumerable<Bounds> rows)
    {
        long before = _simplex.Pivots;
        IEnumerable<Bounds> narrower = variables
            .Select(bounds => bounds with { Index = _variables[bounds.Index] })
            .Concat(rows.Select(bounds => bounds with { Index = _form.Logicals[bounds.Index] }));
        return (_simplex.Probe(narrower, Cutoff), _simplex.Pivots - before);
    }

    public void Dispose()
    {
    }

    private bool IsBasic(int variable) => _form.Variables[variable].IsBasic;

    private BasisEntry EntryOf(int inForm, int index)
    {
        SimplexVariable variable = _form.Variables[inForm];
        return new BasisEntry(index, variable.IsBasic, (float)(variable.IsBasic ? variable.Weight : variable.Resting));
    }

    private void Enter(int inForm, BasisEntry entry)
    {
        ref SimplexVariable variable = ref _form.Variables[inForm];
        (variable.IsBasic, variable.Weight) = (entry.IsBasic, entry.IsBasic ? entry.Figure : 1);
        variable.RestNear(entry.Figure);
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
