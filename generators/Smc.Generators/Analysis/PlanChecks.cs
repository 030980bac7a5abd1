using Smc.Core;
using Smc.Generators.Diagnostics;
using Smc.Generators.Loading;
using Smc.Generators.Reading;

namespace Smc.Generators.Analysis;

/// <summary>Proves an <c>Assigned</c> plan feasible and stable with the runtime's own exact test, or says why it is not.</summary>
internal static class PlanChecks
{
    public static void Run(Findings findings, KnownInstance known, EnumPlaces places)
    {
        if (known is not { Market: { } market, Plan: { } plan })
        {
            return;
        }

        StabilityCheck check = new(market, plan);
        foreach (int agent in check.OverloadedAgents)
        {
            findings.Report(
                Rules.Overloaded,
                places.Plan.FindLast(entry => entry.Agent == agent || entry.Partner == agent).Attribute.Location(),
                $"The weights of {known.Quote(agent)} add up to {check.Load(agent)}, but its capacity is {(Rational)market.Capacity(agent)}. "
                    + "Lower a weight.");
        }

        Rational[] seats = check.SeatUtilities(SeatRule.Average);
        foreach (int pair in check.IsFeasible ? check.BlockingPairs(epsilon: 0).Take(MarketChecks.MostWarnings) : [])
        {
            (int left, int right) = (market.LeftOf(pair), market.RightAgentOf(pair));
            findings.Report(
                Rules.BlockedPlan,
                places.Plan.Find(entry => entry.Agent == left).Attribute?.Location() ?? places.Agents[left].Locations[0],
                $"{known.Quote(left)} and {known.Quote(right)} block the plan: {Case(left, right, pair)}, and {Case(right, left, pair)}. "
                    + "Give one of them at least that much.");
        }

        string Case(int agent, int partner, int pair) => $"{known.Quote(agent)} gets {seats[agent]}{(market.Capacity(agent) > 1 ? " a seat" : "")} "
            + $"but would get {market.ValueTo(agent, pair)} from {known.Quote(partner)}";
    }
}
