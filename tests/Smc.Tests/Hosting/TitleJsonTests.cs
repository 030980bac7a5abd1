using System.Text.Json.Nodes;
using Smc.Core;

namespace Smc.Tests.Hosting;

public class TitleJsonTests
{
    private static readonly Instance<string, string> Plain = Instance
        .FromPairs<string, string>([("11", "31", 2, 1), ("12", "32", 1, 1), ("13", "32", 1, 1)])
        .WithRightCapacities(_ => 2)
        .WithRightMinimums(studio => studio == "31" ? 2 : 0);

    private static readonly Instance<string, string> Titled = new(
        WithTitles(Plain.Left, "left", "Hal Roe", "Hal Roe", null),
        WithTitles(Plain.Right, "right", "Kilns", "31"),
        Plain.Market);

    [Fact]
    public void A_title_stands_beside_the_name_of_each_agent_that_has_one()
    {
        JsonNode result = JsonNode.Parse(Titled.Solve(new() { Periods = 1 }).ToJson())!;
        Assert.Equal(
            [
                """{"left":"11","leftTitle":"Hal Roe","right":"31","rightTitle":"Kilns","weight":"1"}""",
                """{"left":"12","leftTitle":"Hal Roe","right":"32","rightTitle":"31","weight":"1"}""",
                """{"left":"13","right":"32","rightTitle":"31","weight":"1"}""",
            ],
            result["pairs"]!.AsArray().Select(pair => pair!.ToJsonString()));
        Assert.Equal(
            """[{"side":"right","name":"31","title":"Kilns","lack":"1"}]""", result["shortfall"]!["agents"]!.ToJsonString());
        Assert.Equal("Kilns", $"{result["schedule"]!["periods"]![0]!["pairs"]![0]!["rightTitle"]}");
    }

    [Fact]
    public void Without_titles_there_is_no_field_for_them() =>
        Assert.DoesNotContain("title", Plain.Solve().ToJson(), StringComparison.OrdinalIgnoreCase);

    [Fact]
    public void A_result_is_loaded_by_its_names_alone()
    {
        Solution<string, string> best = Titled.Solve();
        Assert.Equal(best.Matching.Pairs, Titled.ParseMatching(best.ToJson()).Pairs);
        Assert.Equal(best.Matching.Pairs, Plain.ParseMatching(best.ToJson()).Pairs);
        Assert.Throws<InputException>(() => Titled.ParseMatching("""{"pairs":[{"left":"11","right":"Kilns","weight":1}]}"""));
    }

    [Fact]
    public void Summaries_and_explanations_keep_the_names()
    {
        Solution<string, string> best = Titled.Solve();
        Assert.Equal(Plain.Left, best.Summarize().Matching.Left.Agents.Select(agent => agent.Name));
        Assert.Equal(Plain.Solve().Explain("11", "31").Sentence, best.Explain("11", "31").Sentence);
    }

    private static Agents<string> WithTitles(IEnumerable<string> names, string side, params string?[] titles) =>
        new(names, side) { Records = [.. titles.Select(title => AgentRecord.None with { Title = title })] };
}
