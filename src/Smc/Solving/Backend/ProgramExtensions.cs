using Smc.Core;

namespace Smc.Solving.Backend;

/// <summary>Fills a program a row or a model at a time.</summary>
internal static class ProgramExtensions
{
    public static int AddRow(
        this IProgram program, double lower, double upper, IEnumerable<(int Variable, double Coefficient)> coefficients)
    {
        int row = program.AddRow(lower, upper);
        foreach ((int variable, double coefficient) in coefficients)
        {
            program.SetCoefficient(row, variable, coefficient);
        }

        return row;
    }

    /// <summary>Copies a model into an empty program, so that both number their variables and rows alike.</summary>
    public static void Load(this IProgram program, ModelData model, Deadline deadline)
    {
        for (int variable = 0; variable < model.VariableCount; variable++)
        {
            deadline.ThrowIfPassed();
            program.AddVariable(model.Objective[variable], model.Upper[variable], model.IsInteger[variable]);
        }

        for (int row = 0; row < model.RowCount; row++)
        {
            deadline.ThrowIfPassed();
            program.AddRow(model.RowLower[row], model.RowUpper[row]);
            for (int nonzero = model.FirstTerm[row]; nonzero < model.FirstTerm[row + 1]; nonzero++)
            {
                program.SetCoefficient(row, model.TermVariables[nonzero], model.TermCoefficients[nonzero]);
            }
        }
    }
}
