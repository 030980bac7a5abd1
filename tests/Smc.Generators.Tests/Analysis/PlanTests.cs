namespace Smc.Generators.Tests.Analysis;

/// <summary>The build's verdict on an <c>Assigned</c> plan for the paper's Example 1.</summary>
public sealed class PlanTests
{
    private const string Ada = "Assigned(R.Xi)";
    private const string Ben = "Assigned(R.Yan, \"1/2\"), Assigned(R.Zoe, 0.5)";
    private const string Cy = "Assigned(R.Yan, 0.5f), Assigned(R.Zoe, \"0.5\")";

    [Fact]
    public async Task A_stable_plan_builds_and_is_exposed_as_Assigned() => Assert.Equal(
        "True 1/2 15/2 True",
        await new UserProject(Plan(Ada, Ben, Cy)).EvaluateAsync<string>(
            "$\"{C.Assigned.IsStable()} {C.Assigned[C.L.Ben, "
                + "C.R.Zoe]} {C.Assigned.Welfare} {C.Assigned.Instance == C.Instance}\""));

    [Fact]
    public Task SMC102_names_the_blocking_pair_with_both_utilities() => Verify.DiagnosticsAsync(
        Plan("Assigned(R.Xi)", "{|SMC102:Assigned(R.Zoe)|}", "Assigned(R.Yan, 0.25)"),
        "'Ben' and 'Yan' block the plan: 'Ben' gets 0 but would get 1 from 'Yan', and 'Yan' gets 1/2 but would get 1 from 'Ben'");

    [Theory]
    [InlineData("Assigned(R.X, \"1/3\")")]
    [InlineData("{|SMC102:Assigned(R.X, \"333333333333333333/1000000000000000000\")|}")]
    public Task SMC102_is_decided_exactly(string assigned) => Verify.DiagnosticsAsync($$"""
        [SmcInstance]
        partial class C
        {
            [Left] enum L { [Valuations(3, 1), {{assigned}}] Ada, [Valuations(1, 0), Assigned(R.X, "2/3")] Ben }
            [Right] enum R { [Valuations(0, 0)] X, [Valuations(1, 0)] Y }
        }
        """);

    [Fact]
    public Task SMC102_stands_on_an_agent_whom_the_plan_leaves_out() => Verify.DiagnosticsAsync(
        """
        [SmcInstance]
        partial class C
        {
            [Left] enum L { [Valuations(1), Assigned(R.X)] Ada, [Valuations(1)] {|SMC102:Ben|} }
            [Right] enum R { [Valuations(3, 2), Capacity(2)] X }
        }
        """,
        "'X' gets 3/2 a seat but would get 2 from 'Ben'");

    [Fact]
    public Task SMC015_names_a_left_agent_with_too_much() => Verify.DiagnosticsAsync(
        Plan("Assigned(R.Yan, 0.5), {|SMC015:Assigned(R.Xi, \"2/3\")|}", Ben, "Assigned(R.Zoe, 0.5)"),
        "The weights of 'Ada' add up to 7/6, but its capacity is 1");

    [Fact]
    public Task SMC015_names_a_right_agent_with_too_much() =>
        Verify.DiagnosticsAsync(
            Plan(Ada, Ben, "{|SMC015:Assigned(R.Zoe, 0.500000000001)|}"),
            "The weights of 'Zoe' add up to 1000000000001/1000000000000");

    [Fact]
    public Task SMC015_allows_weights_that_fill_every_seat() => Verify.DiagnosticsAsync(Plan(Ada, Ben, Cy));

    [Fact]
    public Task SMC015_refuses_a_fraction_beside_groups() => Verify.DiagnosticsAsync(
        """
        [SmcInstance]
        partial class C
        {
            [Left] enum L { [Valuations(2, 1), {|SMC015:Assigned(R.X, "1/2")|}] Ada, [Valuations(1, 2), Assigned(R.Y)] Ben }
            [Right] enum R { [Valuations(1, 1)] X, [Valuations(1, 1), Group("Lee", 1)] Y }
        }
        """,
        "gives 'Ada' and 'X' a weight of 1/2, but groups are for whole placements");

    private static string Plan(string ada, string ben, string cy) => $$"""
        [SmcInstance]
        public partial class C
        {
            [Left] public enum L { [Valuations(0, 1, 2), {{ada}}] Ada, [Valuations(2, 1, 0), {{ben}}] Ben,
                [Valuations(1, 0, 3), {{cy}}] Cy }
            [Right] public enum R { [Valuations(3, 0, 1)] Xi, [Valuations(0, 1, 2)] Yan, [Valuations(1, 2, 0)] Zoe }
        }
        """;
}
