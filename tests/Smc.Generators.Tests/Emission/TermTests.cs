namespace Smc.Generators.Tests.Emission;

/// <summary>Pins, forbidden pairs, minimums, groups and the sides' names reach the instance from all three forms.</summary>
public sealed class TermTests
{
    private const string Forms = "new object[] { InCode.Instance, AtRunTime.ToInstance(), FromFiles.Instance }";

    private const string Pairs = "student,project,left_value,right_value\n"
        + "Ana,Bees,3,1\nAna,Kites,2,1\nAna,Maps,1,1\nBo,Bees,3,2\nBo,Kites,2,2\nBo,Maps,1,2\n"
        + "Cy,Bees,3,3\nCy,Kites,2,3\nCy,Maps,1,3\n";

    private static readonly Instance<string, string> Plain = Instance.FromFunctions<string, string>(
        ["Ana", "Bo", "Cy"], ["Bees", "Kites", "Maps"], (_, project) => 3 - "BKM".IndexOf(project[0]),
        (_, student) => student[0] - 'A' + 1);

    [Fact]
    public async Task Every_term_in_every_form_is_what_the_library_builds()
    {
        UserProject project = Project(
            "[Valuations(3, 2, 1), Pinned(Project.Maps)] Ana, [Valuations(3, 2, 1), Forbidden(Project.Bees)] Bo, "
                + "[Valuations(3, 2, 1)] Cy",
            """
            [Valuations(1, 2, 3), Capacity(2), Group("Lee \"Jr\"", 1)] Bees,
            [Valuations(1, 2, 3), Minimum(1), Group("Lee \"Jr\""), Forbidden(Student.Ana, Student.Cy)] Kites,
            [Valuations(1, 2, 3), Pinned(Student.Ana)] Maps,
            """,
            """
            [Capacity] static int Seats(string project) => project == "Bees" ? 2 : 1;
            [Minimum] static long Least(string project) => project == "Kites" ? 1 : 0;
            [Group] static string? Supervisor(string project) => project == "Maps" ? null : "Lee \"Jr\"";
            [GroupCapacity] static byte Load(string supervisor) => 1;
            [Pinned] static List<(string Student, string Project)> Promised => [("Ana", "Maps")];
            [Forbidden] static readonly (string, string)[] Vetoed = [("Bo", "Bees")];
            [Forbidden] static bool Clashes(string student, string project) => project == "Kites" && student != "Bo";
            """,
            """
            CapacityFile = "seats.csv", GroupFile = "groups.csv", PinnedFile = "pinned.csv", ForbiddenFile = "forbidden.csv"
            """)
            .WithFile(
                "/seats.csv",
                "project,min,max,supervisor\nBees,0,2,\"Lee \"\"Jr\"\"\"\nKites,1,1,\"Lee \"\"Jr\"\"\"\nMaps,0,1,\n")
            .WithFile("/groups.csv", "supervisor,capacity\n\"Lee \"\"Jr\"\"\",1\n")
            .WithFile("/pinned.csv", "student,project\nAna,Maps\n")
            .WithFile("/forbidden.csv", "student,project\nBo,Bees\nAna,Kites\nCy,Kites\n");
        Instance<string, string> expected = Plain
            .WithRightCapacities(name => name == "Bees" ? 2 : 1)
            .WithRightMinimums(name => name == "Kites" ? 1 : 0)
            .WithRightGroups(name => name == "Maps" ? null : "Lee \"Jr\"", _ => 1)
            .WithPinned(("Ana", "Maps"))
            .WithForbidden(("Bo", "Bees"), ("Ana", "Kites"), ("Cy", "Kites"));

        Assert.All(
            await project.EvaluateAsync<object[]>(Forms), form => Assert.Equal(Statement.Of(expected), Statement.Of(form)));
    }

