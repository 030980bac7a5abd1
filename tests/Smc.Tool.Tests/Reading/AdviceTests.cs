namespace Smc.Tool.Tests.Reading;

/// <summary>Each refusal and doubt about a layout, followed to the right result. A and B stand for the files of a case.</summary>
public class AdviceTests : ReadingTest
{
    private const string Picks = "Name,Pick 1,Pick 2\nAda,Owls,Yew\nBen,Yew,Owls";
    private const string Both = "Ada-Owls Ben-Yew";

    [Theory]
    [InlineData("Name,Best,Fine\nAda,Owls;Yew,\nBen,Owls;Oak,Yew\nCy,,Oak\nDee,Owls,", "tiers", "Ada-Yew Ben-Oak Dee-Owls")]
    [InlineData("Name,Morning,Evening\nAda,Owls,Oak\nBen,Yew,Elm", "partners, best first", Both)]
    [InlineData("Wer,Morgen,Abend\nAda,Owls,Yew\nBen,Yew,Owls", "header above choices", Both)]
    [InlineData("Ada,Oak,Elm\nBen,Owls,Yew\nCy,Yew,Owls", "an agent's row", "Ada-Oak Ben-Owls Cy-Yew")]
    [InlineData("Name,AM pick 1,AM pick 2,PM pick 1,PM pick 2\nAda,Oak,Elm,Owls,Yew", "'PM pick 1'", "Ada-Owls")]
    [InlineData("Name,Pick 1,Pick 3\nAda,Owls,Yew\nBen,Yew,Owls", "there is none", Both)]
    [InlineData("Name,Pick 1,Pcik 2,Pick 3\nAda,Owls,Yew,Oak\nBen,,Yew,", "between the others", Both)]
    [InlineData("Name,1,2,3\nAda,2,3,1", "are partners", "Ada-2")]
    [InlineData("Name,1,2,3\nAda,2,3,1", "are ranks", "Ada-3")]
    [InlineData("Rank,Ada,Ben\n1,Owls,Yew\n2,Yew,Owls", "each column", Both)]
    [InlineData("Ada,Ben,Cy\nOwls,Yew,Oak\nYew,Oak,Owls\nOak,Owls,Yew", "each column", Both + " Cy-Oak")]
    [InlineData("x,Ada,Ito,2,1\nx,Ben,Li,1,2", "each column is a partner", "Ada Ito-2 Ben Li-1")]
    [InlineData("Pick 1,Pick 2\nOwls,Yew\nYew,Owls", "number the rows", "1-Owls 2-Yew")]
    [InlineData("Name,Pick 1,Pick 2\nAda,,,Owls\nBen,Yew,", "more choices", Both)]
    [InlineData("Name,Owls,Yew,Diet\nAda,1,2,vegan\nBen,2,1,any", "other columns", Both)]
    [InlineData("Name,Owls,,Yew\nAda,1,9,2\nBen,2,,1", "pass that column over", Both)]
    [InlineData("Name,Owls,Yew,Yew\nAda,1,2,3\nBen,2,1,3", "no partner", Both)]
    [InlineData("Name,Owls,Yew\nAda,0,1\nBen,1,0", "0 is best", Both)]
    [InlineData("Name,Owls,Yew\nAda,1,0\nBen,0,1", "not ranked", Both)]
    [InlineData("Name,Owls,Yew\nAda,2,X\nBen,1,2", "forbids", Both)]
    [InlineData("Name,Owls,Yew\nAda,Frist,Second\nBen,Second,First", "was meant", Both)]
    [InlineData("Name,Owls,Yew\nAda,1,2\nBen,2,1\nTotal,3,3", "leave that row out", Both)]
    [InlineData("Name,Owls,Yew\nAda,1,2\nAda,2,1", "different agent", "Ada (1)-Owls Ada (2)-Yew")]
    [InlineData("Name,Roll no,Owls,Yew\nAda,70001,1,2\nAda,70002,2,1", "different agent", "70001-Owls 70002-Yew")]
    [InlineData("Name,Week,Pick 1,Pick 2\nAda,$1,Oak,\nAda,it's 2!,Owls,\nBen,it's 2!,Yew,", "2!", Both)]
    [InlineData("pupil,club,week,rank\nAda,Owls,1,1\nAda,Owls,2,2\nAda,Oak,2,1\nBen,Yew,1,1", "'1'", Both)]
    [InlineData("No,Role,Pick 1,Pick 2\n1,Coach,2,1\n2,Coach,1,2\n1,Player,2,1\n2,Player,1,2", "'Player' is the left", "1-2 2-1")]
    [InlineData("Ada,78,Owls,Yew\nBen,91,Owls,Yew", "highest", "Ada-Yew Ben-Owls")]
    [InlineData("Name,Owls,Yew\nSeats,2,0\nAda,1,2\nBen,2,1", "If it is:", "Ada-Owls Ben-Owls")]
    [InlineData("1,2\n1,3\n2,1", "no names", "1-1 2-3 3-2")]
    [InlineData("id,pupil_id,club_id,made\n1,1,8,x\n2,1,9,x\n3,2,9,x", "one choice", "1-8 2-9")]
    [InlineData("Name,Love,Fine,Poor,Never\nAda,Owls;Oak,Yew,,Elm\nBen,Oak,Owls;Elm,Yew,\nCy,,,Elm,Owls;Yew", "tiers",
        "Ada-Owls Ben-Oak Cy-Elm")]
    [InlineData("学号,姓名,成绩,第一,第二\n1,张,88,Owls,Yew\n2,李,70,Yew,Owls", "words are partners", "1-Owls 2-Yew")]
    [InlineData("Name,Week,Pick 1,Pick 2\nAda,\"a\nb\",Owls,\nAda,c,Oak,\nBen,\"a\nb\",Yew,", "Week=a b", Both)]
    [InlineData("Name,Email,Owls,Yew\nAda,a@x,1,2\nBen,b@x,2,1\nCapacity,,2,0", "If it is:", "Ada-Owls Ben-Owls")]
    [InlineData("Name,Club no,Skills\nAda,P1;P2,C;Go\nBen,P2;P1,Go;C", "'Club no'", "Ada-P1 Ben-P2")]
    [InlineData("Email,Name,Owls,Yew\na@x,Ada,1,2\nb@x,Ben,2,1\n,Capacity,2,0", "If it is:", "Ada-Owls Ben-Owls")]
    [InlineData("Owls,Yew,Name\n1,2,Ada\n2,1,Ben\n2,0,Seats", "If it is:", "Ada-Owls Ben-Owls")]
    [InlineData("Clubs\n\nOwls,Yew,Name\n2,0,Seats\n1,2,Ada\n2,1,Ben", "If it is:", "Ada-Owls Ben-Owls")]
    public void A_refused_table_of_ranks_is_read_by_its_advice(string text, string offer, string expected) =>
        Assert.Equal(expected, Follow("--left-ranks A", text, "", offer, code: 2));

