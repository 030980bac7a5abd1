using System.Runtime.InteropServices;

namespace Smc.Core;

/// <summary>
/// Numbers by exact text, looked up without making a string. Every cell of a file comes through here, and .NET Standard's
/// dictionary cannot be asked about a span.
/// </summary>
internal sealed class SpellingTable
{
    private const ulong Multiplier = 0x9E3779B97F4A7C15;

    private Slot[] _slots = new Slot[16];

    public int Count { get; private set; }

    /// <summary>The text's number, or -1.</summary>
    public int Find(ReadOnlySpan<char> text)
    {
        Slot[] slots = _slots;
        int hash = HashOf(text);
        for (int index = hash; ; index++)
        {
            ref Slot slot = ref slots[index & (slots.Length - 1)];
            if (slot.Text is null)
            {
                return -1;
            }

            if (slot.Hash == hash && text.SequenceEqual(slot.Text.AsSpan()))
            {
                return slot.Number;
            }
        }
    }

    /// <summary>Adds a text that is not yet there.</summary>
    public void Add(string text, int number)
    {
        // At most half full, so that a search mostly ends at its first slot.
        if (2 * ++Count > _slots.Length)
        {
            Slot[] old = _slots;
            _slots = new Slot[4 * old.Length];
            foreach (Slot slot in old.Where(slot => slot.Text is not null))
            {
                Insert(slot);
            }
        }

        Insert(new Slot(text, HashOf(text.AsSpan()), number));
    }

    private static int HashOf(ReadOnlySpan<char> text)
    {
        ulong hash = (ulong)text.Length;
        foreach (ulong four in MemoryMarshal.Cast<char, ulong>(text))
        {
            hash = (hash ^ four) * Multiplier;
            hash ^= hash >> 32;
        }

        for (int index = text.Length & ~3; index < text.Length; index++)
        {
            hash = (hash << 16) ^ (hash >> 48) ^ text[index];
        }

        return (int)((hash * Multiplier) >> 40);
    }

    private void Insert(Slot slot)
    {
        int index = slot.Hash;
        while (_slots[index & (_slots.Length - 1)].Text is not null)
        {
            index++;
        }

        _slots[index & (_slots.Length - 1)] = slot;
    }

    private readonly record struct Slot(string? Text, int Hash, int Number);
}
