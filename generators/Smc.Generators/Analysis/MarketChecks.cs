using Smc.CompilerServices;
using Smc.Core;
using Smc.Generators.Diagnostics;
using Smc.Generators.Loading;
using Smc.Generators.Reading;

namespace Smc.Generators.Analysis;

/// <summary>The checks that need the whole market, for enums and files alike.</summary>
internal static class MarketChecks
{
    /// <summary>The most warnings of one kind for one instance. More would bury the rest of a build's output.</summary>
    public const int MostWarnings = 100;

    public const string LoadAtRunTime = "That is more than the generator embeds. "
        + "Load it at run time, with Instance.FromPairFile, FromMatrixFiles or FromRankFiles.";

    /// <summary>Both functions number the agents across the two sides. A valuation that nobody wrote has no place.</summary>
    public static void Run(
        ReadContext context,
        KnownInstance known,
        ValuationClass expect,
        Func<int, Location> placeOfAgent,
        Func<int, int, Location?> placeOfValue)
    {
        if (known.SizeProblem is { } problem)
        {
            context.Findings.Report(
                Rules.TooLarge, context.Attribute.Location(), $"'{context.Type.Name}' {problem}. {LoadAtRunTime}");
            return;
        }

        Market market = known.Market!;
        if (Expectation.FindContradiction(market, expect, known.Quote) is { } found)
        {
            Location place = placeOfValue(found.Agent, found.Partner) ?? context.Attribute.Location("Expect");
            context.Findings.Report(Rules.Unexpected, place, $"{found.Sentence}. Change the value, or change Expect.");
        }

        foreach (int agent in IsolatedAgents(market).Take(MostWarnings))
        {
            string cause = SideOf(market, agent).RefusesUnlisted
                ? "ranks nobody, so it is never matched. Give it a ranking, or set UnlistedLast."
                : "values nobody and nobody values it, so it is never matched. Give it a valuation, or remove it.";
            context.Findings.Report(Rules.IsolatedAgent, placeOfAgent(agent), $"{known.Quote(agent)} {cause}");
        }
    }

    /// <summary>An agent of a side without preferences has forgotten nothing, even if nobody chose it.</summary>
    private static IEnumerable<int> IsolatedAgents(Market market)
    {
        bool[] hasPartner = new bool[market.AgentCount];
        for (int left = 0; left < market.LeftCount; left++)
        {
            for (int pair = market.FirstPair[left]; pair < market.FirstPair[left + 1]; pair++)
            {
                hasPartner[left] |= market.LeftKeys[pair].IsPositive || !market.Terms.Left.RefusesUnlisted;
                hasPartner[market.RightAgentOf(pair)] |= market.RightKeys[pair].IsPositive || !market.Terms.Right.RefusesUnlisted;
            }
        }

        foreach (AgentPair pin in market.Terms.Pinned)
        {
            hasPartner[pin.Left] = hasPartner[market.AgentOfRight(pin.Right)] = true;
        }

        return Enumerable.Range(0, market.AgentCount)
            .Where(agent => !hasPartner[agent] && SideOf(market, agent).Kind != PreferenceKind.Indifferent);
    }

    private static SideTerms SideOf(Market market, int agent) =>
        agent < market.LeftCount ? market.Terms.Left : market.Terms.Right;
}
