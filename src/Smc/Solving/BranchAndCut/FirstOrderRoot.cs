using Smc.Solving.Backend;
using Smc.Solving.Polynomial;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// Solves the root's relaxation of a large market approximately, with a <see cref="FirstOrderProgram"/> in place of the simplex
/// method. It starts from the maximum-welfare assignment and its prices.
/// </summary>
/// <remarks>
/// Approximate multipliers still give a rigorous <see cref="LagrangianBound"/>, long before the simplex method could. The rows
/// and columns that are generated on the way tell that method which ones it will need, and <see cref="Dive"/> gives the first
/// guide. The class is its own <see cref="IBackend"/>, so that an ordinary <see cref="Relaxation"/> is built on that program.
/// </remarks>
internal sealed class FirstOrderRoot : IBackend, IDisposable
{
    // The bound has stalled once this many iterations have together lowered it by less than this share of its total fall.
    private const int StalledIterations = 3;
    private const double WorthwhileProgress = 0.01;

    // The bound stands still while the first rows and columns arrive.
    private const int FewestIterations = 10;

    private readonly FirstOrderProgram _program = new();
    private readonly Problem _problem;
    private readonly Incumbent _incumbent;
    private readonly LocalIncumbent _localIncumbent;
    private readonly NodeEvaluator _evaluator;

    public FirstOrderRoot(Problem problem, Incumbent incumbent, Candidate best, Assignment assignment, int[] columns)
    {
        _problem = problem with { Backend = this };
        _incumbent = incumbent;
        _localIncumbent = new LocalIncumbent(incumbent, best, problem.Counters);
        _evaluator = new NodeEvaluator(_problem, _localIncumbent);
        Relaxation.Add(columns, covers: [], cuts: []);
        foreach (int pair in assignment.Pairs)
        {
            int variable = Relaxation.AddColumn(pair).Index;
            _program.Suggest(variable, 1);
        }

        if (problem.Question.Objective == Total.Welfare)
        {
            for (int agent = 0; agent < problem.Market.AgentCount; agent++)
            {
                _program.SuggestDual(agent, assignment.Prices[agent] / Relaxation.Matchings.Goals.Unit);
            }
        }
    }

    public Relaxation Relaxation => _evaluator.Relaxation;

    /// <summary>No answer that its cuts have cut off is worth more than this.</summary>
    public double PrunedBound => _localIncumbent.PrunedBound;

    /// <summary>Cuts and prices, and passes each bound to the incumbent, until the bound stalls or the gap is met.</summary>
    public void TightenBound(double firstBound)
    {
        Domain everything = new(_problem);
        List<double> bounds = [firstBound];
        bool hasStalled = false;
        while (!hasStalled && bounds[^1] > _localIncumbent.ObjectiveCutoff)
        {
            // A first-order solve never fails, so there is always an evaluation.
            Evaluation evaluation = _evaluator.Evaluate(everything, fixesLevels: false)!;
            double bound = Math.Min(bounds[^1], evaluation.Bound);
            bounds.Add(bound);
            _incumbent.Tighten(Math.Max(bound, PrunedBound));
            hasStalled = bounds.Count > FewestIterations
                && bounds[^(StalledIterations + 1)] - bound <= WorthwhileProgress * (firstBound - bound);
        }
    }

    /// <summary>Rounds the solved relaxation to a guide for <see cref="GuidedDive"/>.</summary>
    public StabilityEstimate? Dive() => new RelaxationDive(_problem, _evaluator).Run(variant: 0);

    public void Dispose() => _evaluator.Dispose();

    IProgram IBackend.CreateRelaxation() => _program;

    IProgram IBackend.CreateLinear() => throw new NotSupportedException();

    IProgram IBackend.CreateMixed(double relativeGap) => throw new NotSupportedException();
}
