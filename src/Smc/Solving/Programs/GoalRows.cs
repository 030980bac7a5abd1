using Smc.Core;

namespace Smc.Solving.Programs;

/// <summary>A variable that is not a pair's weight. It lies between 0 and <paramref name="Most"/>.</summary>
/// <param name="Worth">What one unit of it adds to the objective: 0 or 1.</param>
/// <param name="Most">Its upper bound.</param>
internal readonly record struct Extra(int Worth, Rational Most);

/// <summary>
/// A question's objective and floors as a linear program states them. Every program of a search starts with these.
/// </summary>
internal sealed class GoalRows
{
    private readonly Market _market;
    private readonly List<Extra> _extras = [];
    private readonly List<Demand> _demands = [];

    public GoalRows(Question question, Magnitudes units)
    {
        _market = question.Market;
        switch (question.Objective)
        {
            case Total total:
                OfPairs = total;
                Unit = total.PerPair > 0 ? 1 : LargestOf(total, units);
                break;
            case LeastUtility least:
                Rational ceiling = least.Ceiling(_market, units);
                int variable = AddExtra(worth: 1, ceiling);
                _demands.AddRange(least.Members.Select(member =>
                    Utility(member, 0) with { Variables = [(variable, -member.Seats)] }));
                Unit = ceiling.IsZero ? 1 : ceiling.ToDouble() / least.Members.Length;
                break;
            default:
                AddMinimums(worth: 1);
                break;
        }

        foreach (Floor floor in question.Floors.Where(floor => floor.Least.Sign > 0))
        {
            _demands.AddRange(DemandsOf(floor));
        }
    }

    /// <summary>What the pairs add to the objective.</summary>
    public Total OfPairs { get; } = Total.Nothing;

    /// <summary>The amount of the objective that the back end sees as 1.</summary>
    public double Unit { get; } = 1;

    public IReadOnlyList<Extra> Extras => _extras;

    public IReadOnlyList<Demand> Demands => _demands;

    private static Demand Utility(Member member, Rational perSeat) =>
        new([new AgentTerm(member.Agent, 1)], (perSeat * member.Seats) - member.Pinned);

    private double LargestOf(Total total, Magnitudes units)
    {
        double largest = Enumerable.Range(0, _market.AgentCount)
            .Select(agent => total.PerValueOf(_market, agent) * units.Tops[agent].Estimate)
            .DefaultIfEmpty()
            .Max();
        return largest > 0 ? largest : 1;
    }

    private Demand[] DemandsOf(Floor floor) => floor.Objective switch
    {
        Total total =>
            [new Demand([.. Enumerable.Range(0, _market.AgentCount).Select(agent => TermOf(total, agent))], floor.Least)],
        LeastUtility least =>
            [.. least.Members.Select(member => Utility(member, floor.Least)).Where(demand => demand.Level.Sign > 0)],
        _ => [new Demand([], floor.Least) { Variables = [.. AddMinimums(worth: 0).Select(variable => (variable, 1))] }],
    };

    private AgentTerm TermOf(Total total, int agent) =>
        new(agent, total.PerValueOf(_market, agent), agent < _market.LeftCount ? total.PerPair : 0);

    /// <summary>For each agent with a minimum, a variable for the part of it that its load meets.</summary>
    private List<int> AddMinimums(int worth)
    {
        List<int> variables = [];
        foreach (int agent in Enumerable.Range(0, _market.AgentCount).Where(agent => _market.Terms.MinimumOf(agent) > 0))
        {
            variables.Add(AddExtra(worth, _market.Terms.MinimumOf(agent)));
            _demands.Add(new Demand([new AgentTerm(agent, 0, PerPair: 1)], 0) { Variables = [(variables[^1], -1)] });
        }

        return variables;
    }

    private int AddExtra(int worth, Rational most)
    {
        _extras.Add(new Extra(worth, most));
        return _market.PairCount + _extras.Count - 1;
    }
}
