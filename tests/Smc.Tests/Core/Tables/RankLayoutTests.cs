using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Tables;

public class RankLayoutTests
{
    private const string Expected = "Ada: 1 Owls, 2 Ferns, 3 Tides | Ben: 1 Tides, 2 Owls";

    [Theory]
    [InlineData("Pupil,1st choice,2nd choice,3rd choice\nAda,Owls,Ferns,Tides\nBen,Tides,Owls,")]
    [InlineData("Preference #2,Name,Preference #1,Preference #3\nFerns,Ada,Owls,Tides\nOwls,Ben,Tides,No preference")]
    [InlineData("Choices 2027,,,\n\nid,name,pref_1,pref_2,pref_3\n9,Ada,Owls,Ferns,Tides\n8,Ben,Tides,Owls")]
    [InlineData("Name;Erstwunsch;Zweitwunsch;Drittwunsch\nAda;Owls;Ferns;Tides\nBen;Tides;Owls;-")]
    [InlineData("Name,Choice A,Choice B,Choice C\nAda,Owls,Ferns,Tides\nBen,Tides,Owls,")]
    [InlineData(
        "Name,Top choice,Why is it your top choice?,Choice two,Third choice\nAda,Owls,\"a; b\",Ferns,Tides\nBen,Tides,,Owls,")]
    [InlineData("Name,Rank 1,Rank 1 tutor,Rank 2,Rank 2 tutor,Rank 3\nAda,Owls,Wu,Ferns,Ng,Tides\nBen,Tides,Ng,Owls,Wu,")]
    [InlineData("Time,Name,Pick [1st],Pick [2nd],Pick [3rd]\n9:00,Ada,Owls,Ferns,Tides\n9:01,Ben,Tides,Owls,")]
    [InlineData("Name,Pick 1,Pick 2,Pick 3,Pick 1,Pick 2\nAda,Owls,Ferns,Tides,,\nBen,,,,Tides,Owls")]
    [InlineData(",name,rank,0,1,2\n0,Ada,2,Owls,Ferns,Tides\n1,Ben,1,Tides,Owls,")]
    [InlineData("| Pupil | 1st | 2nd | 3rd |\n|---|---|---|---|\n| Ada | Owls | Ferns | Tides |\n| Ben | Tides | Owls | |")]
    [InlineData("Name,Choice 1,Choice 2,Choice 3\nAda,Owls,Ferns,Tides\nBen,Tides,Tides,Owls")]
    public void Choice_columns_are_found_among_others(string text) => Assert.Equal(Expected, Read(text).Lists());

    [Theory]
    [InlineData(",Owls,Ferns,Tides\nAda,1,2,3\nBen,2,,1")]
    [InlineData("Wer\tOwls\tFerns\tTides\nAda\t1.0\t2.0\t3.0\nBen\t2.0\tNA\t1.0")]
    [InlineData("Pupil  Owls Ferns Tides\nAda    1    2     3\nBen    2    -     1")]
    [InlineData("Name,Year,Owls,Ferns,Tides,Notes\nAda,2,#1,2nd,Third choice,late\nBen,1,Choice 2,Not interested,1 (best),")]
    [InlineData("Name,Skill [C#],Skill [F#],Rank [Owls],Rank [Ferns],Rank [Tides]\nAda,5,5,1,2,3\nBen,1,4,2,,1")]
    [InlineData("Id,Start time,Name,Owls,Ferns,Tides,Diet\n1,1/2/27 9:00,Ada,1st,2nd,3rd,vegan\n2,1/2/27 9:01,Ben,2nd,,1st,")]
    [InlineData("Tides,Owls,Pupil,Ferns\n3.00E+00,1,Ada,2\n1.00E+00,2,Ben,")]
    [InlineData("Tides,Ferns,Owls,Pupil\n3,2,1,Ada\n1,,2,Ben")]
    [InlineData("Name,Owls rank,Ferns rank,Tides rank\nAda,1,2,3\nBen,2,,1")]
    [InlineData(
        "Q1,Q2,Q3,Q4\nName,Order - Owls,Order - Ferns,Order - Tides\n\"{\"\"ImportId\"\":1}\",x,x,x\nAda,1,2,3\nBen,2,,1")]
    public void A_grid_has_ranks_in_numbers_or_words(string text) => Assert.Equal(Expected, Read(text).Lists());

