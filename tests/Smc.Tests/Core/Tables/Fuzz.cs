using System.Globalization;
using System.Text;
using CsCheck;

namespace Smc.Testing;

/// <summary>Seeded fuzzing. SMC_FUZZ=100 makes a run a hundred times as long.</summary>
internal static class Fuzz
{
    private static readonly byte[][] Insertions =
    [
        .. ",|;|\t|\"|\n|\r|.|%|/|-|e|0|1,000|1e99|'|\\|{|}|[|]|:|null|left|sep=|# |\0|\uFEFF|\u001B|é|😀|\uFFFE| |Ada|Xi|\\ud800".Split('|')
            .Select(Encoding.UTF8.GetBytes),
        [0xFF, 0xFE],
        [0xE9],
        [0xC3],
    ];

    public static Gen<T> Pick<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    /// <summary>One of the samples, with a few runs of bytes replaced by what matters to a reader.</summary>
    public static Gen<byte[]> Damaged(byte[][] samples) => Gen.Select(
        Pick(samples),
        Gen.Select(Gen.Int[0, 1_000_000], Pick(0, 0, 1, 1, 3, 12, 60), Gen.OneOf(Pick(Insertions), Gen.Byte.Array[0, 1])).Array[0, 4],
        (sample, edits) => edits.Aggregate(sample, (bytes, edit) =>
        {
            int start = edit.Item1 % (bytes.Length + 1);
            return [.. bytes[..start], .. edit.Item3, .. bytes[Math.Min(bytes.Length, start + edit.Item2)..]];
        }));

    /// <summary>Tests the same cases on every run, which <c>Check.Sample</c> does only for its first.</summary>
    public static void Run<T>(Gen<T> cases, int count, Action<T> test)
    {
        PCG random = new(stream: 1, seed: 2024);
        count *= int.Parse(Environment.GetEnvironmentVariable("SMC_FUZZ") ?? "1", CultureInfo.InvariantCulture);
        for (int i = 0; i < count; i++)
        {
            T value = cases.Generate(random, null, out _);
            if (Record.Exception(() => test(value)) is { } exception)
            {
                Assert.Fail($"Case {i}, {Check.Print(value)}: {exception}");
            }
        }
    }
}
