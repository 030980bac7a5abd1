using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Tables;

/// <summary>Ids apart from names, and the columns that are not read.</summary>
public class IdTests
{
    private const string Namesakes =
        "No,Name,Pick 1,Pick 2,Email\n7,Ada Ito,Owls,,a@x\n8,Ben Li,Owls,,b@x\n9,Ada Ito,Owls,Yew,c@x";

    private static readonly InputOptions ByNumber = new() { LeftColumns = TableLayout.Parse("id=No;name=Name;choices=#3,#4") };

    [Theory]
    [InlineData("id,title,seats\nP1,Owls,1\nP2,Yew,1", "Owls")]
    [InlineData("Project code,Supervisor name,Project title,max\nP1,Wu,Owls,1\nP2,Ng,Yew,1", "Owls")]
    [InlineData("code,Supervisor name,max\nP1,Wu,1\nP2,Ng,1", null)]
    public void An_agent_keeps_the_name_that_the_preferences_use_and_gains_a_title(string seats, string? title)
    {
        Instance<string, string> instance = Read("Ada,P1,P2", seats: seats);
        Assert.Equal(["P1", "P2"], instance.Right);
        Assert.Equal(title, instance.RightTitle("P1"));
    }

    [Fact]
    public void A_chosen_column_of_names_gives_no_title() =>
        Assert.Null(Read(Namesakes, options: new() { LeftNameColumn = "No" }).LeftTitle("7"));

    [Fact]
    public void Names_that_the_caller_gives_take_the_place_of_titles()
    {
        Instance<string, string> renamed = Read(Namesakes, options: ByNumber).WithNames(left => $"No {left}", right => right);
        Assert.Null(renamed.LeftTitle("7"));
        Assert.Equal("a@x", renamed.LeftDetails("7")["Email"]);
    }

    [Fact]
    public void Namesakes_are_told_apart_by_an_id_or_by_their_rows()
    {
        Instance<string, string> byNumber = Read(Namesakes, options: ByNumber);
        Assert.Equal(
            ["7 Ada Ito", "8 Ben Li", "9 Ada Ito"], byNumber.Left.Select(pupil => $"{pupil} {byNumber.LeftTitle(pupil)}"));

        Instance<string, string> byRow =
            Read(Namesakes, options: new() { LeftColumns = TableLayout.Parse("id=#row;name=Name;choices=#3,#4") });
        Assert.Equal("Ada Ito (1): 1 Owls | Ben Li: 1 Owls | Ada Ito (2): 1 Owls, 2 Yew", byRow.Lists());
    }

    [Fact]
    public void Other_files_may_use_the_id_or_the_name_unless_two_share_it()
    {
        InputOptions options = ByNumber with { CapacityColumns = TableLayout.Parse("id=code;name=title;seats=n") };
        Instance<string, string> instance =
            Read(Namesakes, "Owls,Ben Li,9,8,7\nY,9", options, seats: "code,title,n\nO,Owls,2\nY,Yew,1", pinned: "Ben Li,O",
                forbidden: "9,Yew");
        Assert.Equal("O: 1 8, 2 9, 4 7 | Y: 1 9", instance.Lists(MarketSide.Right));
        Assert.Equal((new("8", "O"), new("9", "Y")), (instance.Pinned[0], instance.Forbidden[0]));
        Refused(() => Read(Namesakes, options: ByNumber, pinned: "Ada Ito,Owls"), 1, 1, "could be '7' or '9'");
    }

    [Fact]
    public void A_pair_list_may_use_titles()
    {
        InputOptions options = new() { CapacityColumns = TableLayout.Parse("id=code;name=title;seats=n") };
        Instance<string, string> instance = Read(pairs: "Ada,Owls,1,1", options: options, seats: "code,title,n\nO,Owls,2");
        Assert.Equal((2, "Owls"), (instance.RightCapacity("O"), instance.RightTitle("O")));
    }

    [Fact]
    public void Columns_that_are_not_read_stay_with_their_agents_from_every_table()
    {
        string essay = new('x', 5_000);
        Instance<string, string> instance = Read(
            $"Name,Class,Pick 1,Pick 2,Note\nAda,9a,Owls,,{essay}", "Club,Note,Ranking\nOwls,new,Ada",
                seats: "Club,Note,Seats\nOwls,upstairs,2");
        Assert.Equal([new("Class", "9a"), new("Note", essay)], instance.LeftDetails("Ada"));
        Assert.Equal([new("Note", "new"), new("Note (2)", "upstairs")], instance.WithLeftCapacities(_ => 2).RightDetails("Owls"));
        Assert.Equal("late", Matrices(",x,Notes\na,1,late", ",a\nx,1").LeftDetails("a")["Notes"]);
    }

    [Fact]
    public void With_a_row_for_each_pair_only_what_an_agents_rows_agree_on_is_kept()
    {
        const string Text = "no,name,desk,paper,bid,why\n1,Ada,4,x,3,good\n1,Ada,4,y,1,long\n2,Ben,5,x,2,";
        InputOptions options = new() { LeftColumns = TableLayout.Parse("id=no;name=name;partner=paper;value=bid") };
        Instance<string, string> instance = Read(leftValues: Text, options: options);
        Assert.Equal("Ada", instance.LeftTitle("1"));
        Assert.Equal([new("desk", "4")], instance.LeftDetails("1"));
        Refused(
            () => Read(leftValues: Text,
                options: new() { LeftColumns = TableLayout.Parse("name=name;partner=paper;value=no;seats=bid") }),
            3, 11, "'3' under 'bid' on line 2");
    }
}
