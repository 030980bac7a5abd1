using Smc.Core;
using Smc.Solving.Polynomial;
using Smc.Solving.Rotas;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// Finds the best stable matching for one goal by branch, cut and price. It answers any <see cref="Question"/> without groups.
/// </summary>
/// <remarks>
/// <para>
/// Definitions. A matching gives each pair a weight, the share of the time that its agents spend together. An agent's
/// <em>threshold</em> is the highest of its valuations v for which its utility a seat is at least (1 − ε)·v, or 0 if there is
/// none. The agent <em>covers</em> the pairs that it values at its threshold or less: it would not leave for them. A pair is
/// <em>heavy</em> if both of its agents value it above 0. A matching is stable exactly when every heavy pair is covered by one
/// of its agents or has weight 1. A valuation is held as a <see cref="Key"/>, which compares exactly as the valuation does.
/// </para>
/// <para>
/// Method. For fixed thresholds the best matching is a linear program, the paper's OPT-Thresh, so the search branches on
/// thresholds. The first round solves the assignment problem, which ignores stability. The second solves the
/// <see cref="RootNode"/>. Every later round is a round of the <see cref="Tree"/>.
/// </para>
/// <para>
/// Invariant. Floating point only steers. A matching counts once the <see cref="Incumbent"/> has verified it exactly, and each
/// bound is computed in rationals or rounded outwards. The search can therefore be stopped at any moment.
/// </para>
/// <para>
/// Cost. The problem is NP-hard, and the number of nodes can be exponential in the number of agents.
/// </para>
/// <para>
/// Source. Thresholds and OPT-Thresh are from Caragiannis, Filos-Ratsikas, Kanellopoulos and Vaish, "Stable Fractional
/// Matchings", which these files call the paper. docs/internals/solver.md has the relaxation and the proofs of its cuts.
/// </para>
/// </remarks>
internal sealed class BranchAndBound(Problem problem, Incumbent incumbent) : ISearch
{
    private Assignment? _assignment;
    private WorkerPool? _workers;
    private Tree? _tree;

    public static ISearch Start(Problem problem, Incumbent incumbent) => new BranchAndBound(problem, incumbent);

    public bool Advance()
    {
        if (_assignment is null)
        {
            _assignment = SolveAssignment();
            AnnealBriefly(_assignment);
            return !incumbent.IsProven;
        }

        if (_tree is null)
        {
            _workers = new WorkerPool(problem, incumbent, _assignment.Prices);
            Node root = new RootNode(problem, incumbent, _workers, _assignment).Solve();
            _tree = new Tree(_workers, root);
        }
        else
        {
            _tree.RunRound();
            incumbent.Tighten(_tree.Bound);
        }

        return !_tree.IsDone && !incumbent.IsProven;
    }

    public void Dispose() => _workers?.Dispose();

    /// <summary>
    /// Runs one epoch of annealing, which takes milliseconds in a small market. If the market has many connected parts, each
    /// of them is thus improved before any is searched.
    /// </summary>
    private void AnnealBriefly(Assignment assignment)
    {
        bool isOfMiddleSize = problem.Market.AgentCount is >= RootNode.FewestAgentsToPrepare and < RootNode.LargeMarketAgents;
        if (isOfMiddleSize && !incumbent.IsProven)
        {
            RotaSearch? annealing = RotaSearch.From(problem, incumbent.Current.Check.Weights, assignment.Prices, seed: 0);
            annealing?.Anneal(check =>
            {
                bool isAnswer = incumbent.Offer(check, turn: 0) is not null;
                return !isAnswer || !incumbent.IsProven;
            });
        }
    }

    /// <summary>Offers the maximum-welfare matching, which may happen to be stable. Its value bounds the welfare.</summary>
    private Assignment SolveAssignment()
    {
        using Counters.Phase timing = problem.Counters.Time("assignment");
        Market market = problem.Market;
        Assignment assignment = Assignment.MaxWelfare(market, problem.Deadline);
        incumbent.Offer(Weights.OfPairs(market, assignment.Pairs));
        if (problem.Question.Objective == Total.Welfare)
        {
            incumbent.TightenExactly(assignment.Bound);
        }

        // With binary valuations, the paper's algorithm finds a stable matching of maximum welfare.
        if (!incumbent.IsProven && !market.HasSeatsOnBothSides && market.Profile.Is(ValuationClass.Binary))
        {
            incumbent.Offer(PolynomialMatchings.Binary(market, problem.Deadline));
        }

        return assignment;
    }
}
