namespace Smc.Core;

/// <summary>The agents and pairs that the tables have given so far.</summary>
internal sealed class MarketDraft(InputOptions options)
{
    public LabelSet Left { get; } = new(options);

    public LabelSet Right { get; } = new(options);

    public ValueCodes Codes { get; } = new();

    public LabelSet this[MarketSide side] => side == MarketSide.Left ? Left : Right;
}
