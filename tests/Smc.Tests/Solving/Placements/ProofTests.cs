using Smc.Core;
using Smc.Solving;
using Smc.Solving.Placements;
using Smc.Solving.Placements.Bounds;
using Smc.Solving.Placements.Cutoffs;
using Smc.Solving.Placements.Strict;

namespace Smc.Tests.Placements;

/// <summary>
/// Each step of a proof on its own. In a complete solve of a tiny market the heuristics find the optimum at once, which would
/// hide a bound that is too low.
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
        PreferenceLists lists = question.Model.Lists;
        Domain domain = new(question.Model, Deadline.None);
        Random random = new(seed);
        Assert.False(domain.IsEmpty);
        foreach ((int[] pairs, _) in question.Answers.Take(20))
        {
            int[] cutoffs = lists.CutoffsOf(pairs);
            foreach (ListEntry entry in lists.Entries.Length == 0 ? [] : random.GetItems(lists.Entries, 8))
            {
                Decision decision = entry.Level > 0 && random.Next(2) == 0
                    ? Decision.OfCutoff(entry.Holder, entry.Level, cutoffs[entry.Holder] >= entry.Level)
                    : Decision.OfPair(entry.Pair, pairs.Contains(entry.Pair));
                Assert.True(decision.Apply(domain) && question.IsIn(domain, pairs));
            }

            domain.Undo(0);
        }
    });

    [Theory]
    [MemberData(nameof(Seatings))]
    public void Requiring_a_least_utility_above_a_value_keeps_every_better_answer(Seating seating) =>
        Assert.All(Enumerable.Range(0, 45), seed =>
    {
        TinyQuestion question = TinyQuestion.Random(seed, seating).WithMaxMinObjective(seed);
        Domain domain = new(question.Model, Deadline.None);
        foreach ((int[] pairs, Rational value) in question.Answers.OrderBy(answer => answer.Value))
        {
            domain.RequireValueAbove(question.Model, Math.BitDecrement(Outward.Above(value)));
            Assert.True(domain.Propagate() && question.IsIn(domain, pairs));
        }
    });

    [Theory]
    [MemberData(nameof(Seatings))]
    public void Any_multipliers_bound_every_answer_and_rule_out_only_poor_ones(Seating seating) =>
        Assert.All(Enumerable.Range(0, 135), seed =>
    {
        TinyQuestion question = TinyQuestion.Random(seed, seating);
        question = seed < 90 ? question : question.WithMaxMinObjective(seed);
        Domain domain = new(question.Model, Deadline.None);
        Random random = new(seed);
        SubproblemSolver solver = new(mostCopies: 30);
        Relaxation relaxation = new(question.Model, domain, [.. Enumerable.Range(0, question.Model.Weights.Length)]);
        Descent descent = new(relaxation, FlowPrices.Of(relaxation, domain, Deadline.None).Multipliers, stepSize: 1, solver);
        for (int epoch = 0; epoch < 12; epoch++)
        {
            Assert.Equal(10, descent.RunEpoch(10).Count());
            descent.ConcludeEpoch();
            double noise = random.GetItems([0, 0, 0, 1e-9, 1, 1e20], 1)[0];
            Multipliers multipliers = new(Shaken(descent.Best.Shifts), Shaken(descent.Best.Rewards), Shaken(descent.Best.Prices));
            Certificate certificate = new(relaxation, multipliers, solver);
            double objectiveCutoff = question.Answers[random.Next(question.Answers.Length)].Value.ToDouble();

            double lost = certificate.FixByReducedCost(domain, objectiveCutoff);
            bool holds = domain.Propagate();

            Assert.True(lost <= objectiveCutoff);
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
    public void The_tree_reaches_every_answer_that_is_above_the_objective_cutoff(Seating seating) =>
        Assert.All(Enumerable.Range(0, 72), seed =>
    {
        TinyQuestion question = TinyQuestion.Random(seed, seating);
        question = seed < 45 ? question : question.WithMaxMinObjective(seed);
        (int[] Pairs, Rational Value)[] answers = [.. question.Answers.OrderByDescending(answer => answer.Value)];
        Listener shared = new(Outward.Below(answers[Math.Min(3, answers.Length - 1)].Value) - (seed % 2 * 0.5));
        Domain domain = new(question.Model, Deadline.None);
        WorkerIncumbent incumbent = new(shared, question.Model);
        SearchSpace space = new(question.Model, domain, [], Deadline.None);
        BranchAndBoundWorker worker = new(question.Model, domain, space, incumbent, question.Problem);

        while (!worker.IsFinished)
        {
            worker.Advance(work: 20_000, question.Problem.Counters);
            Assert.All(answers, answer => Assert.True(Outward.Above(answer.Value) <= worker.Bound || WasOffered(answer.Pairs)));
        }

        Assert.True(worker.Bound <= shared.Best.ObjectiveCutoff);

        bool WasOffered(int[] pairs) =>
            shared.Offers.Exists(offer => question.Model.Lists.PairsOf(offer).SequenceEqual(pairs));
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
            PlacementModel model = question.Model;
            Random random = new(seed);
            SearchSpace space = new(model, new Domain(model, Deadline.None), [], Deadline.None);
            CutoffFlow repaired = new(model, space, Deadline.None);
            CutoffFlow fresh = new(model, space, Deadline.None);
            int[] holders = [.. Enumerable.Range(0, model.Lists.Holders.Count)];
            repaired.Reset(new int[holders.Length], model.PricedObjective([]), penalty: 20);
            foreach (int holder in random.GetItems(holders, 25))
            {
                double leastScore = repaired.Score - random.Next(30) - 0.123;
                int[] cutoffs = Array.ConvertAll(holders, own => repaired.DemandOn(own).ChosenCutoff);
                cutoffs[holder] = random.GetItems(space.Cutoffs[holder], 1)[0];
                repaired.Choose(holder, cutoffs[holder]);
                fresh.Reset(cutoffs, model.PricedObjective([]), penalty: 20);

                bool isKept = repaired.TryCommit(leastScore);

                Assert.Equal(fresh.Score >= leastScore, isKept);
                Assert.True(!isKept || Math.Abs(fresh.Score - repaired.Score) < 1e-9);
                bool isStable = question.Answers.Any(answer => answer.Pairs.SequenceEqual(repaired.Matched()));
                Assert.True(isStable || repaired.Unmet.Count > 0);
                stableCount += repaired.Unmet.Count == 0 ? 1 : 0;
            }
        });
        Assert.True(stableCount > 300);
    }

    [Theory]
    [MemberData(nameof(Seatings))]
    public void A_search_on_a_max_min_model_proves_the_best_least_utility(Seating seating) =>
        Assert.All(Enumerable.Range(0, 45), seed =>
    {
        TinyQuestion question = TinyQuestion.Random(seed, seating).WithMaxMinObjective(seed);
        Problem problem = question.Problem;
        Rational best = question.Answers.Max(answer => answer.Value);
        Weights worst = Weights.OfPairs(problem.Market, question.Answers.MinBy(answer => answer.Value).Pairs);
        Incumbent incumbent = new(problem, new StabilityCheck(problem.Market, worst), bound: (2 * best) + 1);
        QuestionIncumbent shared = new(problem, incumbent, takesBounds: true);
        using LinearGoalSearch search = new(question.Model, shared, problem);

        while (search.Advance())
        {
            Assert.True(incumbent.Current.Bound >= best);
        }

        Assert.True(incumbent.IsProven && incumbent.Current.Bound >= best);
    });

    [Fact]
    public void Annealing_on_ties_offers_only_stable_matchings_and_improves_on_its_start()
    {
        int improvedCount = 0;
        Assert.All(Enumerable.Range(0, 90), seed =>
        {
            TinyQuestion question = TinyQuestion.Random(seed, Seating.Nobody, hasFloor: false);
            PlacementModel model = question.Model;
            int[] possible = new Domain(model, Deadline.None).PairsThatAre(state => state != PairState.Excluded);
            Listener shared = new(objectiveCutoff: 0, value: -1);
            TieSearch search = new(model, possible, leftProposes: seed % 2 == 0, Deadline.None);

            search.Publish(new WorkerIncumbent(shared, model));
            foreach (Pause _ in search.Anneal(work: 5_000))
            {
                search.Publish(new WorkerIncumbent(shared, model));
            }

            Assert.All(shared.Offers, offer =>
                Assert.Contains(question.Answers, answer => answer.Pairs.SequenceEqual(model.Lists.PairsOf(offer))));
            improvedCount += shared.Offers.Count > 1 ? 1 : 0;
        });
        Assert.True(improvedCount >= 10);
    }

    /// <summary>
    /// An incumbent that never improves. By default its value is so high that only the tree's leaves are offered.
    /// </summary>
    private sealed class Listener(double objectiveCutoff, double value = double.PositiveInfinity) : ISharedIncumbent
    {
        public List<Weights> Offers { get; } = [];

        public BestKnown Best { get; } = new(value, objectiveCutoff, new Weights([]));

        public BestKnown Offer(Weights placement, long turn)
        {
            Offers.Add(placement);
            return BestKnown.None;
        }

        public void Tighten(double bound) => throw new InvalidOperationException("A worker leaves its bound to the search.");
    }
}
