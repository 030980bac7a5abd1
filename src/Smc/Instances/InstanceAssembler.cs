using Smc.Core;

namespace Smc;

/// <summary>Turns an application's valuations into an instance, and names the agents when one is not valid.</summary>
internal sealed class InstanceAssembler<TLeft, TRight>
    where TLeft : notnull
    where TRight : notnull
{
    private MarketBuilder _builder = new();

    public InstanceAssembler(IEnumerable<TLeft> left, IEnumerable<TRight> right)
    {
        Left = new Agents<TLeft>(left, nameof(left));
        Right = new Agents<TRight>(right, nameof(right));
    }

    public Agents<TLeft> Left { get; }

    public Agents<TRight> Right { get; }

    /// <summary>Asks for both valuations of every pair. Both functions take the left index first.</summary>
    public Instance<TLeft, TRight> BuildDense(Func<int, int, Rational> leftValue, Func<int, int, Rational> rightValue)
    {
        CheckPairCount((long)Left.Count * Right.Count);
        _builder = new MarketBuilder(Left.Count * Right.Count);
        for (int left = 0; left < Left.Count; left++)
        {
            for (int right = 0; right < Right.Count; right++)
            {
                Add(left, right, Ask(leftValue, left, right, byLeft: true), Ask(rightValue, left, right, byLeft: false));
            }
        }

        return Build();
    }

    public void Add(int left, int right, Rational leftValue, Rational rightValue)
    {
        CheckPairCount(_builder.Count + 1L);
        _builder.Add(left, right, Checked(leftValue, left, right, byLeft: true), Checked(rightValue, left, right, byLeft: false));
    }

    public Instance<TLeft, TRight> Build() => new(Left, Right, _builder.Build(Left.Count, Right.Count, repeat => throw new ArgumentException(
        $"The pair of {Left.QuoteAt(repeat.Left)} and {Right.QuoteAt(repeat.Right)} is listed twice, at index {repeat.First} and {repeat.Again}.")));

    private static void CheckPairCount(long count)
    {
        if (MarketRules.CheckPairCount(count) is { } problem)
        {
            throw new ArgumentException($"The instance {problem}.");
        }
    }

    private Rational Ask(Func<int, int, Rational> valuation, int left, int right, bool byLeft)
    {
        try
        {
            return valuation(left, right);
        }
        catch (NotFiniteNumberException exception)
        {
            throw new ArgumentException($"{Subject(left, right, byLeft)} is not valid: {exception.Message}", exception);
        }
    }

    private Rational Checked(Rational value, int left, int right, bool byLeft) => MarketRules.CheckValuation(value) is { } problem
        ? throw new ArgumentException(FormattableString.Invariant($"{Subject(left, right, byLeft)}, {value.ToDouble():G12}, {problem}."))
        : value;

    private string Subject(int left, int right, bool byLeft) => byLeft
        ? $"The valuation of {Right.QuoteAt(right)} by {Left.QuoteAt(left)}"
        : $"The valuation of {Left.QuoteAt(left)} by {Right.QuoteAt(right)}";
}
