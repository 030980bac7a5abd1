namespace Smc.Generators.Tests.Emission;

/// <summary>Rankings mean the same in all three forms.</summary>
public sealed class RankingTests
{
    private const string Enums = """
        [Left] public enum Student
        {
            [Ranking(Project.Bees, new[] { Project.Kites, Project.Maps })] Ana,
            [Ranking(Project.Bees)] Bo,
        }
        [Right] public enum Project { [Ranking(Student.Bo, Student.Ana)] Bees, [Ranking(Student.Bo)] Kites,
            [Ranking(Student.Ana)] Maps }
        """;

    private const string Objects = """
        [Left] static string[] Students => ["Ana", "Bo"];
        [Right] static string[] Projects => ["Bees", "Kites", "Maps"];
        [LeftRanking] static List<string[]> Wishes(string student) =>
            student == "Ana" ? [["Bees"], ["Kites", "Maps"]] : [["Bees"]];
        [RightRanking] static string[] Picks(string project) =>
            project switch { "Bees" => ["Bo", "Ana"], "Kites" => ["Bo"], _ => ["Ana"] };
        """;

    private const string Students = "student,choices\nAna,\"Bees, (Kites, Maps)\"\nBo,Bees\n";
    private const string Projects = "project,1st choice,2nd choice\nBees,Bo,Ana\nKites,Bo,\nMaps,Ana,\n";

    [Fact]
    public async Task Position_i_among_n_is_worth_n_plus_1_minus_i_and_an_unlisted_partner_is_never_matched() => Assert.Equal(
        "3 2 2 0 | 2 1 | Ana-Maps Bo-Bees",
        await new UserProject($"[SmcInstance] static partial class C {{ {Enums} }}").EvaluateAsync<string>("""
            string.Join(" ", C.Instance.Right.Select(project => C.LeftValuations[C.Student.Ana, project]))
                + $" {C.LeftValuations[C.Student.Bo, C.Project.Kites]} | {C.RightValuations[C.Project.Bees, C.Student.Bo]}"
                + $" {C.RightValuations[C.Project.Bees, C.Student.Ana]} | "
                + string.Join(" ", C.Solve(new() { Method = Method.MaxWelfare })
                    .Matching.Pairs.Select(pair => $"{pair.Left}-{pair.Right}"))
            """));

    [Theory]
    [InlineData("Expect = ValuationClass.General", "'Ana' and 'Maps' get 2 and 2, ranks 2 and 1")]
    [InlineData("RankValues = [10, \"7/2\", 0.5]", "'Ana' and 'Bees' get 10 and 7/2, ranks 1 and 2")]
    [InlineData("UnlistedLast = MarketSides.Left", "Ranks False Ranks True")]
    [InlineData("UnlistedLast = MarketSides.Both, RankValues = [9, 5, 2]", "Ranks False Ranks False")]
    public async Task The_three_forms_give_one_instance(string options, string line)
    {
        UserProject project = new UserProject(
                $"[SmcInstance({options})] static partial class InCode {{ {Enums} }}",
                $"[SmcInstance({options})] static partial class AtRunTime {{ {Objects} }}",
                $"[SmcInstance({options}, LeftRanks = \"students.csv\", "
                    + "RightRanks = \"projects.csv\")] static partial class FromFiles;")
            .WithFile("/students.csv", Students).WithFile("/projects.csv", Projects);

        object[] forms =
            await project.EvaluateAsync<object[]>("new object[] { InCode.Instance, AtRunTime.ToInstance(), FromFiles.Instance }");

        Assert.Contains(line, Assert.Single(forms.Select(Statement.Of).Distinct()));
    }

