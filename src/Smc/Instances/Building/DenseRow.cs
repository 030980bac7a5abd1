namespace Smc;

/// <summary>Room for one left agent's valuations of every right agent, and theirs of it.</summary>
internal sealed class DenseRow(int rightCount)
{
    public double[] LeftValues { get; } = RoundedKeys.NewRow(rightCount);

    public double[] RightValues { get; } = RoundedKeys.NewRow(rightCount);

    /// <summary>The <see cref="LeftValues"/> as codes of a <see cref="Core.MarketBuilder"/>.</summary>
    public double[] LeftCodes { get; } = RoundedKeys.NewRow(rightCount);

    public double[] RightCodes { get; } = RoundedKeys.NewRow(rightCount);

    /// <summary>Gives the short decimals their codes and every other value NaN, and returns whether all were short.</summary>
    public bool TryRound() => RoundedKeys.Write(LeftValues, LeftCodes) & RoundedKeys.Write(RightValues, RightCodes);
}
