namespace Smc.Tool.Tests;

/// <summary>Small invented courses, for the tests of what a coordinator is told.</summary>
public abstract class CourseTest : ToolTest
{
    /// <summary>The most welfare by the average seat leaves Ivo out of Kilns, which holds Jo, whom it values less.</summary>
    protected string[] Averaged =>
    [
        Save("student,studio,student's score,studio's score\nHal,Kilns,6,11\nIvo,Kilns,6,5\nJo,Kilns,6,1\nIvo,Looms,5,6"),
        "--capacities", Save("studio,seats\nKilns,2\nLooms,1", "seats.csv"),
    ];

    /// <summary>The only stable placement is Hal on Kilns and Jo on Prints. Ivo could be placed if Hal went to Looms.</summary>
    protected string[] Ranked =>
    [
        "--left-ranks", Save("student,1st choice,2nd choice\nHal,Kilns,Looms\nIvo,Kilns,\nJo,Prints,Looms", "students.csv"),
        "--right-ranks", Save("studio,1st choice,2nd choice\nKilns,Hal,Ivo\nLooms,Hal,Jo\nPrints,Jo,", "studios.csv"),
    ];

    protected static Outcome Solve(string[] input, params string[] options) => Run(["solve", .. input, .. options]);

    protected static Outcome Check(string[] input, string matching, params string[] options) =>
        Run(["check", .. input, "--matching", matching, .. options]);

    protected static void Holds(string text, params string[] parts) =>
        Assert.All(parts, part => Assert.True(text.Contains(part, StringComparison.Ordinal), $"'{part}' is not in:\n{text}"));
}
