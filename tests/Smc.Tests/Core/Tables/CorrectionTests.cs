using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Tables;

/// <summary>The options that supply or correct what a table says: seats, spellings, shifts and conflicts.</summary>
public class CorrectionTests
{
    private const string Picks = "A,Owls,Yew\nB,Owls\nC,Owls\nD,Yew\nE,Oak\nF,Oak\nG,Oak";

    [Theory]
    [InlineData(2, null, null, "2 2 2")]
    [InlineData(InputOptions.EvenSeats, null, null, "3 3 3")]
    [InlineData(InputOptions.EvenSeats, 2, null, "5 5 5")]
    [InlineData(InputOptions.EvenSeats, null, "club,seats\nOwls,4\nYew,\nOak,", "4 2 2")]
    [InlineData(InputOptions.EvenSeats, null, "club,seats\nOwls,9\nYew,\nOak,", "9 1 1")]
    [InlineData(3, null, "club,min\nOwls,1\nYew,2\nOak,0", "3 3 3")]
    public void Seats_go_to_those_that_no_file_gives_any(int right, int? left, string? seats, string expected)
    {
        Instance<string, string> instance = Read(Picks, options: new() { RightSeats = right, LeftSeats = left }, seats: seats);
        Assert.Equal(expected, string.Join(' ', instance.Right.Select(instance.RightCapacity)));
        Assert.Equal(left ?? 1, instance.LeftCapacity("A"));
    }

    [Fact]
    public void Too_few_assumed_seats_are_noted_and_seats_that_change_nothing_are_warned_of()
    {
        List<InputProblem> notes = [];
        Read(Picks, options: new() { OnNote = notes.Add });
        Assert.Contains(
            "one was assumed for each right agent: 3 in all, for a demand of 7", notes[^1].Message, StringComparison.Ordinal);
        Assert.Contains("changes nothing",
            Warnings(told => Read("A,Owls", options: told with { RightSeats = 2 }, seats: "Owls,1")), StringComparison.Ordinal);
        Assert.Throws<ArgumentOutOfRangeException>(() => new InputOptions { RightSeats = 0 });
        Refused(() => Read(Picks, options: new() { LeftSeats = InputOptions.EvenSeats, RightSeats = InputOptions.EvenSeats }), 0,
            0, "LeftSeats applies only");
    }

    [Fact]
    public void A_name_is_renamed_in_every_file()
    {
        InputOptions options = Renaming("owsl", "Owls");
        Instance<string, string> instance =
            Read("Ada,Owsl\nBen,Owls", options: options, seats: "club,seats\nOwsl,2", pinned: "Ben,Owsl");
        Assert.Equal(("Ada: 1 Owls | Ben: 1 Owls", 2, "Owls"),
            (instance.Lists(), instance.RightCapacity("Owls"), instance.Pinned[0].Right));
        Assert.Equal("a Owls 1 2", Matrices(",Owsl\na,1", ",a\nOwls,2", options).Describe());
        Refused(() => Read("Ada,Owls,Yew", options: options), 0, 0, "'owsl', which no table has");
    }

    [Theory]
    [InlineData("Secnod pick", "Second pick")]
    [InlineData("Secnod", "Second")]
    [InlineData("Secnod pick", "2")]
    public void A_rank_is_renamed_whole_or_by_the_word(string old, string spelling) =>
        Assert.Equal(
            "Ada: 1 Yew, 2 Owls", Read("Name,Owls,Yew\nAda,Secnod pick,First pick", options: Renaming(old, spelling)).Lists());

    [Fact]
    public void Values_are_shifted_and_a_conflict_forbids_its_pair()
    {
        const string Bids = "paper,reviewer,bid\n1,a,20\n2,a,-5\n1,b,-100.0\n2,b,";
        Assert.Equal("1 a 121 121 | 1 b 1 1 | 2 a 96 96", Pairs(Bids, new() { Shift = 101 }).Describe());

        Instance<string, string> instance = Pairs(Bids, new() { Shift = 6, Conflict = ["-100"] });
        Assert.Equal(("1 a 26 26 | 2 a 1 1", new("1", "b")), (instance.Describe(), Assert.Single(instance.Forbidden)));
        Refused(() => Pairs(Bids, new() { Shift = 6 }), 4, 5, "with 6 added, is negative");
    }

    [Fact]
    public void A_conflict_may_stand_in_any_grid_either_way_round()
    {
        InputOptions options = new() { Conflict = ["coi", "9"] };
        Assert.Equal(
            [new("Ada", "Yew"), new("Ben", "Owls")], Read("Name,Owls,Yew\nAda,1,COI\nBen,9,1", options: options).Forbidden);
        Assert.Equal(
            [new("Ben", "Owls")], Matrices(",Owls,Yew\nAda,5,5\nBen,5,5", ",Owls,Yew\nAda,5,5\nBen,coi,5", options).Forbidden);
        Assert.Contains("No rank or value is '9'", Warnings(told => Pairs("a,x,1,1", told with { Conflict = ["9"] })),
            StringComparison.Ordinal);
    }

    private static InputOptions Renaming(string old, string spelling) =>
        new() { Rename = new Dictionary<string, string> { [old] = spelling } };
}
