using Smc.Core;
using Smc.Results.Explanations;
using Smc.Solving.Routing;

namespace Smc.Reports.Outcomes;

/// <summary>
/// A feasible matching, judged at one ε and by one seat rule: who has what, whether it is stable, and why each pair does or does
/// not block. It knows nothing of how the matching was found, so it describes a solve's result, a draw, a rounded rota and a plan
/// that was made by hand alike. Each part is worked out when it is first asked for.
/// </summary>
internal sealed class JudgedPlan
{
    public JudgedPlan(Matching<string, string> matching, Rational epsilon, SeatRule rule)
    {
        Matching = matching;
        Verdict = new StabilityVerdict(matching.Check, epsilon, rule);
    }

    /// <summary>A solve's result, with the verdict that the solve verified.</summary>
    public JudgedPlan(Solution<string, string> solution)
    {
        Matching = solution.Matching;
        Verdict = solution.Verdict;
    }

    public Matching<string, string> Matching { get; }

    public StabilityVerdict Verdict { get; }

    public Market Market => Matching.Instance.Market;

    public MatchingSummary Summary => People.Whole;

    /// <summary>The side whose agents are placed.</summary>
    public Side People => field ??= Side.People(Market, Matching.Summarize());

    public Side Left => People.IsLeft ? People : People.Other;

    public PairJudge Judge => field ??= new(Matching.Check, Verdict.Epsilon, Verdict.Rule);
}
