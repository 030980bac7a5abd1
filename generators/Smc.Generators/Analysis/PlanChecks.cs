using Smc.Core;
using Smc.Generators.Diagnostics;
using Smc.Generators.Loading;
using Smc.Generators.Reading;
using static System.FormattableString;

namespace Smc.Generators.Analysis;

/// <summary>
/// Proves an <c>Assigned</c> plan feasible and stable with the runtime's own exact test, or says why it is not.
/// </summary>
internal sealed class PlanChecks(Findings findings, KnownInstance known, StabilityCheck check, EnumPlaces places)
{
    private readonly Market _market = check.Market;

    public void Run()
    {
        PlanFault[] faults = [.. PlanFault.Find(check, known.Quote)];
        foreach (PlanFault fault in faults)
        {
            Location? assigned = places.Plan.FindLast(entry => fault.Concerns(entry.Agent, entry.Partner)).Attribute?.Location();
            findings.Report(Rules.InfeasiblePlan, assigned ?? places.Pins[fault.Pin].Location, fault.Message);
        }

        if (faults.Length == 0)
        {
            ReportBlockingPairs();
            ReportShortfalls();
        }
    }

    private void ReportBlockingPairs()
    {
        Rational[] seats = check.SeatUtilities(QuestionRules.DefaultSeats);
        bool isByWorstSeat = QuestionRules.RuleFor(QuestionRules.DefaultSeats, _market) == SeatRule.Worst;
        string several = isByWorstSeat ? " in its worst seat" : " a seat";
        foreach (int pair in check.BlockingPairs(epsilon: 0).Take(MarketChecks.MostWarnings))
        {
            (int left, int right) = (_market.LeftOf(pair), _market.RightAgentOf(pair));
            Rational rightSeat = check.RightSeat(seats, left, _market.Rights[pair])!.Value;
            string rightCase = rightSeat == seats[right] ? Case(right, left, pair)
                : $"the group of {known.Quote(right)} would give up {rightSeat} to get {_market.ValueTo(right, pair)}";
            findings.Report(
                Rules.BlockedPlan,
                places.Plan.Find(entry => entry.Agent == left).Attribute?.Location() ?? places.Of(left),
                $"{known.Quote(left)} and {known.Quote(right)} block the plan: {Case(left, right, pair)}, and {rightCase}. "
                    + "Give one of them at least that much.");
        }

        string Case(int agent, int partner, int pair) =>
            $"{known.Quote(agent)} gets {seats[agent]}{(_market.Capacity(agent) > 1 ? several : "")} "
            + $"but would get {_market.ValueTo(agent, pair)} from {known.Quote(partner)}";
    }

    private void ReportShortfalls()
    {
        IEnumerable<int> agents = Enumerable.Range(0, _market.AgentCount).Where(agent => !check.Shortfall(agent).IsZero);
        foreach (int agent in agents.Take(MarketChecks.MostWarnings))
        {
            findings.Report(
                Rules.ShortPlan,
                places.Of(agent, SmcSymbols.Minimum),
                Invariant($"The plan gives {known.Quote(agent)} a load of {check.Load(agent)}, ")
                    + Invariant($"below its minimum of {_market.Terms.MinimumOf(agent)}."));
        }
    }
}
