using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Tables;

/// <summary>A sample table for each rule by which detection goes ahead, stops or warns.</summary>
public class DetectionTests
{
    private const string Expected = "Ada: 1 Owls, 2 Yew | Ben: 1 Yew, 2 Owls";
    private const string Picks = "Pupil,Pick 1,Pick 2\nAda,Owls,Yew\nBen,Yew,Oak";

    [Theory]
    [InlineData("Class 9b,Owls,Yew\nAda,1,2\nBen,2,1")]
    [InlineData("2027,Owls,Yew\nAda,1,2\nBen,2,1")]
    [InlineData("Name,Remarks\nAda,Owls;Yew\nBen,Yew;Owls")]
    [InlineData("Name,Pick 1,Pick 2\nAda,Owls,Yew\nBen,Yew,Owls")]
    [InlineData("Name,ranking,T1,T2\nAda,Owls Yew,0.25,0.75\nBen,Yew Owls,0.1,0.3")]
    [InlineData("Name,Owls,Owls (text),Yew,Yew (text)\nAda,1,Top,2,Next\nBen,2,Next,1,Top")]
    [InlineData("StartDate,Duration (in seconds),Q1,Q2_1,Q2_2\nStart Date,Duration (in seconds),Name,Owls,Yew\n1/2/27,4,Ada,1,2\n1/2/27,3,Ben,2,1")]
    [InlineData("pupil,class,club,rank\nAda,9a,Owls,1\nAda,9a,Yew,2\nBen,9b,Yew,1\nBen,9b,Owls,2")]
    public void What_is_beyond_doubt_is_read_with_no_warning(string text) =>
        Assert.Equal(Expected, Read(text, options: new() { OnWarning = warning => Assert.Fail(warning.ToString()) }).Lists());

    [Theory]
    [InlineData(
        "Name,Pick 1,Pick 2\nAda,Owls,Yew,Oak\nBen,Yew,Oak,Owls", "Ada: 1 Owls, 2 Yew, 3 Oak | Ben: 1 Yew, 2 Oak, 3 Owls")]
    [InlineData("Name,Pick 1,Pick 2\nAda,Owls;Yew,Oak\nBen,Yew,Owls", "Ada: 1 Owls, 1 Yew, 2 Oak | Ben: 1 Yew, 2 Owls")]
    [InlineData(
        "Name,Pick 1,Pick 2\nAda,\"Mon, am\",\"Tue, pm\"\nBen,\"Mon, pm\",", "Ada: 1 Mon, am, 2 Tue, pm | Ben: 1 Mon, pm")]
    [InlineData(
        "Name,Owls,Yew,Oak,Elm\nAda,1,2.5,2.5,4\nBen,\"1,5\",\"1,5\",,", "Ada: 1 Owls, 2 Oak, 2 Yew, 4 Elm | Ben: 1 Owls, 1 Yew")]
    [InlineData("Name,Site 1,Site 2\nAda,1.1,2.3\nBen,2.3,1.2", "Ada: 1 1.1, 2 2.3 | Ben: 1 2.3, 2 1.2")]
    public void Long_rows_ties_and_odd_names_are_read_as_written(string text, string expected) =>
        Assert.Equal(expected, Read(text).Lists());

    [Theory]
    [InlineData("Name,Best,Fine\nAda,Owls;Yew,Oak\nBen,Oak;Yew,Owls", "name the same partners")]
    [InlineData("Ito,Ada,2,1\nLi,Ben,1,2", "may be ranks or numbered partners")]
    [InlineData("Ada,2,,1\nBen,1,1,2", "may be ranks or numbered partners")]
    [InlineData("Name,Owls,Yew,Diet\nAda,1,2,vegan\nBen,2,1,any", "'Diet' holds words")]
    [InlineData("Name,Pick 1,Pick 2\nIto,Ada,Owls,Yew\nLi,Ben,Yew,Owls", "4 cells")]
    [InlineData("Pick 1,Pick 2\nOwls,Yew", "No column is left")]
    [InlineData("Name,Owls,Yew\nAda,Frist pick,2", "Did you mean 'First pick'?")]
    public void Two_readings_stop_it_with_options_to_try(string text, string words)
    {
        string message = Problems(() => Read(text))[0].Message;
        Assert.Contains(words, message, StringComparison.Ordinal);
        Assert.Matches(@": InputOptions\.\w+ = .+\.$", message);
    }

