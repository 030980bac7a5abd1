using Smc.Solving.BranchAndCut;
using Smc.Solving.Placements;

namespace Smc.Solving.Routing;

/// <summary>
/// Branch and bound that starts from a good whole placement. One that is stable by the worst seat answers every question,
/// and with many seats it is far easier to find than a good rota.
/// </summary>
internal sealed class WholeFirst(Problem problem, Incumbent incumbent) : ISearch
{
    private const double ShareOfTime = 0.6;

    private readonly ISearch _fractional = BranchAndBound.Start(problem, incumbent);
    private Deadline? _deadline;
    private ISearch? _whole;

    public static ISearch Start(Problem problem, Incumbent incumbent) => new WholeFirst(problem, incumbent);

    public bool Advance()
    {
        if (_deadline is null)
        {
            // The first round of branch and bound is the cheap one that gives a bound.
            _deadline = problem.Deadline.Share(ShareOfTime);
            _whole = PlacementSearch.Improve(problem with { Deadline = _deadline }, incumbent);
            return _fractional.Advance();
        }

        if (_whole is null)
        {
            return _fractional.Advance();
        }

        if (!Improve(_whole))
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

    private bool Improve(ISearch whole)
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
