using System.Diagnostics;
using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Decomposition;

/// <summary>A pair of a <see cref="DecomposedRelaxation"/>, which links its agents' two copies.</summary>
/// <param name="Left">The left agent.</param>
/// <param name="Right">The right agent.</param>
/// <param name="LeftCopy">The index of the left agent's copy.</param>
/// <param name="RightCopy">The index of the right agent's copy.</param>
/// <param name="Coefficient">What a unit of weight adds to the objective, from the valuations rounded up.</param>
/// <param name="BlocksApart">Whether it must be covered, unless its weight is 1. That is so if it is heavy.</param>
/// <param name="BlocksTogether">Whether it is covered even at weight 1, because one of its agents has only one seat.</param>
internal readonly record struct Link(
    int Left, int Right, int LeftCopy, int RightCopy, double Coefficient, bool BlocksApart, bool BlocksTogether);

/// <summary>
/// A Lagrangian relaxation in which each agent chooses its own threshold and its own weights, with its seats, its seat rule and
/// as a rule the periods kept. With seats or periods, that is far tighter than the linear relaxation of branch and cut.
/// </summary>
/// <remarks>
/// <para>
/// Each agent has its own <em>copy</em> of the weight μ of each of its pairs. Let y and y' be 1 if the two agents cover the pair.
/// Three constraints tie them together, and each is replaced by a multiplier:
/// </para>
/// <list type="bullet">
/// <item>The copies agree. Instead, each agent earns a profit for each unit of weight that it takes.</item>
/// <item>(y + y')·(1 − μ) ≥ 1 − μ. Instead, an agent that covers the pair earns a reward for the time spent apart.</item>
/// <item>(y + y')·μ ≥ μ. Instead, it earns another reward for the time spent together.</item>
/// </list>
/// <para>
/// The two profits add up to the pair's coefficient, plus the first reward and less the second. For any multipliers, the agents'
/// best earnings, less the first rewards, bound the objective. The floors of earlier goals are left out, which only relaxes it.
/// </para>
/// <para>
/// Sources. Guignard and Kim, "Lagrangean Decomposition: A Model Yielding Stronger Lagrangean Bounds" (1987). Multiplying the
/// cover by μ and by 1 − μ is the technique of Sherali and Adams, "A Hierarchy of Relaxations between the Continuous and Convex
/// Hull Representations for Zero-One Programming Problems" (1990).
/// </para>
/// </remarks>
internal sealed class DecomposedRelaxation
{
    /// <summary>The most pairs that a market may have. The bound takes about a thousand passes over them.</summary>
    public const int MostPairs = 250_000;

    /// <summary>
    /// The allowance for rounding, as a share of the numbers that are summed. No sum here has more than a few times
    /// <see cref="MostPairs"/> summands, so its error is far less. Each required utility is also lowered by this share, so that
    /// no filling that has enough utility seems to lack it.
    /// </summary>
    public const double RoundingShare = 1e-9;

    private readonly Problem _problem;
    private readonly AgentSolver _solver;

    /// <summary>The relaxation of a question whose objective is a <see cref="Total"/>.</summary>
    public DecomposedRelaxation(Problem problem)
    {
        Market market = problem.Market;
        Debug.Assert(market.PairCount <= MostPairs, "The allowance for rounding counts on this limit.");
        _problem = problem;
        Agents = new Subproblem[market.AgentCount];
        Copies = new PairCopy[2 * market.PairCount];
        int[] leftCopies = new int[market.PairCount];
        int[] rightCopies = new int[market.PairCount];
        for (int agent = 0, first = 0; agent < Agents.Length; first += Agents[agent].Count, agent++)
        {
            problem.Deadline.ThrowIfPassed();
            int[] pairs = [.. problem.Incidence.PairsOf(agent).OrderByDescending(pair => market.KeyTo(agent, pair))];
            bool judgesByWorst = problem.Question.JudgesByWorstSeat(agent);
            Agents[agent] = new Subproblem(first, pairs.Length, market.Capacity(agent), judgesByWorst);
            WriteValuations(agent, pairs);
            for (int place = 0; place < pairs.Length; place++)
            {
                (agent < market.LeftCount ? leftCopies : rightCopies)[pairs[place]] = first + place;
            }
        }

        Total total = (Total)problem.Question.Objective;
        Links = [.. market.PairsByLeft().Select(entry => LinkOf(entry.Left, entry.Pair))];
        Budget = new WorkBudget(problem.Deadline);
        _solver = new AgentSolver(Agents.Max(agent => agent.Count), problem.Question.Periods, Budget);

        Link LinkOf(int left, int pair)
        {
            int right = market.RightAgentOf(pair);
            double coefficient = (total.PerLeftValue * Copies[leftCopies[pair]].Valuation)
                + (total.PerRightValue * Copies[rightCopies[pair]].Valuation)
                + total.PerPair;
            bool isHeavy = market.IsHeavy(pair);
            bool blocksTogether = isHeavy && !market.BothHaveSeats(left, right);
            return new Link(left, right, leftCopies[pair], rightCopies[pair], coefficient, isHeavy, blocksTogether);
        }
    }

