namespace Smc.Tool.Tests.Reading;

/// <summary>Tables that resemble another kind, and options that contradict each other.</summary>
public class LookalikeTableTests : ReadingTest
{
    private const string Picks = "Name,Pick 1,Pick 2\nAda,Owls,Yew\nBen,Owls,Yew";
    private const string BenFirst = "Ada-Yew Ben-Owls";

    [Theory]
    [InlineData("pupil,allowed,club\nAda,no,Owls\nAda,yes,Yew\nBen,yes,Owls")]
    [InlineData("pupil,club,notes,coach\nAda,Yew,,Wu\nBen,Owls,,Li")]
    [InlineData("pupil,club 1,club 2\nAda,Yew,\nBen,Yew,Owls")]
    [InlineData("Ada,Yew,\nBen,Yew,,Owls")]
    [InlineData("Ada,Yew,Yew\nBen,\"Owls; Yew\"")]
    [InlineData("Yew,Owls,Pupil\nyes,no,Ada\nyes,yes,Ben")]
    public void Eligibility_is_found_in_any_column(string text) =>
        Assert.Equal(BenFirst, Solved(Arguments("--left-ranks A --eligible B", Picks, text)));

    [Theory]
    [InlineData("--capacities B", "club,room,pupils per year\nOwls,A,2\nYew,B,1", "Ada-Owls Ben-Owls")]
    [InlineData("--capacities B --capacity-where seats=2 --allow-unmatched-names", "club,x,seats\nOwls,a,2\nYew,b,1",
        "Ada-Owls Ben-Owls")]
    [InlineData("--right-ranks B", "name,Priority points\nAda,1\nBen,5", BenFirst)]
    [InlineData("--right-ranks B --rename Ada=Ben --rename Ben=Ada", "name,rank\nAda,1\nBen,2", "Ben-Owls Ada-Yew")]
    [InlineData("--right-ranks B --right-columns name=#1;merit=grade --scale A=2,B=1", "name,grade\nAda,B\nBen,A",
        BenFirst)]
    [InlineData("--right-ranks B", "name,Rank in merit list\nAda,2\nBen,1", BenFirst)]
    [InlineData("--eligible B --rank-layout choices --skip-columns Bus", "pupil,Owls,Yew,Bus\nAda,0,1,1\nBen,1,1,0", BenFirst)]
    [InlineData("--eligible B --skip-columns ineligible", "pupil,ineligible,eligible\nAda,Owls,Yew\nBen,Yew,Owls", BenFirst)]
    [InlineData("--right-ranks B --right-columns name=#1;priority=grade --scale A=1,B=2", "name,grade\nAda,B\nBen,A", BenFirst)]
    [InlineData("--right-ranks B --right-columns name=#1;merit=grade --rename F=0 --rename B=3.3", "name,grade\nAda,F\nBen,B",
        BenFirst)]
    public void A_second_file_means_what_it_says(string flags, string text, string expected) =>
        Assert.Equal(expected, Solved(Arguments($"--left-ranks A {flags}", Picks, text)));

