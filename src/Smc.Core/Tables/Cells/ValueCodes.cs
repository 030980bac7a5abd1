namespace Smc.Core;

/// <summary>
/// Lets tables share the builder that encodes their valuations, since a code means nothing to any other builder.
/// </summary>
internal sealed class ValueCodes
{
    private MarketBuilder? _builder;

    /// <summary>The builder. The first table to have been surveyed says how much room it needs.</summary>
    public MarketBuilder Builder(int expectedPairs = 0) => _builder ??= new MarketBuilder(expectedPairs);
}