    public Subproblem[] Agents { get; }

    /// <summary>The copies of each agent in turn.</summary>
    public PairCopy[] Copies { get; }

    /// <summary>One link for each pair of the market.</summary>
    public Link[] Links { get; }

    /// <summary>Once this is spent, the relaxation's value is +∞.</summary>
    public WorkBudget Budget { get; }

    /// <summary>Sets a pair's multipliers.</summary>
    /// <param name="link">The pair.</param>
    /// <param name="shift">How far the left agent's profit is above an even share, and the right agent's below it.</param>
    /// <param name="apart">The reward for time spent apart. It must not be negative.</param>
    /// <param name="together">The reward for time spent together. It must not be negative.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetMultipliers(in Link link, double shift, double apart, double together)
    {
        ref PairCopy left = ref Copies[link.LeftCopy];
        ref PairCopy right = ref Copies[link.RightCopy];
        double evenShare = 0.5 * (link.Coefficient + apart - together);
        left.Profit = evenShare + shift;
        right.Profit = evenShare - shift;
        left.RewardApart = right.RewardApart = apart;
        left.RewardTogether = right.RewardTogether = together;
    }

    /// <summary>From now on, each agent must have at least this threshold.</summary>
    public void Require(Key[] thresholds)
    {
        for (int agent = 0; agent < Agents.Length; agent++)
        {
            Market market = _problem.Market;
            Agents[agent].LeastCovered = thresholds[agent].IsPositive
                ? _problem.Incidence.PairsOf(agent).Count(pair => market.KeyTo(agent, pair) <= thresholds[agent])
                : 0;
        }
    }

    /// <summary>Solves every subproblem at the present multipliers, and returns the relaxation's value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Solve()
    {
        _problem.Deadline.ThrowIfPassed();
        double value = 0;
        for (int index = 0; index < Agents.Length; index++)
        {
            ref Subproblem agent = ref Agents[index];
            if (agent.Count > 0)
            {
                // Both copies of a pair have its reward, so each agent subtracts half of it.
                double earnings = _solver.Solve(ref agent, Copies.AsSpan(agent.First, agent.Count));
                value += earnings - (0.5 * Copies[agent.First].RewardsFromHere);
            }
        }

        return value;
    }

    /// <summary>Like <see cref="Solve"/>, but the value allows for rounding, and so is a rigorous bound.</summary>
    public double Bound()
    {
        double value = Solve();
        double magnitude = Math.Abs(value) + Copies.Sum(copy => Math.Abs(copy.Profit) + copy.RewardApart + copy.RewardTogether);
        return value + (RoundingShare * magnitude);
    }

    /// <summary>Gives an agent's copies their valuations and required utilities. Rounding must not change their order.</summary>
    private void WriteValuations(int agent, int[] pairs)
    {
        Market market = _problem.Market;
        Span<PairCopy> copies = Copies.AsSpan(Agents[agent].First, pairs.Length);
        double valuation = 0;
        for (int place = pairs.Length - 1; place >= 0; place--)
        {
            valuation = Math.Max(valuation, market.Scale.Above(market.KeyTo(agent, pairs[place])));
            copies[place].Valuation = valuation;
        }

        double required = double.PositiveInfinity;
        for (int place = 0; place < pairs.Length; place++)
        {
            required = Math.Min(required, _problem.RequiredUtility(market.KeyTo(agent, pairs[place])) * (1 - RoundingShare));
            copies[place].RequiredUtility = required;
        }
    }
}
