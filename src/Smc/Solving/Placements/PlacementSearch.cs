using Smc.Core;
using Smc.Solving.Polynomial;

namespace Smc.Solving.Placements;

/// <summary>
/// The search for the best whole placement: a matching in which every weight is 0 or 1, and which is stable when each agent
/// compares a newcomer with its worst seat. This is the hospitals/residents problem with ties and weights, extended to seats on
/// both sides, groups, minimums and ε.
/// </summary>
/// <remarks>
/// The problem is NP-hard (Manlove, Irving, Iwama, Miyazaki and Morita, "Hard Variants of Stable Marriage", 2002), so the search
/// improves an incumbent and a bound for as long as it is allowed to. It needs no back end. This class chooses the search that
/// suits the objective, and ends it when it has stalled with no proof to wait for. docs/internals/placements.md gives an
/// overview, and <see cref="PreferenceLists"/> defines the words that this folder uses.
/// </remarks>
internal sealed class PlacementSearch : ISearch
{
    // A search has stalled once its work exceeds twice the work at its last improvement, plus this patience.
    private const long PatiencePerPair = 5_000;
    private const long MostPatience = 500_000_000;

    // With this many pairs for each agent, solving the assignment problem takes far less time than sorting the pairs does.
    private const int DensePairsPerAgent = 64;

    // In a market with no more pairs than the first of these, bisection gets this much work before a max-min model is searched.
    private const int MostPairsToBisectFirst = 1_000;
    private const long MostBisectionWork = 50_000_000;

    private readonly Problem _problem;
    private readonly Incumbent _incumbent;
    private readonly bool _proves;
    private IMeteredSearch? _search;
    private long _workAtImprovement;

    private PlacementSearch(Problem problem, Incumbent incumbent, bool proves)
    {
        _problem = problem;
        _incumbent = incumbent;
        _proves = proves;
    }

    /// <summary>Searches to a proof. The question must admit only whole placements, or have one among its best answers.</summary>
    public static ISearch Start(Problem problem, Incumbent incumbent) => new PlacementSearch(problem, incumbent, proves: true);

    /// <summary>
    /// Offers whole placements that are stable by the worst seat, which answer a question whatever its periods and seat rule.
    /// It gives no bound, and ends once it has stalled or no whole placement can be better.
    /// </summary>
    public static ISearch Improve(Problem problem, Incumbent incumbent) => new PlacementSearch(problem, incumbent, proves: false);

    public bool Advance()
    {
        if (_search is null && TrySolveByAssignment())
        {
            return false;
        }

        _search ??= CreateSearch();
        Rational before = _incumbent.Current.Value;
        bool goesOn = _search.Advance();
        if (_incumbent.Current.Value > before)
        {
            _workAtImprovement = _search.Work;
        }

        long patience = Math.Min(PatiencePerPair * _problem.Market.PairCount, MostPatience);
        bool hasStalled = _search.Work > (2 * _workAtImprovement) + patience;
        bool awaitsProof = _proves && _search.CanProve;
        return goesOn && (!hasStalled || awaitsProof);
    }

    public void Dispose() => _search?.Dispose();

    /// <summary>
    /// In a dense market, offers the matching with the most welfare regardless of stability, which gives a quick first bound.
    /// Returns whether that proves the incumbent optimal.
    /// </summary>
    private bool TrySolveByAssignment()
    {
        Market market = _problem.Market;
        bool isQuick = !market.HasSeatsOnBothSides && !market.HasGroups;
        bool isDense = market.PairCount >= (long)DensePairsPerAgent * market.AgentCount;
        if (!isQuick || !isDense || _problem.Question.Objective != Total.Welfare)
        {
            return false;
        }

        using Counters.Phase timing = _problem.Counters.Time("assignment");
        Assignment best = Assignment.MaxWelfare(market, _problem.Deadline);
        _incumbent.Offer(Weights.OfPairs(market, best.Pairs));
        if (_proves)
        {
            _incumbent.TightenExactly(best.Bound);
        }

        return _incumbent.IsProven;
    }

    private IMeteredSearch CreateSearch()
    {
        using Counters.Phase timing = _problem.Counters.Time("pruning");
        Question question = _problem.Question;
        PreferenceLists lists = new(question, _problem.Deadline);

        // Prices suit the utility of an institution with several seats. An agent with few seats needs nearly each of them to be
        // good, which propagation enforces far better once it is given a value to aim at.
        if (question.Objective is LeastUtility least
            && least.Members.All(member => lists.Holders.IsApplicant(member.Agent) || lists.Holders.Seats[member.Agent] <= 1))
        {
            return new LeastUtilitySearch(lists, _problem, _incumbent, _proves);
        }

        PlacementModel model = new(lists, question.Objective, question.Floors);
        LinearGoalSearch search = new(model, new QuestionIncumbent(_problem, _incumbent, _proves), _problem);

        // Prices do not see that a seat cannot be partly filled. Where that decides the value, bisection often ends at once.
        return model.IsMaxMin && _problem.Market.PairCount <= MostPairsToBisectFirst
            ? new TwoStageSearch(new LeastUtilitySearch(lists, _problem, _incumbent, _proves), MostBisectionWork, search)
            : search;
    }
}
