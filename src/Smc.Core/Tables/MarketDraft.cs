namespace Smc.Core;

/// <summary>The agents and pairs that the tables have given so far.</summary>
internal sealed class MarketDraft(InputOptions options)
{
    public LabelSet Left { get; } = new(options);

    public LabelSet Right { get; } = new(options);

    /// <summary>What the headers call a left agent.</summary>
    public string? LeftNoun { get; set; }

    public string? RightNoun { get; set; }

    public ValueCodes Codes { get; } = new();

    public LabelSet this[MarketSide side] => side == MarketSide.Left ? Left : Right;
}
