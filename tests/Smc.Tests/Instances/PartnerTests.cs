namespace Smc.Tests.Instances;

public class PartnerTests
{
    // Both sides have an agent called Ann, and one called Bo.
    private static readonly Instance<string, string> People =
        Instance.FromFunctions(["Ann", "Bo", "Cy"], ["Bo", "Ann", "Di"], (string _, string _) => 1, (_, _) => 1);

    [Fact]
    public void Partners_have_positive_weight_and_come_in_the_order_of_their_side()
    {
        Matching<string, string> matching =
            People.CreateMatching([("Bo", "Ann", 0.5), ("Ann", "Ann", 0.5), ("Ann", "Bo", 0.25), ("Cy", "Di", 0)]);

        Assert.Equal(["Bo", "Ann"], matching.PartnersOfLeft("Ann"));
        Assert.Equal(["Ann", "Bo"], matching.PartnersOfRight("Ann"));
        Assert.Equal(["Ann"], matching.PartnersOfLeft("Bo"));
        Assert.Empty(matching.PartnersOfLeft("Cy"));
        Assert.Empty(matching.PartnersOfRight("Di"));
    }

    [Fact]
    public void A_solution_gives_the_partners_of_its_matching()
    {
        Solution<string, string> solution = People.WithPinned(("Ann", "Di"), ("Cy", "Ann")).Solve(SolveOptions.WholePlacements);

        Assert.Equal(["Di"], solution.PartnersOfLeft("Ann"));
        Assert.Equal(["Cy"], solution.PartnersOfRight("Ann"));
    }

    [Fact]
    public void An_agent_of_the_other_side_is_refused()
    {
        Matching<string, string> matching = People.CreateMatching([]);

        Assert.Throws<ArgumentException>("left", () => matching.PartnersOfLeft("Di"));
        Assert.Throws<ArgumentException>("right", () => matching.PartnersOfRight("Cy"));
    }

    [Fact]
    public void Only_rankings_in_tiers_rule_unlisted_partners_out()
    {
        string[] students = ["Ann"];
        string[] projects = ["Maps"];
        string[] choices = [];

        Instance<string, string> plain = Instance.FromRankings(students, projects, _ => choices, _ => students);
        Instance<string, string> tiered = Instance.FromRankings(
            students,
            projects,
            _ => choices.Select(choice => new[] { choice }),
            _ => students.Select(student => new[] { student }));

        Assert.Equal(["Maps"], plain.Solve(SolveOptions.WholePlacements).PartnersOfLeft("Ann"));
        Assert.Empty(tiered.Solve(SolveOptions.WholePlacements).PartnersOfLeft("Ann"));
    }
}
