namespace Smc.Package.Tests.Support;

/// <summary>A small instance in each form.</summary>
internal static class Declarations
{
    /// <summary>
    /// The paper's Example 1, whose optimum is 15/2. It is not integral, so solving it needs the native library.
    /// </summary>
    public const string InCode = """
        /// <summary>The paper's Example 1.</summary>
        [SmcInstance]
        public static partial class Mentoring
        {
        #pragma warning disable CS1591
            [Left] public enum Engineer { [Valuations(0, 1, 2)] Ada, [Valuations(2, 1, 0)] Ben, [Valuations(1, 0, 3)] Cy }
            [Right] public enum Mentor { [Valuations(3, 0, 1)] Xi, [Valuations(0, 1, 2)] Yan, [Valuations(1, 2, 0)] Zoe }
        #pragma warning restore CS1591
        }

        """;

    public const string FromFile = """
        /// <summary>Interns and teams.</summary>
        [SmcInstance(File = "interns.smc.csv", Left = "Intern", Right = "Team")]
        public static partial class Placement;

        """;

    /// <summary>Its optimum is 9.</summary>
    public const string Interns = "intern,team,intern's score,team's score\nAnn Lee,Search,4,5\nBo,Search,1,1\n";

    /// <summary>Rows to follow <see cref="Interns"/> that leave its optimum alone, and make it long enough to be packed.</summary>
    public static readonly string MoreInterns =
        string.Concat(Enumerable.Range(0, 600).Select(intern => $"Intern {intern},Search,1,1\n"));

    /// <summary>Its optimum is 11/2.</summary>
    public const string AtRunTime = """
        [SmcInstance]
        internal sealed partial class Staffing
        {
            [Left] public string[] People { get; } = ["Ann", "Bo"];
            [Right] public int[] Teams { get; } = [1];
            [LeftValuation] private static double Interest(string person, int team) => 0.25;
            [RightValuation] private static int Fit(int team, string person) => person.Length;
            [Capacity] private static int Seats(int team) => 2;
        }

        """;
}
