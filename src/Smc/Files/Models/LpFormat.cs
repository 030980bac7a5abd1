using static Smc.Files.Models.ModelText;

namespace Smc.Files.Models;

/// <summary>Writes the CPLEX LP format.</summary>
internal static class LpFormat
{
    private const int LineLength = 120;

    public static void Write(LinearModel model, TextWriter writer)
    {
        WriteHeading(model, writer, '\\', "The objective is the welfare.");
        if (model.Variables.Count == 0)
        {
            // The format has no way to write a model without variables.
            writer.Line("Maximize\n welfare: 0 nobody\nSubject To\n no_agents: nobody = 0\nEnd");
            return;
        }

        writer.Line("Maximize");
        WriteSum(
            "welfare",
            model.Data.Objective.Select((objective, index) => new ModelTerm(index, objective))
                .Where(term => term.Coefficient != 0),
            "");
        writer.Line("Subject To");
        for (int row = 0; row < model.Constraints.Count; row++)
        {
            ModelConstraint constraint = model.Constraints[row];
            (string relation, _, double bound) = Relation(model.Data, row);
            WriteSum(constraint.Name, constraint.Terms, $" {relation} {Number(bound)}");
        }

        // The binaries are the only variables with an upper bound.
        if (model.Data.IsInteger.Contains(true))
        {
            writer.Line("Binaries");
            foreach (ModelVariable variable in model.Variables.Where(variable => variable.IsInteger))
            {
                writer.Line($" {variable.Name}");
            }
        }

        writer.Line("End");

        void WriteSum(string name, IEnumerable<ModelTerm> terms, string ending)
        {
            string line = $" {name}:";
            bool isFirst = true;
            foreach ((int variable, double coefficient) in terms.DefaultIfEmpty(new ModelTerm(0, 0)))
            {
                string sign = coefficient < 0 ? " -" : isFirst ? "" : " +";
                string factor = Math.Abs(coefficient) == 1 ? "" : $" {Number(Math.Abs(coefficient))}";
                string term = $"{sign}{factor} {model.Names.Variable(variable)}";
                if (!isFirst && line.Length + term.Length > LineLength)
                {
                    writer.Line(line);
                    line = "  ";
                }

                (line, isFirst) = (line + term, false);
            }

            writer.Line(line + ending);
        }
    }
}
