namespace Smc.CompilerServices;

public static partial class GeneratedInstance
{
    /// <summary>What <see cref="Instance.FromFunctions"/> gives for functions that return doubles, only sooner.</summary>
    /// <remarks>As an overload it would also attract functions that return a long or a float, and change their values.</remarks>
    /// <inheritdoc cref="Instance.FromFunctions" path="/param"/>
    public static Instance<TLeft, TRight> FromDoubles<TLeft, TRight>(
        IEnumerable<TLeft> left,
        IEnumerable<TRight> right,
        Func<TLeft, TRight, double> leftValuation,
        Func<TRight, TLeft, double> rightValuation)
        where TLeft : notnull
        where TRight : notnull
    {
        ArgumentNullException.ThrowIfNull(leftValuation);
        ArgumentNullException.ThrowIfNull(rightValuation);
        return new InstanceAssembler<TLeft, TRight>(left, right).BuildOfDoubles(leftValuation, rightValuation);
    }
}
