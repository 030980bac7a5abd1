using System.Globalization;
using Smc.Reports.Formats;

namespace Smc.Tool.Output;

/// <summary>Writes an instance as a pair list that reads back with the same agents and exactly the same valuations.</summary>
internal static class PairListWriter
{
    public static void Write(Instance<string, string> instance, TextWriter writer)
    {
        Csv.WriteRow(writer, "left", "right", "left_value", "right_value");
        HashSet<string> lefts = [];
        HashSet<string> rights = [];
        foreach ((string left, string right, Rational leftValue, Rational rightValue) in instance.Pairs)
        {
            Row(left, right, Number(leftValue), Number(rightValue));
        }

        // A pair worth 0 to both keeps an agent who has no other.
        foreach (string left in instance.Left.Where(left => instance.Right.Count > 0 && !lefts.Contains(left)))
        {
            Row(left, instance.Right[0], "0", "0");
        }

        foreach (string right in instance.Right.Where(right => instance.Left.Count > 0 && !rights.Contains(right)))
        {
            Row(instance.Left[0], right, "0", "0");
        }

        void Row(string left, string right, string leftValue, string rightValue)
        {
            lefts.Add(left);
            rights.Add(right);
            Csv.WriteRow(writer, left, right, leftValue, rightValue);
        }
    }

    private static string Number(Rational value) =>
        !value.IsInteger && value.ToDouble().ToString("R", CultureInfo.InvariantCulture) is var text
            && Rational.TryParse(text, out Rational read) && read == value
            ? text
            : Csv.Exact(value);
}
