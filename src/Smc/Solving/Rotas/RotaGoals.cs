using Smc.Core;

namespace Smc.Solving.Rotas;

/// <summary>
/// A question's objective and its earlier goals as one weighted sum for <see cref="RotaSearch"/>, in which each goal far
/// outweighs the next. It only steers: whether a rota really keeps the earlier goals' floors is left to the exact check.
/// </summary>
internal sealed class RotaGoals
{
    private const double EarlierGoalFactor = 100;

    // An assignment cannot maximise a minimum, so a worst-off objective becomes a penalty on each agent. It falls by a factor
    // of e each time that the agent's utility per seat rises above the least by this part of the market's largest valuation.
    private const double PenaltyDecay = 0.05;

    private readonly Market _market;

    // The market's largest valuation. A goal that counts pairs or seats is scaled by it, to be comparable with welfare.
    private readonly double _unit;

    // What each edge adds to the score if it has every period, and what each seat of a minimum adds if it is always filled.
    private readonly double[] _edgeWeights;
    private readonly double _minimumWeight;

    // The agents among whom the objective counts the worst off. There are none for any other objective.
    private readonly (int Agent, int Seats, double Pinned)[] _members = [];

    // For each agent, the utility that the floor of an earlier worst-off goal requires it to keep.
    private readonly double[] _leastUtilities;

    public RotaGoals(Problem problem, PairGraph graph)
    {
        _market = problem.Market;
        _unit = problem.Units.OfWelfare;
        _edgeWeights = new double[graph.Pairs.Length];
        _leastUtilities = new double[_market.AgentCount];
        double factor = 1;
        IEnumerable<Objective> earlier = problem.Question.Floors.Select(floor => floor.Objective);
        foreach (Objective objective in earlier.Append(problem.Question.Objective).Reverse())
        {
            if (objective is Total total)
            {
                double worth = total.PerPair > 0 ? factor * _unit : factor;
                _edgeWeights = [.. _edgeWeights.Zip(graph.Pairs, (sum, pair) => sum + (worth * total.Estimate(_market, pair)))];
            }

            _minimumWeight += objective is MinimumsMet ? factor * _unit : 0;
            factor *= objective.IsAdditive ? EarlierGoalFactor : 1;
        }

        foreach (Floor floor in problem.Question.Floors)
        {
            foreach (Member member in (floor.Objective as LeastUtility)?.Members ?? [])
            {
                Rational needed = (floor.Least * member.Seats) - member.Pinned;
                _leastUtilities[member.Agent] = needed.ToDouble() * (1 - Tolerances.Rounding);
            }
        }

        if (problem.Question.Objective is LeastUtility least)
        {
            _members = [.. least.Members.Select(member => (member.Agent, member.Seats, member.Pinned.ToDouble()))];
        }
    }

    /// <summary>The weighted sum of the goals' values in a rota. Higher is better.</summary>
    public double Score(Rota rota)
    {
        double sum = 0;
        ReadOnlySpan<int> counts = rota.Counts;
        for (int edge = 0; edge < counts.Length; edge++)
        {
            sum += counts[edge] * _edgeWeights[edge];
        }

        if (_minimumWeight > 0)
        {
            for (int agent = 0; agent < _market.AgentCount; agent++)
            {
                sum += _minimumWeight * Math.Min(rota.FilledSlots(agent), (long)rota.Periods * _market.Terms.MinimumOf(agent));
            }
        }

        return (sum / rota.Periods) + LeastPerSeat(rota);
    }

    /// <summary>The least that an agent's freed slot must be worth to keep the floor of an earlier worst-off goal.</summary>
    public double LeastSlotValue(Rota rota, int agent) =>
        _leastUtilities[agent] > 0 ? (_leastUtilities[agent] * rota.Periods) - rota.Utility(agent) : 0;

    /// <summary>
    /// Sets the assignment's weights for a rota whose slots have been freed. An edge earns its part of the score, and the
    /// fall in its agents' penalties. Idling costs an agent that is below its minimum.
    /// </summary>
    public void Weigh(Rota rota, SlotAssignment assignment)
    {
        _edgeWeights.CopyTo(assignment.Weights, 0);
        for (int agent = 0; agent < _market.AgentCount; agent++)
        {
            bool fallsShort = rota.FilledSlots(agent) < (long)rota.Periods * _market.Terms.MinimumOf(agent);
            assignment.IdleWeights[agent] = fallsShort ? -_minimumWeight : 0;
        }

        double worst = LeastPerSeat(rota);
        foreach ((int Agent, int Seats, double Pinned) member in _members)
        {
            double above = PerSeat(rota, member) - worst;
            foreach (HalfEdge pair in rota.Graph.Of(member.Agent))
            {
                assignment.Weights[pair.Edge] += Penalty(above) - Penalty(above + (pair.Value / rota.Periods / member.Seats));
            }
        }
    }

    private static double PerSeat(Rota rota, (int Agent, int Seats, double Pinned) member) =>
        ((rota.Utility(member.Agent) / rota.Periods) + member.Pinned) / member.Seats;

    private double Penalty(double aboveWorst) => EarlierGoalFactor * _unit * Math.Exp(-aboveWorst / (PenaltyDecay * _unit));

    /// <summary>The value of a worst-off objective, or 0 for any other objective.</summary>
    private double LeastPerSeat(Rota rota) => _members.Length == 0 ? 0 : _members.Min(member => PerSeat(rota, member));
}
