namespace Smc;

/// <summary>What each agent of one side gets from each agent of the other. A transposed index does not compile.</summary>
/// <typeparam name="TAgent">The side that values.</typeparam>
/// <typeparam name="TPartner">The side that is valued.</typeparam>
public sealed class ValuationMatrix<TAgent, TPartner>
    where TAgent : notnull
    where TPartner : notnull
{
    private readonly Func<TAgent, TPartner, Rational> _valueOf;

    internal ValuationMatrix(Func<TAgent, TPartner, Rational> valueOf) => _valueOf = valueOf;

    /// <summary>What <paramref name="agent"/> gets from all of its time with <paramref name="partner"/>.</summary>
    /// <exception cref="ArgumentException">One of them is not in the instance.</exception>
    public Rational this[TAgent agent, TPartner partner] => _valueOf(agent, partner);
}