    [Theory]
    [InlineData("--left-values A", "Ada,5,2\nBen,1,4", "", "agent's row", "Ada-1 Ben-2")]
    [InlineData("--left-values A", "3,5\n4,1", "", "every cell", "1-2 2-1")]
    [InlineData("--left-values A", "Name,Owls,Yew\nAda,2,-1\nBen,3,2", "", "forbids", Both)]
    [InlineData(
        "--left-values A", "club,email,wish\nOwls,a@x,5\nOwls,b@x,1\nYew,b@x,4", "", "judged by 'email'", "a@x-Owls b@x-Yew")]
    [InlineData("--left-values A --left-columns name=#1;grid=#2-", "Ada,1,2\nBen,9,3", "", "agent's row", "Ada-2 Ben-1")]
    [InlineData("--left-ranks A --left-columns choices=#2,#3", Picks, "", "likeliest", Both)]
    [InlineData("A", "s,p,bid\nAda,Owls,-2\nAda,Yew,-9\nBen,Yew,3", "", "low value", Both)]
    [InlineData("A", "n,s,p,u,v\n1,Ada,Owls,5,5\n2,Ada,Yew,1,1\n3,Ben,Yew,2,2", "", "agents are under", Both)]
    [InlineData("A --ranks yes", "s,p,rank\nAda,Owls,0\nAda,Yew,1\nBen,Yew,0", "", "0 is best", Both)]
    [InlineData("--left-values A --right-values B", ",1,2\n1,0,9\n2,0,0", ",1,2\n1,0,5\n2,0,0", "left agents'", "1-2")]
    [InlineData("--left-values A --right-values B", ",Owls,Yew,Sum\nAda,5,1,6\nBen,1,5,6", ",Ada,Ben\nOwls,4,4\nYew,4,4",
        "column out", Both)]
    [InlineData("--left-ranks A --right-ranks B", "Ada,Owls\nBen,Owls", "club,howMany,ranking\nOwls,2,Ada;Ben", "holds seats",
        "Ada-Owls Ben-Owls")]
    [InlineData("--left-ranks A --right-ranks B", "Ada,Owls\nBen,Owls", "Ada,40\nBen,70", "highest", "Ben-Owls")]
    [InlineData(
        "--left-ranks A --right-ranks B", "Ada,Owls\nBen,Owls", "name,rank,mark\nAda,1,40\nBen,2,70", "'mark'", "Ben-Owls")]
    [InlineData("--left-ranks A --capacities B", Picks, "Owsl,1\nYew,1", "was meant", "Ada-Owsl Ben-Yew")]
    [InlineData(
        "--left-ranks A --capacities B", "Name,Ranking\nAda,Owls+Yew\nBen,Yew", "Owls,1\nYew,1", "several partners", Both)]
    [InlineData(
        "--left-ranks A --capacities B", "Name,Owls,Yew,Extra\nAda,1,2,3\nBen,2,1,3", "Owls,1\nYew,1", "no partner", Both)]
    [InlineData("--left-ranks A --capacities B", Picks, "club,a,b\nOwls,0,2\nYew,0,0", "If it is 'b'", "Ada-Owls Ben-Owls")]
    [InlineData("--left-ranks A --capacities B", Picks, "Owls,0,2\nYew,0,0", "a minimum and", "Ada-Owls Ben-Owls")]
    [InlineData("--left-ranks A --capacities B", Picks, "club,size,places\nOwls,0,2\nYew,9,0", "'places'", "Ada-Owls Ben-Owls")]
    [InlineData("--left-ranks A --capacities B", Picks, "club,seats\nOwls,1\nYew,", "one seat", Both)]
    [InlineData("--left-ranks A --capacities B", Picks, "club,term,seats\nOwls,I,0\nYew,I,2\nOwls,II,1\nYew,II,1", "'I'",
        "Ada-Yew Ben-Yew")]
    [InlineData(
        "--left-ranks A --capacities B", "Ada,7;1\nBen,1;7", "2\n0\n0\n0\n0\n0\n0", "capacities of agents", "Ada-1 Ben-1")]
    [InlineData(
        "--left-ranks A --capacities B", "Name,Site 1,Site 2\nAda,2,1\nBen,2,", "1,1\n2,1", "partners are under", "Ada-1 Ben-2")]
    [InlineData("--left-ranks A --right-ranks B", "Name,Pick\nAda,\"Oak, ash\"\nBen,Yew", "\"Oak, ash\",Ada\nYew,Ben", "one name",
        "Ada-Oak, ash Ben-Yew")]
    [InlineData("A --capacities B", "1,1,1,1\n1,2,1,1\n2,1,5,5", "1,0", "left agents'", "2-1")]
    [InlineData(
        "--left-ranks A --eligible B", "Ada,Yew,Owls\nBen,Yew", "Name,Owls,Yew\nAda,sure,no\nBen,no,yes", "means yes", Both)]
    [InlineData("--left-ranks A --eligible B", Picks, "pupil,club,clash\nAda,Owls,yes\nAda,Yew,no\nBen,Owls,no", "yes forbids",
        "Ada-Yew Ben-Owls")]
    [InlineData("--left-ranks A --eligible B", Picks, "pupil,club,fits\nAda,Owls,no\nAda,Yew,yes\nBen,Owls,yes", "yes allows",
        "Ada-Yew Ben-Owls")]
    [InlineData("--left-ranks A --eligible B", Picks, "pupil,club,bus\nAda,Owls,no\nBen,Yew,yes", "pass it over", Both)]
    [InlineData("--left-ranks A --eligible B", Picks, "pupil,open,shut\nAda,Yew,Owls\nBen,Owls,Yew", "pass it over",
        "Ada-Yew Ben-Owls")]
    [InlineData("--left-ranks A --eligible B", Picks, "pupil,open,also\nAda,Yew,Owls\nBen,Owls,Yew", "If they are", Both)]
    [InlineData("--left-ranks A --eligible B", Picks, "pupil,club,allowed\nAda,Owls,maybe\nAda,Yew,yes", "means no", "Ada-Yew")]
    [InlineData("--left-ranks A --right-ranks B", "Ada,Owls\nBen,Owls", "Name,Maths,Punkte\nAda,9,40\nBen,2,70", "'Punkte'",
        "Ben-Owls")]
    [InlineData("--left-ranks A --capacities B", "Ada,Owls (Dr Wu)\nBen,Ferns (Dr Li)", "Owls,1\nFerns,1", "other words",
        "Ada-Owls Ben-Ferns")]
    [InlineData("--left-ranks A --capacities B", "Name,Pick 1,Pick 2\nAda,7,0\nBen,8,7", "7,1\n8,1", "no choice", "Ada-7 Ben-8")]
    [InlineData("--left-ranks A --capacities B", Picks, "club,all seats,seats taken,rest\nOwls,2,0,2\nYew,2,2,0", "'rest'",
        "Ada-Owls Ben-Owls")]
    [InlineData("A --ranks yes", "s,p,s rank,p rank,Positions\nAda,Owls,1,1,2\nAda,Yew,2,1,1", "", "agents are under",
        "Ada-Owls")]
    [InlineData("--left-values A", "paper,title,email,bid\n1,Joins,a@x,5\n2,Trees,a@x,1\n1,Joins,b@x,1\n2,Trees,b@x,5", "",
        "judged by 'email'", "a@x-1 b@x-2")]
    [InlineData("--left-ranks A --eligible B", Picks, "pupil,before,now\nAda,Owls,Yew\nBen,Yew,Owls", "only those",
        "Ada-Yew Ben-Owls")]
    [InlineData("--left-ranks A --eligible B", "1,Owls,Yew\n2,Owls,Yew", "pupil,club,conflict\n1,Owls,1\n1,Yew,0\n2,Owls,0",
        "yes forbids", "1-Yew 2-Owls")]
    [InlineData("--left-ranks A --eligible B", "Ada,1,2\nBen,1,2", "pupil,club,clash\nAda,1,1\nAda,2,0\nBen,1,0", "yes forbids",
        "Ada-2 Ben-1")]
    [InlineData("--left-ranks A --left-columns id=#row;choices=#1,#2", "Eins,Zwei\nOwls,Yew\nYew,Owls\nOwls,Yew", "", "header",
        "1-Owls 2-Yew")]
    [InlineData("--left-ranks A --eligible B", Picks, "pupil,clubs without conflict\nAda,Yew\nBen,Owls", "they are allowed",
        "Ada-Yew Ben-Owls")]
    public void Any_other_refusal_is_too(string command, string first, string second, string offer, string expected) =>
        Assert.Equal(expected, Follow(command, first, second, offer, code: 2));