    [Theory]
    [InlineData(
        "Id,Email,Name,Your name,Tools,Rank them\n1,anonymous,,Ada,a;b;,Owls;Ferns;Tides;\n2,anonymous,,Ben,b;,Tides;Owls;")]
    [InlineData("Nr;Beginn;Name;Sortieren\n1;1.2.27 9:00;Ada;Owls, Ferns, Tides\n2;1.2.27 9:01;Ben;Tides, Owls")]
    [InlineData("name,list\nAda,\"['Owls', 'Ferns', 'Tides']\"\nBen,\"['Tides', 'Owls']\"")]
    [InlineData("name,list\nAda,\"(Owls, Ferns, Tides)\"\nBen,\"(Tides, Owls)\"")]
    [InlineData("Order,Name\nOwls;Ferns;Tides;,Ada\nTides;Owls;,Ben")]
    [InlineData("name,list\nAda,[Owls,Ferns,Tides]\nBen,[Tides,Owls]")]
    [InlineData("name,ranking\nAda,Owls > Ferns > Tides\nBen,\"Tides, Owls\"")]
    [InlineData("name,ranking\nAda,Owls Ferns Tides\nBen,Tides Owls")]
    [InlineData("name,ranking\nAda,\"1. Owls\n2. Ferns\n3. Tides\"\nBen,\"1. Tides\n2. Owls\"")]
    [InlineData("Pupil,Preferences,,\nAda,Owls,Ferns,Tides\nBen,Tides,Owls,")]
    [InlineData("Ada,Owls,Ferns,Tides\nBen,Tides,Owls")]
    [InlineData("Ada,Owls;Ferns;Tides\nBen,Tides;Owls")]
    [InlineData("# wishes\nAda Owls  Ferns Tides\nBen Tides Owls")]
    [InlineData("Ada Owls,Ferns,Tides\nBen Tides,Owls")]
    [InlineData("Ada: Owls, Ferns, Tides\nBen: Tides, Owls")]
    [InlineData("pupil,club,rank\nAda,Tides,3\nAda,Owls,1\nAda,Ferns,2\nBen,Tides,1\nBen,Owls,2")]
    [InlineData("Ada,Tides,3\nAda,Owls,1\nAda,Ferns,2\nBen,Tides,1\nBen,Owls,2")]
    public void A_list_may_be_in_one_cell_in_many_or_in_rows(string text) => Assert.Equal(Expected, Read(text).Lists());

    [Theory]
    [InlineData("Ada Owls (Ferns Tides) Yew")]
    [InlineData("Ada,Owls,(Ferns,Tides),Yew")]
    [InlineData("Ada: Owls > Ferns = Tides > Yew")]
    [InlineData("name,list\nAda,\"[Owls, [Ferns, Tides], Yew]\"")]
    [InlineData("name,list\nAda,\"Owls; {Ferns, Tides}; Yew\"")]
    [InlineData("name,1st,2nd,3rd\nAda,Owls,(Ferns; Tides),Yew")]
    [InlineData("name,Owls,Ferns,Tides,Yew\nAda,1,2,2,3")]
    public void Tied_partners_share_a_position(string text) =>
        Assert.Equal("Ada: 1 Owls, 2 Ferns, 2 Tides, 3 Yew", Read(text).Lists());

