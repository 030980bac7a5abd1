using Smc.Core;
using Smc.Solving.Backend;
using Smc.Solving.Polynomial;
using Smc.Solving.Rotas;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The two rounds before the tree. In the first, one thread improves the incumbent while another solves the root. In the
/// second, all of them improve it, now with the root to guide them and to say when to stop.
/// </summary>
internal sealed class Opening(Problem problem, Incumbent incumbent, SearchTeam team, Assignment assignment)
{
    private const int FirstColumnsPerAgent = 5;

    // Until their cuts arrive, the first covers cost nothing, so the bound of the first few solves does not move.
    private const int FewestRootSolves = 6;

    // From this many agents the simplex method takes seconds, so annealing and the first-order method go before it.
    private static readonly int LargeAgents = (int)Knob.Of("LARGE", 600);

    // From this many it may take hours, so annealing goes on for as long as it gains.
    private const int HugeAgents = 5_000;

    // Annealing has stalled after this many epochs in a row that each closed less than this part of the gap.
    private const int Patience = 3;
    private const double WorthwhileGain = 0.01;

    private readonly Market _market = problem.Market;
    private readonly RotaSearch?[] _rotas = new RotaSearch?[team.All.Count];

    private bool IsLarge => _market.AgentCount >= LargeAgents;

    /// <summary>Returns the root.</summary>
    public Node Run()
    {
        double firstBound = incumbent.Current.UpperBound;
        int[] columns = [.. PairsOf(incumbent.Current.Check), .. CheapestPairs()];
        Node root = new(new Region(problem.Question), firstBound);
        team.Round((thread, number) =>
        {
            if (number == 0)
            {
                ImproveAlone(thread, columns, firstBound);
            }
            else if (number == 1)
            {
                root = SolveRoot(thread, root, columns);
            }
        });
        if (!incumbent.IsProven)
        {
            ImproveFromRoot();
        }

        return root;
    }

    private void ImproveAlone(SearchThread thread, int[] columns, double bound)
    {
if (Knob.Of("NOP", 0) > 0) return;
        if (problem.Question.Periods is not null)
        {
            Anneal(thread, number: 0, bound, mostEpochs: IsLarge ? int.MaxValue : 2);
        }
        else
        {
            Anneal(thread, number: 0, bound, mostEpochs: _market.AgentCount >= HugeAgents ? int.MaxValue : IsLarge ? (int)Knob.Of("EPOCHS", 1) : 0);
            thread.Thresholds.AddPairs([.. columns, .. PairsOf(thread.Best.Check)]);
            thread.Improve(Guide.Of(problem, thread.Best.Check), bound);
        }

        if (bound <= thread.Cutoff)
        {
            // The root offers no matching, so it may be cut short at any moment without changing the result.
            team.All[1].Problem.Deadline.Stop();
        }
    }

    private Node SolveRoot(SearchThread thread, Node root, int[] columns)
    {
        try
        {
            if (IsLarge)
            {
                using FirstOrderRoot rough = new(thread.Problem, incumbent, thread.Best, assignment, columns);
                root = root with { Bound = rough.Run(root.Bound) };
if (Knob.Of("NOP", 0) > 0) throw problem.Deadline.Expire();
                thread.Relaxation.Rebuild(rough.Relaxation, maxAge: 1);
            }

            Array.ForEach(IsLarge ? [.. PairsOf(thread.Best.Check)] : columns, thread.Relaxation.AddColumn);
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
            // Only this thread was stopped, because the other has reached the gap.
        }

        return root;
    }

    private void ImproveFromRoot()
    {
        (Relaxation root, double bound) = (team.All[1].Relaxation, incumbent.Current.UpperBound);
        int[] columns = problem.Question.Periods is null ? [.. team.All[0].Thresholds.Pairs] : [];
        team.Round((thread, number) =>
        {
            thread.Thresholds.AddPairs(columns);
            thread.DiveFrom(root, trust: 1 - (0.5 / (1 + (3 * number))), bound);
            Anneal(thread, number, bound, mostEpochs: problem.Question.Periods is null ? 0 : int.MaxValue);
            if (thread.Relaxation != root)
            {
                thread.Relaxation.Rebuild(root, maxAge: int.MaxValue);
            }
        });
    }

    private void Anneal(SearchThread thread, int number, double bound, int mostEpochs)
    {
        for (int epoch = 0, stalled = 0; epoch < mostEpochs && stalled < Patience && bound > thread.Cutoff; epoch++)
        {
            _rotas[number] ??= RotaSearch.From(thread.Problem, thread.Best.Check.Weights, assignment.Prices, (ulong)number, Offer);
            double before = thread.Best.Estimate;
            _rotas[number]?.Anneal();
            stalled = thread.Best.Estimate - before > WorthwhileGain * (bound - before) ? 0 : stalled + 1;
        }

        bool Offer(StabilityCheck check)
        {
            thread.Offer(check);
            return bound > thread.Cutoff;
        }
    }

    private IEnumerable<int> PairsOf(StabilityCheck check) => check.Weights.Entries.Select(entry => _market.Find(entry.Left, entry.Right));

    /// <summary>Each agent's pairs that lose least at the prices of the maximum-welfare matching.</summary>
    private IEnumerable<int> CheapestPairs() =>
        new PairWeights(_market, heavyBonus: 0, scale: 1, problem.Deadline).BestAbove(assignment.Prices, FirstColumnsPerAgent, perSeat: 1);
}
