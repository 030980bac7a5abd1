using System.Globalization;
using Smc.Core;

namespace Smc.Files.Models;

/// <summary>
/// What the LP and MPS formats share. Lines end in a line feed on every platform, so that files can be compared.
/// </summary>
internal static class ModelText
{
    public static void Line(this TextWriter writer, string line)
    {
        writer.Write(line);
        writer.Write('\n');
    }

    /// <summary>The shortest text that reads back as the same double. Adding 0 turns −0 into 0.</summary>
    public static string Number(double value) => (value + 0.0).ToString("R", CultureInfo.InvariantCulture);

    public static void WriteHeading(LinearModel model, TextWriter writer, char commentMark, string objective)
    {
        string title = $"{model.Name}, from \"Stable Fractional Matchings\", written by Smc.";
        foreach (string line in model.Names.Legend.Prepend(objective).Prepend(title))
        {
            writer.Line($"{commentMark} {line}");
        }
    }

    /// <summary>A row of the paper's programs is an equation or has one finite bound.</summary>
    public static (string Lp, char Mps, double Bound) Relation(ModelData model, int row) =>
        model.RowLower[row] == model.RowUpper[row] ? ("=", 'E', model.RowLower[row])
        : double.IsFinite(model.RowLower[row]) ? (">=", 'G', model.RowLower[row])
        : ("<=", 'L', model.RowUpper[row]);
}
