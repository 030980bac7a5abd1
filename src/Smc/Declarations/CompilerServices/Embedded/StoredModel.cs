using Smc.Core;
using static Smc.CompilerServices.SectionReader;

namespace Smc.CompilerServices;

/// <summary>Loads a model that the generator stored, in any of its three layouts.</summary>
internal static class StoredModel
{
    public static ModelData Read(SectionReader data) =>
        data.IsAt(EmbeddedFormat.Packed) ? ReadPacked(data.ReadPacked())
        : data.IsAt(EmbeddedFormat.NamedVariables) ? ReadNamed(data)
        : ReadNumbered(data);

    private static ModelData ReadPacked(ColumnReader columns)
    {
        double[] objective = columns.ReadReals();
        double[] upper = columns.ReadReals();
        bool[] isInteger = new bool[objective.Length];
        foreach (int variable in columns.ReadWholes())
        {
            isInteger[variable] = true;
        }

        return new ModelData(
            objective,
            upper,
            isInteger,
            RowLower: columns.ReadReals(),
            RowUpper: columns.ReadReals(),
            FirstTerm: columns.ReadWholes(),
            TermVariables: columns.ReadWholes(),
            TermCoefficients: columns.ReadReals());
    }

    private static ModelData ReadNamed(SectionReader data)
    {
        ModelBuilder model = new();
        Dictionary<string, int> variables = [];
        foreach (string[] variable in data.Read(EmbeddedFormat.NamedVariables))
        {
            variables.Add(variable[0], AddVariable(model, variable));
        }

        foreach (string[] row in data.Read(EmbeddedFormat.NamedRows))
        {
            AddRow(model, row[1..], name => variables[name]);
        }

        return model.Build();
    }

    private static ModelData ReadNumbered(SectionReader data)
    {
        ModelBuilder model = new();
        foreach (string[] run in data.Read(EmbeddedFormat.Variables))
        {
            for (int count = Whole(run[0]); count > 0; count--)
            {
                AddVariable(model, run);
            }
        }

        foreach (string[] row in data.Read(EmbeddedFormat.Rows))
        {
            AddRow(model, row, name => Whole(name[1..]));
        }

        return model.Build();
    }

    private static int AddVariable(ModelBuilder model, string[] fields) =>
        model.AddVariable(Real(fields[2]), Real(fields[3]), fields[1] == EmbeddedFormat.Integer);

    private static void AddRow(ModelBuilder model, string[] fields, Func<string, int> variableOf) =>
        model.AddRow(
            Real(fields[0]), Real(fields[^1]), fields[2..^2].Chunk(2).Select(term => (variableOf(term[1]), Real(term[0]))));
}
