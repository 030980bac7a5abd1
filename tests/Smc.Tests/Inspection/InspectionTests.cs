using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Inspection;

public class InspectionTests
{
    [Fact]
    public void It_gives_the_columns_the_agents_and_the_options_that_state_them()
    {
        InputInspection inspection = Instance.Inspect(
            options => Instance.FromRankStreams(Stream("Choices\nName,Pick 1,Why?,Pick 2\nAda,7,near,8\nBen,7,,"), null, options),
            new() { CapacityStream = Stream("id,title,seats\n7,Owls,1\n8,Yew,3"), SkipColumns = ["Why"] });

        TableInspection form = inspection.Tables[0];
        Assert.Equal((TableContent.LeftPreferences, 2), (form.Content, form.HeaderLine));
        Assert.Equal([ColumnRole.Name, ColumnRole.Choices, ColumnRole.None, ColumnRole.Choices],
            form.Columns.Select(column => column.Role));
        Assert.Equal(["near", ""], form.Columns[2].FirstCells);
        Assert.Equal([new("7", 1, 2, false), new("8", 2, 1, false)], inspection.Left!.Agents[0].Preferences);
        Assert.Equal([("Owls", 2, 2), ("Yew", 1, 0)],
            inspection.Right!.Agents.Select(agent => (agent.Title, agent.Demand, agent.FirstChoices)));
        Assert.Equal((2, 4, 0), (inspection.Left.Seats, inspection.Right.Seats, inspection.Right.AssumedSeats));
        Assert.Equal("name=Name;choices=Pick 1,Pick 2", inspection.Options.LeftColumns?.ToString());
        Assert.Equal("id=id;name=title;seats=seats", inspection.Options.CapacityColumns?.ToString());
        Assert.Null(inspection.Options.SkipColumns);
    }

    [Fact]
    public void A_reading_that_fails_still_shows_its_columns()
    {
        InputInspection inspection =
            Instance.Inspect(options => Instance.FromRankStreams(Stream("Name,Owls,Yew\nAda,1,?"), null, options));

        Assert.Null(inspection.Instance);
        Assert.Equal(2, Assert.Single(inspection.Errors).Line);
        Assert.Equal(
            [ColumnRole.Name, ColumnRole.Grid, ColumnRole.Grid], inspection.Tables[0].Columns.Select(column => column.Role));
    }

    [Fact]
    public void A_reading_that_drops_its_options_is_a_mistake() =>
        Assert.Throws<ArgumentException>(() => Instance.Inspect(_ => Pairs("a,x,1,1")));
}
