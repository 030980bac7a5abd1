using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Placements;

/// <summary>
/// A question in linear form and in floating point: a weight for each pair, a reward for each filled seat that is within its
/// agent's minimum, and side constraints that keep the floors of earlier goals.
/// </summary>
/// <remarks>
/// <para>
/// Every number is rounded in the answers' favour. No answer is worth less here than it truly is, and none violates a side
/// constraint, so a bound on the model is a bound on the question.
/// </para>
/// <para>
/// A <see cref="LeastUtility"/> as the objective makes a <em>max-min</em> model. Every weight is then 0, and the value is the
/// largest t for which each agent's utility is at least t times its seats. That is one more side constraint for each agent.
/// </para>
/// </remarks>
internal sealed class PlacementModel
{
    private readonly List<SideConstraint> _constraints = [];
    private readonly Objective _objective;
    private readonly IReadOnlyList<Floor> _floors;

    public PlacementModel(PreferenceLists lists, Objective objective, IReadOnlyList<Floor> floors)
    {
        Lists = lists;
        _objective = objective;
        _floors = floors;
        Weights = CoefficientsOf(objective as Total ?? Total.Nothing);
        PerMinimum = objective is MinimumsMet ? 1 : 0;
        LeastUtilities = new Rational[lists.Holders.Count];
        foreach (Floor floor in floors.Where(floor => floor.Least.Sign > 0))
        {
            AddFloor(floor);
        }

        // An agent with one seat needs no side constraint, because the domain raises its cutoff instead.
        for (int agent = 0; agent < lists.Market.AgentCount; agent++)
        {
            if (LeastUtilities[agent].Sign > 0 && lists.Holders.Seats[agent] > 1)
            {
                _constraints.Add(UtilityConstraintOf(agent, LeastUtilities[agent]));
            }
        }

        if (objective is LeastUtility { Members.Length: > 0 } least)
        {
            IsMaxMin = true;
            _constraints.AddRange(least.Members.Select(
                member => UtilityConstraintOf(member.Agent, -member.Pinned) with { PerValue = member.Seats }));

            // No agent gets more from a seat than its best pair is worth, together with all its pinned pairs.
            Ceiling = _constraints.Where(constraint => constraint.PerValue > 0)
                .Min(constraint => Outward.Sum(constraint.Scale, -constraint.LowerBound));
        }
    }

    public PreferenceLists Lists { get; }

    /// <summary>What each pair adds to the objective, rounded up.</summary>
    public double[] Weights { get; }

    /// <summary>What a filled seat adds to the objective if it is within its agent's minimum.</summary>
    public int PerMinimum { get; }

    /// <summary>The floors' side constraints, followed by those of a max-min objective.</summary>
    public IReadOnlyList<SideConstraint> Constraints => _constraints;

    /// <summary>Whether some floor asks for more than 0.</summary>
    public bool HasFloors => _floors.Any(floor => floor.Least.Sign > 0);

    /// <summary>Whether the objective is a least utility.</summary>
    public bool IsMaxMin { get; }

    /// <summary>A bound on the value of a max-min model. It is 0 for any other.</summary>
    public double Ceiling { get; }

    /// <summary>The utility that the floors require each holder to have, which is 0 for most.</summary>
    public Rational[] LeastUtilities { get; }

    /// <summary>The same objective and floors on the lists of a market with fewer pairs.</summary>
    public PlacementModel On(PreferenceLists shorter) => new(shorter, _objective, _floors);

    /// <summary>Prices that leave out the floors, and give every seat the same share in a max-min objective.</summary>
    public double[] EvenPrices()
    {
        double seats = _constraints.Sum(constraint => (double)constraint.PerValue);
        return [.. _constraints.Select(constraint => constraint.PerValue > 0 ? 1 / seats : 0)];
    }

    /// <summary>The objective plus each side constraint's sum times its price, as in a Lagrangian relaxation.</summary>
    public (double[] Weights, double PerMinimum) PricedObjective(double[] prices)
    {
        double[] weights = _constraints.Count == 0 ? Weights : [.. Weights];
        double perMinimum = PerMinimum;
        foreach ((SideConstraint constraint, double price) in _constraints.Zip(prices))
        {
            perMinimum += price * constraint.PerMinimum;
            for (int index = 0; index < constraint.Pairs.Length; index++)
            {
                weights[constraint.Pairs[index]] += price * constraint.Coefficients[index];
            }
        }

        return (weights, perMinimum);
    }

