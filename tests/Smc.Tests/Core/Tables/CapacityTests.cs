using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Tables;

public class CapacityTests
{
    private const string Named = "Ada,North,1,1\nBen,South,1,1";
    private const string Numbered = "1,1,1,1\n2,2,1,1\n3,1,1,1";

    [Theory]
    [InlineData(Named, "centre,seats\nNorth,3\nSouth,0", "1 1 3 0")]
    [InlineData(Named, "south;2,0\nNORTH;3", "1 1 3 2")]
    [InlineData(Named, "Seats this year\ncapacity,notes,agent\n4,big,Ben", "1 4 1 1")]
    [InlineData(Named, "Ada,0\nNorth,2", "0 1 2 1")]
    [InlineData(Named, "Ada,2\nNorth,3", "2 1 3 1")]
    [InlineData(Named, "id,title,tutor,max students\n7,North,Kim,2\n8,South,Kim,3", "1 1 2 3")]
    [InlineData(Named, "places,centre\n2,North\n3,South", "1 1 2 3")]
    [InlineData(Named, ",n,town\nNorth,2,Ayr\nSouth,3,Ayr", "1 1 2 3")]
    [InlineData(Named, "North,2\nSouth,2\nWest,9", "1 1 2 2")]
    [InlineData(Numbered, "id,seats\n1.0,5\n2.0,6", "1 1 1 5 6")]
    [InlineData(Numbered, "1,5\n2,6\n3,7", "5 6 7 1 1")]
    public void The_labels_say_whose_capacities_they_are(string pairs, string capacities, string expected) =>
        Assert.Equal(expected, Read(pairs, capacities));

    [Fact]
    public void A_name_on_both_sides_asks_for_the_side()
    {
        Refused(() => Read(Numbered, "2,5"), 1, 1, "InputOptions.CapacitySide");
        Assert.Equal("1 1 1 1 5", Read(Numbered, "2,5", new() { CapacitySide = MarketSide.Right }));
    }

    [Fact]
    public void An_agent_that_is_left_out_gets_a_warning()
    {
        List<InputProblem> warnings = [];
        Read(Named, "North,2", new() { OnWarning = warnings.Add });
        Assert.Contains("'South'", Assert.Single(warnings).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("North,1.5", 1, 7, "whole number")]
    [InlineData("North,-1", 1, 7, "whole number")]
    [InlineData("North,3000000000", 1, 7, "whole number")]
    [InlineData("North,2\nSouth,", 2, 7, "missing")]
    [InlineData("North,three\nSouth,2", 1, 7, "not a number")]
    [InlineData("North,2\nNorth,3", 2, 1, "listed twice")]
    [InlineData("North,2\nSuoth,3", 2, 1, "no agent named 'Suoth'")]
    public void A_fault_is_reported_at_its_place(string capacities, int line, int column, string words) =>
        Refused(() => Read(Named, capacities), line, column, words);

    private static string Read(string pairs, string capacities, InputOptions? options = null)
    {
        Instance<string, string> instance = Pairs(pairs, (options ?? new()) with { CapacityStream = Stream(capacities) });
        return string.Join(' ', instance.Left.Select(instance.LeftCapacity).Concat(instance.Right.Select(instance.RightCapacity)));
    }
}
