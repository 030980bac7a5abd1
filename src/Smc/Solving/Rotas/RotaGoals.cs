using Smc.Core;

namespace Smc.Solving.Rotas;

/// <summary>
/// A question's objective and floors as one score for the rota search, in which each earlier goal far outweighs the next.
/// It only steers: whether a rota really keeps the floors is left to the exact check.
/// </summary>
internal sealed class RotaGoals
{
    private const double Outweighs = 100;

    // Towards the worst-off goal, an agent counts the less the further it is above the worst,
    // by e for each such part of the unit.
    private const double Concern = 0.05;

    private readonly Market _market;
    private readonly double _unit;
    private readonly double[] _ofEdges;
    private readonly double _ofMinimums;
    private readonly (int Agent, int Seats, double Pinned)[] _worstOff = [];

    // For each agent, the utility that an earlier worst-off goal promises it.
    private readonly double[] _leastUtilities;

    public RotaGoals(Problem problem, PairGraph graph)
    {
        (_market, _unit) = (problem.Market, problem.Units.OfWelfare);
        _ofEdges = new double[graph.Pairs.Length];
        _leastUtilities = new double[_market.AgentCount];
        double factor = 1;
        IEnumerable<Objective> earlier = problem.Question.Floors.Select(floor => floor.Objective);
        foreach (Objective objective in earlier.Append(problem.Question.Objective).Reverse())
        {
            if (objective is Total total)
            {
                double worth = total.PerPair > 0 ? factor * _unit : factor;
                _ofEdges = [.. _ofEdges.Zip(graph.Pairs, (sum, pair) => sum + (worth * total.Estimate(_market, pair)))];
            }

            _ofMinimums += objective is MinimumsMet ? factor * _unit : 0;
            factor *= objective.IsAdditive ? Outweighs : 1;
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
            _worstOff = [.. least.Members.Select(member => (member.Agent, member.Seats, member.Pinned.ToDouble()))];
        }
    }

    public double Score(Rota rota)
    {
        double sum = 0;
        ReadOnlySpan<int> counts = rota.Counts;
        for (int edge = 0; edge < counts.Length; edge++)
        {
            sum += counts[edge] * _ofEdges[edge];
        }

        for (int agent = 0; agent < _market.AgentCount && _ofMinimums > 0; agent++)
        {
            sum += _ofMinimums * Math.Min(rota.FilledSlots(agent), (long)rota.Periods * _market.Terms.MinimumOf(agent));
        }

        return (sum / rota.Periods) + Worst(rota);
    }

    /// <summary>The least that an agent's free slot must be worth to keep an earlier worst-off goal.</summary>
    public double LeastSlotValue(Rota rota, int agent) =>
        _leastUtilities[agent] > 0 ? (_leastUtilities[agent] * rota.Periods) - rota.Utility(agent) : 0;

    /// <summary>Sets what each edge, and each idle slot, adds to the score of a rota whose slots have been freed.</summary>
    public void Weigh(Rota rota, SlotAssignment assignment)
    {
        _ofEdges.CopyTo(assignment.Weights, 0);
        for (int agent = 0; agent < _market.AgentCount; agent++)
        {
            bool fallsShort = rota.FilledSlots(agent) < (long)rota.Periods * _market.Terms.MinimumOf(agent);
            assignment.IdleWeights[agent] = fallsShort ? -_ofMinimums : 0;
        }

        double worst = Worst(rota);
        foreach ((int Agent, int Seats, double Pinned) member in _worstOff)
        {
            double above = PerSeat(rota, member) - worst;
            foreach (Link link in rota.Graph.Of(member.Agent))
            {
                assignment.Weights[link.Edge] += Distress(above) - Distress(above + (link.Value / rota.Periods / member.Seats));
            }
        }
    }

    private static double PerSeat(Rota rota, (int Agent, int Seats, double Pinned) member) =>
        ((rota.Utility(member.Agent) / rota.Periods) + member.Pinned) / member.Seats;

    private double Distress(double aboveWorst) => Outweighs * _unit * Math.Exp(-aboveWorst / (Concern * _unit));

    private double Worst(Rota rota) => _worstOff.Length == 0 ? 0 : _worstOff.Min(member => PerSeat(rota, member));
}
