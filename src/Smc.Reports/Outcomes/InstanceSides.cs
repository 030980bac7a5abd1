using Smc.Hosting;

namespace Smc.Reports.Outcomes;

/// <summary>Either side of an instance whose agents are strings on both.</summary>
internal static class InstanceSides
{
    public static Agents<string> AgentsOf(this Instance<string, string> instance, MarketSide side) =>
        side == MarketSide.Left ? instance.LeftAgents : instance.RightAgents;

    public static NameIndex NamesOf(this Instance<string, string> instance, MarketSide side) =>
        side == MarketSide.Left ? instance.LeftNames : instance.RightNames;
}
