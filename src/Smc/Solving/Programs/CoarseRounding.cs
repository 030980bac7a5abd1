namespace Smc.Solving.Programs;

/// <summary>
/// Makes an agent's row of OPT-Thresh easy for floating point. Each valuation is rounded down to a whole number of 128ths of the
/// required utility, and to at most 128 times that utility. Near-ties and huge ranges vanish. The row asks a little more than
/// before, but a partner who alone gives the required utility still does.
/// </summary>
internal sealed class CoarseRounding(Rational requiredUtility)
{
    private const int Steps = 128;

    private readonly Rational _step = requiredUtility / Steps;
    private readonly double _stepEstimate = requiredUtility.ToDouble() / Steps;

    public Rational RoundDown(Rational valuation) => _step * Rational.Min((valuation / _step).Floor(), Steps * Steps);

    // The quotient is rounded up first, so that a valuation of exactly k steps cannot come out as k − 1.
    public double RoundDown(double valuation) =>
        _stepEstimate * Math.Min(Math.Floor(Outward.Up(valuation / _stepEstimate, 4)), Steps * Steps);
}
