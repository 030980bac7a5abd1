using Smc.Solving;
using Smc.Solving.Placements;
using Smc.Solving.Placements.Cutoffs;

namespace Smc.Tests.Placements;

/// <summary>The worked examples in the comments of the search for whole placements. All their data is invented.</summary>
public class WorkedExampleTests
{
    [Theory]
    [InlineData(0, 5)]
    [InlineData(1, 4)]
    public void The_example_of_preference_lists_has_the_stated_levels_and_cutoffs(int epsilonInTenths, int satisfiedWithoutAnn)
    {
        Example example = new(
            Instance.FromPairs<string, string>(
                    [("Ann", "H", 1, 10), ("Bob", "H", 1, 9), ("Cy", "H", 1, 9), ("Di", "H", 1, 5), ("Ed", "H", 1, 0)])
                .WithRightCapacities(_ => 2),
            epsilon: new Rational(epsilonInTenths, 10));
        PreferenceLists lists = example.Model.Lists;
        int hospital = example.Holder("H");
        ListEntry[] list = lists.Entries[lists.First[hospital]..lists.First[hospital + 1]];

        Assert.Equal([5, 4, 4, 2, 0], list.Select(entry => entry.Level));
        Assert.Equal([satisfiedWithoutAnn, 4, 4, 2, 0], list.Select(entry => entry.SatisfiedAt));
        Assert.Equal(4, lists.CutoffsOf([example.Pair("Bob", "H"), example.Pair("Cy", "H")])[hospital]);
        Assert.Equal(0, lists.CutoffsOf([example.Pair("Ann", "H")])[hospital]);
    }

    [Fact]
    public void The_example_of_propagation_matches_Bob_and_excludes_Di()
    {
        Example example = new(Instance.FromPairs<string, string>(
                [("Ann", "H", 1, 4), ("Bob", "H", 1, 3), ("Cy", "H", 1, 2), ("Di", "H", 1, 1), ("Ann", "K", 1, 1)])
            .WithRightCapacities(hospital => hospital == "H" ? 2 : 1));
        string[] residents = ["Ann", "Bob", "Cy", "Di"];

        Domain domain = new(example.Model, Deadline.None);

        Assert.Equal((2, 3), (domain.MinCutoff(example.Holder("H")), domain.MaxCutoff(example.Holder("H"))));
        Assert.Equal(
            [PairState.Free, PairState.Matched, PairState.Free, PairState.Excluded],
            residents.Select(resident => domain.StateOf(example.Pair(resident, "H"))));
    }

    [Fact]
    public void The_example_of_a_least_utility_excludes_the_pair_worth_3()
    {
        Instance<string, string> instance = Instance
            .FromPairs<string, string>([("Ann", "H", 1, 8), ("Bob", "H", 1, 5), ("Cy", "H", 1, 3)])
            .WithRightCapacities(_ => 2);
        Example example = new(instance);

        // Stability is left out, because it would exclude the pair by itself. The floor is 6 for each of the two seats.
        PreferenceLists lists = new(example.Question with { NeedsStability = false }, Deadline.None);
        Floor floor = new(Objective.Of(Goal.WorstRight, instance.Market), Least: 6, IsMaximum: false);
        Domain without = new(new PlacementModel(lists, Total.Welfare, []), Deadline.None);
        Domain with = new(new PlacementModel(lists, Total.Welfare, [floor]), Deadline.None);

        Assert.Empty(without.PairsThatAre(state => state == PairState.Excluded));
        Assert.Equal([example.Pair("Cy", "H")], with.PairsThatAre(state => state == PairState.Excluded));
    }

    [Theory]
    [InlineData("", 0, 0, "")]
    [InlineData("Y", 0, 1, "Y")]
    [InlineData("XZ", 1, 1, "X")]
    [InlineData("XYZ", 2, 1, "XY")]
    public void The_example_of_the_cutoff_flow_makes_the_stated_demands(string wanting, int cutoff, int forced, string held)
    {
        // The other four residents and the hospitals are indifferent, so each hospital may be full without Ann, or want her.
        string[] hospitals = ["X", "Y", "Z"];
        Example example = new(Instance.FromPairs(
                from resident in (string[])["Ann", "Bob", "Cy", "Di", "Ed"]
                from hospital in hospitals
                let value = resident == "Ann" ? 3 - Array.IndexOf(hospitals, hospital) : 1
                select (resident, hospital, (Rational)value, (Rational)1))
            .WithLeftCapacities(resident => resident == "Ann" ? 2 : 1)
            .WithRightCapacities(_ => 2));
        PlacementModel model = example.Model;
        CutoffFlow flow = new(model, new SearchSpace(model, new Domain(model, Deadline.None), [], Deadline.None), Deadline.None);
        int[] cutoffs = new int[model.Lists.Holders.Count];
        foreach (string hospital in hospitals.Where(name => !wanting.Contains(name, StringComparison.Ordinal)))
        {
            cutoffs[example.Holder(hospital)] = 5;
        }

        // Every pair makes a loss, so only a demand can make the flow match one.
        flow.Reset(cutoffs, (Array.ConvertAll(model.Weights, _ => -1.0), 0), penalty: 100);

        CutoffFlow.Demand demand = flow.DemandOn(example.Holder("Ann"));
        Assert.Equal((cutoff, forced), (demand.Cutoff, demand.ForcedCount));
        Assert.Equal(0, flow.Unmet.Count);
        Assert.All(held, hospital => Assert.Contains(example.Pair("Ann", $"{hospital}"), flow.Matched()));
    }

    /// <summary>A market as the search sees it, with its agents and pairs found by name.</summary>
    private sealed class Example
    {
        private readonly List<string> _lefts;
        private readonly List<string> _rights;

        public Example(Instance<string, string> instance, Rational epsilon = default)
        {
            _lefts = [.. instance.Left];
            _rights = [.. instance.Right];
            Question = new Question(instance.Market, epsilon, SeatRule.Worst, Periods: 1, Total.Welfare);
            Model = new PlacementModel(new PreferenceLists(Question, Deadline.None), Total.Welfare, []);
        }

        public Question Question { get; }

        public PlacementModel Model { get; }

        public int Holder(string name) =>
            _lefts.Contains(name) ? _lefts.IndexOf(name) : Question.Market.AgentOfRight(_rights.IndexOf(name));

        public int Pair(string left, string right) => Question.Market.Find(_lefts.IndexOf(left), _rights.IndexOf(right));
    }
}
