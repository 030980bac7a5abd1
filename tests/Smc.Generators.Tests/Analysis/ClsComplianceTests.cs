namespace Smc.Generators.Tests.Analysis;

/// <summary>Smc and the generated code can be used from a CLS-compliant assembly.</summary>
public sealed class ClsComplianceTests
{
    private const string Compliant = "[assembly: CLSCompliant(true)]";

    [Fact]
    public Task Every_form_builds_without_a_warning_and_Smc_may_appear_in_signatures() => Examples.AssertSolvesAsync(
        new UserProject(
            Compliant,
            Examples.InCode,
            Examples.FromFile,
            $"[SmcInstance] public static partial class Staffing {{ {Examples.Objects} }}",
            """
            [SmcInstance(RankValues = new object[] { 5, 2 })] public static partial class Ranked
            {
                [Left] public enum L { [Ranking(R.X, R.Y), Pinned(R.X)] A, [Ranking(R.Y), Forbidden(R.X)] B }
                [Right] public enum R { X, Y }
            }

            public interface IPlanner
            {
                Solution<string, string> Plan(Instance<string, string> instance, SolveOptions options, Rational epsilon);
            }
            """).WithFile("/pairs.smc.csv", Examples.PairList),
        "Mentoring",
        "Placement",
        "Staffing");

    [Fact]
    public async Task An_array_in_another_attribute_is_still_reported()
    {
        UserProject project = new(
            Compliant,
            "class ValuationsAttribute(params int[] v) : Attribute { public int[] V => v; } [Valuations(1)] public class C;");

        Assert.Equal(["CS3016"], (await project.BuildAsync()).Ids);
    }
}
