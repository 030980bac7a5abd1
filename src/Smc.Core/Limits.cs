namespace Smc.Core;

/// <summary>The sizes past which input is refused.</summary>
internal static class Limits
{
    public const int AgentsPerSide = 100_000;
    public const int Pairs = 50_000_000;
    public const int NumberLength = 100;
    public const int Exponent = 30;
    public const int NameLength = 1_000;

    /// <summary>The most pairs that the generator embeds in an assembly.</summary>
    public const int EmbeddedPairs = 250_000;

    /// <summary>The most pairs for which the generator computes the models; larger ones are built on first use.</summary>
    public const int PrecomputedModelPairs = 10_000;
}
