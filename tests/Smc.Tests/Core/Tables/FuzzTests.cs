using System.Globalization;
using System.Text;
using CsCheck;
using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Tables;

public class FuzzTests
{
    private static readonly string[] Samples =
    [
        "left,right,left_value,right_value\nAda,Xi,1.5,2\n\"Ben, Jr\",Zoë,1/3,40%\n",
        "sep=;\nScores\ns;p;u;v\nAda;Xi;1.234,5;NA\nBen;Zoë;1e3;0,5\n",
        "left \\ right,Xi,Zoë\nAda,1,2\nBen,3,\n",
        "\tAda\tBen\nXi\t1\t2\nZoë\t3\t4\n",
        "agent,capacity\nXi,2\nZoë,0\n",
    ];

    [Fact]
    public void Only_an_input_exception_escapes_from_damaged_tables()
    {
        Gen<byte[]> table = Fuzz.Damaged([.. Samples.Select(Encoding.UTF8.GetBytes)]);
        int read = 0;
        Fuzz.Run(Gen.Select(table, table, table, Gen.Int[0, 15]), 5_000, tables =>
        {
            (byte[] first, byte[] second, byte[] third, int way) = tables;
            InputOptions options = new()
            {
                CapacityStream = way % 4 == 0 ? new MemoryStream(third) : null,
                HasHeader = way % 5 == 1 ? way % 2 == 0 : null,
                DecimalSeparator = way == 7 ? ',' : null,
                AllowUnmatchedNames = way % 3 == 0,
            };
            try
            {
                _ = way < 8
                    ? Instance.FromPairStream(new MemoryStream(first), options)
                    : Instance.FromMatrixStreams(new MemoryStream(first), new MemoryStream(second), options);
                read++;
            }
            catch (InputException exception)
            {
                Assert.NotEmpty(exception.Problems);
                Assert.All(exception.Problems, problem => Assert.DoesNotContain(problem.ToString(), char.IsControl));
            }
        });
        Assert.True(read > 100, "Too few of the damaged tables are still readable for the run to reach past the first check.");
    }

    [Fact]
    public void A_cell_without_spreadsheet_dress_reads_exactly_as_Rational_parses_it() =>
        Fuzz.Run(Gen.String[Gen.Char["00011234567899..eE+/"], 1, 18], 5_000, text =>
        {
            bool isNumber = Rational.TryParse(text, out Rational expected);
            try
            {
                Rational value = Pairs($"left,right,left_value,right_value\na,b,{text},1", new() { DecimalSeparator = '.' }).LeftValuations["a", "b"];
                Assert.True(isNumber);
                Assert.Equal(expected, value);
            }
            catch (InputException exception)
            {
                Assert.True(!isNumber || exception.Message.Contains("limit", StringComparison.Ordinal));
            }
        });

    [Fact]
    public void Numbers_written_in_any_culture_are_read_rightly_or_asked_about()
    {
        Gen<decimal> number = Gen.Select(Gen.OneOf(Gen.Int[0, 9_999], Gen.Int[0, 99_999_999]), Fuzz.Pick(1m, 10m, 1000m), (digits, scale) =>
            digits / scale);
        Gen<string> culture = Fuzz.Pick("en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "sv-SE", "pt-BR");
        Fuzz.Run(Gen.Select(number.Array[1, 4], culture, Fuzz.Pick("0.###", "#,0.###"), Fuzz.Pick(';', '\t')), 3_000, test =>
        {
            (decimal[] values, string name, string format, char delimiter) = test;
            string text = string.Concat(values.Select((value, i) => $"a,b {i}\tc\t{value.ToString(format, CultureInfo.GetCultureInfo(name))}\t1\n"))
                .Replace('\t', delimiter);
            try
            {
                Assert.Equal(values.Select(value => (Rational)value), Pairs(text).Pairs.Select(pair => pair.LeftValue));
            }
            catch (InputException exception)
            {
                Assert.Contains("DecimalSeparator", Assert.Single(exception.Problems).Message, StringComparison.Ordinal);
            }
        });
    }
}
