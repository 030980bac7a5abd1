using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Explanations;

public class TermExplanationTests
{
    private static readonly Instance<string, string> Hive =
        Pairs("Ana,Bees,5,9\nCy,Bees,5,4\nDi,Bees,5,1\nCy,Kites,4,5").WithRightCapacities(right => right == "Bees" ? 2 : 1);

    [Fact]
    public void A_pair_that_only_the_average_seat_holds_back_is_disclosed()
    {
        Solution<string, string> solution = Hive.Solve();
        PairExplanation why = solution.Explain("Cy", "Bees");
        Assert.Equal((false, true), (why.Blocks, why.BlocksByWorstSeat));
        Assert.EndsWith(
            "Bees holds someone whom it values below Cy, so they block by the worst seat, the only pair that does. "
            + "Seats = SeatRule.Worst rules that out.",
            why.Sentence,
            StringComparison.Ordinal);
        Assert.DoesNotContain(
            "average", Hive.Solve(new() { Seats = SeatRule.Worst }).Explain("Di", "Bees").Sentence, StringComparison.Ordinal);
    }

    [Fact]
    public void Pins_and_forbidden_pairs_are_given_as_the_reason()
    {
        Matching<string, string> matching =
            Hive.WithPinned(("Cy", "Kites")).WithForbidden(("Ana", "Bees")).CreateMatching([("Cy", "Kites", 1)]);
        Assert.Equal("Cy and Kites are pinned together, so neither can leave.", matching.Explain("Cy", "Kites").Sentence);
        Assert.EndsWith("but Cy is pinned elsewhere.", matching.Explain("Cy", "Bees").Sentence, StringComparison.Ordinal);
        PairExplanation forbidden = matching.Explain("Ana", "Bees");
        Assert.Equal(
            (PairStatus.Forbidden, true, true, false),
            (forbidden.Status, forbidden.Left.WouldGain, forbidden.Right.WouldGain, forbidden.Blocks));
    }

    [Fact]
    public void A_number_is_named_with_its_side() => Assert.Equal(
        "Student 1 and centre 8 block the matching: student 1 gets 0 and would get 2 with centre 8, "
        + "and centre 8 gets 0 and would get 3 with student 1.",
        Pairs("1,8,2,3").WithSideNames("student", "centre").CreateMatching([]).Explain("1", "8").Sentence);

    [Fact]
    public void Every_verdict_is_the_stability_checks_whatever_the_terms()
    {
        int[] side = [0, 1, 2, 3];
        (int Left, int Right)[] all = [.. side.SelectMany(left => side.Select(right => (left, right)))];
        HashSet<(PairStatus, bool, bool)> seen = [];
        for (int seed = 0; seed < 400; seed++)
        {
            Random random = new(seed);
            bool hasGroups = seed % 3 == 0;
            int[,,] values = new int[2, 4, 4];
            Array.ForEach(all, pair =>
                (values[0, pair.Left, pair.Right], values[1, pair.Left, pair.Right]) = (random.Next(4), random.Next(4)));
            random.Shuffle(all);
            Instance<int, int> instance = Instance.FromFunctions(side, side, (i, j) => values[0, i, j], (j, i) => values[1, i, j])
                .WithRightCapacities(right => right == all[0].Right ? 1 + random.Next(2) : random.Next(4))
                .WithLeftCapacities(_ => seed % 3 == 1 ? 1 + random.Next(2) : 1)
                .WithPinned(all.Take(seed % 2))
                .WithForbidden(all[1..3]);
            instance = hasGroups ? instance.WithRightGroups(right => $"{right % 2}", _ => 1 + random.Next(2)) : instance;
            Matching<int, int> matching = instance.CreateMatching(all.Where((_, index) => index < seed % 2 || random.Next(4) == 0)
                .DistinctBy(pair => hasGroups ? (pair.Left, 0) : pair)
                .Select((pair, index) =>
                    (pair.Left, pair.Right, hasGroups || index == 0 ? 1 : new Rational(1, 1 + random.Next(3)))));
            (Rational epsilon, SeatRule rule) = (new Rational(random.Next(2), 3), (SeatRule)random.Next(2));
            HashSet<(int, int)> blocking = [.. matching.BlockingPairs(epsilon, rule).Select(pair => (pair.Left, pair.Right))];
            HashSet<(int, int)> byWorst =
                [.. matching.BlockingPairs(epsilon, SeatRule.Worst).Select(pair => (pair.Left, pair.Right))];
            foreach ((int left, int right) in all)
            {
                PairExplanation why = matching.Explain(left, right, epsilon, rule);
                Assert.Equal(
                    (blocking.Contains((left, right)), byWorst.Contains((left, right))), (why.Blocks, why.BlocksByWorstSeat));
                Assert.Equal(why.Blocks, why.Sentence.Contains("block the matching", StringComparison.Ordinal));
                Assert.Equal(
                    why.BlocksByWorstSeat && !why.Blocks, why.Sentence.Contains("average seat only", StringComparison.Ordinal));
                seen.Add((why.Status, why.Blocks, why.BlocksByWorstSeat));
            }
        }

        Assert.Equal(5, seen.Count);
    }
}
