using Smc.Reports.Formats;

namespace Smc.Tool.Output;

/// <summary>The outcome for programs, as <c>solve</c> and <c>check</c> both give it.</summary>
internal static class SummaryJson
{
    /// <summary>The property <c>agents</c>: everyone, the left side first.</summary>
    public static void WriteAgents(Json json, MatchingSummary summary) => json.Objects("agents", Everyone(summary), each =>
    {
        json.Writer.WriteString("side", Words.Of(each.Side));
        json.Agent("name", each.Side, each.Agent.Name);
        json.Exact("load", each.Agent.Load);
        json.Writer.WriteNumber("capacity", each.Agent.Capacity);
        json.Exact("utility", each.Agent.Utility);
        if (each.Agent.Minimum > 0)
        {
            json.Writer.WriteNumber("minimum", each.Agent.Minimum);
        }

        if (each.Agent.Group is { } group)
        {
            json.Writer.WriteString("group", group);
        }
    });

    public static void WriteSummary(Json json, string name, MatchingSummary summary) => json.Object(name, () =>
    {
        WriteSide(json, MarketSide.Left, summary.Left);
        WriteSide(json, MarketSide.Right, summary.Right);
        json.Objects("groups", summary.Groups, group =>
        {
            json.Writer.WriteString("name", group.Name);
            json.Exact("load", group.Load);
            json.Writer.WriteNumber("capacity", group.Capacity);
        });
        json.Objects("blankPairs", summary.BlankPairs, pair =>
        {
            json.Agents(pair.Left, pair.Right);
            json.Writer.WriteBoolean("byLeft", pair.ByLeft);
            json.Writer.WriteBoolean("byRight", pair.ByRight);
        });
    });

    /// <summary>The property <c>agents</c> of a shortfall.</summary>
    public static void WriteBelowMinimum(Json json, MatchingSummary summary) =>
        json.Objects("agents", Everyone(summary).Where(each => each.Agent.Load < each.Agent.Minimum), each =>
        {
            json.Writer.WriteString("side", Words.Of(each.Side));
            json.Agent("name", each.Side, each.Agent.Name);
            json.Exact("lack", each.Agent.Minimum - each.Agent.Load);
        });

    private static IEnumerable<(MarketSide Side, AgentSummary Agent)> Everyone(MatchingSummary summary) =>
        summary.Left.Agents.Select(agent => (MarketSide.Left, agent))
            .Concat(summary.Right.Agents.Select(agent => (MarketSide.Right, agent)));

    private static void WriteSide(Json json, MarketSide which, SideSummary side) => json.Object(Words.Of(which), () =>
    {
        json.Writer.WriteString("noun", side.Noun);
        json.Writer.WriteNumber("placed", side.Placed);
        json.Names("unplaced", which, side.Unplaced);
        json.Writer.WriteNumber("seats", side.Seats);
        json.Exact("filled", side.Filled);
        json.Array("choices", side.Choices, count => json.Writer.WriteStringValue(count.ToString()));
        json.Exact("unlisted", side.Unlisted);
    });
}
