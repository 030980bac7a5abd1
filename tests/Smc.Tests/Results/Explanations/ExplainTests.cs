using System.Numerics;
using CsCheck;
using Smc.Results.Explanations;
using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Explanations;

public class ExplainTests
{
    private static readonly Instance<string, string> Team = Pairs("Ada,Xi,1,4\nAda,Yan,3,2\nBen,Yan,2,1\nBen,Xi,1,5");

    [Theory]
    [InlineData("Ada", "Yan", "0",
        "Ada and Yan block the matching: Ada gets 1 and would get 3 with Yan, and Yan gets 1 and would get 2 with Ada.")]
    [InlineData("Ben", "Xi", "0",
        "Ben and Xi have no grounds to leave: Xi gets 4 and would get 5 with Ben, but Ben gets 2, more than the 1 with Xi.")]
    [InlineData("Ada", "Xi", "0",
        "Ada and Xi have no grounds to leave: Ada gets 1, as much as with Xi, and Xi gets 4, as much as with Ada.")]
    [InlineData("Ada", "Yan", "1/2",
        "Ada and Yan have no grounds to leave: Ada gets 1 and would get 3 with Yan, "
        + "but Yan gets 1, within ε = 0.5 of the 2 with Ada.")]
    public void The_sentence_gives_the_verdict_and_both_comparisons(string left, string right, string epsilon, string sentence) =>
        Assert.Equal(
            sentence,
            Team.CreateMatching([("Ada", "Xi", 1), ("Ben", "Yan", 1)]).Explain(left, right, Rational.Parse(epsilon)).ToString());

    [Fact]
    public void An_agent_with_seats_is_judged_by_the_rule_asked_for()
    {
        Matching<string, string> matching =
            Team.WithRightCapacities(right => right == "Xi" ? 2 : 0).CreateMatching([("Ada", "Xi", 1)]);
        Assert.Contains("Xi gets 2 a seat and would get 5", matching.Explain("Ben", "Xi").Sentence, StringComparison.Ordinal);
        Assert.Contains(
            "Xi gets 0 in its worst seat",
            matching.Explain("Ben", "Xi", rule: SeatRule.Worst).Sentence,
            StringComparison.Ordinal);
        Assert.EndsWith("but Yan has no seats.", matching.Explain("Ben", "Yan").Sentence, StringComparison.Ordinal);
    }

    [Fact]
    public void A_shortfall_too_small_to_print_still_blocks_in_a_short_sentence()
    {
        PairExplanation explanation =
            Team.CreateMatching([("Ada", "Xi", 1 - new Rational(1, BigInteger.Pow(7, 3000)))]).Explain("Ada", "Xi");
        Assert.True(explanation.Blocks);
        Assert.EndsWith("Xi gets about 4 and would get 4 with Ada.", explanation.Sentence, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_verdict_agrees_with_the_definition() =>
        Fuzz.Run(Gen.Select(Gen.Int[0, 3].Array[27], Gen.Int[0, 2]), 300, test =>
    {
        (int[] numbers, Rational epsilon) = (test.Item1, new Rational(test.Item2, 3));
        int[] side = [0, 1, 2];
        Rational Number(int table, int i, int j) => new(numbers[(9 * table) + (3 * i) + j], table == 2 ? 9 : 3);
        (int I, int J)[] pairs = [.. side.SelectMany(i => side.Select(j => (i, j)))];
        Matching<int, int> matching = Instance.FromFunctions(side, side, (i, j) => Number(0, i, j), (j, i) => Number(1, i, j))
            .CreateMatching(pairs.Select(pair => (pair.I, pair.J, Number(2, pair.I, pair.J))));
        foreach ((int i, int j) in pairs)
        {
            Rational left = side.Aggregate(Rational.Zero, (sum, k) => sum + (Number(2, i, k) * Number(0, i, k)));
            Rational right = side.Aggregate(Rational.Zero, (sum, k) => sum + (Number(2, k, j) * Number(1, k, j)));
            PairExplanation explanation = matching.Explain(i, j, epsilon);
            Assert.Equal(new AgentExplanation(left, Number(0, i, j), left < (1 - epsilon) * Number(0, i, j)), explanation.Left);
            Assert.Equal(
                new AgentExplanation(right, Number(1, i, j), right < (1 - epsilon) * Number(1, i, j)), explanation.Right);
            Assert.Equal(Number(2, i, j), explanation.Weight);
        }
    });

    [Theory]
    [InlineData("15/2", "7.5")]
    [InlineData("1/3", "1/3")]
    [InlineData("1000/3001", "≈0.333222")]
    [InlineData("99999999/100000000", "≈1")]
    [InlineData("12345678.9", "≈12345679")]
    [InlineData("123456789012345678901", "123456789012345678901")]
    public void A_figure_is_short_and_says_when_it_is_rounded(string value, string figure) =>
        Assert.Equal(figure, Figures.Of(Rational.Parse(value)));

    [Theory]
    [InlineData(0, "0%")]
    [InlineData(1e-9, "<0.01%")]
    [InlineData(0.999999, ">99.99%")]
    [InlineData(0.0714, "7.14%")]
    public void A_percentage_is_never_rounded_to_none_or_all(double ratio, string figure) =>
        Assert.Equal(figure, Figures.Percent(ratio));
}
