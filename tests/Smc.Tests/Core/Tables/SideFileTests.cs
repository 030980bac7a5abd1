using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Tables;

/// <summary>How the two sides' files, or one alone, become valuations.</summary>
public class SideFileTests
{
    private const string Choices = "Pupil,Pick 1,Pick 2\nAda,Owls,Yew\nBen,Yew,";

    [Fact]
    public void Rank_i_of_n_is_worth_n_plus_1_minus_i_and_a_side_without_a_file_values_at_1()
    {
        Assert.Equal("Ada Owls 2 1 | Ada Yew 1 1 | Ben Yew 2 1", Read(Choices).Describe());
        Assert.Equal("Ada Owls 3 1 | Ada Yew 2 1 | Ben Yew 3 1", Read(Choices, seats: "Owls,1\nYew,1\nOak,4").Describe());
        Assert.Equal("Ada Owls 1 1 | Ben Owls 1 2", Read(right: "Club,Ada,Ben\nOwls,2,1").Describe());
        Assert.Equal("Ada Owls 5 1 | Ada Yew 0 1", Read(leftValues: "Pupil,Owls,Yew\nAda,5,").Describe());
    }

    [Fact]
    public void An_unlisted_partner_is_never_matched_unless_it_is_put_last()
    {
        const string Right = "Owls,Ben\nYew,Ada";
        SolveOptions most = new() { Method = Method.MaxWelfare };
        Assert.Equal(3, Read(Choices, Right).Solve(most).Welfare);
        Instance<string, string> open = Read(Choices, Right, new() { UnlistedLast = MarketSides.Both });
        Assert.Equal("Ada Owls 2 1 | Ada Yew 1 2 | Ben Owls 1 2 | Ben Yew 2 1", open.Describe());
        Assert.Equal(6, open.Solve(most).Welfare);
        Assert.Equal("Ada: 1 Owls, 2 Yew | Ben: 1 Yew", open.Lists());
    }

    [Fact]
    public void Ranks_past_the_given_values_keep_their_order()
    {
        InputOptions options = new() { RankValues = [10, 6], UnlistedLast = MarketSides.Left };
        Instance<string, string> instance = Read("Ada,Owls,Yew,Oak", options: options, seats: "Owls,1\nYew,1\nOak,1\nElm,1");
        Assert.Equal("Ada Owls 10 1 | Ada Yew 6 1 | Ada Oak 4 1 | Ada Elm 2 1", instance.Describe());
        Assert.Equal("Ada: 1 Owls, 2 Yew, 3 Oak", instance.Lists());
        Assert.Throws<ArgumentException>(() => new InputOptions { RankValues = [1, 2] });
    }

