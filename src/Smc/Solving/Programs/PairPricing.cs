using System.Runtime.CompilerServices;
using Smc.Core;
using Smc.Solving.Polynomial;

namespace Smc.Solving.Programs;

/// <summary>
/// The pricing step of column generation. One pass over every pair of the market finds the pairs that should get a column, and
/// bounds what all the weights can add to a Lagrangian objective, whichever columns are missing.
/// </summary>
/// <remarks>
/// A pair's reduced cost is its value in the <see cref="LagrangianCoefficients"/> less the prices of its agents. The objective is
/// maximised, so a positive one is an improvement. For the bound, a column with a range of periods takes the better end of its
/// range. Each agent of one side fills its seats with the best of its other pairs, if that pair's reduced cost is positive.
/// </remarks>
/// <param name="Contribution">An upper bound on the sum of weight × reduced cost, for any feasible weights.</param>
/// <param name="EnteringPairs">Each agent's few best pairs among those that have no column and a positive reduced cost.</param>
internal sealed record PairPricing(double Contribution, int[] EnteringPairs)
{
    public static PairPricing Of(
        Problem problem, MatchingProgram program, LagrangianCoefficients coefficients, int newPairsPerAgent)
    {
        using Counters.Phase timing = problem.Counters.Time("pricing");
        Market market = problem.Market;
        double[] prices = program.Prices;
        bool leftChooses = market.LeftIsSingle || market.HasSeatsOnBothSides;
        double leastToEnter = Tolerances.ReducedCost * program.Goals.Unit;
        double[] bestReducedCosts = new double[market.AgentCount];
        Shortlists entering = new(market.AgentCount, _ => newPairsPerAgent);
        foreach (int pair in ScreenPairs(problem, prices, coefficients).Concat(coefficients.PairsWithOwnPart))
        {
            (int left, int right) = (market.LeftOf(pair), market.RightAgentOf(pair));
            double reducedCost = ReducedCost(left, right, pair);
            Column? column = reducedCost > 0 ? program.ColumnOf(pair) : null;
            if (reducedCost > 0 && column?.Range is null)
            {
                PairScan.Raise(ref bestReducedCosts[leftChooses ? left : right], reducedCost);
            }

            if (reducedCost > leastToEnter && column is null)
            {
                entering.Offer(left, Rank.Scattered(reducedCost, pair));
                entering.Offer(right, Rank.Scattered(reducedCost, pair));
            }
        }

        double ofFreePairs = Outward.Sum(bestReducedCosts.Select((best, agent) => Outward.Product(best, market.Capacity(agent))));
        double ofRangedPairs = Outward.Sum(program.Columns.Where(column => column.Range is not null).Select(AtBetterEnd));
        return new PairPricing(Outward.Sum(ofFreePairs, ofRangedPairs), [.. entering.Pairs().Distinct()]);

        // It is rounded up.
        double ReducedCost(int left, int right, int pair)
        {
            double ofAgents = coefficients.AgentPart(left, market.LeftKeys[pair], pair)
                + coefficients.AgentPart(right, market.RightKeys[pair], pair);
            double lessPrices = Outward.Sum(Outward.Up(ofAgents, 1), -Outward.Down(prices[left] + prices[right], 1));
            return Outward.Sum(lessPrices, coefficients.OwnPart(pair));
        }

        double AtBetterEnd(Column column)
        {
            double reducedCost = ReducedCost(column.Left, column.Right, column.Pair);
            PeriodRange range = column.Range!.Value;
            double total = Outward.Product(reducedCost, reducedCost > 0 ? range.Most : range.Least);
            return total >= 0 ? Outward.Up(total / program.Periods, 1) : -Outward.Down(-total / program.Periods, 1);
        }
    }

    /// <summary>
    /// The pairs whose reduced cost may be positive, if their own parts are left aside. The test is linear and cheap: it treats
    /// every ramp as if it started at 0 and had no cap. Most pairs fail even that.
    /// </summary>
    private static IEnumerable<int> ScreenPairs(Problem problem, double[] prices, LagrangianCoefficients coefficients)
    {
        Market market = problem.Market;
        double inflation = 1 + market.Scale.RelativeError;
        double[] slopes = [.. coefficients.TotalSlopes.Select(slope => Outward.Up(slope * inflation, 4))];

        // Each agent's price less its constant. It is rounded down by enough to allow for adding two of them.
        double[] netPrices =
            [.. prices.Select((price, agent) => Outward.Down(price, 2) - Outward.Up(coefficients.Constants[agent], 2))];
        for (int left = 0; left < market.LeftCount; left++)
        {
            problem.Deadline.ThrowIfPassed();
            int end = market.FirstPair[left + 1];
            int pair = NextToPass(market, slopes, netPrices, left, market.FirstPair[left]);
            while (pair < end)
            {
                yield return pair;
                pair = NextToPass(market, slopes, netPrices, left, pair + 1);
            }
        }
    }

    /// <summary>The left agent's first pair from this one on that passes the test, or else the end of its pairs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int NextToPass(Market market, double[] slopes, double[] netPrices, int left, int pair)
    {
        ReadOnlySpan<double> leftValues = market.LeftEstimates;
        ReadOnlySpan<double> rightValues = market.RightEstimates;
        int[] rights = market.Rights;
        int leftCount = market.LeftCount;
        int end = market.FirstPair[left + 1];
        double leftSlope = slopes[left];
        double leftPrice = netPrices[left];
        for (; pair < end; pair++)
        {
            int right = leftCount + rights[pair];
            if ((leftValues[pair] * leftSlope) + (rightValues[pair] * slopes[right]) > leftPrice + netPrices[right])
            {
                break;
            }
        }

        return pair;
    }
}
