using Smc.Tests.Ordinal;

namespace Smc.Tests.Paper;

public class NotionTests
{
    private static readonly Lazy<Verdicts[]> Strict = new(() => Judge(200, strict: true));
    private static readonly Lazy<Verdicts[]> Weak = new(() => Judge(400, strict: false));

    private static IEnumerable<Verdicts> All => Strict.Value.Concat(Weak.Value);

    [Fact]
    public void AppendixA_the_notions_agree_on_integral_matchings()
    {
        Assert.All(All.Where(item => item.Integral), item => Assert.Equal(new(true, item.Stable, item.Stable, item.Stable, item.Stable), item));
        Assert.Equal(2, All.Where(item => item.Integral).Distinct().Count());
    }

    [Fact]
    public void AppendixA_strong_stability_implies_ex_post_stability_but_not_the_reverse()
    {
        Assert.DoesNotContain(All, item => item is { Strong: true, ExPost: false });
        Assert.Contains(Strict.Value, item => item is { Strong: false, ExPost: true });
    }

    [Fact]
    public void AppendixA_ex_post_stability_implies_fractional_stability_and_the_reverse_needs_strict_preferences()
    {
        Assert.DoesNotContain(All, item => item is { ExPost: true, Fractional: false });
        Assert.DoesNotContain(Strict.Value, item => item is { ExPost: false, Fractional: true });
        Assert.Contains(Weak.Value, item => item is { ExPost: false, Fractional: true });
    }

    [Fact]
    public void AppendixA_strong_stability_implies_stability()
    {
        Assert.DoesNotContain(All, item => item is { Strong: true, Stable: false });
        Assert.Contains(All, item => item is { Strong: true, Integral: false });
    }

    [Fact]
    public void AppendixA_stability_does_not_imply_fractional_stability()
    {
        Matching<string, string> witness = Families.Example1().Witness;

        Assert.True(witness.IsStable());
        Assert.Equal(new("m1", "w3", 1, 0.5, 0), witness.CheckFractionalStability().Violation);
    }

    [Fact]
    public void Remark1_with_strict_preferences_a_mix_of_stable_matchings_can_be_unstable()
    {
        // The cyclic rankings of Appendix B, with the middle choice worth more than the average of the other two.
        Instance<string, string> cyclic = Families.Cyclic().Instance;
        Rational Concave(Rational value) => value.IsZero ? 1 : 3 + value;
        Matching<string, string> mix = Instance
            .FromFunctions(cyclic.Left, cyclic.Right, (m, w) => Concave(cyclic.LeftValuations[m, w]), (w, m) => Concave(cyclic.RightValuations[w, m]))
            .CreateMatching(cyclic.Assign(1, 2, 3).Pairs.Concat(cyclic.Assign(3, 1, 2).Pairs).Select(pair => (pair.Left, pair.Right, pair.Weight / 2)));

        Assert.True(mix.CheckExPostStability().Holds);
        Assert.False(mix.IsStable());
    }

    [Fact]
    public void Remark3_insisting_on_ex_post_stability_costs_welfare()
    {
        Instance<string, string> instance = Families.Example1().Instance;
        Matching<string, string> optimum = instance.Solve().Matching;

        Assert.Equal(7, BruteForce.IntegralMatchings(instance).Where(matching => matching.CheckExPostStability().Holds == true)
            .Max(matching => matching.Welfare));
        Assert.Equal((7.5, false), (optimum.Welfare, optimum.CheckExPostStability().Holds));
    }

    [Fact]
    public void AppendixB_a_mix_of_strongly_stable_matchings_can_be_stable_without_being_strongly_stable()
    {
        (Instance<string, string> instance, Matching<string, string> mix) = (Families.Cyclic().Instance, Families.Cyclic().Witness);

        Assert.All([instance.Assign(1, 2, 3), instance.Assign(3, 1, 2), instance.Assign(2, 3, 1)], matching =>
            Assert.True(matching.CheckStrongStability().Holds));
        Assert.Equal(new("m1", "w2", new(1, 3), new(1, 3), new(1, 3)), mix.CheckStrongStability().Violation);
        Assert.All(instance.Left.Select(mix.LeftUtility).Concat(instance.Right.Select(mix.RightUtility)), utility => Assert.Equal(1, utility));
        Assert.True(mix.IsStable());
    }

    private static Verdicts[] Judge(int count, bool strict) =>
        [.. OrdinalOracle.Samples(count, strict).Select(sample => sample.Matching).Select(matching => new Verdicts(
        matching.IsIntegral, matching.IsStable(), matching.CheckStrongStability().Holds,
            matching.CheckExPostStability().Holds, matching.CheckFractionalStability().Holds))];

    private sealed record Verdicts(bool Integral, bool Stable, bool? Strong, bool? ExPost, bool? Fractional);
}
