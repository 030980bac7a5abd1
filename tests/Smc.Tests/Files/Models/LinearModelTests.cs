using System.Globalization;
using Smc.Tests.Support;

namespace Smc.Tests.Models;

public class LinearModelTests
{
    private static readonly string[] AwkwardNames =
    [
        "Ada Lovelace", "Ada_Lovelace", "ada_lovelace", "", " ", "Zoë", "Zoé", "李", "1e5", "End", "a,b", "a\nMinimize\n x",
        "\\ * $", "free", "_.5",
        new('x', 1000), new string('x', 999) + "y", new('\u0001', 100),
    ];

    private static readonly Instance<string, string> OnePair = Instance.FromPairs<string, string>([("Ada", "Xi Li", 2.5, 3)]);

    [Fact]
    public void The_lp_file_reads_like_the_paper() => Assert.Equal(
        """
        \ OPT-Stab, from "Stable Fractional Matchings", written by Smc.
        \ The objective is the welfare.
        \ The right agent Xi_Li is 'Xi Li'.
        Maximize
         welfare: u(Ada) + v(Xi_Li)
        Subject To
         left_utility(Ada): u(Ada) - 2.5 mu(Ada,Xi_Li) = 0
         right_utility(Xi_Li): v(Xi_Li) - 3 mu(Ada,Xi_Li) = 0
         left_capacity(Ada): mu(Ada,Xi_Li) <= 1
         right_capacity(Xi_Li): mu(Ada,Xi_Li) <= 1
         left_stable(Ada,Xi_Li): u(Ada) - 2.5 y(Ada,Xi_Li) >= 0
         right_stable(Ada,Xi_Li): v(Xi_Li) + 3 y(Ada,Xi_Li) >= 3
        Binaries
         y(Ada,Xi_Li)
        End

        """,
        OnePair.Models.OptStab.ToLp());

    [Fact]
    public void Variables_and_constraints_can_be_inspected()
    {
        LinearModel model = OnePair.Models.OptStabAt(0.5);
        ModelConstraint last = model.Constraints[^1];

        Assert.Equal("OPT-Stab: 4 variables, 6 constraints", model.ToString());
        Assert.Equal(new ModelVariable("u(Ada)", 1, double.PositiveInfinity, false), model.Variables[1]);
        Assert.Equal(new ModelVariable("y(Ada,Xi_Li)", 0, 1, true), model.Variables[3]);
        Assert.Equal(("right_stable(Ada,Xi_Li)", 1.5, double.PositiveInfinity), (last.Name, last.LowerBound, last.UpperBound));
        Assert.Equal([new ModelTerm(2, 1), new ModelTerm(3, 1.5)], last.Terms);
        Assert.Equal("right_threshold(Xi_Li)", OnePair.Models.OptThresh.Constraints[^1].Name);
    }

    [Fact]
    public void Bad_parameters_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => OnePair.Models.OptStabAt(1));
        Assert.Contains(
            "'Xi Li'",
            Assert.Throws<ArgumentException>(() => OnePair.Models.OptThreshAt(_ => 0, _ => -1)).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Files_are_the_same_in_any_culture()
    {
        string expected = OnePair.Models.OptStab.ToMps() + OnePair.Models.OptStab.ToLp();
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" } };
        string actual = OnePair.Models.OptStab.ToMps() + OnePair.Models.OptStab.ToLp();
        CultureInfo.CurrentCulture = before;

        Assert.Equal(expected, actual);
    }

    [Fact]
    public void Names_are_short_plain_and_unique()
    {
        LinearModel model = Awkward().Models.OptStab;
        string[] names =
            [.. model.Variables.Select(variable => variable.Name), .. model.Constraints.Select(constraint => constraint.Name)];

        Assert.Equal(names.Length, names.Distinct(StringComparer.OrdinalIgnoreCase).Count());
        Assert.All(names, name => Assert.Matches(@"^[a-z][A-Za-z0-9_.,()]{1,99}\z", name));
    }

    [OtherSolversFact]
    public void Other_solvers_read_awkward_names() =>
        OtherSolvers.AssertOptimum(Awkward().Models.OptStab, Awkward().Solve().Welfare);

    [OtherSolversFact]
    public void Other_solvers_reach_our_optimum()
    {
        for (int seed = 0; seed < 12; seed++)
        {
            Instance<int, int> instance = SmallMarket.Random(
                seed, 3, 6, seed % 2 == 0 ? SmallMarket.Skewed : SmallMarket.Thirds, seed % 3 == 0)
                .ToInstance();
            Rational epsilon = seed % 4 == 1 ? 0.05 : 0;
            Matching<int, int> best = instance.Solve(new() { Epsilon = epsilon }).Matching;

            OtherSolvers.AssertOptimum(
                epsilon.IsZero ? instance.Models.OptStab : instance.Models.OptStabAt(epsilon), best.Welfare);
            OtherSolvers.AssertOptimum(instance.Models.OptThresh, instance.Solve(new() { Method = Method.MaxWelfare }).Welfare);
            OtherSolvers.AssertOptimum(
                instance.Models.OptThreshAt(
                    left => best.LeftUtility(left) / Math.Max(1, instance.LeftCapacity(left)),
                    right => best.RightUtility(right) / Math.Max(1, instance.RightCapacity(right))),
                best.Welfare);
        }
    }

    [OtherSolversFact]
    public void Other_solvers_read_markets_without_pairs_or_agents()
    {
        OtherSolvers.AssertOptimum(Instance.FromMatrices(new int[2, 1], new int[1, 2]).Models.OptStab, 0);
        OtherSolvers.AssertOptimum(Instance.FromMatrices(new int[0, 0], new int[0, 0]).Models.OptStab, 0);
    }

    private static Instance<string, string> Awkward() => Instance.FromPairs(AwkwardNames.SelectMany((name, i) =>
        Enumerable.Range(0, 2)
            .Select(step => (name, AwkwardNames[(i + step) % AwkwardNames.Length], (Rational)(1 + (i % 3) + step),
                (Rational)(3 - step)))));
}
