using Smc.Solving.BranchAndCut;
using Smc.Solving.Placements;

namespace Smc.Solving.Routing;

/// <summary>
/// Branch and bound that starts from the answers to the stricter question of whole placements. A whole placement that is stable
/// by the worst seat is also a stable rota of any number of periods, by either seat rule, and it is often far easier to find. The
/// rotas of coarser periods come next, as annealing climbs the <see cref="Rotas.PeriodLadder"/>.
/// </summary>
/// <remarks>
/// The first round is that of branch and bound, which is cheap and gives a bound. The search for whole placements then has every
/// round until it ends or has had its share. Branch and bound has all the rounds after that.
/// </remarks>
internal sealed class WholeFirst(Problem problem, Incumbent incumbent) : ISearch
{
    // With single seats, a short annealing of rotas as a rule beats every whole placement, so the search for those is left out at
    // both extremes. With more pairs than the first of these, it would take seconds just to sort them. With any fractions and no
    // more agents than the second, it would take longer to compile than the first dive takes to come near the optimum.
    private const int MostPairsWithSingleSeats = 2_000_000;
    private const int MostAgentsToDiveAtOnce = 200;

    private readonly ISearch _fractional = BranchAndBound.Start(problem, incumbent);

    // The search for whole placements ends once it has had this share of the time that was left when it started, or this many
    // rounds in a row without a better answer. It gets more where sharing time gains less over its answer.
    private readonly (double ShareOfTime, int IdleRounds) _limits = problem.Question switch
    {
        { Market.HasCapacities: false } => (0.1, 4),
        { Seats: SeatRule.Average } => (0.3, 12),
        _ => (0.6, int.MaxValue),
    };

    private bool _hasStarted;

    // The search for whole placements. It is null before the first round, and again once it has ended.
    private ISearch? _whole;
    private int _idleRounds;

    private bool SearchesWholePlacements => problem.Question switch
    {
        { Market.HasCapacities: true } => true,
        { Periods: null, Market.AgentCount: <= MostAgentsToDiveAtOnce } => false,
        _ => problem.Market.PairCount <= MostPairsWithSingleSeats,
    };

    public static ISearch Start(Problem problem, Incumbent incumbent) => new WholeFirst(problem, incumbent);

    public bool Advance()
    {
        if (!_hasStarted)
        {
            _hasStarted = true;
            if (SearchesWholePlacements)
            {
                Deadline share = problem.Deadline.Share(_limits.ShareOfTime);
                _whole = PlacementSearch.Improve(problem with { Deadline = share }, incumbent);
            }

            return _fractional.Advance();
        }

        if (_whole is null)
        {
            return _fractional.Advance();
        }

        Rational before = incumbent.Current.Value;
        bool goesOn = AdvanceWithinShare(_whole);
        _idleRounds = incumbent.Current.Value > before ? 0 : _idleRounds + 1;
        if (!goesOn || _idleRounds == _limits.IdleRounds)
        {
            _whole.Dispose();
            _whole = null;
        }

        return true;
    }

    public void Dispose()
    {
        _whole?.Dispose();
        _fractional.Dispose();
    }

    /// <summary>Runs one round. Returns false if the search has ended, or if its share of the time has run out.</summary>
    private bool AdvanceWithinShare(ISearch whole)
    {
        try
        {
            return whole.Advance();
        }
        catch (OperationCanceledException) when (!problem.Deadline.HasPassed)
        {
            return false;
        }
    }
}
