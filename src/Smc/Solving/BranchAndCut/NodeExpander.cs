using Smc.Core;

namespace Smc.Solving.BranchAndCut;

/// <summary>Expands one node for a <see cref="Worker"/>: it bounds the node, and then prunes it or divides it in two.</summary>
/// <remarks>
/// Invariant. Every answer in the node's domain ends up in one of the children, or is worth no more than
/// <see cref="LocalIncumbent.PrunedBound"/>. That holds even if the back end fails, since the node is then solved in rationals.
/// </remarks>
internal sealed class NodeExpander(
    Problem problem,
    LocalIncumbent incumbent,
    NodeEvaluator evaluator,
    PrimalHeuristics heuristics,
    ReliabilityBranching branching)
{
    private Relaxation Relaxation => evaluator.Relaxation;

    /// <summary>Returns the node's two children, with the one to plunge into last, or none if the node is pruned.</summary>
    public Node[] Expand(Node node)
    {
        problem.Counters.CountNodes(1);
        Domain domain = node.Domain;
        double bound = node.Bound;
        for (int iteration = 0; !CanPrune(domain, bound); iteration++)
        {
            if (iteration == 0 && node.WarmStart is not null)
            {
                Relaxation.Resume(node.WarmStart);
            }

            if (evaluator.Evaluate(domain) is not { } evaluation)
            {
                return ExpandExactly(domain, bound);
            }

            double objective = Relaxation.Matchings.Objective;
            bound = Math.Min(bound, evaluation.Bound);
            if (iteration == 0 && node.Origin is { } origin)
            {
                // A fall below the best value is of no further use, so it does not count towards the pseudocost.
                double loss = Math.Min(origin.ParentObjective - objective, origin.ParentObjective - incumbent.Best.Estimate);
                branching.Learn(origin.Candidate, origin.IsUp, loss);
            }

            if (CanPrune(domain, bound))
            {
                break;
            }

            // With periods, the objective cutoff lies just below a value that an answer can have, and the objective is often
            // that very value. The tolerance keeps a rounding error from hiding it.
            bool isPromising = objective > incumbent.ObjectiveCutoff * (1 - Tolerances.LeastGap);
            if (isPromising && BranchingCandidates.Of(problem, Relaxation, domain, evaluation).Count > 0)
            {
                if (Branch(domain, evaluation, bound) is { } children)
                {
                    return children;
                }

                continue;
            }

            // There is nothing to branch on and no pair blocks, so the relaxation's solution should be an answer.
            if (isPromising && evaluation.BlockingPairs.Count == 0)
            {
                heuristics.RoundOrDive(Relaxation, leastShare: 1 - Tolerances.Integrality, bound);
            }

            // The relaxation can say no more, yet the node is still open.
            if (evaluation.HasConverged && bound > incumbent.ObjectiveCutoff)
            {
                return BranchingCandidates.ForAnyBlockingPair(problem.Market, domain, evaluation.BlockingPairs) is { } decision
                    ? Children(domain, decision, bound)
                    : ExpandExactly(domain, bound);
            }
        }

        if (!domain.IsEmpty)
        {
            incumbent.RecordPruned(bound);
        }

        return [];
    }

    private static Node Child(Domain parent, Decision decision, bool up, double bound)
    {
        Domain domain = parent.Copy();
        decision.Apply(domain, up);
        return new Node(domain, bound);
    }

    private static Node[] Children(Domain parent, Decision decision, double bound) =>
        [Child(parent, decision, up: false, bound), Child(parent, decision, up: true, bound)];

    private bool CanPrune(Domain domain, double bound) => domain.IsEmpty || bound <= incumbent.ObjectiveCutoff;

    /// <summary>
    /// Divides the domain on the best candidate. It first solves with the rows and columns that the evaluation added, which
    /// both children would otherwise have to do. Returns null if that solve fails, stops early or leaves no candidate.
    /// </summary>
    private Node[]? Branch(Domain domain, Evaluation evaluation, double bound)
    {
        if (!evaluation.HasConverged)
        {
            bool isSolved = Relaxation.Solve(domain, evaluator.StoppingObjective);
            if (!isSolved || Relaxation.HasStoppedEarly)
            {
                return null;
            }
        }

        List<BranchingCandidate> candidates = BranchingCandidates.Of(problem, Relaxation, domain, evaluation);
        if (candidates.Count == 0)
        {
            return null;
        }

        double objective = Relaxation.Matchings.Objective;
        double pruningLoss = Math.Max(objective - incumbent.ObjectiveCutoff, Tolerances.LeastGap * objective);
        BranchingCandidate best =
            branching.Choose(candidates, pruningLoss, (decision, up) => Relaxation.Probe(domain, decision, up));
        WarmStart warmStart = Relaxation.Save();
        bool isUpNearer = best.Fraction >= 0.5;
        return [WarmChild(up: !isUpNearer), WarmChild(up: isUpNearer)];

        Node WarmChild(bool up) =>
            Child(domain, best.Decision, up, bound) with { Origin = new NodeOrigin(best, up, objective), WarmStart = warmStart };
    }

    /// <summary>
    /// Expands a node in rationals, for when floating point can say no more. The exact optimum of OPT-Thresh at the domain's
    /// lowest thresholds bounds the domain. If that optimum answers the question, the node is done. If it does not, the reason
    /// why gives a decision.
    /// </summary>
    private Node[] ExpandExactly(Domain domain, double bound)
    {
        Question question = problem.Question;
        heuristics.ThresholdProgram.SetConditions(domain.Conditions);
        if (heuristics.ThresholdProgram.SolveExactly() is not { } weights)
        {
            return [];
        }

        StabilityCheck check = new(question.Market, weights);
        bound = Math.Min(bound, Outward.Above(question.Objective.ValueOf(check)));
        bool isAnswer = incumbent.Offer(check);
        if (isAnswer || bound <= incumbent.ObjectiveCutoff)
        {
            incumbent.RecordPruned(bound);
            return [];
        }

        Decision decision = BranchingCandidates.ForExactWeights(question, domain, check)
            ?? throw new InvalidOperationException("A node cannot be divided. This is a fault in Smc.");
        return Children(domain, decision, bound);
    }
}
