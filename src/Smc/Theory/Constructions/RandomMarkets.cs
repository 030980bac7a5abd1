using Smc.Core;
using Smc.Solving;

namespace Smc.Theory.Constructions;

/// <summary>
/// The random families on indices. They fill a market's arrays directly, since a small whole number is its own key.
/// </summary>
internal static class RandomMarkets
{
    public const int SparseCandidates = 8;

    /// <summary>
    /// A market in which each left agent has this many candidates, who are drawn at random unless they are everyone.
    /// </summary>
    public static Market Make(RandomFamily family, int size, int candidates, long seed)
    {
        SplitMix random = new(new SplitMix((ulong)seed).Next() ^ new SplitMix(((ulong)family << 32) + (ulong)size).Next());
        int popularAgents = family == RandomFamily.Popular ? 2 * size : 0;
        double[] popularity = [.. Enumerable.Range(0, popularAgents).Select(_ => 50 * random.Fraction())];
        int[] rights = new int[size * candidates];
        (Key[] leftKeys, Key[] rightKeys) = (new Key[rights.Length], new Key[rights.Length]);
        for (int left = 0; left < size; left++)
        {
            Choose(rights.AsSpan(left * candidates, candidates), size, random);
            for (int pair = left * candidates; pair < (left + 1) * candidates; pair++)
            {
                (double leftValue, double rightValue) = family switch
                {
                    RandomFamily.Uniform => (1 + random.Below(100), 1 + random.Below(100)),
                    RandomFamily.Likert => (1 + random.Below(5), 1 + random.Below(5)),
                    RandomFamily.Popular => (WithTaste(popularity[size + rights[pair]], 50), WithTaste(popularity[left], 50)),
                    RandomFamily.Opposed => Opposed(70 * random.Fraction()),
                    RandomFamily.Skewed => (SkewedValues.Next(random), SkewedValues.Next(random)),
                    _ => (1 + random.Below(10), 1 + random.Below(10)),
                };
                (leftKeys[pair], rightKeys[pair]) = (new Key(leftValue), new Key(rightValue));
            }
        }

        int[] firstPair = [.. Enumerable.Range(0, size + 1).Select(left => left * candidates)];
        return new Market(firstPair, rights, leftKeys, rightKeys, ValueScale.ShortDecimals, [.. Enumerable.Repeat(1, 2 * size)]);

        int WithTaste(double basis, int taste) => 1 + (int)(basis + (taste * random.Fraction()));

        (int, int) Opposed(double lean) => (WithTaste(lean, 30), WithTaste(70 - lean, 30));
    }

    /// <summary>Distinct right agents in order, by Floyd's sampling.</summary>
    private static void Choose(Span<int> chosen, int size, SplitMix random)
    {
        for (int count = 0; count < chosen.Length; count++)
        {
            int last = size - chosen.Length + count;
            chosen[count] = chosen.Length < size && random.Below(last + 1) is var pick && !chosen[..count].Contains(pick)
                ? pick
                : last;
        }

        if (chosen.Length < size)
        {
            chosen.Sort();
        }
    }
}
