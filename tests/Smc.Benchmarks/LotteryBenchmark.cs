using System.Numerics;

namespace Smc.Benchmarks;

/// <summary>The decomposition, a draw and a rota, against the exact check of the same weights.</summary>
internal sealed class LotteryBenchmark : IBenchmark
{
    public string Name => "lottery";

    public string Description => "Lotteries for weights of 300 digits, and for 100,000 agents with mostly whole weights";

    public void Run(string[] arguments)
    {
        Console.WriteLine("| Agents a side | Fractional weights | Outcomes | Exact check | Lottery | Ratio | Draw | Rota of 52 |");
        Console.WriteLine("| ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
        Row(size: 3000, sharing: 3000);
        Row(size: 100_000, sharing: 1000);
    }

    /// <summary>The first agents share their time among three random partners each, in one component. The others have one partner.</summary>
    private static void Row(int size, int sharing)
    {
        Random random = new(1);
        BigInteger denominator = BigInteger.Pow(10, 300) + 1;
        Dictionary<(int Left, int Right), Rational> weights = Enumerable.Range(sharing, size - sharing)
            .ToDictionary(agent => (agent, agent), _ => Rational.One);
        for (int round = 0; round < 3; round++)
        {
            int[] partners = [.. Enumerable.Range(0, sharing).OrderBy(_ => random.Next())];
            for (int left = 0; left < sharing; left++)
            {
                weights[(left, partners[left])] = new Rational(denominator * random.Next(100_000, 333_333) / 1_000_003, denominator);
            }
        }

        Matching<int, int> matching = Instance
            .FromPairs(weights.Keys.Select(pair => (pair.Left, pair.Right, (Rational)random.Next(1, 100), (Rational)random.Next(1, 100))))
            .CreateMatching(weights.Select(pair => (pair.Key.Left, pair.Key.Right, pair.Value)));
        double check = Measure.Time(() => matching.LeastEpsilon()).Seconds;
        (Lottery<int, int> lottery, double seconds) = Measure.Time(matching.ToLottery);
        Console.WriteLine(
            $"| {size:N0} | {weights.Count - size + sharing:N0} | {lottery.Outcomes.Count:N0} | {check:F2} s | {seconds:F2} s | {seconds / check:F1} "
            + $"| {Measure.Time(() => lottery.Draw(1)).Seconds:F2} s | {Measure.Time(() => lottery.ToSchedule(52)).Seconds:F2} s |");
    }
}
