namespace Smc.Core;

/// <summary>Writes a <see cref="ModelData"/> one variable and one row at a time.</summary>
internal sealed class ModelBuilder
{
    private readonly List<double> _objective = [];
    private readonly List<double> _upper = [];
    private readonly List<bool> _isInteger = [];
    private readonly List<double> _rowLower = [];
    private readonly List<double> _rowUpper = [];
    private readonly List<int> _firstTerm = [0];
    private readonly List<int> _variables = [];
    private readonly List<double> _coefficients = [];

    public int AddVariable(double objective, double upper, bool isInteger)
    {
        _objective.Add(objective);
        _upper.Add(upper);
        _isInteger.Add(isInteger);
        return _objective.Count - 1;
    }

    /// <summary>Adds a row that names each variable at most once. Terms with coefficient 0 are left out.</summary>
    public void AddRow(double lower, double upper, IEnumerable<(int Variable, double Coefficient)> terms)
    {
        foreach ((int variable, double coefficient) in terms)
        {
            if (coefficient != 0)
            {
                _variables.Add(variable);
                _coefficients.Add(coefficient);
            }
        }

        _rowLower.Add(lower);
        _rowUpper.Add(upper);
        _firstTerm.Add(_variables.Count);
    }

    public ModelData Build() =>
        new(
            [.. _objective],
            [.. _upper],
            [.. _isInteger],
            [.. _rowLower],
            [.. _rowUpper],
            [.. _firstTerm],
            [.. _variables],
            [.. _coefficients]);
}
