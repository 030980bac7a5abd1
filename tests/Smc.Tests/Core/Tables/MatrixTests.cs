using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Tables;

public class MatrixTests
{
    private const string Left = ",Xi,Zoë\nAda,1,2\nBen,3,4";
    private const string Right = ",Ada,Ben\nXi,5,7\nZoë,6,8";
    private const string Expected = "Ada Xi 1 5 | Ada Zoë 2 6 | Ben Xi 3 7 | Ben Zoë 4 8";

    [Theory]
    [InlineData(Right)]
    [InlineData("who,Xi,Zoë\nAda,5,6\nBen,7,8")]
    [InlineData(";ZOE\u0308;xi\nben;8,0;7\n ADA ;6;5")]
    [InlineData("Mentors' scores\n\n,,Ben,Ada,,\n,Zoë,8,6,,\n,,,,,\n,Xi,7,5,,")]
    [InlineData("mentor,Ada,Ben,Notes\nXi,5,7,new\nZoë,6,8")]
    public void Agents_are_matched_by_label_whichever_way_round(string right) => Assert.Equal(Expected, Matrices(Left, right).Describe());

    [Fact]
    public void The_left_file_may_have_the_right_agents_as_rows()
    {
        const string Body = ",Ada,Ben\nXi,1,3\nZoë,2,4";
        Assert.Equal(Expected, Matrices(Body, Right, new() { LeftFileRows = MarketSide.Right }).Describe());
        Assert.Equal(Expected, Matrices(@"right \ left" + Body, Right).Describe());
    }

    [Fact]
    public void Two_matrices_with_the_same_rows_say_who_was_taken_for_the_left_side()
    {
        List<InputProblem> warnings = [];
        Matrices(Left, Left, new() { OnWarning = warnings.Add });
        Matrices(Left, Left, new() { OnWarning = warnings.Add, LeftFileRows = MarketSide.Left });
        Assert.Contains("'Ada', 'Ben' as rows", Assert.Single(warnings).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Sides_numbered_alike_ask_which_way_round()
    {
        const string Square = ",1,2\n1,1,2\n2,3,4";
        Refused(() => Matrices(Square, Square), 1, 1, "InputOptions.RightFileRows");
        Assert.Equal(2, Matrices(Square, Square, new() { RightFileRows = MarketSide.Left }).RightValuations["2", "1"]);
        Assert.Equal(3, Matrices(Square, Square, new() { RightFileRows = MarketSide.Right }).RightValuations["2", "1"]);
        Assert.Equal(3, Matrices(Square, "right" + Square).RightValuations["2", "1"]);
    }

    [Fact]
    public void Numbered_sides_of_unequal_size_settle_it() => Assert.Equal("1 1 1 3 | 1 2 2 4", Matrices(",1,2\n1.0,1,2", ",1\n1,3\n2,4").Describe());

    [Fact]
    public void An_agent_in_one_file_is_kept_with_a_warning()
    {
        List<InputProblem> warnings = [];
        Assert.Equal(Expected + " | Cy Xi 0 9", Matrices(Left, ",Ada,Ben,Cy\nXi,5,7,9\nZoë,6,8,", new() { OnWarning = warnings.Add }).Describe());
        Assert.Equal("right values:1:10: left values lacks 'Cy'; the missing values count as 0.", Assert.Single(warnings).ToString());
    }

    [Fact]
    public void A_name_spelt_in_two_ways_is_refused_unless_allowed()
    {
        string right = Right.Replace("Ben", "Benn", StringComparison.Ordinal);
        Refused(() => Matrices(Left, right), 1, 6, "has 'Benn' where left values has 'Ben'");
        Assert.Equal(["Ada", "Ben", "Benn"], Matrices(Left, right, new() { AllowUnmatchedNames = true }).Left);
    }

    [Theory]
    [InlineData(",Xi,Zoë\nAda,,\nBen,3,4")]
    [InlineData(",Xi,Zoë\nAda\nBen,3,4")]
    public void An_empty_row_of_values_is_zeros(string left) =>
        Assert.Equal("Ada Xi 0 5 | Ada Zoë 0 6 | Ben Xi 3 7 | Ben Zoë 4 8", Matrices(left, Right).Describe());

    [Theory]
    [InlineData(",Xi,Xi\nAda,1,2", 1, 5, "listed twice")]
    [InlineData(",Xi,Zoë\nAda,1,2\nAda,3,4", 3, 1, "on line 2 (column 1) and on line 3")]
    [InlineData(",Xi,Zoë\nAda,1\nBen,3,4", 2, 6, "ends after 2")]
    [InlineData(",Xi,,Zoë\nAda,1,2,3", 2, 7, "no name")]
    [InlineData("Xi,Zoë\nAda,1,2", 2, 7, "3 cells")]
    [InlineData("1,2\n3,4", 1, 1, "labels seem to be missing")]
    [InlineData(Left + "\nTotal,4,6", 4, 1, "summary")]
    [InlineData(",Xi,Zoë,Sum\nAda,1,2,3", 1, 9, "summary")]
    [InlineData(",P,Q\nR,1,2", 1, 1, "never by position")]
    [InlineData("who,Xi,Zoë", 1, 1, "no values")]
    public void A_fault_is_reported_at_its_place(string left, int line, int column, string words) =>
        Refused(() => Matrices(left, Right), line, column, words);

    [Fact]
    public void Errors_in_all_three_files_come_together() => Assert.Equal(
        ["left values", "right values", "capacities"],
        Problems(() => Matrices(",Xi\nAda,x", ",Ada\nXi,y", new() { CapacityStream = Stream("Xi,-1") })).Select(problem => problem.File));

    [ReferenceTheory]
    [InlineData("2017-2018", 928, 46, 1404.673299)]
    [InlineData("2018-2019", 927, 47, 1611.279879)]
    public void The_published_WPI_files_give_their_known_maximum_welfare(string year, int students, int centres, double welfare)
    {
        string PathOf(string name) => ReferenceData.PathOf($"wpi/{year}/{name}.csv");
        InputOptions options = new() { CapacityFile = PathOf("project_capacity"), OnWarning = warning => Assert.Fail(warning.ToString()) };
        Instance<string, string> instance = Restated(
            stated => Instance.FromMatrixFiles(PathOf("student_preference"), PathOf("project_preference"), stated), options);
        Assert.Equal((students, centres), (instance.Left.Count, instance.Right.Count));
        Assert.Equal(welfare, instance.Solve(new() { Method = Method.MaxWelfare }).Welfare.ToDouble(), 1e-6);

        // Both files have the students as rows, so the labels alone would not show that these two are swapped.
        Refused(() => Instance.FromMatrixFiles(PathOf("project_preference"), PathOf("student_preference"), options), 1, 1, "InputOptions.LeftFileRows");
    }
}