    /// <summary>
    /// A placement's value in floating point, the indices of the side constraints that it surely violates, and by how much each
    /// constraint's sum exceeds its lower bound.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Value, int[] Violated, double[] Slacks) Evaluate(int[] pairs)
    {
        int minimumsMet = Lists.Market.Terms.Minimums is null ? 0 : MinimumsMetBy(pairs);
        double value = (PerMinimum * minimumsMet) + pairs.Sum(pair => Weights[pair]);
        if (_constraints.Count == 0)
        {
            return (value, [], []);
        }

        bool[] isMatched = new bool[Weights.Length];
        foreach (int pair in pairs)
        {
            isMatched[pair] = true;
        }

        double[] slacks = [.. _constraints.Select(SlackOf)];
        value = IsMaxMin ? double.PositiveInfinity : value;
        for (int index = 0; index < slacks.Length; index++)
        {
            if (_constraints[index].PerValue > 0)
            {
                value = Math.Min(value, slacks[index] / _constraints[index].PerValue);
            }
        }

        return (value, [.. Enumerable.Range(0, slacks.Length).Where(index => slacks[index] < 0)], slacks);

        double SlackOf(SideConstraint constraint)
        {
            double sum = constraint.PerMinimum * minimumsMet;
            for (int index = 0; index < constraint.Pairs.Length; index++)
            {
                if (isMatched[constraint.Pairs[index]])
                {
                    sum = Outward.Sum(sum, constraint.Coefficients[index]);
                }
            }

            return sum - constraint.LowerBound;
        }
    }

    /// <summary>How many of the seats that these pairs fill are within their agents' minimums.</summary>
    public int MinimumsMetBy(int[] pairs)
    {
        int[] shortfalls = [.. Lists.Holders.Minimums];
        int met = 0;
        foreach (int pair in pairs)
        {
            foreach (int index in Lists.EntriesOf(pair))
            {
                int holder = Lists.Entries[index].Holder;
                if (shortfalls[holder] > 0)
                {
                    shortfalls[holder]--;
                    met++;
                }
            }
        }

        return met;
    }

    private void AddFloor(Floor floor)
    {
        switch (floor.Objective)
        {
            case LeastUtility least:
                foreach (Member member in least.Members)
                {
                    Rational wanted = (floor.Least * member.Seats) - member.Pinned;
                    LeastUtilities[member.Agent] = Rational.Max(LeastUtilities[member.Agent], wanted);
                }

                break;
            case Total total:
                int[] all = [.. Enumerable.Range(0, Lists.Market.PairCount)];
                _constraints.Add(new SideConstraint(all, CoefficientsOf(total), PerMinimum: 0, Outward.Below(floor.Least)));
                break;
            default:
                // The only other objective is the number of seats that are filled within minimums.
                _constraints.Add(new SideConstraint([], [], PerMinimum: 1, Outward.Below(floor.Least)));
                break;
        }
    }

    private SideConstraint UtilityConstraintOf(int agent, Rational least)
    {
        int[] pairs = Array.ConvertAll(Lists.Entries[Lists.First[agent]..Lists.First[agent + 1]], entry => entry.Pair);
        double[] values = Array.ConvertAll(pairs, pair => Lists.Market.Scale.Above(Lists.Market.KeyTo(agent, pair)));
        return new SideConstraint(pairs, values, PerMinimum: 0, Outward.Below(least)) { Agent = agent };
    }

    /// <summary>What each pair adds to a total, rounded up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] CoefficientsOf(Total total)
    {
        Market market = Lists.Market;
        double[] coefficients = new double[market.PairCount];
        for (int pair = 0; pair < coefficients.Length; pair++)
        {
            double left = total.PerLeftValue * market.Scale.Above(market.LeftKeys[pair]);
            double right = total.PerRightValue * market.Scale.Above(market.RightKeys[pair]);
            coefficients[pair] = Outward.Sum(Outward.Sum(left, right), total.PerPair);
        }

        return coefficients;
    }
}
