using Smc.Backend;
using Smc.Core;
using Smc.Solving;

namespace Smc.Certification;

/// <summary>What every search is given. The market is <see cref="Market.Usable"/>.</summary>
internal sealed record Problem(Market Market, Rational Epsilon, double RelativeGap, int Threads, IBackend Backend, Deadline Deadline)
{
    private Magnitudes? _units;

    public Magnitudes Units => _units ??= new Magnitudes(Market);

    /// <summary>1 − ε: the part of a valuation that keeps an agent from leaving for it.</summary>
    public double Share => (1 - Epsilon).ToDouble();

    /// <summary>The same question about another market.</summary>
    public Problem For(Market market) => new(market, Epsilon, RelativeGap, Threads, Backend, Deadline);

    public ThresholdProgram CreateThresholdProgram(bool isCautious = false) => new(Market, Epsilon, Units, Backend, Deadline, isCautious);
}
