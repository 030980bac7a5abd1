namespace Smc.Solving.Placements;

/// <summary>The search for the best whole placement: one period, and the worst seat. It needs no back end.</summary>
internal sealed class PlacementSearch : ISearch
{
    // A search that only improves has stalled after this much work a pair, plus twice all that its last improvement took.
    private const long PatiencePerPair = 30_000;

    private readonly Problem _problem;
    private readonly Incumbent _incumbent;
    private readonly bool _proves;
    private TargetSearch? _search;
    private LeastUtilitySearch? _leastUtility;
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
        if (_search is null && _leastUtility is null)
        {
            Prepare();
        }

        Rational before = _incumbent.Current.Value;
        bool goesOn = _search?.Advance() ?? _leastUtility!.Advance();
        long work = _search?.Work ?? _leastUtility!.Work;
        _workAtImprovement = _incumbent.Current.Value > before ? work : _workAtImprovement;
        return goesOn && (_proves || work < (2 * _workAtImprovement) + (PatiencePerPair * Math.Min(_problem.Market.PairCount, 50_000)));
    }

    public void Dispose()
    {
    }

    private void Prepare()
    {
        using Counters.Phase timing = _problem.Counters.Time("pruning");
        Question question = _problem.Question;
        Ladders ladders = new(question, _problem.Deadline);
        if (question.Objective is LeastUtility)
        {
            _leastUtility = new LeastUtilitySearch(ladders, _problem, _incumbent, _proves);
        }
        else
        {
            IncumbentReferee referee = new(_problem, _incumbent, _proves);
            _search = new TargetSearch(new Target(ladders, question.Objective, question.Floors), referee, _problem);
        }
    }
}
