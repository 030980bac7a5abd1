using System.Globalization;
using Smc.Core;
using Smc.Files.Models;

namespace Smc;

/// <summary>
/// A linear or mixed-integer program that maximises welfare over non-negative variables. It is immutable and belongs to
/// no solver.
/// </summary>
public sealed class LinearModel
{
    internal LinearModel(string name, ModelData data, ModelNames names)
    {
        Name = name;
        Data = data;
        Names = names;
        Variables = new ComputedList<ModelVariable>(
            data.VariableCount, index => new(
                names.Variable(index), data.Objective[index], data.Upper[index], data.IsInteger[index]));
        Constraints = new ComputedList<ModelConstraint>(
            data.RowCount, row => new(names.Row(row), data.RowLower[row], data.RowUpper[row], Terms(row)));
    }

    /// <summary>The paper's name for the program: <c>OPT-Stab</c> or <c>OPT-Thresh</c>.</summary>
    public string Name { get; }

    /// <summary>
    /// The variables: the weights <c>mu(left,right)</c>, the utilities <c>u(left)</c> and <c>v(right)</c>, and OPT-Stab's
    /// <c>y(left,right)</c>.
    /// </summary>
    public IReadOnlyList<ModelVariable> Variables { get; }

    /// <summary>The constraints.</summary>
    public IReadOnlyList<ModelConstraint> Constraints { get; }

    internal ModelData Data { get; }

    internal ModelNames Names { get; }

    /// <summary>Writes the model in the CPLEX LP format.</summary>
    public void WriteLp(TextWriter writer) => LpFormat.Write(this, writer ?? throw new ArgumentNullException(nameof(writer)));

    /// <summary>
    /// Writes the model in the free MPS format. Solvers agree on no way to state a maximisation in MPS, so the file
    /// minimises the negated welfare: a solver that reports −7.5 has found a welfare of 7.5.
    /// </summary>
    public void WriteMps(TextWriter writer) => MpsFormat.Write(this, writer ?? throw new ArgumentNullException(nameof(writer)));

    /// <summary>The text that <see cref="WriteLp"/> writes.</summary>
    public string ToLp() => Text(WriteLp);

    /// <summary>The text that <see cref="WriteMps"/> writes.</summary>
    public string ToMps() => Text(WriteMps);

    /// <summary>The model's name and size.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Name}: {Variables.Count} variables, {Constraints.Count} constraints");

    private static string Text(Action<TextWriter> write)
    {
        using StringWriter writer = new(CultureInfo.InvariantCulture);
        write(writer);
        return writer.ToString();
    }

    private ComputedList<ModelTerm> Terms(int row) => new(
        Data.FirstTerm[row + 1] - Data.FirstTerm[row],
        term => new(Data.TermVariables[Data.FirstTerm[row] + term], Data.TermCoefficients[Data.FirstTerm[row] + term]));
}

/// <summary>A variable of a <see cref="LinearModel"/>. Its lower bound is 0.</summary>
/// <param name="Name">Its name, which is unique and valid in LP and MPS files.</param>
/// <param name="Objective">Its coefficient in the objective.</param>
/// <param name="UpperBound">Its upper bound, which may be infinite.</param>
/// <param name="IsInteger">Whether it must be whole.</param>
public readonly record struct ModelVariable(string Name, double Objective, double UpperBound, bool IsInteger);

/// <summary>A coefficient times a variable.</summary>
/// <param name="Variable">An index into <see cref="LinearModel.Variables"/>.</param>
/// <param name="Coefficient">The coefficient, which is never 0.</param>
public readonly record struct ModelTerm(int Variable, double Coefficient);

/// <summary>A constraint of a <see cref="LinearModel"/>: the sum of its terms lies between its bounds.</summary>
public sealed class ModelConstraint
{
    internal ModelConstraint(string name, double lowerBound, double upperBound, IReadOnlyList<ModelTerm> terms) =>
        (Name, LowerBound, UpperBound, Terms) = (name, lowerBound, upperBound, terms);

    /// <summary>Its name, which is unique and valid in LP and MPS files.</summary>
    public string Name { get; }

    /// <summary>The least that the sum may be, or negative infinity.</summary>
    public double LowerBound { get; }

    /// <summary>The most that the sum may be, or infinity.</summary>
    public double UpperBound { get; }

    /// <summary>The terms, each of a different variable.</summary>
    public IReadOnlyList<ModelTerm> Terms { get; }

    /// <summary>The constraint's name.</summary>
    public override string ToString() => Name;
}