    [Theory]
    [InlineData("Name,Owls,Yew,Workshop\nAda,2,3,1\nBen,1,3,2", "'Workshop' was not read, but its numbers fit")]
    [InlineData("Name,Owls,Stufe,Yew\nAda,1,2,2\nBen,2,2,1\nCy,1,1,2", "'Stufe' was read as a partner")]
    [InlineData("Name,Ranking,Avoid\nAda,Owls;Yew,Oak;Elm\nBen,Oak;Elm,Owls;Yew", "'Avoid' names partners")]
    [InlineData("Name,Pick 1,Pick 2,Backup\nAda,7,8,9\nBen,9,7,8", "'Backup' names partners")]
    [InlineData("Name,GPA,Pick 1,Pick 2\nAda,3.1,Owls,Yew", "merit=GPA")]
    [InlineData("Name,Max papers,Pick 1,Pick 2\nAda,2,Owls,Yew", "seats=Max papers")]
    [InlineData("Name,Select two\nAda,Owls;Yew\nBen,Owls;Oak", "ticked boxes")]
    [InlineData("Ada,2,1,3\nBen,3,2,1", "grid=#2,#3,#4")]
    [InlineData("Year 3,1,2,3\nAda,7,8,9", "may be a header")]
    [InlineData("Name,Pick 1,Pick 2\nA,Sea birds,Yew\nB,Sea birds,\nC,Sea-birds,\nD,Sea-birds,Yew", "read as two partners")]
    [InlineData("Name,Pick 1,Pick 2\nZo\uFFFD,Owls,Yew", "an earlier program lost")]
    public void A_column_of_ranks_is_never_mistaken_in_silence(string text, string words) =>
        Assert.Contains(words, Warnings(options => Read(text, options: options)), StringComparison.Ordinal);

    [Theory]
    [InlineData("Name,Owls,Yew,Max hours\nAda,3,1,2", "'Max hours' was read as a partner")]
    [InlineData("Name,Owls,Yew,bus_stop\nAda,3,1,2", "'bus_stop' was read as a partner")]
    [InlineData("Name,Extra,T1,T2\nAda,3,1,2", "'Extra' was read as a partner")]
    [InlineData("Name,Owls,Yew,Stunden\nAda,3,1,20\nBen,0,2,35\nCy,2,2,40", "numbers are unlike")]
    [InlineData("Name,Owls,Yew,Lab\nAda,3,1,2", "'Lab' was not read")]
    [InlineData("Wer,1,2\nAda,3,1", "read as the partners' names")]
    public void A_column_of_values_is_never_mistaken_in_silence(string text, string words) =>
        Assert.Contains(words, Warnings(options => Read(leftValues: text, options: options)), StringComparison.Ordinal);

    [Theory]
    [InlineData("Ada,5,2\nBen,1,4")]
    [InlineData("3,5,2\n2,1,4")]
    public void A_row_of_values_is_not_taken_for_a_header(string text) =>
        Refused(() => Read(leftValues: text), 1, 1, "header=none");

    [Theory]
    [InlineData("Pet / Home,1,2,3\n1,4,3,8\n2,2,1,5")]
    [InlineData("Term 3,Owls,Yew,Oak\nAda,4,3,8\nBen,2,1,5")]
    public void A_matrix_is_not_taken_for_a_pair_list(string text) =>
        Assert.Contains("like a matrix", Assert.Single(Problems(() => Pairs(text))).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("Club,Rate [Ada],Rate [Ben]\nOwls,7,8")]
    [InlineData("club,pupil,score\nOwls,Ada,7\nOwls,Ben,8")]
    public void A_matrix_may_stand_beside_a_form_or_a_row_for_each_pair(string right) =>
        Assert.Equal("Ada Owls 5 7 | Ben Owls 3 8", Matrices(",Owls\nAda,5\nBen,3", right).Describe());

    [Fact]
    public void Numbers_beside_places_are_read_as_seats_or_asked_about()
    {
        const string Left = "Ada,Owls\nBen,Owls";
        Refused(() => Read(Left, "club,howMany,ranking\nOwls,2,Ada;Ben"), 1, 6, "seats=howMany");
        Assert.Contains("seats=Kontingent", Warnings(told => Read(Left, "club,Kontingent,ranking\nOwls,2,Ada;Ben", told)),
            StringComparison.Ordinal);
        Assert.Empty(Warnings(told => Read(Left, "club,Room,ranking\nOwls,2,Ada;Ben", told)));
        Assert.Equal(2, Read(Left, "Club,Open places,Ada,Ben\nOwls,2,1,2").RightCapacity("Owls"));
        Assert.Equal(2,
            Read("Club,Open places,Ada,Ben\nOwls,2,1,1",
                options: new() { LeftFileRows = MarketSide.Right }).RightCapacity("Owls"));
    }

