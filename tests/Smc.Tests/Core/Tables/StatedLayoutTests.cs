using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Tables;

public class StatedLayoutTests
{
    private const string Expected = "Ada: 1 Owls, 2 Yew | Ben: 1 Yew";

    [Theory]
    [InlineData("who,a,b,c\nAda,Yew,x,Owls\nBen,,y,Yew", "name=who;choices=c,a")]
    [InlineData("who,a,b\nAda,Yew,Owls\nBen,,Yew", " NAME = WHO ; choices = #3-#2 ;")]
    [InlineData("who,a\nAda,Owls,Yew\nBen,Yew", "name=who;choices=#2-")]
    [InlineData("who,a,b,a,b\nAda,Owls,Yew,,\nBen,,,Yew,", "name=who;choices=#2+#4,#3+#5")]
    [InlineData("who,\"a, b; c\",#1\nAda,Owls,Yew\nBen,Yew,", "name=who;choices=\"a, b; c\",\"#1\"")]
    [InlineData("Owls/Yew,Ada\nYew,Ben", "name=#2;list=#1;separator=/;header=none")]
    [InlineData("Ada,,Owls,Yew,late\nBen,Yew,,,", "name=#1;list=#2-#4;header=none")]
    [InlineData("Term 2,,\na,b,c\nName,Owls,Yew\nAda,1,2\nBen,,1", "name=#1;grid=#2-;header=3")]
    [InlineData("Wer,Owls,Alter,Yew\nAda,1,19,2\nBen,,20,1", "name=#1;grid=#2,#4")]
    [InlineData("Name,Owls,Yew\nAda,0,1\nBen,,0", "name=Name;grid=Owls,Yew;best=0")]
    [InlineData("Name,Owls,Yew,Oak\nAda,1,2,0\nBen,0,1,", "name=Name;grid=Owls,Yew;best=1")]
    [InlineData("n,club,pupil\n2,Yew,Ada\n1,Owls,Ada\n1,Yew,Ben", "name=pupil;partner=club;value=n")]
    [InlineData("Ada,Owls\nBen,Yew\nAda,Yew", "name=#1;partner=#2;value=#row;header=none")]
    [InlineData("Place,Ada,Ben\n1,Owls,Yew\n2,Yew,", "name=Place;choices=1,2;turn=yes")]
    [InlineData("Q1,Q2,Q3\nWho,Owls,Yew\n\"{\"\"ImportId\"\":1}\",x,x\nAda,1,2\nBen,,1", "name=Q1;grid=Q2,Q3")]
    public void A_stated_layout_is_followed(string text, string layout) =>
        Assert.Equal(Expected, Read(text, options: Left(layout)).Lists());

    [Theory]
    [InlineData("x,Ito,Ada,2,1\nx,Li,Ben,1,2", "name=#3,#2;grid=#4-#5", "Ada Ito: 1 2, 2 1 | Ben Li: 1 1, 2 2")]
    [InlineData("2,1\n1,2", "id=#row;grid=#1-;header=none", "1: 1 2, 2 1 | 2: 1 1, 2 2")]
    [InlineData("Name,Keen,Willing\nAda,Owls;Yew,Oak\nBen,,\"Yew, Oak\"", "name=Name;choices=Keen,Willing",
        "Ada: 1 Owls, 1 Yew, 2 Oak | Ben: 2 Oak, 2 Yew")]
    [InlineData("Name,Keen\nAda,\"Oak, ash\"", "name=Name;choices=Keen;separator=none", "Ada: 1 Oak, ash")]
    [InlineData("Name,Keen\nAda,Owls Yew", "name=Name;choices=Keen;separator=space", "Ada: 1 Owls, 1 Yew")]
    public void Names_are_joined_partners_numbered_and_cells_tied(string text, string layout, string expected) =>
        Assert.Equal(expected, Read(text, options: Left(layout)).Lists());

    [Fact]
    public void A_known_name_is_not_divided_and_an_unknown_one_that_may_be_whole_gets_a_warning()
    {
        const string Text = "Name,Keen\nAda,\"Yew, Oak, ash\"\nBen,\"Oak, ash\"";
        InputOptions options = Left("name=Name;choices=Keen");
        Assert.Equal(
            "Ada: 1 Oak, ash, 1 Yew | Ben: 1 Oak, ash", Read(Text, options: options, seats: "Yew,1\n\"Oak, ash\",1").Lists());
        Assert.Contains(
            "separator=none",
                Warnings(told =>
                    Read("Name,Keen\nAda,\"Oak, ash\"\nBen,Yew", options: told with { LeftColumns = options.LeftColumns })),
            StringComparison.Ordinal);
    }

