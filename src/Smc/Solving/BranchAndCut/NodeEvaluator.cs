namespace Smc.Solving.BranchAndCut;

/// <summary>What one solve of the relaxation shows about a domain.</summary>
/// <param name="Bound">No answer in the domain is worth more.</param>
/// <param name="Estimate">The utilities and thresholds that the relaxation's weights give.</param>
/// <param name="BlockingPairs">The pairs that block those weights, judged in floating point.</param>
/// <param name="HasConverged">Whether solving again would be of no use: no row or column was added and no level fixed.</param>
internal sealed record Evaluation(double Bound, StabilityEstimate Estimate, List<int> BlockingPairs, bool HasConverged);

/// <summary>
/// One iteration of cutting and pricing. It solves a worker's <see cref="Relaxation"/> within a domain, derives a rigorous
/// bound from the multipliers, and adds the columns that would raise the objective and the rows that the solution violates.
/// </summary>
/// <remarks>An iteration costs one linear program, or a few, and two passes over the market's pairs.</remarks>
internal sealed class NodeEvaluator(Problem problem, LocalIncumbent incumbent) : IDisposable
{
    private GoalRequirements? _goalRequirements;

    public Relaxation Relaxation { get; } = new(problem);

    /// <summary>
    /// The objective below which the simplex method may stop early. It is the objective cutoff without the allowed gap, so
    /// that a node which is pruned by an early stop does not loosen the reported bound.
    /// </summary>
    public double StoppingObjective =>
        incumbent.ObjectiveCutoff * (1 - (2 * Tolerances.LeastGap)) / (1 + problem.RelativeGap);

    /// <summary>Does one iteration. Returns null if the back end fails.</summary>
    /// <param name="domain">A domain that is not empty.</param>
    /// <param name="fixesLevels">
    /// Whether to remove from the domain the thresholds that cannot lead above the objective cutoff. That may empty it.
    /// </param>
    public Evaluation? Evaluate(Domain domain, bool fixesLevels = true)
    {
        if (SolveAndPrice(domain) is not { } lagrangian)
        {
            return null;
        }

        using Counters.Phase timing = problem.Counters.Time("finding cuts");
        StabilityEstimate estimate = StabilityEstimate.Of(problem, Relaxation);
        if (lagrangian.Bound <= incumbent.ObjectiveCutoff)
        {
            return new Evaluation(lagrangian.Bound, estimate, BlockingPairs: [], HasConverged: true);
        }

        int sizeBefore = Relaxation.Size;
        int changesBefore = domain.Changes;
        List<int> blocking = estimate.BlockingPairs(problem);
        int[] covers = estimate.MostViolated(problem, blocking.Where(pair => !Relaxation.HasCover(pair)));
        GoalRequirements goalRequirements = UpdateGoalRequirements();
        Cut[] cuts =
        [
            .. StopLossCuts.Violated(problem, Relaxation, goalRequirements.SeatUtilities),
            .. PairCuts.Violated(problem, Relaxation),
            .. SeatCuts.Violated(problem, Relaxation),
        ];
        Relaxation.Add(lagrangian.EnteringPairs, covers, cuts);
        if (fixesLevels)
        {
            double removedBound = lagrangian.FixByReducedCost(domain, incumbent.ObjectiveCutoff);
            incumbent.RecordPruned(removedBound);
        }

        bool hasConverged = Relaxation.Size == sizeBefore && domain.Changes == changesBefore;
        return new Evaluation(lagrangian.Bound, estimate, blocking, hasConverged);
    }

    public void Dispose() => Relaxation.Dispose();

    /// <summary>
    /// Solves the relaxation to its optimum, or until its multipliers prove that the domain can be pruned.
    /// Returns null if the back end fails.
    /// </summary>
    private LagrangianBound? SolveAndPrice(Domain domain)
    {
        double stoppingObjective = StoppingObjective;
        while (true)
        {
            if (!Relaxation.Solve(domain, stoppingObjective))
            {
                return null;
            }

            LagrangianBound lagrangian = new(problem, Relaxation, domain);
            if (lagrangian.Bound <= incumbent.ObjectiveCutoff || !Relaxation.HasStoppedEarly)
            {
                return lagrangian;
            }

            // The solve stopped early, yet the bound over all pairs does not prune. As a rule, columns are missing. If none
            // is, the next solve runs to its optimum.
            Relaxation.Add(lagrangian.EnteringPairs, covers: [], cuts: []);
            if (lagrangian.EnteringPairs.Length == 0)
            {
                stoppingObjective = double.NegativeInfinity;
            }
        }
    }

    /// <summary>When the objective is a worst-off goal, what it requires of each agent rises with the best answer.</summary>
    private GoalRequirements UpdateGoalRequirements()
    {
        bool dependsOnBest = !problem.Question.Objective.IsAdditive;
        if (_goalRequirements is null || (dependsOnBest && _goalRequirements.Best != incumbent.Best))
        {
            _goalRequirements = new GoalRequirements(problem.Question, incumbent.Best);
            if (dependsOnBest)
            {
                // Cuts that require more than the best answer gives also cut off that answer and its equals.
                incumbent.RecordPruned(Outward.Above(incumbent.Best.Value));
            }
        }

        return _goalRequirements;
    }
}
