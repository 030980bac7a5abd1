namespace Smc;

/// <summary>
/// Builds an <see cref="Instance{TLeft, TRight}"/> without the generator. Agents are told apart by their own equality.
/// A null or repeated agent, or a valuation that is negative or not finite, throws an <see cref="ArgumentException"/>
/// that names the agents.
/// </summary>
public static partial class Instance
{
    /// <summary>An instance whose valuations are asked of two functions, once for every pair.</summary>
    /// <param name="left">The left agents.</param>
    /// <param name="right">The right agents.</param>
    /// <param name="leftValuation">What a left agent gets from a right agent. A lambda may return any type of number.</param>
    /// <param name="rightValuation">What a right agent gets from a left agent.</param>
    public static Instance<TLeft, TRight> FromFunctions<TLeft, TRight>(
        IEnumerable<TLeft> left,
        IEnumerable<TRight> right,
        Func<TLeft, TRight, Rational> leftValuation,
        Func<TRight, TLeft, Rational> rightValuation)
        where TLeft : notnull
        where TRight : notnull
    {
        ArgumentNullException.ThrowIfNull(leftValuation);
        ArgumentNullException.ThrowIfNull(rightValuation);
        return new InstanceAssembler<TLeft, TRight>(left, right).BuildDense(leftValuation, rightValuation);
    }

    /// <summary>
    /// The instance that <see cref="FromFunctions"/> gives for functions that return a <see cref="double"/>. In a large market
    /// it is several times quicker, because no <see cref="Rational"/> is made for a pair.
    /// </summary>
    /// <remarks>As an overload it would also attract functions that return a long or a float, and change their values.</remarks>
    /// <param name="left">The left agents.</param>
    /// <param name="right">The right agents.</param>
    /// <param name="leftValuation">What a left agent gets from a right agent.</param>
    /// <param name="rightValuation">What a right agent gets from a left agent.</param>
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

    /// <summary>
    /// An instance of two matrices, whose agents are the indices from 0. In each, the row is the agent who values.
    /// </summary>
    /// <param name="leftValuations">Indexed [left, right].</param>
    /// <param name="rightValuations">Indexed [right, left].</param>
    public static Instance<int, int> FromMatrices(double[,] leftValuations, double[,] rightValuations) =>
        Indices(leftValuations, rightValuations).BuildDense(leftValuations, rightValuations);

    /// <inheritdoc cref="FromMatrices(double[,], double[,])"/>
    public static Instance<int, int> FromMatrices(int[,] leftValuations, int[,] rightValuations) =>
        Indices(leftValuations, rightValuations).BuildDense(leftValuations, rightValuations);

    /// <inheritdoc cref="FromMatrices(double[,], double[,])"/>
    public static Instance<int, int> FromMatrices(Rational[,] leftValuations, Rational[,] rightValuations) =>
        Indices(leftValuations, rightValuations)
            .BuildDense((left, right) => leftValuations[left, right], (right, left) => rightValuations[right, left]);

    /// <summary>
    /// An instance of the listed pairs, with the agents in order of appearance. Any other pair is worth 0 to both.
    /// </summary>
    public static Instance<TLeft, TRight> FromPairs<TLeft, TRight>(
        IEnumerable<(TLeft Left, TRight Right, Rational LeftValue, Rational RightValue)> pairs)
        where TLeft : notnull
        where TRight : notnull
    {
        ArgumentNullException.ThrowIfNull(pairs);
        (TLeft Left, TRight Right, Rational, Rational)[] all = [.. pairs.Take(Core.Limits.Pairs + 1)];
        return FromPairs(all.Select(pair => pair.Left).Distinct(), all.Select(pair => pair.Right).Distinct(), all);
    }

    /// <summary>
    /// An instance of these agents and the listed pairs, which are read once. Any other pair is worth 0 to both.
    /// </summary>
    public static Instance<TLeft, TRight> FromPairs<TLeft, TRight>(
        IEnumerable<TLeft> left,
        IEnumerable<TRight> right,
        IEnumerable<(TLeft Left, TRight Right, Rational LeftValue, Rational RightValue)> pairs)
        where TLeft : notnull
        where TRight : notnull
    {
        ArgumentNullException.ThrowIfNull(pairs);
        InstanceAssembler<TLeft, TRight> sides = new(left, right);
        foreach ((TLeft leftAgent, TRight rightAgent, Rational leftValue, Rational rightValue) in pairs)
        {
            sides.Add(sides.Left.IndexOf(leftAgent), sides.Right.IndexOf(rightAgent), leftValue, rightValue);
        }

        return sides.Build();
    }

    private static InstanceAssembler<int, int> Indices<T>(T[,] leftValuations, T[,] rightValuations)
    {
        ArgumentNullException.ThrowIfNull(leftValuations);
        ArgumentNullException.ThrowIfNull(rightValuations);
        (int leftCount, int rightCount) = (leftValuations.GetLength(0), leftValuations.GetLength(1));
        if ((rightValuations.GetLength(0), rightValuations.GetLength(1)) != (rightCount, leftCount))
        {
            throw new ArgumentException(
                $"The left valuations are {leftCount} × {rightCount}, "
                    + $"so the right valuations must be {rightCount} × {leftCount}, with a row for each right agent.",
                nameof(rightValuations));
        }

        return new InstanceAssembler<int, int>(Enumerable.Range(0, leftCount), Enumerable.Range(0, rightCount));
    }
}
