using System.Diagnostics;

namespace Smc.Solving.BranchAndCut;

/// <summary>Chooses the decision on which to divide a node, so that the objective falls as far as it can on both sides.</summary>
/// <remarks>
/// <para>
/// A branch's <em>loss</em> is how far it lowers the relaxation's objective. Its <em>pseudocost</em> is the mean of its past
/// losses for each unit of <see cref="BranchingCandidate.Distance"/>. A candidate's score is the product of its two losses.
/// Candidates are ranked by their pseudocosts, and those at the top are probed with a few pivots (strong branching) until
/// their pseudocosts rest on enough observations.
/// </para>
/// <para>Source. Achterberg, Koch and Martin, "Branching rules revisited", 2005.</para>
/// </remarks>
internal sealed class ReliabilityBranching
{
    // The first guess at a pseudocost, from the candidate's importance, counts as this many observations.
    private const double GuessWeight = 0.5;

    // A loss counts for at least this share of the mean pseudocost if it is estimated, and of the pruning loss if it is probed.
    // Otherwise one branch that seems free would make the score 0, whatever the other branch loses.
    private const double LeastEstimatedLoss = 1e-4;
    private const double LeastProbedLoss = 1e-6;

    // A shorter distance counts as this one, so that dividing by it cannot give a huge pseudocost.
    private const double LeastDistance = 0.05;

    private const int ReliableObservations = 5;

    // The choice is made once this many candidates in a row have not beaten the best one.
    private const int Lookahead = 4;

    private readonly Dictionary<(Decision Decision, bool Up), Mean> _pseudocosts = [];
    private readonly Dictionary<(Type Kind, bool Up), Mean> _pseudocostsOfKind = [];
    private readonly List<(BranchingCandidate Candidate, bool Up, double Loss)> _newObservations = [];

    /// <summary>Gives each worker's instance the observations that the others have made since the last exchange.</summary>
    public static void ExchangeObservations(ReliabilityBranching[] all)
    {
        foreach (ReliabilityBranching source in all)
        {
            foreach (ReliabilityBranching target in all.Where(other => other != source))
            {
                foreach ((BranchingCandidate candidate, bool up, double loss) in source._newObservations)
                {
                    target.Record(candidate, up, loss);
                }
            }

            source._newObservations.Clear();
        }
    }

    /// <summary>Records the loss of one branch of a candidate.</summary>
    public void Learn(BranchingCandidate candidate, bool up, double loss)
    {
        Record(candidate, up, loss);
        _newObservations.Add((candidate, up, loss));
    }

    /// <summary>The candidate with the best score among those that are examined.</summary>
    /// <param name="candidates">At least one.</param>
    /// <param name="pruningLoss">
    /// The loss that would prune a child. No loss counts for more, or an infeasible branch would swamp the means.
    /// </param>
    /// <param name="probe">Measures the loss of a decision's up or down branch. It returns null if it cannot.</param>
    public BranchingCandidate Choose(List<BranchingCandidate> candidates, double pruningLoss, Func<Decision, bool, double?> probe)
    {
        Debug.Assert(candidates.Count > 0, "There is a candidate to choose.");
        Dictionary<Type, double> meanImportance = candidates
            .GroupBy(candidate => candidate.Decision.GetType())
            .ToDictionary(kind => kind.Key, kind => kind.Average(candidate => candidate.Importance) + double.Epsilon);
        BranchingCandidate[] ranked = [.. candidates
            .OrderByDescending(candidate => EstimatedLoss(candidate, up: true) * EstimatedLoss(candidate, up: false))];
        int best = 0;
        double bestScore = -1;
        for (int rank = 0; rank < ranked.Length && rank <= best + Lookahead && bestScore < pruningLoss * pruningLoss; rank++)
        {
            double upLoss = ProbeUnlessReliable(ranked[rank], up: true);
            double downLoss = ProbeUnlessReliable(ranked[rank], up: false);
            double score = upLoss * downLoss;
            if (score > bestScore)
            {
                best = rank;
                bestScore = score;
            }
        }

        return ranked[best];

        double ProbeUnlessReliable(BranchingCandidate candidate, bool up)
        {
            bool isReliable = _pseudocosts.GetValueOrDefault((candidate.Decision, up)).Count >= ReliableObservations;
            double? probed = isReliable ? null : probe(candidate.Decision, up);
            if (probed is not { } loss)
            {
                return EstimatedLoss(candidate, up);
            }

            Learn(candidate, up, Math.Min(pruningLoss, loss));
            return Math.Min(pruningLoss, Math.Max(LeastProbedLoss * pruningLoss, loss));
        }

        double EstimatedLoss(BranchingCandidate candidate, bool up)
        {
            Type kind = candidate.Decision.GetType();
            double meanPseudocost = _pseudocostsOfKind.TryGetValue((kind, up), out Mean ofKind) ? ofKind.Sum / ofKind.Count : 1;
            Mean observed = _pseudocosts.GetValueOrDefault((candidate.Decision, up));
            double guess = meanPseudocost * candidate.Importance / meanImportance[kind];
            double pseudocost = (observed.Sum + (GuessWeight * guess)) / (observed.Count + GuessWeight);
            return Math.Min(pruningLoss, Math.Max(LeastEstimatedLoss * meanPseudocost, pseudocost * candidate.Distance(up)));
        }
    }

    private void Record(BranchingCandidate candidate, bool up, double loss)
    {
        double lossPerUnit = Math.Max(0, loss) / Math.Max(LeastDistance, candidate.Distance(up));
        Type kind = candidate.Decision.GetType();
        _pseudocosts[(candidate.Decision, up)] = _pseudocosts.GetValueOrDefault((candidate.Decision, up)).With(lossPerUnit);
        _pseudocostsOfKind[(kind, up)] = _pseudocostsOfKind.GetValueOrDefault((kind, up)).With(lossPerUnit);
    }

    private readonly record struct Mean(double Sum, int Count)
    {
        public Mean With(double value) => new(Sum + value, Count + 1);
    }
}