    [Theory]
    [InlineData("--right-ranks B", "Name,GPA,Score,Preferences\nAda,3.5,80,Owls;Yew\nBen,3.1,70,Owls;Yew",
        "Owls,Ben,Ada\nYew,Ada,Ben", BenFirst)]
    [InlineData("--capacities B", "Name,Pick 1,Pick 2\nAda,1,2", "S.No,Club ID,Seats\n1,2,1\n2,1,0", "Ada-2")]
    [InlineData("--left-where #2!=", Picks, "", "Ada-Owls Ben-Yew")]
    [InlineData("--left-where #2=Owls", Picks + "\nCy,Yew,Owls", "", "Ada-Owls Ben-Yew")]
    [InlineData("--left-columns name=p;partner=c;value=r;priority=#row", "p,c,r\nBen,Owls,1\nAda,Owls,1", "", "Ben-Owls")]
    [InlineData("--right-seats 1", "Name,Pick 1,Pick 2\nAda,\"Art, Oak\",Art\nBen,Oak,", "", "Ada-Art, Oak Ben-Oak")]
    [InlineData("--right-seats 1", "Parent first name,Parent last name,Pick 1,Pick 2\nUna,Roe,Owls,\nUna,Park,Yew,", "",
        "Una Roe-Owls Una Park-Yew")]
    [InlineData("--right-seats 1", "id,s_id,Pick 1,Pick 2\n1,501,Owls,\n2,502,Yew,", "", "501-Owls 502-Yew")]
    [InlineData("--right-ranks B", "Wu,5,Ada,Ben\nLi,4,Ben,Ada", "Ada,Wu,Li\nBen,Li,Wu", "Wu-Ada Li-Ben")]
    [InlineData("--left-where Here=yes --rename ja=yes", "Name,Here,Pick 1,Pick 2\nAda,ja,Owls,\nBen,yes,Yew,", "",
        "Ada-Owls Ben-Yew")]
    [InlineData("--rename zz=none", "name,club,rank\nAda,Owls,1\nAda,zz,2\nBen,zz,1", "", "Ada-Owls")]
    [InlineData("--right-seats 1",
        "Parent first name,Parent last name,School name,Pick 1,Pick 2\nUna,Roe,Hill,Owls,\nUna,Poe,Dale,Yew,", "",
        "Una Roe-Owls Una Poe-Yew")]
    [InlineData("--eligible B --skip-columns Mark", "Name,Mark,Pick 1,Pick 2\nMark Li,70,Owls,", "Club,Mark Li\nOwls,yes",
        "Mark Li-Owls")]
    [InlineData("--right-seats 1", "Parent name,Child's school name,Pick 1,Pick 2\nUna,Hill,Owls,", "", "Una-Owls")]
    [InlineData("--right-seats 1", "Parent name,Team member names,Pick 1,Pick 2\nUna,Ada and Ben,Owls,", "", "Una-Owls")]
    [InlineData("--right-seats 1", "Parent first name,Parent last name,Student's teacher name,Pick 1,Pick 2\nUna,Roe,Wu,Owls,",
        "", "Una Roe-Owls")]
    [InlineData("--eligible B --skip-columns Owls", Picks, "Name,Owls,Yew\nAda,yes,no\nBen,no,yes", "Ben-Yew")]
    public void So_does_the_first(string flags, string first, string second, string expected) =>
        Assert.Equal(expected, Solved(Arguments($"--left-ranks A {flags}", first, second)));

    [Fact]
    public void An_open_grid_reaches_a_column_that_only_a_late_row_fills()
    {
        string text = string.Concat(Enumerable.Range(1, 50).Select(number => $"s{number},1,\n")) + "Zed,,1";
        Assert.EndsWith("Zed-2", Solved(Arguments("--left-ranks A --left-columns name=#1;grid=#2-;header=none", text, "")));
    }