    [Theory]
    [InlineData("Club,Ada,Ben\nOwls,0.5,7\nYew,1/3,2")]
    [InlineData("Pupil,Yew,Owls\nBen,2,7\nAda,1/3,50%")]
    [InlineData("pupil,club,score\nAda,Owls,0.5\nAda,Yew,1/3\nBen,Owls,7\nBen,Yew,2")]
    public void One_side_may_give_ranks_and_the_other_values(string values)
    {
        Instance<string, string> instance = Read(Choices, rightValues: values);
        Assert.Equal(
            ["Ada Owls 2 1/2", "Ada Yew 1 1/3", "Ben Owls 0 7", "Ben Yew 2 2"],
            instance.Describe().Split(" | ").Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("Club,Max,Ada\nOwls,1,2\nYew,2,1")]
    [InlineData("Pupil,Owls,Yew\nMax,1,2\nAda,2,1")]
    [InlineData("Club,Seats,Ranking\nOwls,2,Max;Ada\nYew,1,Ada;Max")]
    [InlineData("Owls,2,Max,Ada\nYew,1,Ada,Max")]
    public void The_right_side_may_rank_in_any_layout_and_either_way_round(string right) =>
        Assert.Equal("Owls: 1 Max, 2 Ada | Yew: 1 Ada, 2 Max", Read("Ada,Owls,Yew\nMax,Yew", right).Lists(MarketSide.Right));

    [Fact]
    public void Agents_are_named_by_the_column_that_the_other_file_uses()
    {
        Instance<string, string> instance =
            Read("no,name,list\n4,Ada,[O]\n9,Ben,[O]", "title,key,places,list\nOwls,O,2,\"[9,4]\"");
        Assert.Equal(("O: 1 9, 2 4", 2), (instance.Lists(MarketSide.Right), instance.RightCapacity("O")));
    }

    [Fact]
    public void Words_take_their_values_from_a_scale()
    {
        const string Form = "Timestamp,Name,Like [Owls],Like [Yew]\n1/2/27,Ada,\"Yes, please\",never\n1/2/27,Ben,None,Maybe";
        Dictionary<string, Rational> scale = new() { ["Yes, please"] = 3, ["Never"] = 0, ["None"] = 2 };
        Refused(() => Read(leftValues: Form), 2, 12,
            "'Yes, please', 'never', 'Maybe'. Give each word a value with InputOptions.Scale");
        Refused(() => Read(leftValues: Form, options: new() { Scale = scale }), 3, 17, "no value for 'Maybe'");
        scale["maybe"] = 1;
        InputOptions options = new() { Scale = scale };
        Assert.Equal(
            "Ada Owls 3 1 | Ada Yew 0 1 | Ben Owls 2 1 | Ben Yew 1 1", Read(leftValues: Form, options: options).Describe());
        Assert.Equal("a x 1 3", Pairs("s,p,u,v\na,x,Maybe,\"yes, please\"", options).Describe());
        Assert.Equal("a x 1 2", Matrices(",x\na,Maybe", ",a\nx,None", options).Describe());
    }

    [Theory]
    [InlineData("s,p,rank,their rank\na,x,1,2\na,y,2,1\nb,x,1,1", "a x 2 1 | a y 1 2 | b x 2 2")]
    [InlineData("s,p,rank,their score\na,x,1,2\na,y,2,1", "a x 2 2 | a y 1 1")]
    [InlineData("s,p,choice\na,x,1st\na,y,2nd", "a x 2 1 | a y 1 1")]
    public void A_pair_list_that_speaks_of_ranks_is_read_only_as_told(string text, string expected)
    {
        Assert.Single(Problems(() => Pairs(text)));
        Assert.Equal(expected, Pairs(text, new() { HasRanks = true }).Describe());
    }

    [Fact]
    public void A_pair_list_may_have_one_score_for_both_sides() =>
        Assert.Equal("a x 9/10 9/10 | b x 2 2", Pairs("s,p,score,,\na,x,0.9,,\nb,x,2,,").Describe());

    [Theory]
    [InlineData("Pupil,Owls,Yew,Oak\nAda,1,2,3\nBen,3,1,2", "like a matrix")]
    [InlineData("Pupil,Owls,Yew\nAda,5,2\nBen,3,4", "like a matrix")]
    [InlineData("Pupil,1,2,3\nAda,5,2,3\nBen,3,1,2", "like a matrix")]
    [InlineData(",Owls,Yew,Oak,Elm\nAda,1,2,3,4\nBen,3,1,2,4", "like a matrix")]
    [InlineData("Pupil,Pick 1,Pick 2,Pick 3\nAda,7,2,3", "InstanceFiles.LeftRanks")]
    [InlineData("Name,Order\nAda,3;1;2;4\nBen,1;3;4;2", "InstanceFiles.LeftRanks")]
    [InlineData("Ada,Owls,Yew\nBen,Yew,Owls", "InstanceFiles.LeftRanks")]
    [InlineData("# NUMBER ALTERNATIVES: 4\n1: 1,2,3,4", "PrefLib")]
    public void Another_layout_is_never_taken_for_a_pair_list(string text, string words) =>
        Assert.Contains(words, Assert.Single(Problems(() => Pairs(text))).Message, StringComparison.Ordinal);

    [Fact]
    public void A_matrix_that_speaks_of_ranks_is_refused_and_one_that_looks_like_them_gets_a_warning()
    {
        const string Ranks = ",Owls,Yew\nAda,1,2\nBen,2,1";
        const string Values = ",Ada,Ben\nOwls,5,5\nYew,3,7";
        Refused(() => Matrices("Rank" + Ranks, Values), 1, 1, "InstanceFiles.LeftRanks");
        Refused(() => Read(leftValues: "Name,Rank [Owls],Rank [Yew]\nAda,1,2"), 1, 6, "InstanceFiles.LeftRanks");
        Assert.StartsWith("left values: The rows look like ranks", Warnings(options => Matrices(Ranks, Values, options)),
            StringComparison.Ordinal);
        Assert.Empty(Warnings(options => Matrices("Rank" + Ranks, Values, options with { HasRanks = false })));
    }

    [Theory]
    [InlineData("Ada,Owls,Frens", null, "Owls,2\nFerns,2", "Did you mean 'Ferns'?")]
    [InlineData("Ada,Owls,Chess", null, "Owls,1", "'Chess' is not in seats")]
    [InlineData("Ada,Owls,P7 Ferns", null, "Owls,2\nP7,2", "Did you mean 'P7'?")]
    [InlineData("Ada,Owls,Chess", "Owls,Ada", null, "'Chess' is not in right")]
    [InlineData("Ada,Owls\nBella,Owls", "Owls,Ada,Bela", null, "Did you mean 'Bella'?")]
    public void A_name_that_the_other_files_lack_is_refused_unless_allowed(
        string left, string? right, string? seats, string words)
    {
        Assert.Contains(words, Assert.Single(Problems(() => Read(left, right, seats: seats))).Message, StringComparison.Ordinal);
        Assert.Contains("Ada", Read(left, right, new() { AllowUnmatchedNames = true }, seats: seats).Left);
    }

    [Fact]
    public void Someone_whom_only_the_other_side_names_is_kept_with_a_warning() => Assert.Contains(
        "'Zoe' gave no ranking", Warnings(options => Read("Ada,Owls", "Owls,Zoe,Ada", options)), StringComparison.Ordinal);

    [Fact]
    public void The_headers_name_the_sides()
    {
        Assert.Equal(("pupil", "club"), NounsOf(Read(Choices, seats: "Club name,seats\nOwls,1\nYew,2")));
        Assert.Equal((null, "site"), NounsOf(Read("Your name,Rank the sites\nAda,a;b")));
        Assert.Equal(("student", "centre"), NounsOf(Pairs("Students,CentreID,u,v\na,b,1,1")));
        Assert.Equal(("student", "project"), NounsOf(Matrices("student \\ project,x\na,1", ",a\nx,1")));
        Assert.Equal((null, null), NounsOf(Pairs("left,right,left_value,right_value\na,b,1,1")));

        static (string?, string?) NounsOf(Instance<string, string> instance) => (instance.LeftSideName, instance.RightSideName);
    }

    [Fact]
    public void An_option_with_nothing_to_act_on_is_refused()
    {
        const string Values = "a,b,1,1";
        Refused(() => Pairs(Values, new() { RankValues = [2, 1] }), 0, 0, "InputOptions.RankValues applies only");
        Refused(() => Pairs(Values, new() { UnlistedLast = MarketSides.Left }), 0, 0, "InputOptions.UnlistedLast applies only");
        Refused(() => Pairs(Values, new() { Repeats = RepeatedAnswers.Last }), 0, 0, "InputOptions.Repeats applies only");
        Refused(() => Pairs(Values, new() { LeftNameColumn = "a" }), 0, 0, "InputOptions.LeftNameColumn applies only");
        Refused(() => Matrices(",x\na,1", ",a\nx,1", new() { HasRanks = true }), 0, 0, "InstanceFiles.LeftRanks");
        Refused(() => Read(Choices, options: new() { Scale = new Dictionary<string, Rational> { ["a"] = 1 } }),
            0, 0, "Scale applies only");
        Refused(() => Read(Choices, options: new() { SkipColumns = ["age"] }), 0, 0, "'age' to pass over");
        Refused(() => Read(Choices, options: new() { LeftNameColumn = "id" }), 0, 0, "No column is headed 'id'");
        Assert.Throws<ArgumentException>(() => Instance.FromRankFiles(null));
    }

    [Fact]
    public void Rankings_in_code_may_have_ties()
    {
        string[] left = ["a", "b"];
        string[] right = ["x", "y", "z"];
        Instance<string, string> tied = Instance.FromRankings(left, right, _ => [["z", "x"], [], ["y"]], _ => [["a"]]);
        Assert.Equal("a: 1 x, 1 z, 2 y | b: 1 x, 1 z, 2 y", tied.Lists());
        Assert.Equal(5, tied.Solve().Welfare);
        Assert.Equal(9,
            Instance.FromRankings(left, right, _ => [["z", "x"]], _ => [["a"]], unlistedLast: MarketSides.Right).Solve().Welfare);
        Assert.Throws<ArgumentException>(() => Instance.FromRankings(left, right, _ => [["x"], ["x"]], _ => [["a"]]));

        // A call of the overload without ties must compile as it did, and place 'b' with a partner who did not list it.
        Assert.Equal(0, Instance.FromRankings(left, right, _ => [], _ => []).PairCount);
        Assert.Equal(7, Instance.FromRankings(left, right, _ => ["z", "x"], _ => ["a"]).Solve().Welfare);
    }
}
