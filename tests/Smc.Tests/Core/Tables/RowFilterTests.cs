using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Tables;

public class RowFilterTests
{
    private const string Days = "day,pupil,Pick 1,Pick 2\nmon,Ada,Owls,Yew\ntue,Ada,Yew,\nMon,Ben,Yew,\nwed,Cy,Oak,\n,Dee,Elm,";

    [Theory]
    [InlineData("Ada Ben", "day=mon")]
    [InlineData("Ada Ben", "#1 = MON")]
    [InlineData("Ada Cy", "day=tue", "day=wed")]
    [InlineData("Ben Cy", "day!=", "#3!=Owls", "day!=tue")]
    [InlineData("Dee", "day=")]
    public void Rows_pass_one_filter_on_each_column_and_no_excluding_one(string expected, params string[] filters) =>
        Assert.Equal(
            expected, string.Join(' ', Read(Days, options: new() { LeftWhere = [.. filters.Select(RowFilter.Parse)] }).Left));

    [Fact]
    public void The_column_of_a_filter_may_also_have_a_role()
    {
        InputOptions options = new() { LeftWhere = [RowFilter.Parse("Name!=Total")] };
        Assert.Equal("Ada: 1 Owls, 2 Yew", Read("Name,Owls,Yew\nAda,1,2\nTotal,1,2", options: options).Lists());
    }

    [Fact]
    public void A_layout_is_detected_from_the_rows_that_pass_however_late_they_come()
    {
        string text = "Role,Name,Ranking\n" + string.Concat(Enumerable.Range(0, 60).Select(row => $"staff,s{row},none\n"))
            + "pupil,Ada,Owls;Yew";
        Assert.Equal("Ada: 1 Owls, 2 Yew", Read(text, options: new() { LeftWhere = [new("Role", "pupil")] }).Lists());
    }

    [Fact]
    public void One_form_may_hold_both_sides()
    {
        const string Form = "No,Role,Pick 1,Pick 2\n1,Coach,2,1\n1,Player,1,\n2,Player,1,";
        InputOptions options = new() { LeftWhere = [new("Role", "Player")], RightWhere = [new("Role", "Coach")] };
        Instance<string, string> instance = Read(Form, Form, options);
        Assert.Equal(("1: 1 1 | 2: 1 1", "1: 1 2, 2 1"), (instance.Lists(), instance.Lists(MarketSide.Right)));
    }

    [Fact]
    public void Pair_lists_matrices_and_capacities_are_filtered_too()
    {
        InputOptions monday = new() { LeftWhere = [new("day", "mon")] };
        Assert.Equal("a x 1 2", Pairs("s,p,day,u,v\na,x,mon,1,2\na,x,tue,3,4", monday).Describe());
        Assert.Equal("a x 5 2", Matrices("s,day,x\na,mon,5\na,tue,3", ",a\nx,2", monday).Describe());

        InputOptions seats = new() { CapacityWhere = [new("day", "tue")] };
        Assert.Equal(4, Read("Ada,Owls", options: seats, seats: "club,day,seats\nOwls,mon,2\nOwls,tue,4").RightCapacity("Owls"));
    }

    [Fact]
    public void A_bad_filter_gets_the_columns_or_the_values_listed()
    {
        Refused(() => Read(Days, options: new() { LeftWhere = [new("week", "1")] }), 1, 1, "#1 'day', #2 'pupil'");
        Refused(() => Read(Days, options: new() { LeftWhere = [new("day", "fri")] }), 1, 1,
            "holds 'mon', 'tue', 'Mon', 'wed', ''");
        Refused(() => Read(Days, options: new() { LeftWhere = [new("day", "wed"), new("pupil", "Ada")] }), 0, 0, "No row passes");
        Refused(() => Read("Ada,Owls", options: new() { RightWhere = [new("day", "mon")] }), 0, 0, "RightWhere applies only");
        Assert.Throws<FormatException>(() => RowFilter.Parse("=mon"));
    }

    [Fact]
    public void A_header_with_an_equals_sign_survives_as_text()
    {
        RowFilter filter = RowFilter.Parse(new RowFilter("1=yes", "1").ToString());
        InputOptions options = new() { LeftWhere = [filter] };
        Assert.Equal(["Ada"], Read("Name,1=yes,Pick 1,Pick 2\nAda,1,Owls,Yew\nBen,0,Yew,Owls", options: options).Left);
    }
}