    [Theory]
    [InlineData("A --skip-columns Notes", "Name,Owls,Yew,Oak,Notes\nAda,5,3,1,x\nBen,2,4,6,y", "", "matrix")]
    [InlineData("A --skip-columns right_value", "left,right,left_value,right_value\nAda,Owls,1,1", "", "needs")]
    [InlineData("--left-ranks A --skip-columns Name --left-columns name=#1;choices=#2-", Picks, "", "passes over")]
    [InlineData("--left-ranks A --header no --left-columns name=Name;choices=#2-", Picks, "", "layout does not say otherwise")]
    [InlineData("--left-ranks A --right-ranks B --right-rows right", Picks, "name,rank\nAda,1\nBen,2", "cannot apply")]
    [InlineData("--instance A --rename 1=One", "1 1\n1 1\n1 1", "", "numbers its agents")]
    [InlineData("--left-ranks A --left-columns choices=#1,#2;name=#3", "Eins,Zwei,Wer\nOwls,Yew,Ada\nYew,Owls,Ben", "", "header")]
    [InlineData("--left-ranks A --eligible B", Picks, "Name,Owls,Yew\nAda,yes,no\nAda,no,yes", "second row")]
    [InlineData("--left-ranks A --eligible B", Picks, "Name,Owls,Yew\nAda,no,no\nBen,no,no", "allows no pair")]
    [InlineData("--left-ranks A --capacities B --capacity-where Day=mon", Picks, "Club,Seats,Day\nOwls,1,mon\nYew,1,tue",
        "pass --capacity-where")]
    [InlineData("--left-ranks A --eligible B", Picks, "pupil,ineligible\nAda,Owls\nBen,Yew", "--forbidden")]
    [InlineData("--left-ranks A --eligible B --skip-columns club", Picks, "pupil,club\nAda,Owls", "Leave it out of --skip")]
    [InlineData("--left-ranks A --eligible B --skip-columns Mark", "Name,Pick 1,Pick 2\nMark Li,Owls,", "Club,Mark Li\nOwls,yes",
        "to pass over")]
    [InlineData("--left-ranks A --rename Owls=no", Picks, "", "renames no agent")]
    [InlineData("A --rename Yew=none", "s,p,u,v\nAda,Owls,1,1\nAda,Yew,2,2", "", "renames no agent")]
    [InlineData("--left-ranks A --right-ranks B --right-columns name=#1;merit=mark --scale A=2", Picks, "name,mark\nAda,1\nBen,2",
        "an order that has its words")]
    public void What_cannot_be_honoured_is_refused(string command, string first, string second, string cause) =>
        Assert.Contains(cause, Run(["solve", .. Arguments(command, first, second)]).Exits(2).Error, StringComparison.Ordinal);

    [Theory]
    [InlineData("Name,Class,Pick 1,Pick 2\nAda,7a,Owls,Yew\nBen,7b,Owls,\nAda,9c,Owls,Yew\nCy,8a,Yew,")]
    [InlineData("Name,Date of birth,Pick 1,Pick 2\nAda,2010-03-04,Owls,Yew\nAda,2011-05-06,Yew,Owls")]
    [InlineData("Name,Mobile number,Pick 1,Pick 2\nAda,07700900123,Owls,Yew\nAda,07700900125,Yew,Owls")]
    public void Namesakes_are_offered_rows_of_their_own(string text)
    {
        string error = Run("solve", "--left-ranks", Save(text, "a.csv")).Exits(2).Error;
        Assert.Contains("id=#row", error, StringComparison.Ordinal);
        Assert.DoesNotContain("--repeats", error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_verdict_in_other_words_is_warned_of_and_can_be_read()
    {
        string[] input = Arguments("--left-ranks A --eligible B", Picks, "pupil,club,state\nAda,Owls,denied\nAda,Yew,ok");
        input = Following(input, Run(["solve", .. input]).Exits(), "which pairs");
        Assert.Equal("Ada-Yew", Solved(Following(input, Run(["solve", .. input]).Exits(2), "means no")));
    }

    [Fact]
    public void Long_numbers_are_not_taken_for_marks()
    {
        string text = "Name,UID,Pick 1,Pick 2\nAda,7100012,Owls,\nBen,7100450,Yew,\nCy,7100007,Oak,";
        Outcome outcome = Run("solve", "--left-ranks", Save(text, "a.csv")).Exits();
        Assert.DoesNotContain("warning", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Two_names_under_one_id_are_warned_of()
    {
        const string Command = "--left-ranks A --left-columns id=#1;name=#2;partner=#3;value=#4";
        string[] input = Arguments(Command, "id,name,club,rank\n1,Ada,Owls,1\n1,Ben,Yew,2", "");
        Assert.Contains("one id", Run(["solve", .. input]).Exits().Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_mark_that_looks_like_a_flag_is_joined_to_its_own() =>
        Assert.Equal("Ada-Yew", Solved(Arguments("--left-values A --conflict=--", "Name,Owls,Yew\nAda,--,1", "")));
}
