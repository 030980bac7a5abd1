namespace Smc.Core;

/// <summary>A market's class of valuations, and the paper's σmin and σmax: its least and greatest positive valuation, or 0.</summary>
internal sealed record ValuationProfile(ValuationClass Class, Rational Smallest, Rational Largest)
{
    public bool Is(ValuationClass expected) => (Class & expected) == expected;

    public static ValuationProfile Of(Market market)
    {
        double one = market.Scale.KeyAtMost(1);
        one = market.Scale.ValueOf(one) == 1 ? one : double.NaN;

        (double Least, double Greatest) all = (double.PositiveInfinity, 0);
        double alpha = 0;
        bool isTernary = true;
        bool isSymmetric = true;
        for (int pair = 0; pair < market.PairCount; pair++)
        {
            Note(market.LeftKeys[pair]);
            Note(market.RightKeys[pair]);
            isSymmetric &= market.LeftKeys[pair] == market.RightKeys[pair];
        }

        isTernary &= alpha == 0 || market.Scale.ValueOf(alpha) > 1;
        ValuationClass found = (alpha == 0 ? ValuationClass.Binary : 0)
            | (isTernary ? ValuationClass.Ternary : 0)
            | (isSymmetric ? ValuationClass.Symmetric : 0);
        return new ValuationProfile(found, market.Scale.ValueOf(Math.Min(all.Least, all.Greatest)), market.Scale.ValueOf(all.Greatest));

        void Note(double key)
        {
            if (key > 0)
            {
                all = (key < all.Least ? key : all.Least, key > all.Greatest ? key : all.Greatest);
                if (key != one)
                {
                    isTernary &= alpha == 0 || alpha == key;
                    alpha = key;
                }
            }
        }
    }
}
