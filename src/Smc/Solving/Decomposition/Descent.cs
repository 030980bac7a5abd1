namespace Smc.Solving.Decomposition;

/// <summary>
/// Lowers the bound of a <see cref="DecomposedRelaxation"/> by epochs of the <see cref="SubgradientMethod"/>, for as long as that
/// is worthwhile. It can go on later, when a better answer has made the gap smaller.
/// </summary>
internal sealed class Descent
{
    // The first step size, as a share of the spread of the pairs' coefficients.
    private const double FirstStep = 0.3;

    // It stops once smaller steps are expected to close less than this share of the gap.
    private const double WorthwhileProgress = 0.005;
    private const int FewestEpochs = 8;
    private const int MostEpochs = 60;

    // In the first epochs the agents take nearly every pair at some time, which says nothing about the pair.
    private const int UnsettledEpochs = 2;

    // Each run gets at most this share of the time that is left when it starts, but it never ends within an epoch.
    private const double ShareOfTime = 0.4;

    private readonly Problem _problem;
    private readonly Incumbent _incumbent;
    private readonly StepControl _control;
    private readonly HashSet<int> _taken = [];
    private double _bound = double.PositiveInfinity;

    /// <summary>Passes each bound to the incumbent. The prices are those of the maximum-welfare assignment.</summary>
    public Descent(Problem problem, Incumbent incumbent, double[] prices)
    {
        _problem = problem;
        _incumbent = incumbent;
        Method = new SubgradientMethod(problem, prices);
        _control = new StepControl(FirstStep * Method.Spread);
    }

    public SubgradientMethod Method { get; }

    /// <summary>The pairs that an agent has taken at some time since the multipliers began to settle.</summary>
    public IEnumerable<int> TakenPairs => _taken;

    /// <summary>Runs epochs while they are worthwhile, given the best answer.</summary>
    public void Run(Candidate best)
    {
        Deadline share = _problem.Deadline.Share(ShareOfTime);
        while (_control.EpochCount == 0 || (!Method.HasGivenUp && IsWorthwhile(best) && !share.HasPassed))
        {
            if (_control.EpochCount == UnsettledEpochs)
            {
                _taken.Clear();
            }

            (double bound, double meanValue) = Method.RunEpoch(_control.StepSize, _control.Memory);
            _control.Record(bound, meanValue);
            _bound = Math.Min(_bound, bound);
            _incumbent.Tighten(bound);
            _taken.UnionWith(Method.Support);
        }
    }

    private bool IsWorthwhile(Candidate best)
    {
        bool hasStalled = _control.Noise + Math.Abs(_control.Progress) < WorthwhileProgress * (_bound - best.Estimate);
        return _bound > best.ObjectiveCutoff && _control.EpochCount < (hasStalled ? FewestEpochs : MostEpochs);
    }
}
