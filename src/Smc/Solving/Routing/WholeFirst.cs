using Smc.Solving.BranchAndCut;
using Smc.Solving.Placements;

namespace Smc.Solving.Routing;

/// <summary>
/// Branch and bound that first gets a good incumbent from the search for whole placements. A whole placement that is stable by
/// the worst seat is also a stable rota of any number of periods, by either seat rule. With many seats it is far easier to find
/// than a good rota.
/// </summary>
/// <remarks>
/// The first round is that of branch and bound, which is cheap and gives a bound. The search for whole placements then has every
/// round until it ends or has used its share of the time. Branch and bound has all the rounds after that.
/// </remarks>
internal sealed class WholeFirst(Problem problem, Incumbent incumbent) : ISearch
{
    // The search for whole placements gets at most this share of the time that is left when it starts.
    private const double ShareOfTime = 0.6;

    private readonly ISearch _fractional = BranchAndBound.Start(problem, incumbent);
    private bool _hasStarted;

    // The search for whole placements. It is null before the first round, and again once it has ended.
    private ISearch? _whole;

    public static ISearch Start(Problem problem, Incumbent incumbent) => new WholeFirst(problem, incumbent);

    public bool Advance()
    {
        if (!_hasStarted)
        {
            _hasStarted = true;
            _whole = PlacementSearch.Improve(problem with { Deadline = problem.Deadline.Share(ShareOfTime) }, incumbent);
            return _fractional.Advance();
        }

        if (_whole is null)
        {
            return _fractional.Advance();
        }

        bool goesOn = AdvanceWithinShare(_whole);
        if (!goesOn)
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
