namespace Smc.CompilerServices;

public static partial class GeneratedInstance
{
    /// <inheritdoc cref="Instance.FromDoubles"/>
    public static Instance<TLeft, TRight> FromDoubles<TLeft, TRight>(
        IEnumerable<TLeft> left,
        IEnumerable<TRight> right,
        Func<TLeft, TRight, double> leftValuation,
        Func<TRight, TLeft, double> rightValuation)
        where TLeft : notnull
        where TRight : notnull
    {
        return Instance.FromDoubles(left, right, leftValuation, rightValuation);
    }
}
