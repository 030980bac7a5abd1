namespace Smc;

public sealed partial class Solution<TLeft, TRight>
{
    /// <inheritdoc cref="Matching{TLeft, TRight}.PartnersOfLeft"/>
    public IReadOnlyList<TRight> PartnersOfLeft(TLeft left) => Matching.PartnersOfLeft(left);

    /// <inheritdoc cref="Matching{TLeft, TRight}.PartnersOfRight"/>
    public IReadOnlyList<TLeft> PartnersOfRight(TRight right) => Matching.PartnersOfRight(right);
}
