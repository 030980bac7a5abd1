using Smc.Core;
using Smc.Solving;
using Smc.Solving.Backend;
using Smc.Solving.Polynomial;

namespace Smc.Tests.Support;

/// <summary>What a part of a search is given: a problem with no time limit, Gale-Shapley's answer and the best assignment.</summary>
internal sealed record SearchStart(Problem Problem, Incumbent Incumbent, Assignment Assignment)
{
    public static SearchStart Of(Question question)
    {
        Market market = question.Market;
        Problem problem = new(question, 0, 1, OrToolsBackend.Instance, Deadline.None, new Counters());
        Assignment assignment = Assignment.MaxWelfare(market, Deadline.None);
        Weights stable = Weights.OfPairs(market, GaleShapley.Match(market, MarketSide.Left, TieBreak.FirstListed, Deadline.None));
        Rational bound = question.Objective == Total.Welfare ? assignment.Bound : FirstBound.Of(question.Objective, market);
        return new SearchStart(problem, new Incumbent(problem, new StabilityCheck(market, stable), bound), assignment);
    }
}