    [Theory]
    [InlineData("Max,Owls,Ferns\nMark,Ferns", "Max: 1 Owls, 2 Ferns | Mark: 1 Ferns")]
    [InlineData("Ada\nBen,Owls,Ferns,Yew", "Ada: | Ben: 1 Owls, 2 Ferns, 3 Yew")]
    [InlineData("1 3 (1 2)\n2 1 2", "1: 1 3, 2 1, 2 2 | 2: 1 1, 2 2")]
    [InlineData("Ito, Ada;Owls;Yew\nLi, Ben;Yew;Owls", "Ito, Ada: 1 Owls, 2 Yew | Li, Ben: 1 Yew, 2 Owls")]
    [InlineData("First name,Surname,Pick 1,Pick 2\nAda,Ito,Yew,\nAda,Li,,Yew", "Ada Ito: 1 Yew | Ada Li: 2 Yew")]
    [InlineData("id,gpa,Tutor name,Pick 1,Pick 2\n7,3.5,Wu,Yew,\n8,3.1,Ng,Yew,", "7: 1 Yew | 8: 1 Yew")]
    [InlineData("Name,Choice\nAda,Deep learning\nBen,Machine learning", "Ada: 1 Deep learning | Ben: 1 Machine learning")]
    [InlineData("Name,Order\nAda,\"Oak, ash (Wu; Ng);Yew\"\nBen,\"Oak, ash (Wu; Ng)\"",
        "Ada: 1 Oak, ash (Wu; Ng), 2 Yew | Ben: 1 Oak, ash (Wu; Ng)")]
    [InlineData("Name,Order\nAda,3;1\nBen,1;3", "Ada: 1 3, 2 1 | Ben: 1 1, 2 3")]
    [InlineData("Name,Site 1,Site 2\nAda,2,1", "Ada: 1 Site 2, 2 Site 1")]
    [InlineData("Name,Site 1,Site 2\nAda,7,1", "Ada: 1 7, 2 1")]
    [InlineData("Name,1,2,3\nAda,2,,1", "Ada: 1 3, 2 1")]
    [InlineData("生徒,1,2,3\n4,2,,1\n5,1,2,3", "4: 1 3, 2 1 | 5: 1 1, 2 2, 3 3")]
    [InlineData("Name,Owls,School,Yew\nAda,3,1,2", "Ada: 1 School, 2 Yew, 3 Owls")]
    public void What_could_mislead_is_read_rightly(string text, string expected) => Assert.Equal(expected, Read(text).Lists());

    [Theory]
    [InlineData("Name,1,2\nAda,2,1", 1, 6, "InputOptions.RankLayout")]
    [InlineData("Name,1st choice,3rd choice\nAda,Owls,Yew", 1, 17, "the choice before '3rd choice'")]
    [InlineData("Name,AM pick 1,AM pick 2,PM pick 1,PM pick 2\nAda,a,b,c,d", 1, 26, "InputOptions.SkipColumns")]
    [InlineData("Wer,Morgen,Abend\nAda,Owls,Yew\nBen,Yew,Owls", 1, 1, "InputOptions.HasHeader")]
    [InlineData("Name,Owls,Yew\nAda,1,2\nBen,frist,2", 3, 5, "'frist' is not a rank")]
    [InlineData("Name,Owls,Yew\nAda,1,2\nBen,1.5,2", 3, 5, "'1.5' is not a rank")]
    [InlineData("Name,Owls,Yew\nAda,1,2\nBen,-1,2", 3, 5, "InputOptions.ForbiddenFile")]
    [InlineData("Name,Owls,Yew\nAda,0,1\nBen,1,0", 2, 5, "Count from 1")]
    [InlineData("Name,Owls,Yew\nAda,Keen,No way\nBen,Keen,Keen", 1, 1, "InstanceFiles.LeftValues")]
    [InlineData("Name,Owls,Owls\nAda,1,2", 1, 11, "listed twice")]
    [InlineData("Name,Owls,Yew\nAda,1,2\nTotal,1,2", 3, 1, "summary")]
    [InlineData("Name,Pick 1,Pick 2\nAda,Owls,Yew,Oak", 2, 14, "4 cells")]
    [InlineData("Name,Pick 1,Pick 2\nAda,Owls,Yew\n,Yew,", 3, 1, "name is missing")]
    [InlineData("Name,Pick 1,Pick 2\nAda,Owls,\nBen,Yew,\nAda,Yew,", 4, 1, "on line 2 and on line 4")]
    [InlineData("Name,Pick 1,Pick 2", 1, 1, "no answers")]
    [InlineData("Ada Owls (Yew Oak", 1, 10, "do not match")]
    [InlineData("Rank,Ada,Ben\n1,Owls,Yew\n2,Yew,Owls", 1, 1, "run down the columns")]
    [InlineData("2 1\n1 1\n2 1\n1 2 1 2", 1, 1, "Instance.FromTextFile")]
    public void A_doubt_or_a_fault_is_reported_at_its_place(string text, int line, int column, string words) =>
        Refused(() => Read(text), line, column, words);

