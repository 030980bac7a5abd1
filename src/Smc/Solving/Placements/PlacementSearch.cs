using Smc.Core;
using Smc.Solving.Polynomial;

namespace Smc.Solving.Placements;

/// <summary>The search for the best whole placement: one period, and the worst seat. It needs no back end.</summary>
internal sealed class PlacementSearch : ISearch
{
    // A search that cannot end in a proof has stalled after this much work a pair, plus twice all that its last improvement took.
    private const long PatiencePerPair = 5_000;
    private const long MostPatience = 500_000_000;

    // With this many pairs an agent, the assignment takes far less time than sorting the pairs does.
    private const int DensePairsPerAgent = 64;

    private readonly Problem _problem;
    private readonly Incumbent _incumbent;
    private readonly bool _proves;
    private IRounds? _search;
    private long _workAtImprovement;

    private PlacementSearch(Problem problem, Incumbent incumbent, bool proves) =>
        (_problem, _incumbent, _proves) = (problem, incumbent, proves);

    /// <summary>Searches to a proof. The question must admit only whole placements, or have one among its best answers.</summary>
    public static ISearch Start(Problem problem, Incumbent incumbent) => new PlacementSearch(problem, incumbent, proves: true);

    /// <summary>
    /// Offers whole placements that are stable by the worst seat, which answer a question whatever its periods and seat rule.
    /// It gives no bound, and ends once it has stalled or no whole placement can be better.
    /// </summary>
    public static ISearch Improve(Problem problem, Incumbent incumbent) => new PlacementSearch(problem, incumbent, proves: false);

    public bool Advance()
    {
        if (_search is null && AssignmentSuffices())
        {
            return false;
        }

        _search ??= Prepare();
        Rational before = _incumbent.Current.Value;
        bool goesOn = _search.Advance();
        _workAtImprovement = _incumbent.Current.Value > before ? _search.Work : _workAtImprovement;
        long patience = Math.Min(PatiencePerPair * _problem.Market.PairCount, MostPatience);
        bool hasStalled = _search.Work > (2 * _workAtImprovement) + patience;
        return goesOn && (!hasStalled || (_proves && _search.CanProve));
    }

    public void Dispose()
    {
    }

    /// <summary>
    /// Gives a dense market a quick first bound, and returns whether its best matching of all happens to be an answer.
    /// </summary>
    private bool AssignmentSuffices()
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

    private IRounds Prepare()
    {
        using Counters.Phase timing = _problem.Counters.Time("pruning");
        Question question = _problem.Question;
        Ladders ladders = new(question, _problem.Deadline);
        if (question.Objective is LeastUtility)
        {
            return new LeastUtilitySearch(ladders, _problem, _incumbent, _proves);
        }

        Target target = new(ladders, question.Objective, question.Floors);
        return new TargetSearch(target, new IncumbentReferee(_problem, _incumbent, _proves), _problem);
    }
}

/// <summary>A search for one kind of objective.</summary>
internal interface IRounds
{
    /// <summary>The work that its rounds have been given.</summary>
    long Work { get; }

    /// <summary>False if the market has turned out too large for anything but annealing, which never ends by itself.</summary>
    bool CanProve { get; }

    /// <summary>Does one round, and returns false once it has reported the best answer and its bound.</summary>
    bool Advance();
}
