using Smc.Core;
using Smc.Solving;
using Smc.Solving.Placements;
using Smc.Solving.Placements.Bounds;
using Smc.Solving.Placements.Cutoffs;

namespace Smc.Tests.Placements;

/// <summary>
/// Each step of a proof on its own. In a whole solve of a tiny market the heuristics find the optimum at once, which would hide
/// a bound that is too low.
/// </summary>
public class ProofTests
{
    public static TheoryData<Seating> Seatings => [.. Enum.GetValues<Seating>()];

    [Theory]
    [MemberData(nameof(Seatings))]
    public void Propagation_keeps_every_answer_that_agrees_with_the_decisions(Seating seating) =>
        Assert.All(Enumerable.Range(0, 90), seed =>
    {
        TinyQuestion question = TinyQuestion.Random(seed, seating);
        (Ladders ladders, Domain domain, Random random) =
            (question.Target.Ladders, new(question.Target, Deadline.None), new(seed));
        Assert.False(domain.IsEmpty);
        foreach ((int[] pairs, _) in question.Answers.Take(20))
        {
            int[] cutoffs = ladders.CutoffsOf(pairs);
            foreach (Rung rung in ladders.Rungs.Length == 0 ? [] : random.GetItems(ladders.Rungs, 8))
            {
                Decision decision = rung.Level > 0 && random.Next(2) == 0
                    ? Decision.OfCutoff(rung.Holder, rung.Level, cutoffs[rung.Holder] >= rung.Level)
                    : Decision.OfPair(rung.Pair, pairs.Contains(rung.Pair));
                Assert.True(decision.Apply(domain) && question.IsIn(domain, pairs));
            }

            domain.Undo(0);
        }
    });

    [Theory]
    [MemberData(nameof(Seatings))]
    public void Any_multipliers_bound_every_answer_and_rule_out_only_poor_ones(Seating seating) =>
        Assert.All(Enumerable.Range(0, 90), seed =>
    {
        TinyQuestion question = TinyQuestion.Random(seed, seating);
        (Domain domain, Random random, SeatChoice choice) = (new(question.Target, Deadline.None), new(seed), new(30));
        Subproblem subproblem = new(question.Target, domain, [.. Enumerable.Range(0, question.Target.Weights.Length)]);
        Descent descent = new(subproblem, FlowPrices.Of(subproblem, domain, Deadline.None).Point, stepSize: 1, choice);
        for (int epoch = 0; epoch < 12; epoch++)
        {
            Assert.Equal(10, descent.Run(10).Count());
            descent.Conclude();
            double noise = random.GetItems([0, 0, 0, 1e-9, 1, 1e20], 1)[0];
            Multipliers point = new(Shaken(descent.Best.Shifts), Shaken(descent.Best.Rewards), Shaken(descent.Best.Prices));
            Certificate certificate = new(subproblem, point, choice);
            double enough = question.Answers[random.Next(question.Answers.Length)].Value.ToDouble();

            double lost = certificate.Narrow(domain, enough);
            bool holds = domain.Propagate();

            Assert.True(lost <= enough);
            Assert.All(question.Answers, answer =>
            {
                Assert.True(Outward.Above(answer.Value) <= certificate.Bound);
                Assert.True((holds && question.IsIn(domain, answer.Pairs)) || Outward.Above(answer.Value) <= lost);
            });
            domain.Undo(0);

            double[] Shaken(double[] numbers) =>
                Array.ConvertAll(numbers, number => number + (noise * (random.NextDouble() - 0.5)));
        }
    });

    [Theory]
    [MemberData(nameof(Seatings))]
    public void The_tree_reaches_every_answer_that_is_better_than_enough(Seating seating) =>
        Assert.All(Enumerable.Range(0, 45), seed =>
    {
        TinyQuestion question = TinyQuestion.Random(seed, seating);
        (int[] Pairs, Rational Value)[] answers = [.. question.Answers.OrderByDescending(answer => answer.Value)];
        Listener referee = new(Outward.Below(answers[Math.Min(3, answers.Length - 1)].Value) - (seed % 2 * 0.5));
        Domain domain = new(question.Target, Deadline.None);
        Scorecard card = new(referee, question.Target);
        ProvingLane lane = new(question.Target, domain, new Choices(question.Target, domain, []), card, question.Problem);

        while (!lane.IsFinished)
        {
            lane.Advance(work: 20_000, question.Problem.Counters);
            Assert.All(answers, answer => Assert.True(Outward.Above(answer.Value) <= lane.Bound || WasOffered(answer.Pairs)));
        }

        Assert.True(lane.Bound <= referee.Standard.Enough);

        bool WasOffered(int[] pairs) =>
            referee.Offers.Exists(offer => question.Target.Ladders.PairsOf(offer).SequenceEqual(pairs));
    });

    [Theory]
    [MemberData(nameof(Seatings))]
    public void A_repaired_flow_scores_as_a_new_one_and_is_stable_when_it_meets_its_demands(Seating seating)
    {
        int stableCount = 0;
        Assert.All(Enumerable.Range(0, 30), seed =>
        {
            // The first five palettes have no valuations that floating point would confuse.
            TinyQuestion question =
                TinyQuestion.Random((seed * TinyMarket.Palettes.Length) + (seed % 5), seating, hasFloor: false);
            (Target target, Random random) = (question.Target, new(seed));
            Choices choices = new(target, new Domain(target, Deadline.None), []);
            (CutoffFlow repaired, CutoffFlow fresh) = (new(target, choices, Deadline.None), new(target, choices, Deadline.None));
            int[] holders = [.. Enumerable.Range(0, target.Ladders.Holders.Count)];
            repaired.Reset(new int[holders.Length], target.Blend([]), penalty: 20);
            foreach (int holder in random.GetItems(holders, 25))
            {
                double floor = repaired.Score - random.Next(30) - 0.123;
                int[] cutoffs = Array.ConvertAll(holders, repaired.ChosenFor);
                repaired.Choose(holder, cutoffs[holder] = random.GetItems(choices.Cutoffs[holder], 1)[0]);
                fresh.Reset(cutoffs, target.Blend([]), penalty: 20);

                bool isKept = repaired.Settle(floor);

                Assert.Equal(fresh.Score >= floor, isKept);
                Assert.True(!isKept || Math.Abs(fresh.Score - repaired.Score) < 1e-9);
                bool isStable = question.Answers.Any(answer => answer.Pairs.SequenceEqual(repaired.Matched()));
                Assert.True(isStable || repaired.Unmet.Count > 0);
                stableCount += repaired.Unmet.Count == 0 ? 1 : 0;
            }
        });
        Assert.True(stableCount > 300);
    }

    /// <summary>A referee whose standard never rises, and is so high in value that only the tree's leaves are offered.</summary>
    private sealed class Listener(double enough) : IReferee
    {
        public List<Weights> Offers { get; } = [];

        public Standard Standard { get; } = new(double.PositiveInfinity, enough, new Weights([]));

        public Standard Offer(Weights placement, long turn)
        {
            Offers.Add(placement);
            return Standard.None;
        }

        public void Tighten(double bound) => throw new InvalidOperationException("A lane leaves its bound to the search.");
    }
}
