using System.Text.RegularExpressions;
using Smc.Tests.Running;
using Smc.Tests.Support;

namespace Smc.Tests.Oracle;

/// <summary>Every sentence and flag must be true at any gap, in the result and in each report of progress.</summary>
public class GuaranteeTests
{
    public static TheoryData<double> Gaps => [1e-6, 0.05, 0.3, 2];

    [Theory]
    [MemberData(nameof(Gaps))]
    public void Goals_and_minimums_claim_no_more_than_is_proven(double gap) => Assert.All(OracleAssert.Seeds(30), seed =>
    {
        Random random = new(seed);
        Allocation drawn = QuestionTests.Combination(seed, seed % 3 == 0 ? null : seed % 3, (SeatRule)(seed % 2));
        Allocation allocation = drawn with
        {
            Options = drawn.Options with { RelativeGap = gap },
            Minimums = [.. drawn.Agents.Select(agent => random.Next(drawn.SeatsOf(agent) + 1))],
        };

        AssertSentences(allocation, OracleAssert.Optimal(allocation));
    });

    [Theory]
    [MemberData(nameof(Gaps))]
    public void Every_method_keeps_its_promise(double gap) => Assert.All(OracleAssert.Seeds(16), seed =>
    {
        Allocation market = HostileMarkets.Of((Hostility)(seed % 8), seed, maxSize: 3);
        foreach (Method method in Enum.GetValues<Method>())
        {
            SolveOptions options = market.Options with { Method = method, RelativeGap = gap, MutualOnly = seed % 3 == 1 };
            Allocation allocation = method == Method.Binary
                ? new Allocation(SmallMarket.Random(seed, 2, 3, [0, 1]), options)
                : market with { Options = options };
            List<Solution> reports = [];

            allocation.ToInstance().Solve(options with { Progress = new Handler(reports.Add) });

            Assert.All(reports, report => AssertSentences(allocation, report));
        }
    });

    [Theory]
    [MemberData(nameof(Gaps))]
    public void HalfStable_reaches_the_best_stable_welfare_when_one_pair_dwarfs_the_rest(double gap)
    {
        // Gale-Shapley gets 7 from the paper's first example, and the best stable matching gets 15/2.
        Instance<string, string> instance = Instance.FromPairs<string, string>(
        [
            ("Ada", "Xi", 0, 3), ("Ada", "Yan", 1, 0), ("Ada", "Zoe", 2, 1), ("Ben", "Xi", 2, 0), ("Ben", "Yan", 1, 1),
            ("Ben", "Zoe", 0, 2), ("Cy", "Xi", 1, 1), ("Cy", "Yan", 0, 2), ("Cy", "Zoe", 3, 0), ("Di", "Wu", 1e8, 1e8),
        ]);
        SolveOptions options = new() { Method = Method.HalfStable, RelativeGap = gap };

        Assert.True(instance.Solve(options).Welfare >= 200_000_000 + new Rational(15, 2));
        Assert.Equal(SolveStatus.TimeLimit, instance.Solve(options with { TimeLimit = TimeSpan.Zero }).Status);
    }

    [ReferenceFact]
    public void HalfStable_keeps_its_promise_on_the_extreme_market()
    {
        Instance<string, string> instance = Instance.FromPairFile(ReferenceData.PathOf("extremes/half-stable.csv"));

        Assert.True(instance.Solve(new SolveOptions { Method = Method.HalfStable }).Welfare >= new Rational(40_000_027, 2));
    }

    [ReferenceFact]
    public void A_shortfall_within_the_gap_is_not_called_unavoidable()
    {
        Instance<string, string> instance = Instance.FromPairFile(
            ReferenceData.PathOf("extremes/unavoidable.csv"),
            new InputOptions { CapacityFile = ReferenceData.PathOf("extremes/unavoidable.seats.csv") });

        Assert.Equal(0, instance.Solve(SolveOptions.Rota(1)).Shortfall!.Value.Total);
        Shortfall rough = instance.Solve(SolveOptions.Rota(1) with { RelativeGap = 0.05 }).Shortfall!.Value;
        Assert.Equal(rough.Total.IsZero, rough.IsUnavoidable);
    }

    [Fact]
    public void With_groups_the_right_side_proposes_for_the_group_and_not_for_each_member()
    {
        // Lab and Shop share one seat. Lab has Ann if the left side proposes, and nobody if the right side does.
        Instance<string, string> instance = Instance
            .FromPairs<string, string>([("Ann", "Lab", 2, 1), ("Ann", "Yard", 1, 2), ("Bo", "Shop", 1, 2), ("Bo", "Yard", 2, 1)])
            .WithRightGroups(place => place == "Yard" ? "Vic" : "Uma", _ => 1);

        Solution<string, string> byLeft = instance.Solve(new SolveOptions { Method = Method.LeftProposing });
        Solution<string, string> byRight = instance.Solve(new SolveOptions { Method = Method.RightProposing });

        Assert.Equal((1, 0), (byLeft.Matching["Ann", "Lab"], byRight.Matching["Ann", "Lab"]));
        Assert.Contains("for every group once", byRight.Guarantee, StringComparison.Ordinal);
    }

    /// <summary>Reads a guarantee as a user would, and holds each claim about welfare to the oracle.</summary>
    private static void AssertSentences(Allocation allocation, Solution solution)
    {
        string text = solution.Guarantee;
        SolveOptions scope = allocation.Options with { MutualOnly = Says("Only pairs that both agents value") };
        Rational slack = Says("to within the gap") ? 1 + OracleAssert.Exactly(Math.Max(1e-9, scope.RelativeGap))
            : Says("but for rounding") ? 1 + new Rational(1, 1_000_000_000)
            : 1;

        Assert.Equal(allocation.Options.MutualOnly, scope.MutualOnly);
        Assert.False(Says("Time ran out"), text);
        Assert.True(!Says("optimal") || solution.Status == SolveStatus.Optimal, text);
        Assert.Equal(solution is { Status: SolveStatus.Optimal, Shortfall.IsUnavoidable: false }, Says("a smaller shortfall"));
        if (Says("at least the welfare of every stable"))
        {
            AssertReaches(scope with { Method = Method.Exact, Epsilon = 0 }, share: 1);
        }
        else if (Says("No matching has more welfare") || Says("stable or not, has more welfare"))
        {
            AssertReaches(scope with { Method = Method.MaxWelfare }, share: 1);
        }
        else if (Says("has more welfare"))
        {
            AssertReaches(scope, share: 1);
        }
        else if (Regex.Match(text, @"(at least|=) (\S+) of the maximum welfare") is { Success: true } match)
        {
            Rational number = Rational.Parse(match.Groups[2].Value);
            AssertReaches(scope with { Method = Method.MaxWelfare }, match.Groups[1].Value == "=" ? 1 / number : number);
        }
        else
        {
            // The flags answer for a claim about goals, and the tests of Gale-Shapley for a claim about proposers.
            Assert.Matches(@"is better for|may exist|the best such matching|^Stable and integral\.", text);
        }

        bool Says(string words) => text.Contains(words, StringComparison.Ordinal);

        void AssertReaches(SolveOptions rivals, Rational share)
        {
            Rational best = new ExactOracle(allocation with { Options = rivals }).Best([]);
            Assert.True(solution.Welfare * slack >= share * best, $"{solution.Welfare} against {best}: {text}");
        }
    }
}
