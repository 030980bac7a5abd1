using System.Text.RegularExpressions;

namespace Smc.Generators.Tests.Emission;

/// <summary>
/// The generated source of one invented declaration in each form, so that a change to it shows as a diff. To accept a change,
/// run these tests with the environment variable SMC_UPDATE_SNAPSHOTS set to 1, and read the diff of the Snapshots folder.
/// </summary>
public sealed partial class SnapshotTests
{
    private const string Update = "SMC_UPDATE_SNAPSHOTS";

    [Fact]
    public Task In_code() => AssertMatchesAsync("InCode", new UserProject("""
        namespace School;

        [SmcInstance]
        public static partial class Projects
        {
            [Left]
            public enum Student
            {
                [Ranking(Project.Maps, Project.Robots), Assigned(Project.Maps)] Ada,
                [Ranking(Project.Robots), Pinned(Project.Robots), Forbidden(Project.Maps), Assigned(Project.Robots)] Ben,
            }

            [Right]
            public enum Project
            {
                [Valuations(3, 1), Capacity(2), Minimum(1), Group("Dr Lee", 2)] Maps,
                [Valuations("1/2", 4)] Robots,
            }
        }
        """));

    [Fact]
    public Task From_a_file() => AssertMatchesAsync(
        "FromFile", Examples.FileProject("engineer,mentor,left_value,right_value\nAnn Lee,Xi,4,5\nBo,Xi,1,0.5\n"));

    [Fact]
    public Task At_run_time() => AssertMatchesAsync("AtRunTime", new UserProject("""
        [SmcInstance]
        internal sealed partial class Staffing
        {
            [Left] public string[] People { get; } = ["Ann", "Bo"];
            [Right] public int[] Teams { get; } = [1, 2];
            [LeftRanking] private IEnumerable<int> Choices(string person) => Teams;
            [RightValuation] private static int Fit(int team, string person) => person.Length;
            [Capacity] private static int Seats(int team) => 2;
            [Forbidden] private static bool Clashes(string person, int team) => person == "Bo" && team == 1;
        }
        """));

    private static async Task AssertMatchesAsync(string name, UserProject project)
    {
        string path = Path.Combine(Repository.Root, "tests", "Smc.Generators.Tests", "Emission", "Snapshots", name + ".txt");
        Build build = await project.BuildAsync();
        Assert.Empty(build.Warnings);

        // The version is left out, so that a release does not change every snapshot.
        string generated = GeneratorVersion().Replace(build.Generated, "VERSION");
        if (Environment.GetEnvironmentVariable(Update) == "1")
        {
            await File.WriteAllTextAsync(path, generated);
        }

        Assert.True(
            generated == (await File.ReadAllTextAsync(path)).ReplaceLineEndings("\n"),
            $"The generated source differs from {path}. Run the test with {Update}=1 to rewrite that file, and read its diff.");
    }

    [GeneratedRegex("""(?<="Smc\.Generators", ")[\d.]+""")]
    private static partial Regex GeneratorVersion();
}
