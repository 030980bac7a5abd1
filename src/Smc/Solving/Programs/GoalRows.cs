using Smc.Core;

namespace Smc.Solving.Programs;

/// <summary>A variable that is not the weight of a pair.</summary>
/// <param name="ObjectiveCoefficient">0 or 1.</param>
/// <param name="UpperBound">The most that it can be. The least is 0.</param>
internal readonly record struct AuxiliaryVariable(int ObjectiveCoefficient, Rational UpperBound);

/// <summary>
/// A question's objective and the floors of its earlier goals, in linear form. Every program of a search starts with these.
/// </summary>
/// <remarks>
/// A <see cref="Total"/> is linear in the weights already. To maximise a <see cref="LeastUtility"/>, one auxiliary variable is
/// held below every member's utility a seat. For <see cref="MinimumsMet"/>, each agent with a minimum has an auxiliary variable
/// that is held below both its minimum and its load.
/// </remarks>
internal sealed class GoalRows
{
    private readonly Market _market;
    private readonly List<AuxiliaryVariable> _auxiliaries = [];
    private readonly List<ExactConstraint> _constraints = [];

    public GoalRows(Question question, Magnitudes units)
    {
        _market = question.Market;
        switch (question.Objective)
        {
            case Total total:
                OfPairs = total;
                Unit = total.PerPair > 0 ? 1 : LargestValuation(total, units);
                break;
            case LeastUtility least:
                Rational ceiling = least.Ceiling(_market, units);
                int variable = AddAuxiliary(objectiveCoefficient: 1, ceiling);
                _constraints.AddRange(least.Members.Select(member =>
                    UtilityAtLeast(member, perSeat: 0) with { Variables = [(variable, -member.Seats)] }));
                Unit = ceiling.IsZero ? 1 : ceiling.ToDouble() / least.Members.Length;
                break;
            default:
                AddMinimums(objectiveCoefficient: 1);
                break;
        }

        foreach (Floor floor in question.Floors.Where(floor => floor.Least.Sign > 0))
        {
            AddFloor(floor);
        }
    }

    /// <summary>The part of the objective that is a sum over the pairs.</summary>
    public Total OfPairs { get; } = Total.Nothing;

    /// <summary>The number by which the objective is divided for the back end.</summary>
    public double Unit { get; } = 1;

    public IReadOnlyList<AuxiliaryVariable> Auxiliaries => _auxiliaries;

    public IReadOnlyList<ExactConstraint> Constraints => _constraints;

    private static ExactConstraint UtilityAtLeast(Member member, Rational perSeat) =>
        new([new AgentSum(member.Agent, 1)], (perSeat * member.Seats) - member.Pinned);

    /// <summary>The largest valuation that counts in a total, or 1 if none is positive.</summary>
    private double LargestValuation(Total total, Magnitudes units)
    {
        double largest = Enumerable.Range(0, _market.AgentCount)
            .Select(agent => total.PerValueOf(_market, agent) * units.LargestKeys[agent].Estimate)
            .DefaultIfEmpty()
            .Max();
        return largest > 0 ? largest : 1;
    }

    private void AddFloor(Floor floor)
    {
        switch (floor.Objective)
        {
            case Total total:
                AgentSum[] sums = [.. Enumerable.Range(0, _market.AgentCount).Select(agent => SumOf(total, agent))];
                _constraints.Add(new ExactConstraint(sums, floor.Least));
                break;
            case LeastUtility least:
                _constraints.AddRange(least.Members
                    .Select(member => UtilityAtLeast(member, floor.Least))
                    .Where(constraint => constraint.LowerBound.Sign > 0));
                break;
            default:
                List<int> partsMet = AddMinimums(objectiveCoefficient: 0);
                _constraints.Add(new ExactConstraint([], floor.Least) { Variables = [.. partsMet.Select(part => (part, 1))] });
                break;
        }
    }

    /// <summary>One agent's part of a total. What a pair counts for by itself is counted once, at its left agent.</summary>
    private AgentSum SumOf(Total total, int agent) =>
        new(agent, total.PerValueOf(_market, agent), agent < _market.LeftCount ? total.PerPair : 0);

    /// <summary>Adds and returns a variable for each agent with a minimum: the part of that minimum that is met.</summary>
    private List<int> AddMinimums(int objectiveCoefficient)
    {
        List<int> variables = [];
        foreach (int agent in Enumerable.Range(0, _market.AgentCount).Where(agent => _market.Terms.MinimumOf(agent) > 0))
        {
            int partMet = AddAuxiliary(objectiveCoefficient, _market.Terms.MinimumOf(agent));
            AgentSum load = new(agent, PerValue: 0, PerPair: 1);
            _constraints.Add(new ExactConstraint([load], 0) { Variables = [(partMet, -1)] });
            variables.Add(partMet);
        }

        return variables;
    }

    /// <summary>Returns the new variable's number, as <see cref="ExactConstraint.Variables"/> counts them.</summary>
    private int AddAuxiliary(int objectiveCoefficient, Rational upperBound)
    {
        _auxiliaries.Add(new AuxiliaryVariable(objectiveCoefficient, upperBound));
        return _market.PairCount + _auxiliaries.Count - 1;
    }
}