    [Fact]
    public void Values_seats_and_pair_lists_take_layouts_too()
    {
        Assert.Equal("Ada 1 5 1 | Ada 2 2 1", Read(leftValues: "Ada,5,2", options: Left("name=#1;grid=#2-")).Describe());

        InputOptions pairs = Left("name=s;partner=p;value=u") with { RightColumns = TableLayout.Parse("value=#1") };
        Assert.Equal("a x 1 7", Pairs("v,n,p,s,u\n7,3,x,a,1", pairs).Describe());
        Assert.Equal("a x 1 1", Pairs("v,n,p,s,u\n7,3,x,a,1", pairs with { RightColumns = null }).Describe());

        InputOptions seats = new() { CapacityColumns = TableLayout.Parse("name=k;seats=b;minimum=a;group=g;group-seats=c") };
        Instance<string, string> instance = Read("Ada,Owls,Yew", options: seats, seats: "a,b,c,g,k\n1,3,4,Wu,Owls\n0,2,4,Wu,Yew");
        Assert.Equal((1, 3, 4), (instance.RightMinimum("Owls"), instance.RightCapacity("Owls"), instance.GroupCapacity("Wu")));
    }

    [Theory]
    [InlineData("", "names no columns")]
    [InlineData("name", "where a role and its columns should be")]
    [InlineData("nmae=a", "The roles are id, name, choices")]
    [InlineData("name=a;name=b", "name twice")]
    [InlineData("name=a,", "lacks a column")]
    [InlineData("name=#0", "counted from #1")]
    [InlineData("name=a;seats=#2-#3", "takes one")]
    [InlineData("name=a;grid=b;list=c", "list and grid")]
    [InlineData("name=a;partner=b", "no value")]
    [InlineData("name=#row", "#row only")]
    [InlineData("name=a;grid=#2+#3", "only choices")]
    [InlineData("name=a;choices=#2-,#1", "after an open range")]
    [InlineData("name=a;priority=b;merit=c", "one order")]
    [InlineData("name=a;grid=b;separator=space", "has a separator")]
    [InlineData("name=a;list=b;best=0", "has a best rank")]
    [InlineData("name=a;header=yes", "number of its line")]
    public void A_malformed_layout_is_refused_before_any_file_is_read(string layout, string words) =>
        Assert.Contains(words, Assert.Throws<FormatException>(() => TableLayout.Parse(layout)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("name=Name;choices=Frist", "no column has that header; one has 'First'")]
    [InlineData("name=Name;choices=Note", "heads #3 and #4")]
    [InlineData("name=Name;choices=#2-#9", "#9, which the table lacks")]
    [InlineData("name=Name;choices=First,#1", "uses the column 'Name' twice")]
    [InlineData("name=Name;choices=First;side=#3", "has the role side")]
    [InlineData("name=Name", "gives no preferences")]
    [InlineData("choices=First", "no name and no id")]
    public void A_layout_that_does_not_fit_gets_the_columns_listed(string layout, string words)
    {
        string message = Assert.Single(Problems(() => Read("Name,First,Note,Note\nAda,Owls,a,b", options: Left(layout)))).Message;
        Assert.Contains(words, message, StringComparison.Ordinal);
        Assert.Contains("The columns are #1 'Name', #2 'First', #3 'Note', #4 'Note'.", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_layout_with_nothing_to_act_on_or_that_another_option_contradicts_is_refused()
    {
        const string Text = "Name,Id,First\nAda,7,Owls";
        TableLayout layout = TableLayout.Parse("name=Name;choices=First");
        InputOptions stated = new() { LeftColumns = layout };
        Refused(() => Read(Text, options: stated with { RightColumns = layout }), 0, 0, "RightColumns applies only");
        Refused(() => Read(Text, options: stated with { CapacityColumns = layout }), 0, 0, "CapacityColumns applies only");
        Refused(() => Read(Text, options: stated with { GroupColumns = layout }), 0, 0, "GroupColumns applies only");
        Refused(() => Read(Text, options: stated with { RankLayout = RankLayout.Grid }), 0, 0, "RankLayout applies only");
        Refused(() => Read(Text, options: stated with { LeftNameColumn = "Id" }), 1, 1, "another column than the layout");
        Refused(() => Read(leftValues: Text, options: stated), 1, 1, "InstanceFiles.LeftRanks");
        Refused(() => Read("# NUMBER ALTERNATIVES: 1\n1: 1", options: stated), 0, 0, "no columns to state");
        Assert.Equal(["7"], Read(Text, options: Left("choices=First") with { LeftNameColumn = "Id" }).Left);
    }

    [Fact]
    public void Layouts_with_the_same_text_are_equal() => Assert.Equal(Left("name=a;list=b"), Left("name=a;list=b"));

    private static InputOptions Left(string layout) => new() { LeftColumns = TableLayout.Parse(layout) };
}