    [Theory]
    [InlineData("--left-values A", "Name,Owls,Yew,max_hours\nAda,3,1,9\nBen,1,3,9", "something else", Both)]
    [InlineData("--left-ranks A", "Name,Owls,Yew,Lab\nAda,2,3,1", "a partner", "Ada-Lab")]
    [InlineData("--left-ranks A", "Name,GPA,Pick 1,Pick 2\nAda,3.1,Owls,\nBen,3.7,Owls,", "highest", "Ben-Owls")]
    [InlineData("--left-ranks A", "Name,Pick 1,Pick 2,Reserve\nAda,Owls,Yew,\nBen,,,Yew", "last choice", Both)]
    [InlineData("--left-ranks A", "Ada,Owls\nBen,Owls", "equal seats", "Ada-Owls Ben-Owls")]
    [InlineData("--left-ranks A", "Name,Lottery number,Pick 1,Pick 2\nAda,412,Owls,\nBen,17,Owls,", "lowest", "Ben-Owls")]
    [InlineData("--left-ranks A", "Name,Ortalama,Pick 1,Pick 2\nAda,61,Owls,\nBen,87,Owls,\nCy,50,Owls,", "highest", "Ben-Owls")]
    [InlineData("--left-ranks A", "Name,Pick 1,Pick 2\nAda,7,0\nBen,7,0\nCy,8,7", "no choice", "Ada-7 Cy-8")]
    [InlineData("--left-ranks A", "Name,Role,Pick 1,Pick 2\nAda,Pupil,Xi,\nXi,Coach,Ada,", "'Pupil' is the left", "Ada-Xi")]
    [InlineData("--left-ranks A", "Owls,Yew,Oak\nYew,Owls,Oak\nOak,Yew,Owls", "no names", "1-Owls 2-Yew 3-Oak")]
    [InlineData("--left-ranks A --left-where Day=mon", "Name,Day,Pick 1,Pick 2\nAda,mon,Owls,\nBen,mon.,Yew,", "them too", Both)]
    [InlineData("--left-values A", "Name,Mon,Tue,Wed\nAda,x,,0\nBen,,x,0", "are choices", "Ada-Mon Ben-Tue")]
    [InlineData("--left-ranks A", "番号,氏名,点,第1希望,第2希望\nB1,田中,3.2,Owls,Yew\nB2,山田,3.1,Yew,Owls\nB3,森,2.5,,",
        "above choices", "B1-Owls B2-Yew")]
    [InlineData("--left-ranks A", "No,Pick 1,Pick 2\n0,7,0\n1,8,7", "no choice", "0-7 1-8")]
    public void A_warning_is_too(string command, string text, string offer, string expected) =>
        Assert.Equal(expected, Follow(command, text, "", offer, code: 0));

