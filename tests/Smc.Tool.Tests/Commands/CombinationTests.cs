namespace Smc.Tool.Tests.Commands;

public class CombinationTests : CourseTest
{
    private static readonly string[] People = Names("Pupil", 4);
    private static readonly string[] Rooms = Names("Room", 3);

    private static readonly string[] Questions =
    [
        "--seed 3", "--periods 2", "--seats worst", "--goals placed", "--epsilon 0.2 --mutual-only", "--method max-welfare",
        "--method right-proposing", "--periods 1 --seats average", "--method exact --schedule 2 --draw 1 --lottery",
    ];

    [Fact]
    public void Every_output_agrees_with_the_verdict_whatever_is_given_and_asked()
    {
        int solved = 0;
        for (int seed = 0; seed < 90; seed++)
        {
            string[] input = Course(new Random(seed));
            string[] asked = [.. Questions[seed % Questions.Length].Split(' '), "--time-limit", "1"];
            string[] pages = ["--report", PathOf("r.html"), "--statements", PathOf("letters"), "--output", PathOf("plan.xlsx")];
            Outcome table = Solve(input, [.. asked, .. pages, "--explain", People[0], Rooms[0]]);
            if (table.Code == 2)
            {
                // A refusal names what to use.
                Assert.Matches(@"Use --(method|seats)", table.Error);
                continue;
            }

            solved++;
            bool isStable = !table.Exits().Error.Contains("  not stable: ", StringComparison.Ordinal);
            Outcome check = Check(input, PathOf("plan.xlsx"), "--format", "json", "--time-limit", "0").Exits(isStable ? 0 : 1);
            Assert.Equal(("true", "[]"), (check["feasible"], check["moves"]));
            Assert.Empty(Spreadsheet.Flaws(PathOf("plan.xlsx")));
            string letters = string.Concat(
                Directory.GetFiles(PathOf("letters"), "*", SearchOption.AllDirectories).Select(File.ReadAllText));
            Assert.Equal(
                !isStable || table.Error.Contains("Rounding has made", StringComparison.Ordinal),
                letters.Contains("This plan is not stable", StringComparison.Ordinal));
            Assert.Equal(
                letters.Contains("This plan is not stable", StringComparison.Ordinal),
                letters.Contains("grounds to object", StringComparison.Ordinal));
        }

        Assert.InRange(solved, 60, 90);
    }

    /// <summary>Ranks, values or nothing on each side, with some of seats, minimums, groups, pins and forbidden pairs.</summary>
    private string[] Course(Random random)
    {
        int terms = random.Next(5);
        string rooms = string.Concat(Rooms.Select((room, index) =>
            $"{room},{1 + random.Next(2)},{(terms == 1 ? random.Next(2) : 0)}{(terms == 2 ? $",G{index / 2}" : "")}\n"));
        string people = terms == 3 ? $"{People[0]},2,0\n{People[1]},0,0\n" : "";
        return
        [
            .. Preferences("left", People, Rooms, random.Next(2)),
            .. Preferences("right", Rooms, People, random.Next(3)),
            "--capacities", Save($"name,max,min{(terms == 2 ? ",group" : "")}\n{rooms}{people}", "seats.csv"),
            .. terms == 2 ? new[] { "--groups", Save("G0,2\nG1,1", "groups.csv") } : [],
            .. random.Next(3) == 0 ? new[] { "--pinned", Save("left,right\nPupil4,Room1", "pinned.csv") } : [],
            .. random.Next(3) == 0 ? new[] { "--forbidden", Save("left,right\nPupil3,Room2", "forbidden.csv") } : [],
        ];

        string[] Preferences(string side, string[] agents, string[] partners, int kind)
        {
            IEnumerable<string> rows = agents.Select(agent => $"{agent}," + string.Join(',', kind == 0
                ? Enumerable.Range(1, partners.Length).OrderBy(_ => random.Next()).Select(rank => rank > 2 ? "" : $"{rank}")
                : partners.Select(_ => $"{10 * random.Next(5)}")));
            string file = Save($"name,{string.Join(',', partners)}\n{string.Join('\n', rows)}", $"{side}.csv");
            return kind == 2 ? [] : [$"--{side}-{(kind == 0 ? "ranks" : "values")}", file];
        }
    }
}
