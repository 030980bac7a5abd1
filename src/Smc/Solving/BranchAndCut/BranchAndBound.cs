using Smc.Core;
using Smc.Solving.Polynomial;
using Smc.Solving.Rotas;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The search for the best answer to any question without groups, a round at a time: the assignment, then the
/// <see cref="Opening"/>, then the tree. docs/internals/solver.md explains how the parts fit.
/// </summary>
internal sealed class BranchAndBound(Problem problem, Incumbent incumbent) : ISearch
{
    // With fewer, the whole search takes no longer.
    private const int FewestAgentsToAnneal = 24;

    private Assignment? _assignment;
    private SearchTeam? _team;
    private Tree? _tree;

    public static ISearch Start(Problem problem, Incumbent incumbent) => new BranchAndBound(problem, incumbent);

    public bool Advance()
    {
        if (_assignment is null)
        {
            _assignment = Assign();
            AnnealBriefly(_assignment);
            return !incumbent.IsProven;
        }

        if (_tree is null)
        {
            _team = new SearchTeam(problem, incumbent, _assignment.Prices);
            _tree = new Tree(_team, new Opening(problem, incumbent, _team, _assignment).Run());
        }
        else
        {
            _tree.Round();
            incumbent.Tighten(_tree.Bound);
        }

        return !_tree.IsDone && !incumbent.IsProven;
    }

    public void Dispose() => _team?.Dispose();

    /// <summary>In a small market this takes milliseconds, so each of many parts is improved before any is searched.</summary>
    private void AnnealBriefly(Assignment assignment)
    {
        if (problem.Market.AgentCount is >= FewestAgentsToAnneal and < Opening.LargeAgents && !incumbent.IsProven)
        {
            RotaSearch.From(problem, incumbent.Current.Check.Weights, assignment.Prices, seed: 0)
                ?.Anneal(check => incumbent.Offer(check, turn: 0) is null || !incumbent.IsProven);
        }
    }

    /// <summary>Offers the maximum-welfare matching and its bound.</summary>
    private Assignment Assign()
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
