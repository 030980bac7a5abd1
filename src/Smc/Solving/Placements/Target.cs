using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Placements;

/// <summary>A floor as a row that every answer satisfies. Its worths are rounded up and its least sum down.</summary>
/// <param name="Pairs">The pairs that count.</param>
/// <param name="Worths">What each of them counts for.</param>
/// <param name="PerMinimum">What a filled seat counts for if it is within its agent's minimum.</param>
/// <param name="Least">The least sum.</param>
internal sealed record Requirement(int[] Pairs, double[] Worths, int PerMinimum, double Least)
{
    /// <summary>
    /// Whether it is an earlier goal's sum over the whole market, which a price can enforce, and not one agent's utility.
    /// </summary>
    public bool IsSum { get; init; } = true;

    /// <summary>The most that one pair or seat counts for. It is never 0.</summary>
    public double Unit { get; } = Worths.Append(PerMinimum).Max() is > 0 and double most ? most : 1;
}

/// <summary>A question's objective and floors in linear terms. No answer is worth less here than it truly is.</summary>
internal sealed class Target
{
    private readonly List<Requirement> _requirements = [];
    private readonly Objective _objective;
    private readonly IReadOnlyList<Floor> _floors;

    /// <summary>
    /// A <see cref="LeastUtility"/> is not linear: as an objective it counts for nothing, and needs a floor to aim at.
    /// </summary>
    public Target(Ladders ladders, Objective objective, IReadOnlyList<Floor> floors)
    {
        (Ladders, _objective, _floors) = (ladders, objective, floors);
        Weights = WorthsOf(objective as Total ?? Total.Nothing);
        PerMinimum = objective is MinimumsMet ? 1 : 0;
        LeastUtilities = new Rational[ladders.Holders.Count];
        foreach (Floor floor in floors.Where(floor => floor.Least.Sign > 0))
        {
            Add(floor);
        }

        foreach (int agent in Enumerable.Range(0, ladders.Market.AgentCount).Where(agent => LeastUtilities[agent].Sign > 0))
        {
            if (ladders.Holders.Seats[agent] > 1)
            {
                int[] pairs = Array.ConvertAll(ladders.Rungs[ladders.First[agent]..ladders.First[agent + 1]], rung => rung.Pair);
                double[] worths = Array.ConvertAll(pairs, pair => ladders.Market.Scale.Above(ladders.Market.KeyTo(agent, pair)));
                _requirements.Add(new Requirement(pairs, worths, 0, Outward.Below(LeastUtilities[agent])) { IsSum = false });
            }
        }
    }

    public Ladders Ladders { get; }

    /// <summary>What each pair adds to the objective, rounded up.</summary>
    public double[] Weights { get; }

    /// <summary>What a filled seat adds to it if it is within its agent's minimum.</summary>
    public int PerMinimum { get; }

    public IReadOnlyList<Requirement> Requirements => _requirements;

    /// <summary>The utility that each holder must have, which is 0 for most.</summary>
    public Rational[] LeastUtilities { get; }

    /// <summary>The same target for some of the market's pairs.</summary>
    public Target On(Ladders fewer) => new(fewer, _objective, _floors);

    /// <summary>
    /// The objective with each requirement added at a price: the weights, and what a seat within a minimum earns.
    /// </summary>
    public (double[] Weights, double PerMinimum) Blend(double[] prices)
    {
        (double[] weights, double perMinimum) = (_requirements.Count == 0 ? Weights : [.. Weights], PerMinimum);
        foreach ((Requirement row, double price) in _requirements.Zip(prices))
        {
            perMinimum += price * row.PerMinimum;
            for (int term = 0; term < row.Pairs.Length; term++)
            {
                weights[row.Pairs[term]] += price * row.Worths[term];
            }
        }

        return (weights, perMinimum);
    }

    /// <summary>A placement's objective in floating point, and the numbers of the requirements that it is sure to miss.</summary>
    public (double Value, int[] Missed) Assess(int[] pairs)
    {
        int minimumsMet = Ladders.Market.Terms.Minimums is null ? 0 : MinimumsMetBy(pairs);
        double value = (PerMinimum * minimumsMet) + pairs.Sum(pair => Weights[pair]);
        if (_requirements.Count == 0)
        {
            return (value, []);
        }

        bool[] isMatched = new bool[Weights.Length];
        Array.ForEach(pairs, pair => isMatched[pair] = true);
        return (value, [.. Enumerable.Range(0, _requirements.Count).Where(number => IsMissed(_requirements[number]))]);

        bool IsMissed(Requirement row)
        {
            double sum = row.PerMinimum * minimumsMet;
            for (int term = 0; term < row.Pairs.Length; term++)
            {
                sum = isMatched[row.Pairs[term]] ? Outward.Sum(sum, row.Worths[term]) : sum;
            }

            return sum < row.Least;
        }
    }

    public int MinimumsMetBy(int[] pairs)
    {
        int[] lacking = [.. Ladders.Holders.Minimums];
        int met = 0;
        foreach (int pair in pairs)
        {
            foreach (int rung in Ladders.RungsOf(pair))
            {
                met += lacking[Ladders.Rungs[rung].Holder]-- > 0 ? 1 : 0;
            }
        }

        return met;
    }

    private void Add(Floor floor)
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
                int[] all = [.. Enumerable.Range(0, Ladders.Market.PairCount)];
                _requirements.Add(new Requirement(all, WorthsOf(total), 0, Outward.Below(floor.Least)));
                break;
            default:
                _requirements.Add(new Requirement([], [], 1, Outward.Below(floor.Least)));
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] WorthsOf(Total total)
    {
        Market market = Ladders.Market;
        double[] worths = new double[market.PairCount];
        for (int pair = 0; pair < worths.Length; pair++)
        {
            double left = total.PerLeftValue * market.Scale.Above(market.LeftKeys[pair]);
            double right = total.PerRightValue * market.Scale.Above(market.RightKeys[pair]);
            worths[pair] = Outward.Sum(Outward.Sum(left, right), total.PerPair);
        }

        return worths;
    }
}
