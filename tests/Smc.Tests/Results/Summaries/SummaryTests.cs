using System.Text.Json;
using Smc.Results.Explanations;
using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Summaries;

public class SummaryTests
{
    private static readonly Instance<string, string> Clubs = Pairs(
        "Ana,Chess,3,0\nAna,Choir,1,1\nBo,Chess,0,2\nCy,Choir,2,4\nDi,Choir,1,2")
        .WithSideNames("pupil", "club")
        .WithRightCapacities(club => club == "Chess" ? 3 : 2)
        .WithRightMinimums(club => club == "Chess" ? 3 : 0);

    [Fact]
    public void It_says_who_is_placed_on_which_choice_and_who_was_left_blank()
    {
        MatchingSummary summary =
            Clubs.CreateMatching([("Ana", "Choir", 1), ("Bo", "Chess", 1), ("Cy", "Choir", new Rational(1, 2))]).Summarize();
        Assert.Equal("3 of 4 pupils are placed, 1 of them part time", summary.ToString());
        Assert.Equal(["Di"], summary.Left.Unplaced);
        Assert.Equal([new Rational(1, 2), 1], summary.Left.Choices);
        Assert.Equal([new BlankPair("Bo", "Chess", ByLeft: true, ByRight: false)], summary.BlankPairs);
        Assert.Equal((new Rational(5, 2), 5, 3), (summary.Right.Filled, summary.Right.Seats, summary.Right.Agents[0].Minimum));
        Assert.Equal(
            [new PartnerSummary("Cy", new Rational(1, 2), 1), new PartnerSummary("Ana", 1, 3)], summary.Right.Agents[1].Partners);
    }

    [Fact]
    public void It_is_plain_data_that_JSON_gives_back()
    {
        SolutionSummary summary = Clubs.Solve().Summarize();
        string json = JsonSerializer.Serialize(summary);
        SolutionSummary read = JsonSerializer.Deserialize<SolutionSummary>(json)!;
        Assert.Equal(json, JsonSerializer.Serialize(read));
        Assert.Equal((summary.Matching.Welfare, "Choir"), (read.Matching.Welfare, read.GaleShapley.Right.Agents[1].Name));
    }

    [Fact]
    public void Gale_Shapley_is_run_on_the_same_pairs()
    {
        Assert.NotEmpty(Clubs.Solve().Summarize().GaleShapley.BlankPairs);
        Assert.Empty(Clubs.Solve(new() { MutualOnly = true }).Summarize().GaleShapley.BlankPairs);
    }

    [Fact]
    public void A_choice_is_one_more_than_the_number_of_higher_valuations()
    {
        int[] side = [.. Enumerable.Range(0, 6)];
        for (int seed = 0; seed < 100; seed++)
        {
            Random random = new(seed);
            int[][] values = [.. Enumerable.Range(0, 12).Select(_ => Array.ConvertAll(side, _ => random.Next(5)))];
            MatchingSummary summary = Instance.FromFunctions(side, side, (i, j) => values[i][j], (j, i) => values[6 + j][i])
                .CreateMatching(side.SelectMany(i =>
                    side.Where(_ => random.Next(3) == 0).Select(j => (i, j, new Rational(1, 6)))))
                .Summarize();
            foreach ((AgentSummary agent, int[] own) in summary.Left.Agents.Concat(summary.Right.Agents).Zip(values))
            {
                Assert.All(agent.Partners, partner =>
                {
                    int value = own[partner.Name[0] - '0'];
                    Assert.Equal(value == 0 ? null : 1 + own.Distinct().Count(other => other > value), partner.Choice);
                });
            }
        }
    }

    [Theory]
    [InlineData("student", "students")]
    [InlineData("company", "companies")]
    [InlineData("day", "days")]
    [InlineData("coach", "coaches")]
    [InlineData("contact person", "contact people")]
    [InlineData("学生", "学生")]
    public void A_noun_has_its_plural(string one, string many) => Assert.Equal(many, new Noun(one).Many);
}