    [Fact]
    public async Task Seats_on_both_sides_in_every_form()
    {
        UserProject project = Project(
            "[Valuations(3, 2, 1), Capacity(2), Minimum(2)] Ana, [Valuations(3, 2, 1)] Bo, [Valuations(3, 2, 1)] Cy",
            "[Valuations(1, 2, 3), Capacity(3)] Bees, [Valuations(1, 2, 3)] Kites, [Valuations(1, 2, 3)] Maps",
            """
            [Capacity] static int Jobs(string student) => student == "Ana" ? 2 : 1;
            [Minimum] static int Least(string student) => student == "Ana" ? 2 : 0;
            [Capacity] static int Seats(string project) => project == "Bees" ? 3 : 1;
            """,
            """CapacityFile = "seats.csv" """).WithFile("/seats.csv", "name,min,max\nAna,2,2\nBees,0,3\n");
        Instance<string, string> expected = Plain
            .WithLeftCapacities(name => name == "Ana" ? 2 : 1)
            .WithLeftMinimums(name => name == "Ana" ? 2 : 0)
            .WithRightCapacities(name => name == "Bees" ? 3 : 1);

        Assert.All(
            await project.EvaluateAsync<object[]>(Forms), form => Assert.Equal(Statement.Of(expected), Statement.Of(form)));
    }

    [Theory]
    [InlineData("enum Lab { North }", "Lab?", "Lab.North", "North 1")]
    [InlineData("", "int", "0", "0 1")]
    [InlineData("record Lab(string Name) { public override string ToString() => Name; }", "Lab", "new(\"East\")", "East 1")]
    public async Task A_group_at_run_time_may_be_of_any_type(string declaration, string type, string group, string expected) =>
        Assert.Equal(
        expected,
        await new UserProject($$"""
            [SmcInstance] static partial class C
            {
                {{Examples.Objects}}
                {{declaration}}
                [Group] static {{type}} Of(long mentor) => {{group}};
                [GroupCapacity] static int Load({{type}} group) => 1;
            }
            """).EvaluateAsync<string>(
            "C.ToInstance().RightGroup(0) + \" \" + C.Solve(new() { Method = Method.LeftProposing }).Matching.Pairs.Count"));

    [Theory]
    [InlineData(Examples.InCode, "Mentoring.Instance", "engineer/mentor")]
    [InlineData(Examples.FromFile, "Placement.Instance", "engineer/mentor")]
    [InlineData("[SmcInstance(File = \"pairs.smc.csv\", Right = \"ITProjectCentre\")] partial class C;",
        "C.Instance", "student/it project centre")]
    [InlineData($"[SmcInstance] static partial class C {{ {Examples.Objects} }}", "C.ToInstance()", "engineer/mentor")]
    [InlineData(
        "[SmcInstance] partial class C { [Left] public enum L { [Valuations(1)] A } [Right] public enum RightSide { X } }",
        "C.Instance", "/")]
    [InlineData(
        "record NightNurse; [SmcInstance] static partial class C { [Left] static NightNurse[] A => []; "
            + "[Right] static int[] B => []; "
            + "[LeftRanking] static int[] Of(NightNurse n) => []; }",
        "C.ToInstance()",
        "night nurse/")]
    public async Task The_sides_are_called_what_the_declaration_calls_them(string source, string instance, string nouns) =>
        Assert.Equal(
        nouns,
        await new UserProject(source).WithFile("/pairs.smc.csv", Pairs)
            .EvaluateAsync<string>($"{instance}.LeftSideName + \"/\" + {instance}.RightSideName"));

    private static UserProject Project(string students, string projects, string members, string files) => new UserProject($$"""
        [SmcInstance] static partial class InCode { [Left] public enum Student { {{students}} }
        [Right] public enum Project { {{projects}} } }
        [SmcInstance(File = "pairs.csv", {{files}})] static partial class FromFiles;
        [SmcInstance] static partial class AtRunTime
        {
            [Left] static string[] Students => ["Ana", "Bo", "Cy"];
            [Right] static string[] Projects => ["Bees", "Kites", "Maps"];
            [LeftValuation] static int Wish(string student, string project) => 3 - "BKM".IndexOf(project[0]);
            [RightValuation] static int Fit(string project, string student) => student[0] - 'A' + 1;
            {{members}}
        }
        """).WithFile("/pairs.csv", Pairs);
}
