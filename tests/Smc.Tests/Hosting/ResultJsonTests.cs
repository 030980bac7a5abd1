using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using static Smc.Tests.Hosting.Serializers;

namespace Smc.Tests.Hosting;

public class ResultJsonTests
{
    private static readonly int[,] LeftValues = { { 0, 1, 2 }, { 2, 1, 0 }, { 1, 0, 3 } };
    private static readonly int[,] RightValues = { { 3, 0, 1 }, { 0, 1, 2 }, { 1, 2, 0 } };

    /// <summary>The paper's Example 1, with agents that are not strings.</summary>
    private static readonly Instance<DayOfWeek, int> Days = Instance.FromFunctions<DayOfWeek, int>(
        [DayOfWeek.Sunday, DayOfWeek.Monday, DayOfWeek.Tuesday],
        [0, 1, 2],
        (day, room) => LeftValues[(int)day, room],
        (room, day) => RightValues[room, (int)day]);

    private static readonly Solution<DayOfWeek, int> Best = Days.Solve();
    private static readonly JsonSerializerOptions Terse =
        new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault };

    [Theory]
    [MemberData(nameof(Names), MemberType = typeof(Serializers))]
    public void Pairs_come_back_whole_or_not_at_all(string serializer)
    {
        Assert.Equal(Best.Matching.Pairs, Days.CreateMatching(RoundTrip(serializer, Best.Matching.Pairs)).Pairs);
        Assert.Equal(Days.Pairs, RoundTrip(serializer, Days.Pairs));
        Assert.Throws<JsonException>(
            () => Read<IReadOnlyList<WeightedPair<DayOfWeek, int>>>(serializer, """[{"Left":1,"Right":1}]"""));
    }

    [Theory]
    [MemberData(nameof(Names), MemberType = typeof(Serializers))]
    public void Every_result_loads_against_its_instance(string serializer)
    {
        Lottery<DayOfWeek, int> lottery = Best.Matching.ToLottery();
        Schedule<DayOfWeek, int> schedule = lottery.ToSchedule(3);
        JsonObject envelope = JsonNode.Parse(Write(serializer, new Envelope(Best, Best.Matching, null)))!.AsObject();

        Assert.Equal([Best.ToJson(), Best.Matching.ToJson()], envelope.Take(2).Select(part => part.Value!.ToJsonString()));
        Assert.Equal(Best.Matching.Pairs, Days.ParseMatching(Write(serializer, Best)).Pairs);
        Assert.Equal(Best.Matching.Pairs, Days.ParseMatching(Write(serializer, lottery)).Pairs);
        Assert.Equal(schedule.Matching.Pairs, Days.ParseMatching(Write(serializer, schedule)).Pairs);
        Assert.Equal(lottery.Outcomes[1].Matching.Pairs, Days.ParseMatching(Write(serializer, lottery.Outcomes[1])).Pairs);
        Assert.Equal(["1/2", "1/2"],
            JsonNode.Parse(Write(serializer, lottery))!["lottery"]!.AsArray().Select(one => $"{one!["probability"]}"));
        Assert.Equal(3, JsonNode.Parse(Write(serializer, schedule))!["schedule"]!["periods"]!.AsArray().Count);
    }

    [Theory]
    [MemberData(nameof(Names), MemberType = typeof(Serializers))]
    public void An_instance_is_not_written_and_a_result_is_not_read_without_one(string serializer)
    {
        Assert.Contains("everyone's valuations", Assert.Throws<NotSupportedException>(() => Write(serializer, Days)).Message);
        Assert.Contains("ParseMatching", Assert.Throws<NotSupportedException>(() => RoundTrip(serializer, Best)).Message);
        Assert.Contains(
            "ParseMatching", Assert.Throws<NotSupportedException>(() => RoundTrip(serializer, Best.Matching)).Message);
    }

    [Theory]
    [MemberData(nameof(Names), MemberType = typeof(Serializers))]
    public void A_summary_comes_back_whole(string serializer)
    {
        SolutionSummary summary = Best.Summarize();
        SolutionSummary copy = RoundTrip(serializer, summary);

        Assert.Equal(JsonSerializer.Serialize(summary), JsonSerializer.Serialize(copy));
        Assert.Equal(new Rational(1, 2), copy.Matching.Left.Agents[1].Partners[0].Weight);
        Assert.Throws<JsonException>(() => Read<SolutionSummary>(serializer, "{}"));
    }

    [Fact]
    public void A_pair_keeps_the_members_that_are_zero() =>
        Assert.Equal("""{"Left":0,"Right":0,"Weight":"0"}""", JsonSerializer.Serialize(default(WeightedPair<int, int>), Terse));

    [Fact]
    public void A_solution_has_its_figures_and_no_valuation()
    {
        Instance<string, string> instance = Instance
            .FromPairs<string, string>([("Zoë", "x", 7001, 7002), ("Zoë", "y", 7003, 7004), ("b", "x", 7005, 7006)])
            .WithRightCapacities(_ => 2)
            .WithRightMinimums(right => right == "y" ? 2 : 0);
        Solution<string, string> solution = instance.Solve(new SolveOptions { Periods = 1, Goals = [Goal.Placed], Seed = 5 });
        JsonObject json = JsonNode.Parse(solution.ToJson())!.AsObject();

        Assert.Equal(
            "format method status epsilon seats seed periods welfare upperBound boundKind gap stable worstSeatBlockingPairs "
                + "guarantee galeShapleyWelfare goals shortfall pairs schedule",
            string.Join(' ', json.Select(property => property.Key)));
        Assert.Equal("""{"goal":"placed","value":"2","bound":2,"optimal":true}""", json["goals"]![0]!.ToJsonString());
        Assert.Equal("""[{"side":"right","name":"y","lack":"1"}]""", json["shortfall"]!["agents"]!.ToJsonString());
        Assert.Equal("28018 28018 worst", $"{json["welfare"]} {json["galeShapleyWelfare"]} {json["seats"]}");
        Assert.Contains("\"Zoë\"", solution.ToJson());
        Assert.DoesNotContain("700", solution.ToJson());
    }

    [Fact]
    public void A_loaded_matching_gives_the_draws_and_the_rota_of_the_saved_one()
    {
        Instance<string, string> instance = Families.Random(RandomFamily.Skewed, 12, seed: 3);
        Matching<string, string> saved = instance.Solve(new() { Method = Method.EpsilonMix, Epsilon = 0.3, Seed = -9 }).Matching;
        byte[] file = [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(saved.ToJson())];

        Matching<string, string> loaded = instance.ReadMatching(new MemoryStream(file));

        Assert.Equal(saved.Order, loaded.Order);
        Assert.Equal(JsonSerializer.Serialize(saved.ToLottery()), JsonSerializer.Serialize(loaded.ToLottery()));
        Assert.Equal(JsonSerializer.Serialize(saved.ToLottery().ToSchedule(4)),
            JsonSerializer.Serialize(loaded.ToLottery().ToSchedule(4)));
    }

    [Fact]
    public void A_result_that_the_released_tool_wrote_is_judged_afresh()
    {
        string json = File.ReadAllText(Path.Combine(Repository.Root, "tests", "Smc.Tool.Tests", "Stored", "result.json"));
        (string[] engineers, string[] mentors) = (["Ada", "Ben", "Cy"], ["Xi", "Yan", "Zoe"]);
        Instance<DayOfWeek, int> named = Days.WithNames(day => engineers[(int)day], room => mentors[room]);

        Assert.Equal(Best.Matching.Pairs, named.ParseMatching(json).Pairs);
        Assert.False(named.WithRightCapacities(_ => 2).ParseMatching(json).IsStable());
    }

    [Theory]
    [InlineData("", "result: Expected a JSON object")]
    [InlineData("{}", "result:1:2: Expected a property \"pairs\"")]
    [InlineData("""{"format":2,"pairs":[]}""", "result:1:11: The file is in format '2'")]
    [InlineData("""{"pairs":[{"left":"Monday","right":"1"}]}""", "result:1:39: Expected an object with")]
    [InlineData("""{"pairs":[{"left":"Friday","right":1,"weight":1}]}""", "result:1:19: 'Friday' is not one of the left agents")]
    [InlineData("""{"pairs":[{"left":"Monday","right":1,"weight":-1}]}""", "result:1:47: The weight '-1' is negative")]
    [InlineData("""{"pairs":[""", "result:1:11: The JSON is malformed")]
    public void A_text_that_does_not_fit_is_refused_with_its_place(string json, string message) =>
        Assert.StartsWith(
            message, Assert.Throws<InputException>(() => Days.ParseMatching(json)).Message, StringComparison.Ordinal);

    [Fact]
    public void Agents_who_share_a_name_are_neither_saved_nor_guessed_at()
    {
        Instance<DayOfWeek, int> namesakes = Days.WithNames(_ => "Monday", room => $"{room}");
        const string Cause = "Several left agents are named 'Monday'";

        Assert.Contains(
            Cause, Assert.Throws<NotSupportedException>(namesakes.CreateMatching(Best.Matching.Pairs).ToJson).Message);
        Assert.Contains(Cause, Assert.Throws<InputException>(() => namesakes.ParseMatching(Best.ToJson())).Message);
    }
}
