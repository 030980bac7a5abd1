using Smc.Algorithms;
using Smc.Backend;
using Smc.Certification;
using Smc.Core;
using Smc.Solving;

namespace Smc.Exact;

/// <summary>
/// The best stable or ε-stable integral matching under <see cref="SeatRule.Worst"/>, ties included, on a formulation by
/// levels: a variable says that all of an agent's seats are worth at least some valuation, and each heavy pair that is not
/// matched needs that of one of its agents. The rows hold only small integers, so tolerances cannot hide a blocking pair.
/// </summary>
internal sealed class IntegralSearch(Problem problem, IProgram program)
{
    private readonly Market _market = problem.Market;
    private readonly double _welfareUnit = problem.Units.OfWelfare / 100;

    public static void Run(Problem problem, Incumbent incumbent)
    {
        Market pruned = IntegralPruning.Prune(problem.Market, problem.Epsilon, problem.Deadline);
        Assignment best = Assignment.MaxWelfare(pruned, problem.Deadline);
        incumbent.Offer(Weights.OfPairs(pruned, best.Pairs));
        incumbent.Tighten(best.Bound);
        if (!incumbent.IsProven)
        {
            using IProgram program = problem.Backend.CreateMixed(problem.RelativeGap);
            new IntegralSearch(problem.For(pruned), program).Solve(incumbent);
        }
    }

    private void Solve(Incumbent incumbent)
    {
        for (int pair = 0; pair < _market.PairCount; pair++)
        {
            problem.Deadline.ThrowIfPassed();
            program.AddVariable((_market.LeftKeys[pair] + _market.RightKeys[pair]) / _welfareUnit, 1, isInteger: true);
        }

        Incidence incidence = new(_market);
        Dictionary<double, int>[] content = [.. Enumerable.Range(0, _market.AgentCount).Select(agent => AddLevels(incidence.PairsOf(agent), agent))];
        foreach (int pair in Enumerable.Range(0, _market.PairCount).Where(_market.IsHeavy))
        {
            problem.Deadline.ThrowIfPassed();
            int left = content[_market.LeftOf(pair)][_market.LeftKeys[pair]];
            int right = content[_market.RightAgentOf(pair)][_market.RightKeys[pair]];

            // With single seats a matched pair contents both of its agents, which tightens the row.
            bool areSingle = _market.Capacity(_market.LeftOf(pair)) == 1 && _market.Capacity(_market.RightAgentOf(pair)) == 1;
            program.AddRow(1, double.PositiveInfinity, [(left, 1), (right, 1), (pair, areSingle ? -1 : 0)]);
        }

        ProgramResult result = program.Solve(problem.Deadline);
        if (result.HasSolution)
        {
            incumbent.Offer(Weights.OfPairs(_market, Enumerable.Range(0, _market.PairCount).Where(pair => result.Values[pair] > 0.5)));
            incumbent.Tighten(result.Bound * _welfareUnit);
        }

        if (result.Status == ProgramStatus.Stopped)
        {
            throw problem.Deadline.Expire();
        }
    }

    /// <summary>For each of the agent's valuations, a variable that can be 1 only if no seat would leave for it.</summary>
    private Dictionary<double, int> AddLevels(IEnumerable<int> pairs, int agent)
    {
        problem.Deadline.ThrowIfPassed();
        int capacity = _market.Capacity(agent);
        List<(Rational Value, double Key, int Seats)> levels = [];
        foreach (IGrouping<double, int> level in pairs.GroupBy(pair => _market.KeyTo(agent, pair)).OrderByDescending(level => level.Key))
        {
            // The seats filled at this level or better. The last such count is the agent's capacity row.
            int seats = program.AddVariable(0, capacity);
            program.AddRow(0, 0, [(seats, -1), .. level.Select(pair => (pair, 1.0)), .. levels.TakeLast(1).Select(above => (above.Seats, 1.0))]);
            levels.Add((_market.Scale.ValueOf(level.Key), level.Key, seats));
        }

        Dictionary<double, int> content = [];
        int lowestEnough = 0;
        foreach ((Rational value, double key, _) in levels)
        {
            while (lowestEnough + 1 < levels.Count && levels[lowestEnough + 1].Value >= value * (1 - problem.Epsilon))
            {
                lowestEnough++;
            }

            content[key] = capacity == 1 ? levels[lowestEnough].Seats : AllOf(levels[lowestEnough].Seats, capacity);
        }

        return content;
    }

    private int AllOf(int seats, int capacity)
    {
        int all = program.AddVariable(0, 1, isInteger: true);
        program.AddRow(0, double.PositiveInfinity, [(seats, 1), (all, -capacity)]);
        return all;
    }
}
