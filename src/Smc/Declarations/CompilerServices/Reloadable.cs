using System.ComponentModel;
using System.Reflection.Metadata;
using Smc.CompilerServices;

[assembly: MetadataUpdateHandler(typeof(HotReload))]

namespace Smc.CompilerServices;

/// <summary>A value that is loaded on first use, and again after a hot reload. It is for generated code only.</summary>
/// <typeparam name="T">The type of the value.</typeparam>
/// <param name="load">Reads the value from the generated data.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Reloadable<T>(Func<T> load)
{
    private Loaded _loaded = new(HotReload.Edition, load);

    /// <summary>The value. All threads get the same one.</summary>
    public T Value
    {
        get
        {
            Loaded seen = Volatile.Read(ref _loaded);
            int edition = HotReload.Edition;
            if (seen.Edition != edition)
            {
                Interlocked.CompareExchange(ref _loaded, new Loaded(edition, load), seen);
            }

            return (T)Volatile.Read(ref _loaded).Content.Value!;
        }
    }

    private sealed class Loaded(int edition, Func<T> load)
    {
        public int Edition => edition;

        // A Lazy<T> would make the trimmer ask for a parameterless constructor of T.
        public Lazy<object?> Content { get; } = new(() => load());
    }
}

/// <summary>Counts the edits that <c>dotnet watch</c> or a debugger has applied to the running program.</summary>
internal static class HotReload
{
    private static int _edition;

    public static int Edition => Volatile.Read(ref _edition);

    /// <summary>
    /// The runtime finds this by its name. The edited types are of no use, since instances may be nested in any of them.
    /// </summary>
    public static void ClearCache(Type[]? _) => Interlocked.Increment(ref _edition);
}
