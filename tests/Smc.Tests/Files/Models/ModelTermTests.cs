namespace Smc.Tests.Models;

/// <summary>The exported programs honour or refuse each term.</summary>
public class ModelTermTests
{
    private static readonly Instance<int, int> Dense =
        Instance.FromMatrices(new[,] { { 1, 2 }, { 2, 1 } }, new[,] { { 1, 2 }, { 2, 1 } });

    [OtherSolversFact]
    public void Other_solvers_reach_the_optimum_with_pinned_and_forbidden_pairs()
    {
        for (int seed = 0; seed < 4; seed++)
        {
            Random random = new(seed);
            Instance<int, int> instance = Instance
                .FromFunctions(Enumerable.Range(0, 5), Enumerable.Range(0, 3), (_, _) => random.Next(8), (_, _) => random.Next(8))
                .WithRightCapacities(right => 1 + (right % 2))
                .WithPinned((seed, 1), (4, 2))
                .WithForbidden(((seed + 1) % 4, 0));

            OtherSolvers.AssertOptimum(instance.Models.OptStab, instance.Solve().Welfare);
            OtherSolvers.AssertOptimum(instance.Models.OptStabAt(0.25), instance.Solve(new() { Epsilon = 0.25 }).Welfare);
            OtherSolvers.AssertOptimum(instance.Models.OptThresh, instance.Solve(new() { Method = Method.MaxWelfare }).Welfare);
        }
    }

    [Fact]
    public void A_pin_is_a_weight_held_at_1_and_a_threshold_counts_the_open_seats()
    {
        Instance<int, int> instance = Dense.WithRightCapacities(_ => 3).WithPinned((0, 1)).WithForbidden((1, 0));

        string text = instance.Models.OptThreshAt(_ => 0, _ => 5).ToLp();

        Assert.Contains("+ 4 mu(0,1)\n", text, StringComparison.Ordinal);
        Assert.Contains("pinned(0,1): mu(0,1) = 1\n", text, StringComparison.Ordinal);
        Assert.Contains("right_threshold(1): v(1) >= 10\n", text, StringComparison.Ordinal);
        Assert.DoesNotContain("mu(1,0)", text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("minimums")]
    [InlineData("groups")]
    [InlineData("seats on both sides")]
    public void A_term_that_the_programs_cannot_state_is_refused(string term)
    {
        InstanceModels<int, int> models = (term switch
        {
            "minimums" => Dense.WithRightMinimums(_ => 1),
            "groups" => Dense.WithRightGroups(_ => "all", _ => 1),
            _ => Dense.WithLeftCapacities(_ => 2).WithRightCapacities(_ => 2),
        }).Models;
        Func<LinearModel>[] members =
            [() => models.OptStab, () => models.OptThresh, () => models.OptStabAt(0.5), () => models.OptThreshAt(_ => 0, _ => 0)];

        Assert.All(
            members,
            member => Assert.Contains(term, Assert.Throws<NotSupportedException>(member).Message, StringComparison.Ordinal));
    }
}