    [Theory]
    [InlineData("Club\nOwls\nYew\nOak\nElm", "1 1 1 1")]
    [InlineData("Owls\nYew\nOak\nElm", "1 1 1 1")]
    [InlineData("club,room\nOwls,Hall\nYew,Gym\nOak,Hall\nElm,Lab", "1 1 1 1")]
    [InlineData("club,room,tutor\nOwls,12,Wu\nYew,14,Ng\nOak,3,Li", "1 1 1")]
    [InlineData("Owls 2\nYew 3\nOak 1", "2 3 1")]
    [InlineData("Owls,2,Wu\nYew,3,Wu\nOak,1,Ng", "2 3 1")]
    [InlineData("side,who,seats\nright,Owls,2\nright,Yew,3\nright,Oak,4\nleft,Ada,1\nleft,Ben,1", "2 3 4")]
    public void Capacities_may_be_names_alone_words_or_both_sides(string seats, string expected)
    {
        Instance<string, string> instance = Read(Picks, seats: seats);
        Assert.Equal(expected, string.Join(' ', instance.Right.Select(instance.RightCapacity)));
    }

    [Fact]
    public void Sides_that_are_numbered_alike_get_their_seats_from_a_column_of_sides()
    {
        const string Bids = "reviewer,paper,bid\n1,1,3\n1,2,1\n2,1,2";
        Instance<string, string> instance =
            Read(leftValues: Bids, seats: "kind,no,max\nreviewers,1,2\nreviewers,2,3\npapers,1,4\npapers,2,5");
        Assert.Equal(
            [2, 3, 4, 5], instance.Left.Select(instance.LeftCapacity).Concat(instance.Right.Select(instance.RightCapacity)));
    }

    [Theory]
    [InlineData(null, "Tutor,Limit,Clubs\nWu,1,Owls Yew\nNg,,Oak")]
    [InlineData(null, "Tutor,Clubs,Limit\nWu,\"Yew, Owls\",1")]
    [InlineData("Owls 1 Wu\nYew 1 Wu\nOak 1 Ng", "Wu 1")]
    [InlineData("club,seats,group\nOwls,1,Wu\nYew,1,Wu\nOak,1,Ng", "group,max\nWu,1\nNg,")]
    public void Groups_may_list_their_members_and_a_blank_limit_is_none(string? seats, string groups)
    {
        Instance<string, string> instance = Read(Picks, seats: seats, groups: groups);
        Assert.Equal(["Wu", "Wu", null], instance.Right.Select(instance.RightGroup));
        Assert.Equal(1, instance.GroupCapacity("Wu"));
    }

    [Fact]
    public void A_side_that_ranks_nobody_is_indifferent_with_a_warning()
    {
        const string Blank = "Pupil,Owls,Yew,Oak\nAda,,,\nBen,,,";
        Assert.Equal(Read(Picks).Describe(), Read(Picks, Blank).Describe());
        Assert.Contains("value everyone alike", Warnings(options => Read(Picks, Blank, options)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Surgeons", "surgeon")]
    [InlineData("Pupil no", "pupil")]
    [InlineData("Vorname", null)]
    [InlineData("Roll", null)]
    public void Only_a_known_noun_names_a_side(string header, string? noun) =>
        Assert.Equal(noun, Read($"{header},Pick 1,Pick 2\nAda,Owls,Yew").LeftSideName);

    [Theory]
    [InlineData("Time,Name,Pick 1,Pick 2\n9:00,Ada,Owls,\n9:05,Ben,Owls,\n9:10,Ada,Yew,", true)]
    [InlineData("Email,Name,Pick 1,Pick 2\na@x,Ada,Owls,\na@x,Ada,Yew,", true)]
    [InlineData("Name,Pick 1,Pick 2\nAda,Owls,Yew\nAda,Owls,Yew", true)]
    [InlineData("Name,Pick 1,Pick 2\nAda,Owls,Yew\nBen,Yew,\nAda,Yew,Owls", false)]
    [InlineData("Name,Pick 1,Pick 2\nAda,Owls,Yew\nAda,Yew,Owls", true)]
    [InlineData("Name,Class,Pick 1,Pick 2\nAda,9a,Owls,Yew\nAda,9b,Yew,Owls", false)]
    [InlineData("Time,Email,Name,Pick 1,Pick 2\n9:00,a@x,Ada,Owls,\n9:05,b@x,Ada,Owls,", false)]
    [InlineData("Time,Name,Week,Pick 1,Pick 2\n9:00,Ada,A,Owls,\n9:01,Ada,B,Yew,\n9:02,Ben,A,Yew,", false)]
    [InlineData("pupil,club,week,rank\nAda,Owls,1,1\nAda,Owls,2,1\nBen,Owls,1,1\nBen,Yew,2,1", false)]
    public void Dropping_a_row_is_advised_only_for_one_person_who_answered_twice(string text, bool isAdvised) =>
        Assert.Equal(isAdvised, Problems(() => Read(text))[0].Message.Contains("InputOptions.Repeats", StringComparison.Ordinal));
}
