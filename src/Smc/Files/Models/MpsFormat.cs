using Smc.Core;
using static Smc.Files.Models.ModelText;

namespace Smc.Files.Models;

/// <summary>
/// Writes the free MPS format. GLPK refuses an OBJSENSE section and CBC ignores it, so the objective is negated.
/// </summary>
internal static class MpsFormat
{
    private const string Objective = "minus_welfare";

    public static void Write(LinearModel model, TextWriter writer)
    {
        ModelData data = model.Data;
        WriteHeading(model, writer, '*', "MPS minimises, so the objective is the welfare with its sign reversed.");

        // Without the word FREE, CBC reads any line that happens to fit the fixed format's columns as fixed.
        writer.Line($"NAME {model.Name} FREE\nROWS\n N {Objective}");
        for (int row = 0; row < data.RowCount; row++)
        {
            writer.Line($" {Relation(data, row).Mps} {model.Names.Row(row)}");
        }

        writer.Line("COLUMNS");
        WriteColumns(model, writer);
        writer.Line("RHS");
        foreach (int row in Enumerable.Range(0, data.RowCount).Where(row => Relation(data, row).Bound != 0))
        {
            writer.Line($" RHS {model.Names.Row(row)} {Number(Relation(data, row).Bound)}");
        }

        writer.Line("BOUNDS");
        foreach (int variable in Enumerable.Range(0, data.VariableCount).Where(variable => double.IsFinite(data.Upper[variable])))
        {
            writer.Line($" UP BOUND {model.Names.Variable(variable)} {Number(data.Upper[variable])}");
        }

        writer.Line("ENDATA");
    }

    private static void WriteColumns(LinearModel model, TextWriter writer)
    {
        // The model is stored by rows. Each variable's terms are chained together, in the order of the rows.
        ModelData data = model.Data;
        int[] first = [.. Enumerable.Repeat(-1, data.VariableCount)];
        (int Row, int Next)[] chain = new (int, int)[data.TermVariables.Length];
        for (int row = data.RowCount - 1; row >= 0; row--)
        {
            for (int term = data.FirstTerm[row]; term < data.FirstTerm[row + 1]; term++)
            {
                chain[term] = (row, first[data.TermVariables[term]]);
                first[data.TermVariables[term]] = term;
            }
        }

        bool inIntegers = false;
        for (int variable = 0; variable < data.VariableCount; variable++)
        {
            Mark(data.IsInteger[variable]);
            string name = model.Names.Variable(variable);
            if (data.Objective[variable] != 0)
            {
                writer.Line($" {name} {Objective} {Number(-data.Objective[variable])}");
            }

            for (int term = first[variable]; term >= 0; term = chain[term].Next)
            {
                writer.Line($" {name} {model.Names.Row(chain[term].Row)} {Number(data.TermCoefficients[term])}");
            }
        }

        Mark(isInteger: false);

        void Mark(bool isInteger)
        {
            if (isInteger != inIntegers)
            {
                writer.Line($" MARKER 'MARKER' '{(isInteger ? "INTORG" : "INTEND")}'");
                inIntegers = isInteger;
            }
        }
    }
}
