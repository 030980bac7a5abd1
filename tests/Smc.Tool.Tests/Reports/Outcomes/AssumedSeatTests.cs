namespace Smc.Tool.Tests.Reports.Outcomes;

public class AssumedSeatTests : CourseTest
{
    private const string Assumed = "One seat each was assumed for the studios, since no number was given.";
    private const string Crowded = "Hal,Kilns,Looms\nIvo,Kilns,Looms\nJo,Looms,Kilns";

    [Fact]
    public void Every_output_for_the_coordinator_says_so_and_how_to_give_seats()
    {
        string[] input = Form(Crowded);
        string[] pages = ["--report", PathOf("plan.html"), "--public-report", PathOf("notice.html")];
        Solve(input, pages).Exits().Prints(Assumed, "--right-seats N", "--right-seats even", "--capacities FILE");
        Holds(File.ReadAllText(PathOf("plan.html")), Assumed, "<code>--right-seats even</code>");
        Assert.DoesNotContain("assumed", File.ReadAllText(PathOf("notice.html")), StringComparison.Ordinal);
        Holds(Solve(input, "--format", "json").Exits()["notes"]!, Assumed);
        Holds(Solve(input, "--output", PathOf("plan.xlsx")).Exits().Error, Assumed);
        Holds(string.Concat(Spreadsheet.Rows(PathOf("plan.xlsx"), "Summary")), Assumed);
        Check(input, PathOf("plan.xlsx")).Exits().Prints(Assumed);
        Assert.Equal(1, Run(["compare", .. input]).Exits().Output.Split(Assumed).Length - 1);
    }

    [Fact]
    public void Sharing_too_few_seats_among_everyone_does_not_hide_it()
    {
        string[] input = [Save("student,studio,student's score,studio's score\nHal,Kilns,1,1\nIvo,Kilns,1,1")];
        Check(input, Save("Hal,Kilns,1/2\nIvo,Kilns,1/2", "typed.csv")).Prints("One seat was assumed for the studio,");
    }

    [Fact]
    public void A_place_that_is_over_its_assumed_seat_says_so()
    {
        string[] input = Form("Hal,Kilns,Looms\nIvo,Kilns,Looms");
        Check(input, Save("Hal,Kilns\nIvo,Kilns", "typed.csv")).Exits(1).Prints(Assumed);
    }

    [Fact]
    public void A_missed_first_choice_counts_only_if_the_places_gave_no_preferences()
    {
        string[] input = Form("Hal,Kilns,Looms\nIvo,Kilns,Looms");
        Solve(input).Exits().Prints("Both students are placed", Assumed);
        string studios = Save("studio,1st choice,2nd choice\nKilns,Hal,Ivo\nLooms,Hal,Ivo", "studios.csv");
        SaysNothing(Solve(input, "--right-ranks", studios));
    }

    [Fact]
    public void Nothing_is_said_if_more_seats_would_change_nothing()
    {
        SaysNothing(Solve(Form("Hal,Kilns,Looms\nIvo,Looms,Kilns")));
        SaysNothing(Solve([Save(Mentoring)]));
        SaysNothing(Solve(["--left-values", Save("student,Kilns,Looms\nHal,5,5\nIvo,5,1", "tied.csv")]));
        SaysNothing(Solve(Form("Hal,Kilns,Looms\nIvo,Kilns,Looms"), "--forbidden", Save("Ivo,Kilns", "forbidden.csv")));
        SaysNothing(Solve(Form(Crowded), "--capacities", Save("studio,seats\nKilns,1\nLooms,1", "seats.csv")));
    }

    [Fact]
    public void If_only_some_places_were_assumed_it_says_how_many()
    {
        string[] input =
        [
            Save("student,studio,student's score,studio's score\nHal,Kilns,1,1\nIvo,Kilns,1,2\nJo,Looms,1,1"),
            "--capacities", Save("studio,seats\nLooms,2", "seats.csv"),
        ];
        Solve(input).Exits().Prints("One seat was assumed for 1 of the 2 studios, since no number was given for Kilns.");
    }

    [Fact]
    public void Places_on_the_left_get_the_left_sides_option()
    {
        Outcome result = Solve(["--right-ranks", Save("student,1st choice,2nd choice\n" + Crowded), "--sides", "studio,student"]);
        Assert.DoesNotContain("--right-seats", result.Exits().Prints(Assumed, "--left-seats N").Output, StringComparison.Ordinal);
    }

    private static void SaysNothing(Outcome result) =>
        Assert.DoesNotContain("assumed", result.Exits().Output, StringComparison.Ordinal);

    private string[] Form(string rows) =>
        ["--left-ranks", Save("student,1st choice,2nd choice\n" + rows, "students.csv"), "--sides", "student,studio"];
}
