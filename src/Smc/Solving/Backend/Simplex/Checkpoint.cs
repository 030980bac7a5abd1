namespace Smc.Solving.Backend.Simplex;

/// <summary>A copy of an array to go back to, whose room is used again.</summary>
internal sealed class Checkpoint<T>
{
    private T[] _copy = [];

    public void Save(Span<T> items)
    {
        Dense.Reserve(ref _copy, items.Length);
        items.CopyTo(_copy);
    }

    public void Restore(Span<T> items) => _copy.AsSpan(0, items.Length).CopyTo(items);
}
