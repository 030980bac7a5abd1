namespace Smc.Reports.Polyfills;

/// <summary>What .NET 8 lacks. It has its own namespace so that the tool, on a later .NET, does not see it.</summary>
internal static class EnumerableExtensions
{
    public static IEnumerable<(int Index, T Item)> Index<T>(this IEnumerable<T> items) =>
        items.Select((item, index) => (index, item));
}
