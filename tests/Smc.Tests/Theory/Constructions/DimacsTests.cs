using CsCheck;
using Smc.Tests.Paper;

namespace Smc.Tests.Constructions;

public class DimacsTests
{
    private const string Valid = "c a comment\np cnf 3 4\n1 2 3 0\n1 -2 -3 0\n-1 2 -3 0\n-1 -2 3 0\n";

    [Theory]
    [InlineData(Valid)]
    [InlineData("\uFEFFp  cnf\t3 4\r\n1 2 3 0 1 -2\r\ncomment 7\r\n  -3 0\r-1 +2 -3 0 -1 -2 3")]
    [InlineData(Valid + "%\n0\n")]
    public void The_usual_variations_read_alike(string text) => Assert.Equal(Formulas.Satisfiable.Clauses, Formula.ParseDimacs(text).Clauses);

    [Theory]
    [InlineData("", "Line 1, column 1: The file must start with")]
    [InlineData("c only\r\n\r\n 1 2 3 0", "Line 3, column 2: The file must start with")]
    [InlineData("p cnf -3 4", "Line 1, column 7: A whole number is needed")]
    [InlineData("p cnf 0 0", "Line 1, column 9: The formula has no clauses")]
    [InlineData("p cnf 3 4\n1 x\u001b 3 0", @"Line 2, column 3: 'x\u001B' is not a literal")]
    [InlineData("p cnf 3 4\n1 2 -4 0", "Line 2, column 5: '-4' is not a literal from -3 to 3")]
    [InlineData("p cnf 3 4\n1 2 0", "Line 2, column 5: Clause 1 does not have exactly three")]
    [InlineData("p cnf 3 4\n1 2 2 0", "Line 2, column 7: Clause 1 does not have exactly three")]
    [InlineData("p cnf 3 4\n1 2 3 -1 -2 0", "Line 2, column 7: Clause 1 does not have exactly three")]
    [InlineData("p cnf 3 4\n1 2 3 0\n1 2 3 0\n-1 2 -3 0", "Line 4, column 9: Clause 3 uses the literal 2 a third time")]
    [InlineData("p cnf 3 4\n1 2 3 0", "Line 2, column 7: The literal 1 occurs once")]
    [InlineData("p cnf 2147483647 1\n1 2 2147483647 0",
        "Line 2, column 16: Clause 1 has the literal 2147483647, but variables are numbered from 1 to at most 9090")]
    [InlineData("p cnf 3 5\n1 2 3 0 1 -2 -3 0 -1 2 -3 0 -1 -2 3 0",
        "Line 1, column 9: The header promises 3 variables and 5 clauses, but the file has 3 variables, 4 clauses")]
    public void An_error_gives_the_place_and_the_cause(string text, string message) =>
        Assert.StartsWith(message, Assert.Throws<FormatException>(() => Formula.ParseDimacs(text)).Message, StringComparison.Ordinal);

    [Fact]
    public void An_endless_word_is_refused() =>
        Assert.Contains(
            "longer than 100", Assert.Throws<FormatException>(() => Formula.ParseDimacs(new string('1', 10_000))).Message, StringComparison.Ordinal);

    [Fact]
    public void The_constructor_holds_clauses_to_the_same_rules()
    {
        Assert.Throws<ArgumentException>(() => new Formula([[1, 0, 2]]));
        Assert.Throws<ArgumentException>(() => new Formula([[1, 2, int.MinValue]]));
        Assert.Throws<ArgumentException>(() => new Formula([null!]));
    }

    [Fact]
    public void Any_damaged_file_gives_a_format_error_or_a_formula_that_reduces()
    {
        string[] scraps = ["", " ", "\n", "\r", "c", "p", "%", "0", "-", "\0", "\uD800", "-2147483648", "99999999999"];
        Gen<string> scrap = Gen.OneOf(Gen.Int[0, scraps.Length - 1].Select(i => scraps[i]), Gen.Int[-4, 4].Select(n => $" {n} "), Gen.String[0, 3]);
        Gen.Select(Gen.Int[0, Valid.Length], Gen.Int[0, 3], scrap).Array[1, 4].Sample(
            edits =>
            {
                string text = edits.Aggregate(Valid, (text, edit) =>
                    text[..Math.Min(edit.Item1, text.Length)] + edit.Item3 + text[Math.Min(edit.Item1 + edit.Item2, text.Length)..]);
                try
                {
                    Assert.Equal(3, Families.SatReduction(Formula.ParseDimacs(text), 2, 3).Formula.VariableCount);
                }
                catch (FormatException error)
                {
                    Assert.Matches(@"^Line [1-9]\d*, column [1-9]\d*: \P{Cc}+\.\z", error.Message);
                }
            },
            seed: "0000000000001",
            iter: 10_000,
            threads: 1);
    }
}