    [Theory]
    [InlineData("--capacities", "Coach ID,Club ID,Seats\n1,2,2\n2,1,0", "go by that", "Ada-2 Ben-2")]
    [InlineData("--capacities", "Club,Credits,Coach\n1,2,Wu\n2,0,Li", "no seats", "Ada-1 Ben-2")]
    [InlineData("--capacities", "Club,Max age,Kids\n1,9,0\n2,8,2", "'Kids'", "Ada-2 Ben-2")]
    [InlineData("--capacities", "Club,Coach,Year\n1,Wu,0\n2,Li,2", "'Year'", "Ada-2 Ben-2")]
    [InlineData("--right-values", "Name,Priority\nAda,1\nBen,5", "highest", "Ada-1 Ben-2")]
    [InlineData("--capacities", "Club,Hours per week,Coach\n1,2,Wu\n2,0,Li", "no seats", "Ada-1 Ben-2")]
    public void So_is_a_warning_about_a_second_file(string flag, string text, string offer, string expected) =>
        Assert.Equal(expected, Follow($"--left-ranks A {flag} B", "Name,Pick 1,Pick 2\nAda,1,2\nBen,2,1", text, offer, code: 0));

    [Fact]
    public void A_refusal_with_nothing_else_to_offer_ends_with_the_command_that_inspects_it()
    {
        string file = Save("Name,Pick 1,Pick 2\nAda,(Owls,Yew", "it's $x.csv");
        string last =
            Run("solve", "--left-ranks", file, "--right-seats", "2", "--seed", "1").Exits(2).Error.TrimEnd().Split('\n')[^1];

        string[] command = Words(last[last.IndexOf("smc inspect", StringComparison.Ordinal)..]);
        Assert.Equal(["smc", "inspect", "--left-ranks", file, "--right-seats", "2"], command);
        Run(command[1..]).Exits(2).Prints("name=Name;choices=Pick 1,Pick 2");
    }

    private string Follow(string command, string first, string second, string offer, int code)
    {
        string[] input = Arguments(command, first, second);
        return Solved(Following(input, Run(["solve", .. input]).Exits(code), offer));
    }
}
