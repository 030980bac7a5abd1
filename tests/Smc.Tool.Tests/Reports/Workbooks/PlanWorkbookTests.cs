namespace Smc.Tool.Tests.Reports.Workbooks;

public class PlanWorkbookTests : CourseTest
{
    private string Plan => PathOf("plan.xlsx");

    [Fact]
    public void Everyone_has_a_row()
    {
        Solve(Ranked, "--output", Plan).Exits();
        Assert.Equal("2 of 3 students are placed", Spreadsheet.Rows(Plan, "Summary")[0]);
        Assert.Equal(
            ["Student|Placed with|Rank|By Gale-Shapley|Note", "Hal|Kilns|1|Kilns|", "Ivo||||unplaced", "Jo|Prints|1|Prints|"],
            Spreadsheet.Rows(Plan, "Students"));
        Assert.Equal(4, Spreadsheet.Rows(Plan, "Studios").Length);
        Assert.Equal("Hal|Kilns|1|1|1", Spreadsheet.Rows(Plan, "Pairs")[1]);
    }

    [Fact]
    public void Any_names_and_weights_stay_as_they_are()
    {
        string[] names = [.. HostileNames, "007", "_x0041_", "# note"];
        string[] input = [Save(Opposed(names, names)), "--sides", "a/b,=c"];
        string[] options = ["--method", "epsilon-mix", "--epsilon", "1/7919", "--lottery", "--draw", "1", "--schedule", "2"];
        Solve(input, [.. options, "--output", Plan]).Exits();
        Assert.Empty(Spreadsheet.Flaws(Plan));
        Outcome check = Check(input, Plan, "--time-limit", "0", "--format", "json").Exits();
        Assert.Equal((Solve(input, [.. options, "--format", "json"])["welfare"], "[]"), (check["welfare"], check["moves"]));
        Assert.Empty(check.Error);
    }

    [Theory]
    [InlineData("Students B2 looms")]
    [InlineData("Pairs B2 Looms")]
    [InlineData("Studios B2 ", "Studios B3 Hal")]
    [InlineData("Students B2 Looms", "Pairs B2 Looms")]
    public void A_move_on_any_sheet_is_found_with_what_it_broke(params string[] edits)
    {
        Solve(Ranked, "--output", Plan).Exits();
        Array.ForEach(edits, Edit);
        Check(Ranked, Plan).Exits(1).Prints(
            "Student Hal: from Kilns (rank 1) to Looms (rank 2)",
            "2 blocking pairs, 2 caused by the edits",
            "Student Hal and studio Kilns block");
    }

    [Fact]
    public void A_move_into_a_full_place_is_not_feasible()
    {
        Solve(Ranked, "--output", Plan).Exits();
        Edit("Students B3 Kilns");
        Check(Ranked, Plan).Exits(1)
            .Prints("Ivo: from no studio to Kilns", "The studio Kilns has a capacity of 1, and is over it by 1.");
        Check(Ranked, Plan + "#Pairs").Exits();
    }

    [Fact]
    public void A_misspelt_name_is_refused_at_its_cell()
    {
        Solve(Ranked, "--output", Plan).Exits();
        Edit("Students B4 Prince");
        Check(Ranked, Plan).Refuses("plan.xlsx#Students:4:2: 'Prince' is not one of the studios");
        Check(Ranked, Plan + "#Summary").Refuses("does not hold the plan");
    }

    [Fact]
    public void A_renamed_sheet_is_not_passed_over_in_silence()
    {
        Solve(Ranked, "--output", Plan).Exits();
        Spreadsheet.Rename(Plan, "Students", "Final");
        Holds(Check(Ranked, Plan).Exits().Error, "'Students' is gone");
    }

    [Fact]
    public void A_typed_third_is_exact_and_two_sheets_must_agree()
    {
        string[] input = [Save(Mentoring)];
        Solve(input, "--output", Plan).Exits();
        Edit("Pairs C2 0.333333333333333");
        Assert.Equal("1/3", Check(input, Plan, "--format", "json").Exits()["agents.0.load"]);
        Spreadsheet.Type(Plan, "Left agents", "C2", "0.25");
        Check(input, Plan).Refuses("in another way");
    }

    [Fact]
    public void A_rota_whose_shares_still_add_up_can_clash_in_one_period()
    {
        string[] input = [Save(Mentoring)];
        Solve(input, "--periods", "2", "--output", Plan).Exits();
        string[] ben = Spreadsheet.Rows(Plan, "Rota")[2].Split('|');
        Edit($"Rota B3 {ben[2]}");
        Edit($"Rota C3 {ben[1]}");
        Check(input, Plan).Exits(1).Prints($"Period 1: The right agent {ben[2]} has a capacity of 1");
    }

    [Fact]
    public void It_is_checked_by_the_rule_that_it_was_solved_by()
    {
        Solve(Averaged, "--seats", "worst", "--epsilon", "0.01", "--output", Plan).Exits();
        Outcome check = Check(Averaged, Plan, "--format", "json").Exits();
        Assert.Equal(("worst", "1/100"), (check["seats"], check["epsilon"]));
    }

    [Fact]
    public void Text_is_not_written_under_a_workbooks_name()
    {
        Solve(Ranked, "--output", Plan, "--format", "csv").Refuses("only the --output of solve can be a workbook");
        Solve(Ranked, "--report", Plan).Refuses("only the --output of solve can be a workbook");
    }

    private void Edit(string edit)
    {
        string[] parts = edit.Split(' ');
        Spreadsheet.Type(Plan, parts[0], parts[1], parts[2]);
    }
}
