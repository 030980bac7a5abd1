using System.Runtime.CompilerServices;

namespace Smc.Solving.Decomposition;

/// <summary>One agent's part of a <see cref="DecomposedRelaxation"/>. Its copies are listed by falling valuation.</summary>
/// <param name="first">The index of its first copy.</param>
/// <param name="count">The number of its copies.</param>
/// <param name="seats">Its capacity.</param>
/// <param name="judgesByWorst">Whether it has several seats and judges by the worst.</param>
internal struct Subproblem(int first, int count, int seats, bool judgesByWorst)
{
    public readonly int First = first;
    public readonly int Count = count;
    public readonly int Seats = seats;
    public readonly bool JudgesByWorst = judgesByWorst;

    /// <summary>The threshold that it last chose, as the number of copies that it covers. They end its list.</summary>
    public int Covered;

    /// <summary>The fewest copies that it may cover.</summary>
    public int LeastCovered;

    public readonly bool Covers(int copy) => copy >= First + Count - Covered;
}

/// <summary>Solves one agent's <see cref="Subproblem"/>: which threshold and which weights earn it most.</summary>
/// <remarks>
/// It tries the thresholds from the lowest up. A higher one earns more rewards but allows fewer ways to fill the seats, so it is
/// skipped unless the rewards that it adds could take it past the best so far. The result is never below the true optimum by
/// more than rounding, for which <see cref="DecomposedRelaxation"/> allows.
/// </remarks>
/// <param name="mostCopies">The most copies that any agent has.</param>
/// <param name="periods">The question's periods.</param>
/// <param name="budget">The limit on its work.</param>
internal sealed class AgentSolver(int mostCopies, int? periods, WorkBudget budget)
{
    // Keeping the best options in order costs about one more look at an option for each this many seats.
    private const int SeatsPerLook = 16;

    private readonly OneSeat _oneSeat = new(mostCopies, periods, budget);
    private readonly AverageSeat _averageSeat = new(mostCopies);
    private readonly BestOptions _top = new(mostCopies + 1);
    private readonly Filling _best = new();
    private readonly int[] _useful = new int[mostCopies];
    private readonly Option[] _options = new Option[mostCopies];
    private int _usefulCount;

    /// <summary>Returns the most that the agent can earn, and records its choice in the subproblem and its copies.</summary>
    /// <remarks>If the budget runs out, the result is +∞, which is still a bound, and the choice means nothing.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Solve(ref Subproblem agent, Span<PairCopy> copies)
    {
        if (!TrySpend(copies.Length, agent.Seats))
        {
            return double.PositiveInfinity;
        }

        double rewards = 0;
        for (int index = copies.Length - 1; index >= 0; index--)
        {
            rewards += copies[index].RewardApart;
            copies[index].RewardsFromHere = rewards;
            copies[index].Weight = 0;
        }

        ListUseful(copies, agent.Seats);
        _best.Replace(double.NegativeInfinity);

        // The last choice goes first, because it is likely to be good, and a good one rules out many others.
        int previous = Math.Max(agent.Covered, agent.LeastCovered);
        agent.Covered = previous;
        TryThreshold(agent, copies, previous);

        // The most that the present threshold can earn, and whether it has a reward that the last one tried did not.
        double ceiling = double.PositiveInfinity;
        bool hasNewReward = true;
        for (int covered = 0; covered <= copies.Length; covered++)
        {
            if (covered > 0)
            {
                ref readonly PairCopy copy = ref copies[^covered];
                double reward = copy.RewardApart > copy.RewardTogether ? copy.RewardApart : copy.RewardTogether;
                ceiling += reward;
                hasNewReward |= reward > 0;
            }

            if (hasNewReward && ceiling > _best.Earnings && covered >= agent.LeastCovered && !SplitsTie(copies, covered))
            {
                bool isBetter = covered != previous && TryThreshold(agent, copies, covered);
                agent.Covered = isBetter ? covered : agent.Covered;
                ceiling = _best.Earnings;
                hasNewReward = false;
            }
        }

        foreach ((int copy, double weight) in _best.Weights)
        {
            if (copy >= 0)
            {
                copies[copy].Weight += weight;
            }
        }

        return budget.IsSpent ? double.PositiveInfinity : _best.Earnings;
    }

