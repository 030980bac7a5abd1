using System.Globalization;
using Smc.CompilerServices;
using Smc.Core;

namespace Smc.Generators.Storing;

/// <summary>Writes a model in <see cref="EmbeddedFormat"/>. A small one has the names that an LP file would give it.</summary>
internal static class ModelWriter
{
    public static StoredData Write(ModelData model, Func<ModelNames> names)
    {
        StoredData data = new();
        if (model.RowCount > StoredData.MostReadable)
        {
            Pack(data.Pack(), model);
        }
        else
        {
            WriteNamed(data, model, names());
        }

        return data;
    }

    private static void Pack(ColumnWriter columns, ModelData model)
    {
        columns.WriteReals(model.Objective);
        columns.WriteReals(model.Upper);
        columns.WriteWholes([.. Enumerable.Range(0, model.VariableCount).Where(variable => model.IsInteger[variable])]);
        columns.WriteReals(model.RowLower);
        columns.WriteReals(model.RowUpper);
        columns.WriteWholes(model.FirstTerm);
        columns.WriteWholes(model.TermVariables);
        columns.WriteReals(model.TermCoefficients);
    }

    private static void WriteNamed(StoredData data, ModelData model, ModelNames names)
    {
        data.Add(
            EmbeddedFormat.NamedVariables,
            "Each variable's name, kind, coefficient in the objective, and upper bound.",
            Enumerable.Range(0, model.VariableCount).Select(Variable));
        data.Add(
            EmbeddedFormat.NamedRows,
            "Each row's name, then lower bound <= coefficient variable ... <= upper bound.",
            Enumerable.Range(0, model.RowCount).Select(Row));

        string Variable(int variable)
        {
            string kind = model.IsInteger[variable] ? EmbeddedFormat.Integer : EmbeddedFormat.Continuous;
            return $"{names.Variable(variable)} {kind} {Real(model.Objective[variable])} {Real(model.Upper[variable])}";
        }

        string Row(int row)
        {
            IEnumerable<int> terms = Enumerable.Range(model.FirstTerm[row], model.FirstTerm[row + 1] - model.FirstTerm[row]);
            return $"{names.Row(row)}: {Real(model.RowLower[row])} <={string.Concat(terms.Select(Term))} <= "
                + $"{Real(model.RowUpper[row])}";
        }

        string Term(int term) => $" {Real(model.TermCoefficients[term])} {names.Variable(model.TermVariables[term])}";
    }

    // "R" does not always round-trip on .NET Framework, where Visual Studio runs generators.
    private static string Real(double value)
    {
        string brief = value.ToString("G15", CultureInfo.InvariantCulture);
        return double.Parse(brief, CultureInfo.InvariantCulture) == value
            ? brief
            : value.ToString("G17", CultureInfo.InvariantCulture);
    }
}
