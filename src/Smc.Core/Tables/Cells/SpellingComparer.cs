namespace Smc.Core;

/// <summary>Compares cells by their characters, so that one can be looked up without making a string of it.</summary>
internal sealed class SpellingComparer : IEqualityComparer<ReadOnlyMemory<char>>
{
    public static SpellingComparer Instance { get; } = new();

    public bool Equals(ReadOnlyMemory<char> x, ReadOnlyMemory<char> y) => x.Span.SequenceEqual(y.Span);

    public int GetHashCode(ReadOnlyMemory<char> obj)
    {
        // FNV-1a
        uint hash = 2166136261;
        foreach (char character in obj.Span)
        {
            hash = (hash ^ character) * 16777619;
        }

        return (int)hash;
    }
}