    /// <summary>Counts the work of picking the best of some options for some seats, and returns whether it is allowed.</summary>
    private bool TrySpend(int options, int seats) => budget.TrySpend(options * (1L + (Math.Min(seats, options) / SeatsPerLook)));

    /// <summary>Whether the next copy could be covered too without any more utility.</summary>
    private static bool SplitsTie(ReadOnlySpan<PairCopy> copies, int covered) =>
        covered > 0 && covered < copies.Length && copies[^covered].RequiredUtility == copies[^(covered + 1)].RequiredUtility;

    /// <summary>
    /// Lists the copies that a best filling may need. A copy is left out if the seats can be filled with others that are worth at
    /// least as much, and that earn at least as much at any threshold.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListUseful(ReadOnlySpan<PairCopy> copies, int seats)
    {
        _usefulCount = 0;
        _top.Clear(seats);
        for (int index = 0; index < copies.Length; index++)
        {
            double ifUncovered = copies[index].Profit;
            double ifCovered = copies[index].ProfitIfCovered;
            if (ifUncovered > _top.Least || ifCovered > _top.Least)
            {
                _useful[_usefulCount] = index;
                _usefulCount++;
                _top.Add(ifUncovered < ifCovered ? ifUncovered : ifCovered, index);
            }
        }
    }

    /// <summary>Replaces the best filling if covering this many copies earns more, and returns whether it did.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryThreshold(in Subproblem agent, ReadOnlySpan<PairCopy> copies, int covered)
    {
        if (!TrySpend(_usefulCount, agent.Seats))
        {
            return false;
        }

        int firstCovered = copies.Length - covered;
        Span<Option> options = _options.AsSpan(0, _usefulCount);
        for (int place = 0; place < options.Length; place++)
        {
            int index = _useful[place];
            ref readonly PairCopy copy = ref copies[index];
            options[place] = new Option(index, copy.Valuation, index >= firstCovered ? copy.ProfitIfCovered : copy.Profit);
        }

        double rewards = covered > 0 ? copies[firstCovered].RewardsFromHere : 0;
        double required = covered > 0 ? copies[firstCovered].RequiredUtility : 0;
        if (agent.Seats == 1)
        {
            return _oneSeat.Improve(options[0], options[1..], required, rewards, _best);
        }

        return agent.JudgesByWorst && required > 0
            ? TryWorstSeat(options, agent.Seats, required, rewards)
            : _averageSeat.Improve(options, agent.Seats, agent.Seats * required, rewards, _best);
    }

    /// <summary>
    /// Tries each valuation as the highest in the worst seat. The other seats then take the most profitable options that are
    /// worth that much or more. The worst seat mixes the next most profitable of those with the options that are worth less.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryWorstSeat(ReadOnlySpan<Option> options, int seats, double required, double rewards)
    {
        bool hasImproved = false;

        // A lower valuation can earn more only if it lets in an option that is among the most profitable.
        bool hasNewOption = false;
        _top.Clear(seats);
        for (int place = 0; place < options.Length && options[place].Valuation >= required; place++)
        {
            hasNewOption |= _top.Add(options[place].Profit, place);
            double highest = options[place].Valuation;
            bool endsTie = place + 1 == options.Length || options[place + 1].Valuation < highest;
            if (!endsTie || !hasNewOption || !_top.IsFull)
            {
                continue;
            }

            if (!budget.TrySpend(options.Length))
            {
                return false;
            }

            hasNewOption = false;
            double otherEarnings = rewards;
            foreach ((double profit, _) in _top.Sorted[..^1])
            {
                otherEarnings += profit;
            }

            Option next = options[_top.Sorted[^1].Option] with { Valuation = highest };
            if (_oneSeat.Improve(next, options[(place + 1)..], required, otherEarnings, _best))
            {
                hasImproved = true;
                foreach ((_, int option) in _top.Sorted[..^1])
                {
                    _best.Weights.Add((options[option].Copy, 1));
                }
            }
        }

        return hasImproved;
    }
}
