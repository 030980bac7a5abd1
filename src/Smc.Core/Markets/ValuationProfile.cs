namespace Smc.Core;

/// <summary>
/// A market's class of valuations, and the paper's σmin and σmax: its least and greatest positive valuation, or 0.
/// </summary>
internal sealed record ValuationProfile(ValuationClass Class, Rational Smallest, Rational Largest)
{
    public bool Is(ValuationClass expected) => (Class & expected) == expected;

    public static ValuationProfile Of(Market market)
    {
        Key one = market.Scale.KeyAtMost(1);
        one = market.Scale.ValueOf(one) == 1 ? one : Key.Infinity;

        (Key least, Key greatest) = (Key.Infinity, Key.Zero);
        Key alpha = Key.Zero;
        bool isTernary = true;
        bool isSymmetric = true;
        for (int pair = 0; pair < market.PairCount; pair++)
        {
            Note(market.LeftKeys[pair]);
            Note(market.RightKeys[pair]);
            isSymmetric &= market.LeftKeys[pair] == market.RightKeys[pair];
        }

        isTernary &= !alpha.IsPositive || market.Scale.ValueOf(alpha) > 1;
        ValuationClass found = (alpha.IsPositive ? 0 : ValuationClass.Binary)
            | (isTernary ? ValuationClass.Ternary : 0)
            | (isSymmetric ? ValuationClass.Symmetric : 0);
        return new ValuationProfile(found, market.Scale.ValueOf(Key.Min(least, greatest)), market.Scale.ValueOf(greatest));

        void Note(Key key)
        {
            if (key.IsPositive)
            {
                (least, greatest) = (Key.Min(least, key), Key.Max(greatest, key));
                if (key != one)
                {
                    isTernary &= !alpha.IsPositive || alpha == key;
                    alpha = key;
                }
            }
        }
    }
}