    [Theory]
    [InlineData("", "", "", "'Bo' and 'Bees' get 2 and 1")]
    [InlineData(
        "[Valuations(4, 4)]",
        "[RightValuation] static int Fit(string project, string student) => 4;",
        ", RightFile = \"scores.csv\"",
        "'Bo' and 'Bees' get 2 and 4")]
    public async Task The_other_side_may_give_values_or_nothing(string attribute, string method, string file, string line)
    {
        UserProject project = new UserProject($$"""
            [SmcInstance] static partial class InCode
            {
                [Left] public enum Student { [Ranking(Project.Kites, Project.Bees)] Ana, [Ranking(Project.Bees)] Bo }
                [Right] public enum Project { {{attribute}} Kites, {{attribute}} Bees }
            }
            [SmcInstance] static partial class AtRunTime
            {
                [Left] static string[] Students => ["Ana", "Bo"];
                [Right] static string[] Projects => ["Kites", "Bees"];
                [LeftRanking] static IEnumerable<string> Wishes(string student) =>
                    student == "Ana" ? ["Kites", "Bees"] : ["Bees"];
                [Capacity] static int Seats(string project) => 1;
                {{method}}
            }
            [SmcInstance(LeftRanks = "students.csv"{{file}})] static partial class FromFiles;
            """)
            .WithFile("/students.csv", "student,1st choice,2nd choice\nAna,Kites,Bees\nBo,Bees,\n")
            .WithFile("/scores.csv", "project,Ana,Bo\nKites,4,4\nBees,4,4\n");

        object[] forms =
            await project.EvaluateAsync<object[]>("new object[] { InCode.Instance, AtRunTime.ToInstance(), FromFiles.Instance }");

        Assert.Contains(line, Assert.Single(forms.Select(Statement.Of).Distinct()));
    }

    [Theory]
    [InlineData(
        "RankValues = [5, 2], LeftNameColumn = \"Nickname\", Repeats = RepeatedAnswers.Last", "'ana' and 'Kites' get 5 and 1")]
    [InlineData("LeftNameColumn = \"Name\", Repeats = RepeatedAnswers.First", "'Ana' and 'Bees' get 2 and 1")]
    public async Task A_form_export_is_read_with_its_options(string options, string line)
    {
        const string Export = "Timestamp,Name,Nickname,1st choice,2nd choice\n"
            + "2031-02-03 10:00,Ana,ana,Bees,Kites\n2031-02-03 11:00,Bo,bo,Bees,\n2031-02-04 09:00,Ana,ana,Kites,Bees\n";
        UserProject project =
            new UserProject($"[SmcInstance(LeftRanks = \"form.csv\", {options})] partial class C;").WithFile("/form.csv", Export);

        Assert.Contains(line, Statement.Of(await project.EvaluateAsync<object>("C.Instance")));
        Assert.Matches("<para>form.csv.*Timestamp", (await project.BuildAsync()).Generated);
    }

    [Theory]
    [InlineData(
        "File = \"in.csv\", HasRanks = true", "student,project,student's rank,project's rank\nAna,Bees,2,1\nAna,Kites,1,1\n",
        "1")]
    [InlineData("LeftFile = \"in.csv\", Scale = \"Keen=7,No=0\"", "student,Bees,Kites\nAna,Keen,No\n", "7")]
    public async Task Ranks_in_a_pair_list_and_words_in_a_matrix(string options, string text, string value) => Assert.Equal(
        value,
        await new UserProject($"[SmcInstance({options})] partial class C;").WithFile("/in.csv", text)
            .EvaluateAsync<string>("C.LeftValuations[C.Left.Ana, C.Right.Bees].ToString()"));

    [Theory]
    [InlineData("[\"Bees\", \"Bees\"]", "The ranking by 'Ana' lists 'Bees' twice")]
    [InlineData("[\"Wasps\"]", "'Wasps' is not one of the right agents")]
    [InlineData("null!", "The ranking by 'Ana' is null")]
    public async Task A_bad_list_at_run_time_names_its_agent(string list, string message)
    {
        Build build = await new UserProject($$"""
            [SmcInstance] static partial class C
            {
                [Left] static string[] Students => ["Ana"];
                [Right] static string[] Projects => ["Bees"];
                [LeftRanking] static string[] Wishes(string student) => {{list}};
            }
            """).WithProbe("C.ToInstance()").BuildAsync();

        Assert.Contains(message, Assert.Throws<ArgumentException>(() => build.RunProbe()).Message);
    }

    [Fact]
    public async Task Inside_a_generic_type_partners_are_named_with_nameof() => Assert.Equal(
        "1 1 2",
        await new UserProject("""
            [SmcInstance] partial class C<T>
            {
                [Left] public enum L { [Ranking(nameof(R.X), new object[] { nameof(R.Y), nameof(R.Z) }),
                    Forbidden(nameof(R.X))] A }
                [Right] public enum R { X, Y, Z }
            }
            """).EvaluateAsync<string>(
            """
            $"{C<int>.Instance.Forbidden.Count} {C<int>.Solve().Matching.Pairs.Count} {C<int>.LeftValuations[0, C<int>.R.Z]}"
            """));
}
