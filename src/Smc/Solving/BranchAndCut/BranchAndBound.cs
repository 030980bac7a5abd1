using Smc.Core;
using Smc.Solving.Polynomial;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The search for the best answer to any question without groups, a round at a time: the assignment, then the root
/// relaxation beside a dive from the incumbent, then dives from the root, then the tree. docs/solver.md explains it.
/// </summary>
internal sealed class BranchAndBound(Problem problem, Incumbent incumbent) : ISearch
{
    private const int FirstColumnsPerAgent = 5;

    // Until their cuts arrive, the first covers cost nothing, so the bound of the first few solves does not move.
    private const int FewestRootSolves = 6;

    private readonly Market _market = problem.Market;
    private double[]? _prices;
    private SearchTeam? _team;
    private Tree? _tree;

    public static ISearch Start(Problem problem, Incumbent incumbent) => new BranchAndBound(problem, incumbent);

    public bool Advance()
    {
        if (_prices is null)
        {
            _prices = Assign();
            return !incumbent.IsProven;
        }

        if (_tree is null)
        {
            _team = new SearchTeam(problem, incumbent);
            _tree = new Tree(_team, SolveRoot(_team, _prices));
            RoundRoot(_team);
        }
        else
        {
            _tree.Round();
            incumbent.Tighten(_tree.Bound);
        }

        return !_tree.IsDone && !incumbent.IsProven;
    }

    public void Dispose() => _team?.Dispose();

    /// <summary>Offers the maximum-welfare matching and its bound, and returns its prices.</summary>
    private double[] Assign()
    {
        using Counters.Phase timing = problem.Counters.Time("assignment");
        Assignment assignment = Assignment.MaxWelfare(_market, problem.Deadline);
        incumbent.Offer(Weights.OfPairs(_market, assignment.Pairs));
        if (problem.Question.Objective == Total.Welfare)
        {
            incumbent.TightenExactly(assignment.Bound);
        }

        // With binary valuations, the paper's algorithm finds a stable matching of maximum welfare.
        if (!incumbent.IsProven && !_market.HasSeatsOnBothSides && _market.Profile.Is(ValuationClass.Binary))
        {
            incumbent.Offer(PolynomialMatchings.Binary(_market, problem.Deadline));
        }

        return assignment.Prices;
    }

    private Node SolveRoot(SearchTeam team, double[] prices)
    {
        (StabilityCheck first, double firstBound) = (incumbent.Current.Check, incumbent.Current.UpperBound);
        int[] columns = [.. first.Weights.Entries.Select(entry => _market.Find(entry.Left, entry.Right)), .. CheapestPairs(prices)];
        Node root = new(new Region(problem.Question), firstBound);
        team.Round((thread, number) =>
        {
            if (number == 0)
            {
                thread.Thresholds.AddPairs(columns);
                thread.Improve(Guide.Of(problem, first), firstBound);
                if (firstBound <= thread.Cutoff)
                {
                    // The root offers no matching, so it may be cut short at any moment without changing the result.
                    team.All[1].Problem.Deadline.Stop();
                }
            }
            else if (number == 1)
            {
                root = Tighten(thread, root, columns);
            }
        });
        return root;
    }

    private Node Tighten(SearchThread thread, Node root, int[] columns)
    {
        try
        {
            Array.ForEach(columns, thread.Relaxation.AddColumn);
            for (bool isDone = false; !isDone && !root.Region.IsEmpty && thread.Evaluate(root.Region) is { } step;)
            {
                bool hasStalled = Math.Abs(root.Bound - step.Bound) < Tolerances.RootStall * step.Bound;
                isDone = step.IsSettled || (hasStalled && thread.Relaxation.Solves > FewestRootSolves);
                root = root with { Bound = Math.Min(root.Bound, step.Bound) };
                incumbent.Tighten(Math.Max(root.Region.IsEmpty ? 0 : root.Bound, thread.Discarded));
            }
        }
        catch (OperationCanceledException) when (!problem.Deadline.HasPassed)
        {
            // Only this thread was stopped, because the dive has reached the gap.
        }

        return root;
    }

    private void RoundRoot(SearchTeam team)
    {
        if (incumbent.IsProven)
        {
            return;
        }

        (Relaxation root, double bound) = (team.All[1].Relaxation, incumbent.Current.UpperBound);
        int[] columns = [.. team.All[0].Thresholds.Pairs];
        team.Round((thread, number) =>
        {
            thread.Thresholds.AddPairs(columns);
            thread.DiveFrom(root, trust: 1 - (0.5 / (1 + (3 * number))), bound);
            if (thread.Relaxation != root)
            {
                thread.Relaxation.Rebuild(root, maxAge: int.MaxValue);
            }
        });
    }

    /// <summary>Each agent's pairs that lose least at the prices of the maximum-welfare matching.</summary>
    private IEnumerable<int> CheapestPairs(double[] prices) =>
        new PairWeights(_market, heavyBonus: 0, scale: 1, problem.Deadline).BestAbove(prices, FirstColumnsPerAgent, perSeat: 1);
}
