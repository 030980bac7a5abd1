using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Tables;

public class TermFileTests
{
    private const string Choices = "Pupil,Pick 1,Pick 2\nAda,Owls,Yew\nBen,Yew,Oak";
    private const string Values = "Ada,Owls,1,1\nBen,Yew,1,1\nBen,Oak,1,1";
    private const string Supervised = "code,capacity,supervisor\nOwls,2,Wu\nYew,1,Wu\nOak,1,Ng";

    [Theory]
    [InlineData("Ada,Yew\nBen,Owls")]
    [InlineData("left,right\nAda,Yew\nBen,Owls\nBen,Owls")]
    [InlineData("Agreed in May\nclub;reason;pupil\nowls;health;BEN\nYew;;Ada")]
    public void Pinned_and_forbidden_pairs_are_found_in_any_order(string text)
    {
        Pair<string, string>[] expected = [new("Ada", "Yew"), new("Ben", "Owls")];
        Assert.Equal(expected, Read(Choices, pinned: text).Pinned);
        Assert.Equal(expected, Read(pairs: Values, forbidden: text).Forbidden);
    }

    [Fact]
    public void A_pin_is_worth_1_to_a_side_without_a_file_even_if_it_was_not_chosen() =>
        Assert.Equal(1, Read(Choices, pinned: "Ben,Owls").RightValuations["Owls", "Ben"]);

    [Theory]
    [InlineData("Ada,Owsl", null, 1, 5, "Did you mean 'Owls'?")]
    [InlineData("Ada,Owls\nBen,", null, 2, 5, "right agent is missing")]
    [InlineData("Ada,Owls\nBen,Ada", null, 2, 5, "'Ada' is a left agent")]
    [InlineData("Ada,Owls,Yew", null, 1, 10, "a row of its own")]
    [InlineData("Ada,Yew\nBen,Yew", null, 2, 1, "'Yew' has a capacity of 1 but is in 2 pinned pairs")]
    [InlineData("Ada,Yew", "Ada,Yew", 1, 1, "both pinned and forbidden")]
    public void A_bad_pin_is_reported_at_its_place(string pinned, string? forbidden, int line, int column, string words) =>
        Refused(() => Read(Choices, pinned: pinned, forbidden: forbidden), line, column, words);

    [Fact]
    public void Minimums_are_read_also_for_a_partner_whom_nobody_wants()
    {
        const string Seats = "club,max,minimum\nOwls,3,2\nYew,1,\nOak,1,0\nElm,4,1";
        foreach (Instance<string, string> instance in new[] { Read(Choices, seats: Seats), Read(pairs: Values, seats: Seats) })
        {
            Assert.Equal([(2, 3), (0, 1), (0, 1), (1, 4)],
                instance.Right.Select(club => (instance.RightMinimum(club), instance.RightCapacity(club))));
        }

        Assert.Equal(1, Read(Choices, seats: "pupil,min,max\nAda,1,2\nBen,0,1").LeftMinimum("Ada"));
        Refused(() => Read(pairs: Values, seats: "club,min,max\nOwls,3,2"), 2, 1, "above its capacity");
        Refused(() => Read(pairs: Values, seats: "club,min\nOwls,1"), 1, 6, "Head it 'capacity'");
    }

    [Theory]
    [InlineData(Supervised, "name,capacity\nNg,1\nWu,2")]
    [InlineData("code,capacity,group\nOwls,2,Wu\nYew,1,Wu\nOak,1,Ng", "Wu,2\nNg,1")]
    [InlineData("lecturer,title,places,lecturer limit\nWu,Owls,2,2\nWu,Yew,1,2\nNg,Oak,1,1", null)]
    public void Groups_come_from_the_capacities_and_their_limits_from_either_file(string seats, string? groups)
    {
        Instance<string, string> instance = Read(Choices, seats: seats, groups: groups);
        Assert.Equal(["Wu", "Wu", "Ng"], instance.Right.Select(instance.RightGroup));
        Assert.Equal([2, 1], instance.RightGroups.Select(instance.GroupCapacity));
    }

    [Fact]
    public void Groups_without_limits_get_a_warning_and_limits_without_groups_are_refused()
    {
        Assert.Contains("InputOptions.GroupFile", Warnings(options => Read(Choices, null, options, seats: Supervised)),
            StringComparison.Ordinal);
        Assert.Null(Read(Choices, seats: Supervised, groups: "Wu,2").RightGroup("Oak"));
        Refused(() => Read(Choices, groups: "Wu,2"), 0, 0, "No agent is in a group");
        Refused(() => Read(Choices, seats: Supervised, groups: "Wuu,2\nNg,1"), 1, 1, "Did you mean 'Wu'?");
    }

    [Fact]
    public void The_right_file_may_name_groups_and_carry_their_limits()
    {
        Instance<string, string> ranked = Read(Choices, "supervisor,capacity,ranking\nWu,2,Ben;Ada\nNg,1,Ben", seats: Supervised);
        Assert.Equal("Owls: 1 Ben, 2 Ada | Yew: 1 Ben, 2 Ada | Oak: 1 Ben", ranked.Lists(MarketSide.Right));
        Assert.Equal((2, 1), (ranked.GroupCapacity("Wu"), ranked.RightCapacity("Yew")));

        Instance<string, string> mixed = Read(Choices, "Wu,Ben,Ada\nYew,Ada\nOak,Ben", seats: Supervised);
        Assert.Equal("Yew: 1 Ada | Oak: 1 Ben | Owls: 1 Ben, 2 Ada", mixed.Lists(MarketSide.Right));

        const string Left = ",Owls,Yew,Oak\nAda,5,5,5\nBen,5,5,5";
        Instance<string, string> valued =
            Read(leftValues: Left, rightValues: ",Ada,Ben\nWu,7,8\nNg,4,4", seats: Supervised, groups: "Wu,2\nNg,1");
        Assert.Equal(8, valued.RightValuations["Yew", "Ben"]);
    }

    [Fact]
    public void Numbered_capacities_go_to_the_side_that_they_cover()
    {
        const string Numbered = "pupil,Pick 1,Pick 2\n1,1,2\n2,2,1\n3,1,";
        Assert.Equal(5, Read(Numbered, seats: "club,seats\n1,1\n2,1\n3,5").RightCapacity("3"));
        Assert.Equal(5, Read(Numbered, seats: "pupil,seats\n1,1\n2,1\n3,5").LeftCapacity("3"));
        Refused(() => Read(Numbered, seats: "1,1\n2,1\n3,5"), 1, 1, "InputOptions.CapacitySide");
    }
}
