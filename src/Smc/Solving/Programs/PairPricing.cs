using System.Runtime.CompilerServices;
using Smc.Core;
using Smc.Solving.Polynomial;

namespace Smc.Solving.Programs;

/// <summary>What the pairs can add to a Lagrangian bound, and the pairs without a column that would add most.</summary>
/// <param name="Gain">No weights within the capacities and the columns' ranges earn more above their seats' prices.</param>
/// <param name="Attractive">The pairs worth entering.</param>
internal sealed record PairPricing(double Gain, int[] Attractive)
{
    /// <summary>
    /// One pass over every pair of the market, so the gain holds whichever columns are missing. A column with a range of
    /// its own takes its better end. Each agent of one side fills its seats with the best of its other pairs, if that gains.
    /// </summary>
    public static PairPricing Of(Problem problem, MatchingProgram program, Earnings earnings, int newPairsPerAgent)
    {
        using Counters.Phase timing = problem.Counters.Time("pricing");
        Market market = problem.Market;
        double[] prices = program.Prices;
        bool leftChooses = market.LeftIsSingle || market.HasSeatsOnBothSides;
        double worthwhile = Tolerances.Gain * program.Goals.Unit;
        double[] gains = new double[market.AgentCount];
        Shortlists best = new(market.AgentCount, _ => newPairsPerAgent);
        foreach (int pair in Promising(problem, prices, earnings).Concat(earnings.FavouredPairs))
        {
            (int left, int right) = (market.LeftOf(pair), market.RightAgentOf(pair));
            double gain = GainOf(left, right, pair);
            Column? column = gain > 0 ? program.ColumnOf(pair) : null;
            if (gain > 0 && column?.Range is null)
            {
                PairScan.Raise(ref gains[leftChooses ? left : right], gain);
            }

            if (gain > worthwhile && column is null)
            {
                best.Offer(left, Rank.Scattered(gain, pair));
                best.Offer(right, Rank.Scattered(gain, pair));
            }
        }

        double free = Outward.Sum(gains.Select((gain, agent) => Outward.Product(gain, market.Capacity(agent))));
        double ranged = Outward.Sum(program.Columns.Where(column => column.Range is not null).Select(column =>
        {
            double gain = GainOf(column.Left, column.Right, column.Pair);
            double total = Outward.Product(gain, gain > 0 ? column.Range!.Value.Most : column.Range!.Value.Least);
            return total >= 0 ? Outward.Up(total / program.Periods, 1) : -Outward.Down(-total / program.Periods, 1);
        }));
        return new PairPricing(Outward.Sum(free, ranged), [.. best.Pairs().Distinct()]);

        double GainOf(int left, int right, int pair)
        {
            double earned = earnings.From(left, market.LeftKeys[pair], pair) + earnings.From(right, market.RightKeys[pair], pair);
            double gain = Outward.Sum(Outward.Up(earned, 1), -Outward.Down(prices[left] + prices[right], 1));
            return Outward.Sum(gain, earnings.OwnOf(pair));
        }
    }

    /// <summary>The pairs that might gain. Most earn less than their prices even at their agents' steepest slopes.</summary>
    private static IEnumerable<int> Promising(Problem problem, double[] prices, Earnings earnings)
    {
        Market market = problem.Market;
        double inflation = 1 + market.Scale.RelativeError;
        double[] slopes = [.. earnings.Steepest.Select(slope => Outward.Up(slope * inflation, 4))];

        // What an agent's valuation must make up for. Taking a little off covers the rounding of the sum of two.
        double[] costs = [.. prices.Select((price, agent) => Outward.Down(price, 2) - Outward.Up(earnings.Flat[agent], 2))];
        for (int left = 0; left < market.LeftCount; left++)
        {
            problem.Deadline.ThrowIfPassed();
            int end = market.FirstPair[left + 1];
            for (int pair = market.FirstPair[left]; (pair = NextPromising(market, slopes, costs, left, pair)) < end; pair++)
            {
                yield return pair;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int NextPromising(Market market, double[] slopes, double[] costs, int left, int pair)
    {
        ReadOnlySpan<double> leftValues = market.LeftEstimates;
        ReadOnlySpan<double> rightValues = market.RightEstimates;
        (int[] rights, int leftCount, int end) = (market.Rights, market.LeftCount, market.FirstPair[left + 1]);
        (double slope, double cost) = (slopes[left], costs[left]);
        for (; pair < end; pair++)
        {
            int right = leftCount + rights[pair];
            if ((leftValues[pair] * slope) + (rightValues[pair] * slopes[right]) > cost + costs[right])
            {
                break;
            }
        }

        return pair;
    }
}
