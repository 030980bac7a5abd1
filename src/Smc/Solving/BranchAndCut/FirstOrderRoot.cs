using Smc.Core;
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

    // The dive leaves a cover alone if one agent meets this much of it.
    private const double NearlyMet = 0.95;

    // In each step the dive fixes this many of the other covers, and this share of them besides.
    private const int FewestFixedPerStep = 5;
    private const double ShareFixedPerStep = 0.3;
    private const int MostDiveSteps = 40;

    // After this share of the remaining time the dive fixes all covers at once, so that there is time to use its result.
    private const double DiveShareOfTime = 0.4;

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

    /// <summary>
    /// Rounds the solved relaxation to a guide for <see cref="GuidedDive"/>. Of the covers that two agents share, it fixes the
    /// most lopsided ones to the agent who meets more of them, solves again, and repeats. Nothing here is exact.
    /// </summary>
    public StabilityEstimate Dive()
    {
        Domain domain = new(_problem);
        Deadline deadline = _problem.Deadline.Share(DiveShareOfTime);
        for (int step = 0; step < MostDiveSteps && !deadline.HasPassed; step++)
        {
            Fixing[] shared =
                [.. Fixings(domain).Where(fixing => fixing.Share < NearlyMet).OrderByDescending(fixing => fixing.Share)];
            if (shared.Length == 0)
            {
                break;
            }

            foreach (Fixing fixing in shared.Take(FewestFixedPerStep + (int)(ShareFixedPerStep * shared.Length)))
            {
                domain.RequireThresholdAtLeast(fixing.Agent, fixing.Threshold);
            }

            _evaluator.Evaluate(domain, fixesLevels: false);
        }

        foreach (Fixing fixing in Fixings(domain).ToArray())
        {
            domain.RequireThresholdAtLeast(fixing.Agent, fixing.Threshold);
        }

        StabilityEstimate guide = StabilityEstimate.WithRoundedLevels(_problem, Relaxation, leastShare: 0.5);
        return guide with { StartingThresholds = domain.LowerBounds };
    }

    public void Dispose() => _evaluator.Dispose();

    IProgram IBackend.CreateRelaxation() => _program;

    IProgram IBackend.CreateLinear() => throw new NotSupportedException();

    IProgram IBackend.CreateMixed(double relativeGap) => throw new NotSupportedException();

    /// <summary>For each cover that the domain's lower bounds do not meet yet, the nearest way to meet it.</summary>
    private IEnumerable<Fixing> Fixings(Domain domain)
    {
        Market market = _problem.Market;
        foreach (Cover cover in Relaxation.Covers.Where(cover => !market.BothHaveSeats(cover.Left, cover.Right)))
        {
            Key leftKey = market.LeftKeys[cover.Pair];
            Key rightKey = market.RightKeys[cover.Pair];
            if (domain.LowerBounds[cover.Left] < leftKey && domain.LowerBounds[cover.Right] < rightKey)
            {
                Fixing left = new(cover.Left, leftKey, Relaxation.Agents[cover.Left].ShareAtLeast(leftKey));
                Fixing right = new(cover.Right, rightKey, Relaxation.Agents[cover.Right].ShareAtLeast(rightKey));
                yield return left.Share >= right.Share ? left : right;
            }
        }
    }

    /// <summary>A threshold with which an agent would meet a cover alone, and the share of it that it meets already.</summary>
    private readonly record struct Fixing(int Agent, Key Threshold, double Share);
}
