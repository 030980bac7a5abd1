using Smc.Core;

namespace Smc;

/// <summary>Turns an application's valuations into an instance, and names the agents when one is not valid.</summary>
internal sealed partial class InstanceAssembler<TLeft, TRight>
    where TLeft : notnull
    where TRight : notnull
{
    private readonly MarketBuilder _builder = new();

    public InstanceAssembler(IEnumerable<TLeft> left, IEnumerable<TRight> right)
    {
        Left = new Agents<TLeft>(left, nameof(left));
        Right = new Agents<TRight>(right, nameof(right));
    }

    public Agents<TLeft> Left { get; }

    public Agents<TRight> Right { get; }

    public void Add(int left, int right, Rational leftValue, Rational rightValue)
    {
        CheckPairCount(_builder.Count + 1L);
        _builder.AddEncoded(
            left, right, Encode(leftValue, left, right, byLeft: true), Encode(rightValue, left, right, byLeft: false));
    }

    public Instance<TLeft, TRight> Build() => new(Left, Right, _builder.Build(Left.Count, Right.Count, repeat =>
        throw new ArgumentException(
            $"The pair of {Left.QuoteAt(repeat.Left)} and {Right.QuoteAt(repeat.Right)} is listed twice, "
            + $"at index {repeat.First} and {repeat.Again}.")));

    private static void CheckPairCount(long count)
    {
        if (MarketRules.CheckPairCount(count) is { } problem)
        {
            throw new ArgumentException($"The instance {problem}.");
        }
    }

    private double Encode(in Rational value, int left, int right, bool byLeft)
    {
        if (ShortDecimal.TryGetDouble(value, out double key))
        {
            return key;
        }

        return MarketRules.CheckValuation(value) is { } problem
            ? throw new ArgumentException(
                FormattableString.Invariant($"{Subject(left, right, byLeft)}, {value.ToDouble():G12}, {problem}."))
            : _builder.Encode(value);
    }

    private string Subject(int left, int right, bool byLeft) => byLeft
        ? $"The valuation of {Right.QuoteAt(right)} by {Left.QuoteAt(left)}"
        : $"The valuation of {Left.QuoteAt(left)} by {Right.QuoteAt(right)}";
}
