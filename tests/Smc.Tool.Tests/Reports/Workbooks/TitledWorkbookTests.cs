using System.Xml;
using Smc.Reports.Workbooks;

namespace Smc.Tool.Tests.Reports.Workbooks;

public class TitledWorkbookTests : TitledTest
{
    [Fact]
    public void Each_side_has_its_ids_and_details()
    {
        Solve(Course, "--output", Plan).Exits();
        Assert.Equal(
            ["Student|Student id|Placed with|Rank|By Gale-Shapley|Note|email", "Hal Roe (11)|11|Kilns|1|Kilns||hal@example.org"],
            Spreadsheet.Rows(Plan, "Students")[..2]);
        Assert.Equal(
            [
                "Studio|Studio id|Seats|Filled|Free|Filled by Gale-Shapley|Note|room|Placed with 1|Placed with 2",
                "Kilns|31|2|2|0|2||Annexe B|Hal Roe (11)|Ivo Park",
            ],
            Spreadsheet.Rows(Plan, "Studios")[..2]);
        Assert.Equal("Hal Roe (11)|Kilns|1|1|1", Spreadsheet.Rows(Plan, "Pairs")[1]);
    }

    [Theory]
    [InlineData("Students|C2|looms", "Students|C4|31")]
    [InlineData("Pairs|A2|13", "Pairs|A4|hal roe (11)")]
    [InlineData("Studios|I2|Hal Roe (13)", "Studios|I3|11")]
    [InlineData("Rota|B2|32", "Rota|C2|Looms", "Rota|B4|Kilns", "Rota|C4|31")]
    [InlineData("Students|A2|", "Students|B2|13", "Students|A4|Hal Roe", "Students|B4|11")]
    [InlineData("Students|A2|13", "Students|B2|", "Students|A4|Hal Roe (11)", "Students|B4|11")]
    public void A_move_is_read_by_title_or_by_id(params string[] edits)
    {
        Solve(Course, "--periods", "2", "--output", Plan).Exits();
        Array.ForEach(edits, Edit);
        Check(Course, Plan).Exits(1).Prints(
            "2 students moved",
            "Student Hal Roe (11): from Kilns (rank 1) to Looms (rank 2)",
            "Student Hal Roe (13): from Looms (rank 1) to Kilns (rank 2)");
    }

    [Theory]
    [InlineData("Pairs|A3|Hal Roe", "plan.xlsx#Pairs:3:1: 2 students are called 'Hal Roe'.")]
    [InlineData("Students|B3|14", "plan.xlsx#Students:3:2: '14' is not the id of 'Ivo Park'.")]
    [InlineData("Students|A3|Ivo Perk", "plan.xlsx#Students:3:1: 'Ivo Perk' is not one of the students.")]
    public void An_edit_that_is_not_clear_is_refused_at_its_cell(string edit, string refusal)
    {
        Solve(Course, "--output", Plan).Exits();
        Edit(edit);
        Check(Course, Plan).Refuses(refusal);
    }

    [Fact]
    public void A_shown_name_means_whom_it_meant_when_the_plan_was_written()
    {
        Solve(Students("a@example.org=Hal", "b@example.org=Hal", "c@example.org=Ivo"), "--output", Plan).Exits();
        Edit("Pairs|B2|Looms");
        string[] corrected = Students("b@example.org=Hal", "a@example.org=Hal", "c@example.org=Ivor");
        Outcome check = Check(corrected, Plan, "--format", "json").Exits(1);
        Assert.Equal("a@example.org", Assert.Single(check.Json["moves"]!.AsArray())!["name"]!.ToString());
    }

    [Fact]
    public void A_detail_is_never_taken_for_one_of_the_sheets_own_columns()
    {
        string[] input = Students([("1", "Hal", "Looms"), ("2", "Ivo", "Looms")], "Placed with", "share 2", "NOTE", "NOTE");
        Solve(input, "--output", Plan).Exits();
        Assert.EndsWith(
            "|Note|Placed with (input)|share 2 (input)|NOTE (input)|NOTE (2)",
            Spreadsheet.Rows(Plan, "Students")[0],
            StringComparison.Ordinal);
        Assert.Equal("[]", Check(input, Plan, "--format", "json").Exits()["moves"]);
    }

    [Fact]
    public void Any_detail_is_stored_as_text_that_fits_a_cell()
    {
        string[] details = [.. HostileNames, "007", "_x0041_", "\u0001\uFFFF", string.Concat(Enumerable.Repeat("😀", 20_000))];
        string[] input = Students([.. details.Select((detail, index) => ($"s{index}", $"Hal {index}", detail))], "=remark");
        Solve(input, "--output", Plan).Exits();
        Assert.Empty(Spreadsheet.Flaws(Plan));
        string[] cells = [.. Spreadsheet.Rows(Plan, "Students").Select(row => XmlConvert.DecodeName(row.Split('|')[^1]))];
        Assert.Equal(["=remark", .. details[..^1]], cells[..^1]);
        Assert.InRange(cells[^1].Length, 1_000, 32_767);
        Assert.Equal("[]", Check(input, Plan, "--format", "json").Exits()["moves"]);
    }

    [Theory]
    [InlineData("abcd", "abcd")]
    [InlineData("abcde", "abc…")]
    [InlineData("ab😀e", "ab…")]
    [InlineData("a😀de", "a😀…")]
    public void A_long_detail_is_cut_between_characters(string text, string cut) => Assert.Equal(cut, DetailColumn.Cut(text, 4));

    /// <summary>Release 1.1 called these sides vornames and options, and showed the studios by id.</summary>
    [Theory]
    [InlineData]
    [InlineData("--sides", "student,studio")]
    public void A_workbook_of_release_1_1_is_still_read_whatever_the_sides_are_called(params string[] sides)
    {
        string[] input =
        [
            "--left-ranks", Save("Vorname,Choice 1,Choice 2\nHal,31,32\nIvo,31,\nJo,32,31", "students.csv"),
            "--capacities", Save("id,title,seats\n31,Kilns,2\n32,Looms,2", "seats.csv"),
            .. sides,
        ];
        File.Copy(Path.Combine(Repository.Root, "tests", "Smc.Tool.Tests", "Stored", "plan.xlsx"), Plan);
        Outcome whole = Check(input, Plan).Exits().Prints("3 pairs", "Nobody's partners or shares have changed");
        Assert.DoesNotContain("plan.xlsx", whole.Error, StringComparison.Ordinal);
        Edit("Vornames|B2|Looms");
        Check(input, Plan).Exits(1).Prints("Hal: from Kilns (rank 1) to Looms (rank 2)");
    }

    private void Edit(string edit)
    {
        string[] parts = edit.Split('|');
        Spreadsheet.Type(Plan, parts[0], parts[1], parts[2]);
    }
}
