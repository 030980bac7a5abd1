namespace Smc.Core;

/// <summary>Where each variable and row stands in the paper's two programs for one market.</summary>
/// <remarks>
/// Both start with a weight for each pair and a utility for each agent, then a utility row and a capacity row for each
/// agent. OPT-Stab goes on with a binary and two stability rows for each pair, OPT-Thresh with a threshold row for each agent.
/// </remarks>
internal readonly record struct ModelLayout(int PairCount, int AgentCount)
{
    public static ModelLayout Of(Market market) => new(market.PairCount, market.AgentCount);

    public int Utility(int agent) => PairCount + agent;

    /// <summary>The paper's y: 1 if the left agent must be content with the pair, 0 if the right agent must.</summary>
    public int Choice(int pair) => PairCount + AgentCount + pair;

    public int CapacityRow(int agent) => AgentCount + agent;

    public int ThresholdRow(int agent) => (2 * AgentCount) + agent;

    /// <summary>The right agent's row for the pair comes next.</summary>
    public int LeftStabilityRow(int pair) => (2 * AgentCount) + (2 * pair);
}
