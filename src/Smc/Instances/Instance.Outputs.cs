using System.Diagnostics.CodeAnalysis;

namespace Smc;

// An empty collection expression fits a list of tuples and a list of pairs alike. C# then prefers the overload without an
// optional parameter, so the token also keeps such a call from being ambiguous.
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their required parameters.")]
[SuppressMessage("ApiDesign", "RS0027", Justification = "The overloads differ in their required parameters.")]
public static partial class Instance
{
    /// <summary>
    /// An instance of some of another's <see cref="Instance{TLeft, TRight}.Pairs"/>, with the agents in order of appearance.
    /// </summary>
    /// <param name="pairs">The pairs. They bring no names, capacities or terms with them.</param>
    /// <param name="cancellationToken">Stops the reading of the pairs.</param>
    public static Instance<TLeft, TRight> FromPairs<TLeft, TRight>(
        IEnumerable<ValuedPair<TLeft, TRight>> pairs, CancellationToken cancellationToken = default)
        where TLeft : notnull
        where TRight : notnull => FromPairs(AsTuples(pairs, cancellationToken));

    /// <summary>An instance of these agents and some of another's <see cref="Instance{TLeft, TRight}.Pairs"/>.</summary>
    /// <param name="left">The left agents.</param>
    /// <param name="right">The right agents.</param>
    /// <param name="pairs">The pairs. They bring no names, capacities or terms with them.</param>
    /// <param name="cancellationToken">Stops the reading of the pairs.</param>
    public static Instance<TLeft, TRight> FromPairs<TLeft, TRight>(
        IEnumerable<TLeft> left,
        IEnumerable<TRight> right,
        IEnumerable<ValuedPair<TLeft, TRight>> pairs,
        CancellationToken cancellationToken = default)
        where TLeft : notnull
        where TRight : notnull => FromPairs(left, right, AsTuples(pairs, cancellationToken));

    private static IEnumerable<(TLeft, TRight, Rational, Rational)> AsTuples<TLeft, TRight>(
        IEnumerable<ValuedPair<TLeft, TRight>> pairs, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        return pairs.Select(pair =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            return (pair.Left, pair.Right, pair.LeftValue, pair.RightValue);
        });
    }
}

/// <summary>Lets an instance take a result's pairs as they are.</summary>
/// <remarks>C# tries an extension only when no instance method fits, so it makes no call ambiguous.</remarks>
public static class InstanceExtensions
{
    /// <summary>A matching of these pairs, such as another's <see cref="Matching{TLeft, TRight}.Pairs"/>.</summary>
    /// <exception cref="ArgumentException">An agent is unknown, a weight is negative, or a pair is given twice.</exception>
    public static Matching<TLeft, TRight> CreateMatching<TLeft, TRight>(
        this Instance<TLeft, TRight> instance, IEnumerable<WeightedPair<TLeft, TRight>> pairs)
        where TLeft : notnull
        where TRight : notnull
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(pairs);
        return instance.CreateMatching(pairs.Select(pair => (pair.Left, pair.Right, pair.Weight)));
    }

    /// <summary>
    /// The same instance with only these pairs pinned, such as another's <see cref="Instance{TLeft, TRight}.Pinned"/>.
    /// They replace all earlier pinned pairs; <see cref="AddPinned"/> keeps them.
    /// </summary>
    /// <inheritdoc cref="Instance{TLeft, TRight}.WithPinned" path="/exception"/>
    public static Instance<TLeft, TRight> WithPinned<TLeft, TRight>(
        this Instance<TLeft, TRight> instance, IEnumerable<Pair<TLeft, TRight>> pairs)
        where TLeft : notnull
        where TRight : notnull
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(pairs);
        return instance.WithPinned(pairs.Select(pair => (pair.Left, pair.Right)));
    }

    /// <summary>
    /// A new instance with these pairs pinned as well as those that already are. They may be another instance's
    /// <see cref="Instance{TLeft, TRight}.Pinned"/>.
    /// </summary>
    /// <inheritdoc cref="Instance{TLeft, TRight}.WithPinned" path="/exception"/>
    public static Instance<TLeft, TRight> AddPinned<TLeft, TRight>(
        this Instance<TLeft, TRight> instance, IEnumerable<Pair<TLeft, TRight>> pairs)
        where TLeft : notnull
        where TRight : notnull
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(pairs);
        return instance.AddPinned(pairs.Select(pair => (pair.Left, pair.Right)));
    }

    /// <summary>
    /// The same instance with only these pairs forbidden, such as another's <see cref="Instance{TLeft, TRight}.Forbidden"/>.
    /// They replace all earlier forbidden pairs; <see cref="AddForbidden"/> keeps them.
    /// </summary>
    /// <inheritdoc cref="Instance{TLeft, TRight}.WithForbidden" path="/exception"/>
    public static Instance<TLeft, TRight> WithForbidden<TLeft, TRight>(
        this Instance<TLeft, TRight> instance, IEnumerable<Pair<TLeft, TRight>> pairs)
        where TLeft : notnull
        where TRight : notnull
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(pairs);
        return instance.WithForbidden(pairs.Select(pair => (pair.Left, pair.Right)));
    }

    /// <summary>
    /// A new instance with these pairs forbidden as well as those that already are. They may be another instance's
    /// <see cref="Instance{TLeft, TRight}.Forbidden"/>.
    /// </summary>
    /// <inheritdoc cref="Instance{TLeft, TRight}.WithForbidden" path="/exception"/>
    public static Instance<TLeft, TRight> AddForbidden<TLeft, TRight>(
        this Instance<TLeft, TRight> instance, IEnumerable<Pair<TLeft, TRight>> pairs)
        where TLeft : notnull
        where TRight : notnull
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(pairs);
        return instance.AddForbidden(pairs.Select(pair => (pair.Left, pair.Right)));
    }
}
