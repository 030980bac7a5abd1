using System.Globalization;
using System.IO.Compression;
using System.Text;
using Smc.CompilerServices;
using Smc.Core;
using Smc.Generators.Loading;

namespace Smc.Generators.Emission;

/// <summary>Writes markets, plans and models as lines of <see cref="EmbeddedFormat"/>.</summary>
internal static class EmbeddedWriter
{
    private const int MostPlainLines = 2_000;
    private const int BytesALine = 90;

    public static List<string> Write(KnownInstance known)
    {
        Market market = known.Market!;
        Func<double, string> exact = Remembering(key => market.Scale.ValueOf(new Key(key)).ToString());
        List<string> pairs = new(market.PairCount);
        for (int left = 0; left < market.LeftCount; left++)
        {
            for (int pair = market.FirstPair[left]; pair < market.FirstPair[left + 1]; pair++)
            {
                pairs.Add($"{Whole(left)} {Whole(market.Rights[pair])} {exact(market.LeftKeys[pair].Estimate)} {exact(market.RightKeys[pair].Estimate)}");
            }
        }

        return Packed(
        [
            .. Section(EmbeddedFormat.Left, [.. known.LeftNames.Zip(market.LeftCapacities, Agent)]),
            .. Section(EmbeddedFormat.Right, [.. known.RightNames.Zip(market.RightCapacities, Agent)]),
            .. Section(EmbeddedFormat.Pairs, pairs),
        ]);

        static string Agent(string name, int capacity) => $"{Whole(capacity)} '{SourceWriter.Escape(name)}'";
    }

    public static List<string> Write(Weights plan) =>
        [.. Section(EmbeddedFormat.Weights, [.. plan.Entries.Select(entry => $"{Whole(entry.Left)} {Whole(entry.Right)} {entry.Weight}")])];

    public static List<string> Write(ModelData model)
    {
        Func<double, string> real = Remembering(Real);
        return Packed([.. Section(EmbeddedFormat.Variables, VariableRuns(model, real)), .. Section(EmbeddedFormat.Rows, Rows(model, real))]);
    }

    /// <summary>
    /// Compresses a text that is too long for anyone to read. The compiler makes a node of each byte of a UTF-8 literal, which
    /// costs more than all of the generator's work.
    /// </summary>
    private static List<string> Packed(List<string> lines)
    {
        if (lines.Count <= MostPlainLines)
        {
            return lines;
        }

        using MemoryStream packed = new();
        using (StreamWriter writer = new(new DeflateStream(packed, CompressionLevel.Optimal)) { NewLine = "\n" })
        {
            lines.ForEach(writer.WriteLine);
        }

        byte[] bytes = packed.ToArray();
        List<string> result = [EmbeddedFormat.Deflated];
        for (int start = 0; start < bytes.Length; start += BytesALine)
        {
            result.Add(Convert.ToBase64String(bytes, start, Math.Min(BytesALine, bytes.Length - start)));
        }

        return result;
    }

    private static List<string> VariableRuns(ModelData model, Func<double, string> real)
    {
        List<string> runs = [];
        for (int start = 0, end = 0; start < model.VariableCount; start = end)
        {
            while (end < model.VariableCount && Variable(end) == Variable(start))
            {
                end++;
            }

            (bool isInteger, double objective, double upper) = Variable(start);
            runs.Add($"{Whole(end - start)} {(isInteger ? EmbeddedFormat.Integer : EmbeddedFormat.Continuous)} {real(objective)} {real(upper)}");
        }

        return runs;

        (bool, double, double) Variable(int index) => (model.IsInteger[index], model.Objective[index], model.Upper[index]);
    }

    private static List<string> Rows(ModelData model, Func<double, string> real)
    {
        List<string> rows = new(model.RowCount);
        StringBuilder line = new();
        for (int row = 0; row < model.RowCount; row++)
        {
            line.Clear().Append(real(model.RowLower[row])).Append(" <=");
            for (int term = model.FirstTerm[row]; term < model.FirstTerm[row + 1]; term++)
            {
                line.Append(' ').Append(real(model.TermCoefficients[term])).Append(" x").Append(Whole(model.TermVariables[term]));
            }

            rows.Add(line.Append(" <= ").Append(real(model.RowUpper[row])).ToString());
        }

        return rows;
    }

    private static IEnumerable<string> Section(string name, List<string> lines) => lines.Prepend($"{name} {Whole(lines.Count)}");

    private static string Whole(int value) => value.ToString(CultureInfo.InvariantCulture);

    // "R" does not always round-trip on .NET Framework, where Visual Studio runs generators.
    private static string Real(double value) =>
        value.ToString("G15", CultureInfo.InvariantCulture) is var brief && double.Parse(brief, CultureInfo.InvariantCulture) == value
            ? brief
            : value.ToString("G17", CultureInfo.InvariantCulture);

    /// <summary>A market has few distinct values and many pairs.</summary>
    private static Func<double, string> Remembering(Func<double, string> format)
    {
        Dictionary<double, string> texts = [];
        return value => texts.TryGetValue(value, out string? text) ? text : texts[value] = format(value);
    }
}
