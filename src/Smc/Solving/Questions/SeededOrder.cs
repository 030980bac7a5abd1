using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace Smc.Solving;

/// <summary>
/// The order in which a seed puts the agents.
/// It depends on their names alone, and not on the order in which they were given.
/// </summary>
internal static class SeededOrder
{
    /// <summary>
    /// The agents, the left side first, each side by the SHA-256 hash of <c>SEED:left:NAME</c> or <c>SEED:right:NAME</c>.
    /// </summary>
    /// <remarks>
    /// If agents share a name, the second adds <c>:2</c> to its text, the third <c>:3</c> and so on, so each has its own hash.
    /// </remarks>
    public static int[] Of(long seed, IEnumerable<string> leftNames, IEnumerable<string> rightNames)
    {
        int[] left = Side(seed, "left", leftNames);
        return [.. left, .. Side(seed, "right", rightNames).Select(right => left.Length + right)];
    }

    private static int[] Side(long seed, string side, IEnumerable<string> names)
    {
        Dictionary<string, int> counts = [];
        UInt128[] hashes = [.. names.Select(name =>
        {
            int number = counts.GetValueOrDefault(name) + 1;
            counts[name] = number;
            string text = number == 1
                ? FormattableString.Invariant($"{seed}:{side}:{name}")
                : FormattableString.Invariant($"{seed}:{side}:{name}:{number}");
            return BinaryPrimitives.ReadUInt128BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
        })];
        return [.. Enumerable.Range(0, hashes.Length).OrderBy(index => hashes[index])];
    }
}
