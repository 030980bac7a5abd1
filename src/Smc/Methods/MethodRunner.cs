using System.Collections.Concurrent;
using Smc.Algorithms;
using Smc.Certification;
using Smc.Core;
using Smc.Exact;
using Smc.Solving;

namespace Smc.Methods;

/// <summary>A method's answer on indices.</summary>
/// <param name="Standing">The checked matching and its bound.</param>
/// <param name="Status">Why the method stopped, or would if it were stopped now.</param>
/// <param name="Epsilon">The ε that the method worked to.</param>
/// <param name="IsStable">Whether the matching was verified to be stable at that ε.</param>
/// <param name="Guarantee">What is known about the matching.</param>
internal sealed record Outcome(Standing Standing, SolveStatus Status, Rational Epsilon, bool IsStable, string Guarantee);

/// <summary>Runs one <see cref="Method"/> and labels its result truthfully.</summary>
internal sealed class MethodRunner(Method method, Problem problem, MarketModels models, Action<Outcome>? report)
{
    private readonly Market _market = problem.Market;
    private readonly ConcurrentQueue<Standing> _changes = new();

    // A polynomial method has nothing to show until it ends, so it heeds cancellation but not the time limit.
    private readonly Deadline _untimed = Deadline.Unlimited(problem.Deadline.CancellationToken);

    public Outcome Run()
    {
        _untimed.ThrowIfPassed();
        return method switch
        {
            Method.Exact => Search(SeatRule.Average, incumbent => ExactSolver.Run(problem, incumbent)),
            Method.OptStab => Search(SeatRule.Average, incumbent => OptStabSearch.Run(problem, models.OptStab, incumbent)),
            Method.OptThresh => Search(SeatRule.Average, incumbent => ThresholdEnumeration.Run(problem, models.OptThresh, incumbent)),
            Method.BestIntegral => Search(SeatRule.Worst, incumbent => IntegralSearch.Run(problem, incumbent)),
            Method.HalfStable => HalfStable(),
            Method.Binary => Binary(),
            Method.Approximate => Approximate(),
            Method.EpsilonMix => EpsilonMix(),
            Method.LeftProposing => Proposing(MarketSide.Left),
            Method.RightProposing => Proposing(MarketSide.Right),
            Method.MaxWelfare => MaxWelfare(),
            _ => throw new InvalidOperationException($"{method} is not a method."),
        };
    }

    private Outcome Search(SeatRule rule, Action<Incumbent> search)
    {
        Incumbent incumbent = Start(problem.Epsilon, rule);
        bool finished = Watch(standing => Label(standing, SolveStatus.TimeLimit), () =>
        {
            incumbent.Offer(GaleShapleyFrom(MarketSide.Right, TieBreak.MostWelfare, problem.Deadline));
            if (!incumbent.IsProven)
            {
                search(incumbent);
            }
        });
        return Label(incumbent.Current, !finished ? SolveStatus.TimeLimit : incumbent.IsProven ? SolveStatus.Optimal : SolveStatus.Approximate);

        Outcome Label(Standing standing, SolveStatus status) =>
            new(standing, status, problem.Epsilon, true, Guarantees.OfSearch(method, problem.Epsilon, status));
    }

    private Outcome HalfStable()
    {
        Rational half = new(1, 2);
        Incumbent incumbent = Start(half, SeatRule.Average);
        bool finished = Watch(Unfinished, () =>
        {
            incumbent.Tighten(Assignment.MaxWelfare(_market, problem.Deadline).Bound);
            HalfStableRelaxation.Run(problem, incumbent);
        });
        return finished ? new Outcome(incumbent.Current, SolveStatus.Approximate, half, true, Guarantees.HalfStable) : Unfinished(incumbent.Current);

        Outcome Unfinished(Standing standing) =>
            new(standing, SolveStatus.TimeLimit, half, true, Guarantees.OfSearch(method, half, SolveStatus.TimeLimit));
    }

    /// <summary>Gale-Shapley comes before the clock is looked at, so that there is always a stable matching to return.</summary>
    private Incumbent Start(Rational epsilon, SeatRule rule)
    {
        Incumbent incumbent = new(_market, epsilon, rule, problem.RelativeGap, _changes.Enqueue);
        incumbent.Offer(GaleShapleyFrom(MarketSide.Left, TieBreak.FirstListed, _untimed));
        incumbent.Tighten(Assignment.QuickBound(_market));
        return incumbent;
    }

    private bool Watch(Func<Standing, Outcome> label, Action work)
    {
        ReportChanges();
        bool finished = Watchdog.Run(problem.Deadline, work, ReportChanges);
        ReportChanges();
        return finished;

        void ReportChanges()
        {
            while (_changes.TryDequeue(out Standing? change))
            {
                _untimed.ThrowIfPassed();
                report?.Invoke(label(change));
            }
        }
    }

    private Outcome Binary()
    {
        if (!_market.Profile.Is(ValuationClass.Binary))
        {
            Rational example = _market.Profile.Largest == 1 ? _market.Profile.Smallest : _market.Profile.Largest;
            throw new NotSupportedException(
                $"The binary method needs every valuation to be 0 or 1, but one is {example}. The exact method takes any valuations.");
        }

        return Verified(PolynomialMatchings.Binary(_market, _untimed), SeatRule.Worst, bound: 0, SolveStatus.Optimal, Guarantees.Binary);
    }

    private Outcome Approximate() => Verified(
        PolynomialMatchings.HeavyThenLight(_market, _untimed),
        SeatRule.Worst,
        Assignment.MaxWelfare(_market, _untimed).Bound,
        SolveStatus.Approximate,
        Guarantees.OfApproximation(_market.Profile));

    private Outcome EpsilonMix()
    {
        Assignment best = Assignment.MaxWelfare(_market, _untimed);
        Weights stable = PolynomialMatchings.HeavyThenLight(_market, _untimed);
        Weights mix = PolynomialMatchings.Mix(stable, Weights.OfPairs(_market, best.Pairs), problem.Epsilon);
        return Verified(mix, SeatRule.Average, best.Bound, SolveStatus.Approximate, Guarantees.OfMix(problem.Epsilon));
    }

    private Outcome Proposing(MarketSide side) => Verified(
        GaleShapleyFrom(side, TieBreak.FirstListed, _untimed),
        SeatRule.Worst,
        Assignment.QuickBound(_market),
        SolveStatus.Approximate,
        Guarantees.OfProposing(method));

    private Outcome MaxWelfare()
    {
        Assignment best = Assignment.MaxWelfare(_market, _untimed);
        StabilityCheck check = new(_market, Weights.OfPairs(_market, best.Pairs));
        return new Outcome(
            new Standing(check, best.Bound), SolveStatus.Optimal, problem.Epsilon, check.IsStable(problem.Epsilon), Guarantees.MaxWelfare);
    }

    private Outcome Verified(Weights weights, SeatRule rule, double bound, SolveStatus status, string guarantee)
    {
        // The integral methods promise stability itself, whatever ε was asked for.
        StabilityCheck check = new(_market, weights);
        return check.IsStable(rule == SeatRule.Worst ? 0 : problem.Epsilon, rule)
            ? new Outcome(new Standing(check, bound), status, problem.Epsilon, true, guarantee)
            : throw new InvalidOperationException($"{method} produced a matching that failed verification. This is a fault in Smc.");
    }

    private Weights GaleShapleyFrom(MarketSide side, TieBreak tieBreak, Deadline deadline) =>
        Weights.OfPairs(_market, GaleShapley.Match(_market, side, tieBreak, deadline));
}
