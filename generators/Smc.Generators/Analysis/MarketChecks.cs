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

    public const string LoadAtRunTime =
        "That is more than the generator embeds. Load it at run time, with Instance.FromPairFile or Instance.FromMatrixFiles.";

    /// <summary>Both functions number the agents across the two sides.</summary>
    public static void Run(
        ReadContext context, KnownInstance known, ValuationClass expect, Func<int, Location> placeOfAgent, Func<int, int, Location> placeOfValue)
    {
        if (known.SizeProblem is { } problem)
        {
            context.Findings.Report(Rules.TooLarge, context.Attribute.Location(), $"'{context.Type.Name}' {problem}. {LoadAtRunTime}");
            return;
        }

        Market market = known.Market!;
        if (Expectation.FindContradiction(market, expect, known.Quote) is { } found)
        {
            context.Findings.Report(
                Rules.Unexpected, placeOfValue(found.Agent, found.Partner), $"{found.Sentence}. Change the value, or change Expect.");
        }

        foreach (int agent in IsolatedAgents(market).Take(MostWarnings))
        {
            context.Findings.Report(Rules.IsolatedAgent, placeOfAgent(agent),
                $"{known.Quote(agent)} values nobody and nobody values it, so it is never matched. Give it a valuation, or remove it.");
        }
    }

    private static IEnumerable<int> IsolatedAgents(Market market) => Enumerable.Range(0, market.LeftCount)
        .Where(left => market.FirstPair[left] == market.FirstPair[left + 1])
        .Concat(Enumerable.Range(0, market.RightCount).Except(market.Rights).Select(market.AgentOfRight));
}
