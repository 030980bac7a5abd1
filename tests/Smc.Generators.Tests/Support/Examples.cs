namespace Smc.Generators.Tests.Support;

/// <summary>The paper's Example 1, whose optimum is 15/2, in each form.</summary>
internal static class Examples
{
    public const string Optimum = "15/2";

    public const string Enums = """
        [Left] public enum Engineer { [Valuations(0, 1, 2)] Ada, [Valuations(2, 1, 0)] Ben,
            [Valuation(Mentor.Xi, 1), Valuation(Mentor.Zoe, 3)] Cy }
        [Right] public enum Mentor { [Valuations(3, 0, 1)] Xi, [Valuations(0, 1, 2)] Yan, [Valuations(1, 2, 0)] Zoe }
        """;

    public const string Objects = """
        private static readonly int[,] U = { { 0, 1, 2 }, { 2, 1, 0 }, { 1, 0, 3 } },
            V = { { 3, 0, 1 }, { 0, 1, 2 }, { 1, 2, 0 } };
        [Left] public static int[] Engineers => [0, 1, 2];
        [Right] public static long[] Mentors => [0, 1, 2];
        [LeftValuation] private static int Learns(int engineer, long mentor) => U[engineer, mentor];
        [RightValuation] private static int Teaches(long mentor, int engineer) => V[mentor, engineer];
        """;

    public const string PairList = """
        left,right,left_value,right_value
        Ada,Xi,0,3
        Ada,Yan,1,0
        Ada,Zoe,2,1
        Ben,Xi,2,0
        Ben,Yan,1,1
        Ben,Zoe,0,2
        Cy,Xi,1,1
        Cy,Yan,0,2
        Cy,Zoe,3,0
        """;

    public const string InCode = $"[SmcInstance] public static partial class Mentoring {{ {Enums} }}";

    public const string FromFile =
        """[SmcInstance(File = "pairs.smc.csv", Left = "Engineer", Right = "Mentor")] public static partial class Placement;""";

    public static UserProject FileProject(string pairs = PairList) =>
        new UserProject(FromFile).WithFile("/project/pairs.smc.csv", pairs);

    /// <summary>Builds without a warning, solves each instance, and checks that it is the example.</summary>
    public static async Task AssertSolvesAsync(UserProject project, params string[] instances) => Assert.Equal(
        instances.Select(_ => Optimum),
        await project.EvaluateAsync<string[]>(
            $"new[] {{ {string.Join(", ", instances.Select(instance => $"{instance}.Solve().Welfare.ToString()"))} }}"));
}
