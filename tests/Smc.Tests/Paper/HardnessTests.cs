namespace Smc.Tests.Paper;

public class HardnessTests
{
    private static readonly bool[] AllTrue = [true, true, true];

    [Fact]
    public void The_unsatisfiable_formula_is_unsatisfiable() =>
        Assert.DoesNotContain(Formulas.Assignments(Formulas.Unsatisfiable), Formulas.Unsatisfiable.IsSatisfiedBy);

    // Every stable matching sets each variable (Claim 1) and so makes a clause false. That shuts the accumulator (Claim 4).
    [Theory]
    [InlineData(3)]
    [InlineData(1.75)]
    public void Lemma4_every_false_clause_of_an_unsatisfiable_formula_is_idle(double alpha)
    {
        Instance<string, string> instance = Families.SatReduction(Formulas.Unsatisfiable, k: 2, alpha).Instance;

        AssertFalseClausesAreIdle(new StableRegion(instance), copy: 0, bound: 0);
        Assert.True(ValueOutsideTheAccumulator(instance) <= (80 * alpha * 15) - 2);
    }

    [Theory]
    [InlineData("151/100")]
    [InlineData("8/5")]
    [InlineData("7/4")]
    [InlineData("199/100")]
    [InlineData("2")]
    [InlineData("10/3")]
    public void Lemma5_every_satisfying_assignment_gives_a_stable_matching_of_high_welfare(string value)
    {
        Rational alpha = Rational.Parse(value);
        for (int k = 2; k <= 6; k++)
        {
            Reduction reduction = Families.SatReduction(Formulas.Random(6, seed: k), k, alpha);
            Rational promised = (4 * (k - 1) * (alpha - 0.5)) + (alpha < 2 ? (2 * alpha * alpha) - (7 * alpha) + 7 : 1);

            Assert.True(reduction.Instance.ValuationClass.HasFlag(ValuationClass.Ternary));
            Assert.All(Witnesses(reduction), witness =>
            {
                Assert.True(witness.IsStable());
                Assert.Equal(
                    promised, witness.Pairs.Where(pair => !pair.Right.Contains('.', StringComparison.Ordinal)).Aggregate(Rational.Zero, (sum, pair) =>
                    sum + (pair.Weight * (reduction.Instance.LeftValuations[pair.Left,
                        pair.Right] + reduction.Instance.RightValuations[pair.Right, pair.Left]))));
            });
        }
    }

    [Fact]
    public void Theorem7_the_two_cases_differ_by_a_factor_of_alpha_less_a_half_less_delta()
    {
        (int alpha, Rational delta, int variables) = (3, 0.5, 3);
        int k = 1 + (int)(20 * alpha * variables * (alpha - 0.5 - delta) / delta).Floor();
        Matching<string, string> witness = Families.SatReduction(Formulas.Satisfiable, k, alpha).Witness(AllTrue);

        Assert.True(witness.IsStable());
        Assert.True(witness.Welfare >= (alpha - 0.5 - delta) * ((80 * alpha * variables) + (4 * (k - 1))));
    }

    [Fact]
    public void Lemma6_every_false_clause_of_the_second_copy_is_nearly_idle()
    {
        Instance<string, string> instance = Families.EpsilonSatReduction(Formulas.Unsatisfiable, 0.03, gamma: 1000).Instance;

        AssertFalseClausesAreIdle(new StableRegion(instance, 0.03), copy: 1, bound: 3 * ((1.94 * 1.94) + 1) * 0.03);
        Assert.True(ValueOutsideTheAccumulator(instance) <= (56 * 1.94 * 30) - 1.94);
    }

    [Theory]
    [InlineData(0.03)]
    [InlineData(0.001)]
    public void Lemma7_every_satisfying_assignment_gives_an_epsilon_stable_matching_worth_gamma(double epsilon) =>
        Assert.All(Witnesses(Families.EpsilonSatReduction(Formulas.Random(6, seed: 1), epsilon, gamma: 5000)), witness =>
        {
            Assert.True(witness.IsStable(epsilon));
            Assert.Equal((epsilon, 5000), (witness.LeastEpsilon(), witness.RightUtility("w1")));
        });

    [Fact]
    public void Theorem8_the_two_cases_differ_by_a_factor_of_one_over_epsilon_less_delta()
    {
        (Rational epsilon, Rational delta, int variables) = (0.02, 1, 6);
        Rational rest = 56 * 2 * (1 - epsilon) * variables;
        Rational gamma = rest * ((1 / epsilon) - delta) / (epsilon * delta);
        Matching<string, string> witness = Families.EpsilonSatReduction(Formulas.Satisfiable, epsilon, gamma).Witness(AllTrue);

        Assert.True(witness.IsStable(epsilon));
        Assert.True(witness.Welfare >= ((1 / epsilon) - delta) * (rest + (gamma * epsilon)));
    }

    private static Matching<string, string>[] Witnesses(Reduction reduction)
    {
        Matching<string, string>[] witnesses = [.. Formulas.Assignments(reduction.Formula)
            .Where(reduction.Formula.IsSatisfiedBy).Select(reduction.Witness)];
        Assert.NotEmpty(witnesses);
        return witnesses;
    }

    private static void AssertFalseClausesAreIdle(StableRegion region, int copy, double bound)
    {
        Formula formula = Formulas.Unsatisfiable;
        foreach ((int index, IReadOnlyList<int> literals) in formula.Clauses.Index())
        {
            StableRegion allFalse = region;
            foreach ((int literal, int i) in literals.SelectMany(literal => new[] { (literal, 1), (literal, 2) }))
            {
                string x = $"x{Math.Abs(literal) + (copy * formula.VariableCount)}.";
                allFalse = allFalse.AtLeast(1 - region.Epsilon.ToDouble(), literal > 0
                    ? [($"{x}m{i}", $"{x}w1"), ($"{x}m{i}", $"{x}w2"), ($"{x}m{i}", $"{x}f{i}")]
                    : [($"{x}m1", $"{x}w{i}"), ($"{x}m2", $"{x}w{i}"), ($"{x}e3", $"{x}w{i}")]);
            }

            string c = $"c{index + 1 + (copy * formula.Clauses.Count)}.";
            Assert.Equal(double.NegativeInfinity, allFalse.AtLeast(bound + 0.01, ($"{c}m", $"{c}w")).Most());
        }
    }

    private static double ValueOutsideTheAccumulator(Instance<string, string> instance) =>
        instance.Pairs.Where(pair => pair.Left.Contains('.', StringComparison.Ordinal)).Sum(pair => (pair.LeftValue + pair.RightValue).ToDouble());
}
