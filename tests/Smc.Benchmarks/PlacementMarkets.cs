using System.Globalization;

namespace Smc.Benchmarks;

/// <summary>
/// Invented markets for whole placements, named FAMILY-LEFT-RIGHT-SEED, or FAMILY-SIZE-SEED for a random family.
/// </summary>
internal static class PlacementMarkets
{
    public static Instance<string, string> Make(string name)
    {
        string[] words = name.Split('-');
        int[] numbers = [.. words[1..].Select(word => int.Parse(word, CultureInfo.InvariantCulture))];
        if (numbers is not [int lefts, int rights, int seed])
        {
            return Families.Random(Enum.Parse<RandomFamily>(words[0], ignoreCase: true), numbers[0], numbers[1]);
        }

        Random random = new(seed);
        double[] ability = [.. Enumerable.Range(0, lefts).Select(_ => random.NextDouble())];
        return words[0] switch
        {
            // Two tiers of interest, and fine scores.
            "projects" => Listed(8, (left, place) => (place < 3 ? 100 : 50, Score(left, 100)), leftSeats: 1),

            // Short strict lists, and five grades.
            "schools" => Listed(5, (left, place) => (6 - place, Score(left, 5)), leftSeats: 1),
            "papers" => Listed(8, (_, _) => (random.Next(1, 10), random.Next(1, 6)), leftSeats: 2),
            "strict" => Strict(),
            "crews" => Crews(),
            _ => throw new ArgumentException($"{words[0]} is not projects, schools, papers, strict or crews.", nameof(name)),
        };

        int Score(int left, int top) => 1 + (int)(top * (ability[left] + random.NextDouble()) / 2);

        // The seats just match the demand, but some right agents are several times as popular as others.
        Instance<string, string> Listed(int length, Func<int, int, (int, int)> valuesOf, int leftSeats)
        {
            int[] tickets = [.. Enumerable.Range(0, rights).SelectMany(right => Enumerable.Repeat(right, random.Next(1, 7)))];
            int mean = leftSeats * lefts / rights;
            List<(string, string, Rational, Rational)> pairs = [];
            for (int left = 0; left < lefts; left++)
            {
                foreach ((int place, int right) in random.GetItems(tickets, 4 * length).Distinct().Take(length).Index())
                {
                    (int toLeft, int toRight) = valuesOf(left, place);
                    pairs.Add(($"L{left}", $"R{right}", toLeft, toRight));
                }
            }

            return Instance.FromPairs(pairs)
                .WithLeftCapacities(_ => leftSeats)
                .WithRightCapacities(_ => Math.Max(1, mean + random.Next(-mean / 3, (mean / 3) + 2)));
        }

        Instance<string, string> Strict()
        {
            int[][] toLeft = [.. Enumerable.Range(0, lefts).Select(_ => Shuffled(rights))];
            int[][] toRight = [.. Enumerable.Range(0, rights).Select(_ => Shuffled(lefts))];
            return Instance.FromPairs(
                from left in Enumerable.Range(0, lefts)
                from right in Enumerable.Range(0, rights)
                select ($"L{left}", $"R{right}", (Rational)toLeft[left][right], (Rational)toRight[right][left]));
        }

        // Everyone scores everyone. Most scores are low and a few are very high, and there are just enough seats.
        Instance<string, string> Crews()
        {
            (string, string, Rational, Rational)[] pairs =
            [
                .. from left in Enumerable.Range(0, lefts)
                   from right in Enumerable.Range(0, rights)
                   select ($"L{left}", $"R{right}", LongTailed(), LongTailed()),
            ];
            return Instance.FromPairs(pairs).WithRightCapacities(_ => Math.Max(1, lefts / rights));
        }

        Rational LongTailed() => Math.Min(30, (int)(3 / Math.Sqrt(1 - random.NextDouble())) - 2);

        int[] Shuffled(int count)
        {
            int[] values = [.. Enumerable.Range(1, count)];
            random.Shuffle(values);
            return values;
        }
    }
}