    [Theory]
    [InlineData("Name,Pick 1,Pick 2\nAda,Owls,Owls", "left:2:10: 'Ada' lists 'Owls' twice")]
    [InlineData("Name,Pick 1,Pick 2\nAda,Owls,Yew\nBen,,", "left:3:1: 'Ben' listed nobody")]
    [InlineData("Name,Pick 1,Pick 2\nAda,Ferns,Yew\nBen,Frens,Ferns", "Did you mean 'Ferns'?")]
    [InlineData("Name,Pick 1,Pick 2,Reserve\nAda,Owls,Yew,Oak\nBen,Oak,Owls,Yew", "'Reserve' names partners, but was not read")]
    [InlineData("Timestamp,Name,Which appeal?\n1/2/27,Ada,\"Owls, Yew\"\n1/2/27,Ben,\"Owls, Yew, Oak\"", "ticked boxes")]
    [InlineData("Email,Name,Pick 1,Pick 2\na@x,Ada,Owls,\na@x,Ada Ito,Yew,", "have the same 'Email'")]
    [InlineData("Name,Owls,Yew,Oak\nAda,1,0,0\nBen,1,2,3", "rank of 0")]
    [InlineData("Name,Owls,Yew\nAda,1,99", "rank of 99")]
    [InlineData("Name,Term,Owls,Yew\nA,1,1,2\nB,2,2,1\nC,2,1,2\nD,1,2,1", "'Term' was read as a partner")]
    [InlineData("Club,Ada,Ben,Cy\nOwls,1,1,2\nYew,2,2,1", "run down the columns")]
    public void What_deserves_a_look_gets_a_warning(string text, string words) =>
        Assert.Contains(words, Warnings(options => Read(text, options: options)), StringComparison.Ordinal);

    [Fact]
    public void A_form_says_in_one_line_what_was_read()
    {
        List<InputProblem> notes = [];
        InputOptions options = new() { OnNote = notes.Add, OnWarning = warning => Assert.Fail(warning.ToString()) };
        Read("Timestamp,Name,Pick 1,Pick 2,Why?\n1/2/27,Ada,Site A,Site B,near", options: options);
        Assert.Equal(
            "left: Read names from 'Name' and choices from 'Pick 1' to 'Pick 2'; passed over 'Timestamp' and 'Why?'.",
            Assert.Single(notes).ToString());
    }

    [Fact]
    public void A_form_sent_twice_is_settled_by_the_option_unless_two_people_share_a_name()
    {
        const string Text = "Time,Email,Name,Pick 1,Pick 2\n1/2/27,a@x,Ada,Owls,\n1/2/27,b@x,Ben,Yew,\n3/4/27,a@x,Ada,Yew,";
        Assert.Equal("Ada: 1 Owls | Ben: 1 Yew", Read(Text, options: new() { Repeats = RepeatedAnswers.First }).Lists());
        Assert.Equal("Ada: 1 Yew | Ben: 1 Yew", Read(Text, options: new() { Repeats = RepeatedAnswers.Last }).Lists());
        Assert.Empty(WarningsOf(Text));
        Assert.Contains(
            "earlier time", WarningsOf(Text.Replace("3/4/27", "1/1/27", StringComparison.Ordinal)), StringComparison.Ordinal);

        string namesakes = Text.Replace("27,a@x,Ada,Yew", "27,c@x,Ada,Yew", StringComparison.Ordinal);
        Assert.Contains("differ in 'Email'", WarningsOf(namesakes), StringComparison.Ordinal);
        Assert.Equal(["a@x", "b@x", "c@x"], Read(namesakes, options: new() { LeftNameColumn = "email" }).Left);

        static string WarningsOf(string text) =>
            Warnings(options => Read(text, options: options with { Repeats = RepeatedAnswers.Last }));
    }
}
