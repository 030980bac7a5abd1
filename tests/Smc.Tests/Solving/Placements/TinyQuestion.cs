using Smc.Core;
using Smc.Solving;
using Smc.Solving.Backend;
using Smc.Solving.Placements;

namespace Smc.Tests.Placements;

/// <summary>
/// A random question about a <see cref="TinyMarket"/> as the search sees it, with all of its answers by brute force.
/// </summary>
internal sealed record TinyQuestion(Problem Problem, PlacementModel Model, (int[] Pairs, Rational Value)[] Answers)
{
    public static TinyQuestion Random(int seed, Seating seating, bool hasFloor = true)
    {
        Random random = new(seed);
        TinyMarket tiny = TinyMarket.Random(seed, seating, hasMinimums: true);
        Market market = tiny.ToInstance().Market.Usable(mutualOnly: false);
        Rational epsilon = TinyMarket.Epsilons[random.Next(TinyMarket.Epsilons.Length)];
        List<(int Left, int Right)[]> stable = tiny.Placements().FindAll(pairs => tiny.IsStable(pairs, epsilon));

        // No goal stands for the minimums.
        Goal? goal = random.GetItems<Goal?>([Goal.Welfare, Goal.Welfare, Goal.Placed, Goal.LeftWelfare, null], 1)[0];
        Goal? earlier = random.GetItems<Goal?>([Goal.Placed, Goal.RightWelfare, Goal.WorstLeft, Goal.WorstRight, null], 1)[0];
        Rational least = hasFloor && random.Next(2) == 0 ? ValueOf(earlier, stable[random.Next(stable.Count)]) : 0;
        Question question = new(market, epsilon, SeatRule.Worst, 1, ObjectiveOf(goal))
        {
            Floors = hasFloor ? [new Floor(ObjectiveOf(earlier), least, IsMaximum: false)] : [],
        };
        return new TinyQuestion(
            new Problem(question, 0, 1, OrToolsBackend.Instance, Deadline.None, new Counters()),
            new PlacementModel(new PreferenceLists(question, Deadline.None), question.Objective, question.Floors),
            [.. stable.Where(pairs => ValueOf(earlier, pairs) >= least)
                .Select(pairs => (Array.ConvertAll(pairs, pair => market.Find(pair.Left, pair.Right)), ValueOf(goal, pairs)))]);

        Objective ObjectiveOf(Goal? which) =>
            which is { } known ? Objective.Of(known, tiny.ToInstance().Market) : new MinimumsMet();

        Rational ValueOf(Goal? which, (int, int)[] pairs) =>
            which is { } known ? tiny.ValueOf(known, pairs) : tiny.Shortfall([]) - tiny.Shortfall(pairs);
    }

    /// <summary>
    /// The same question with the least utility of one side as its objective. Some agents also have a pinned seat.
    /// </summary>
    public TinyQuestion WithMaxMinObjective(int seed)
    {
        Random random = new(seed);
        Market market = Problem.Market;
        Rational[] palette = TinyMarket.Palettes[seed % TinyMarket.Palettes.Length];
        Member[] members = [.. LeastUtility.Of(market, random.Next(2) == 0 ? MarketSide.Left : MarketSide.Right).Members
            .Select(member => random.Next(3) > 0
                ? member
                : member with { Seats = member.Seats + 1, Pinned = palette[random.Next(palette.Length)] })];
        Question question = Problem.Question with { Objective = new LeastUtility(members) };
        return new TinyQuestion(
            new Problem(question, 0, 1, OrToolsBackend.Instance, Deadline.None, new Counters()),
            new PlacementModel(Model.Lists, question.Objective, question.Floors),
            [.. Answers.Select(answer => (answer.Pairs, ValueOf(answer.Pairs)))]);

        Rational ValueOf(int[] pairs) => question.Objective.ValueOf(new StabilityCheck(market, Weights.OfPairs(market, pairs)));
    }

    public bool IsIn(Domain domain, int[] pairs) =>
        Model.Lists.CutoffsOf(pairs).Index()
            .All(own => own.Item >= domain.MinCutoff(own.Index) && own.Item <= domain.MaxCutoff(own.Index))
        && pairs.All(pair => domain.StateOf(pair) != PairState.Excluded)
        && domain.PairsThatAre(state => state == PairState.Matched).All(pairs.Contains);
}
