using Smc.Core;
using Smc.Solving.Polynomial;

namespace Smc.Solving.Routing;

/// <summary>
/// The methods that take polynomial time and need no back end. Each runs to its end, and its result is then verified.
/// </summary>
internal static class DirectMethods
{
    // From about this many pairs, the bound's passes over them take as long as the proposals, and get a thread of their own.
    private const int PairsForAThread = 1 << 19;

    public static Outcome Run(Request request)
    {
        Result result;
        string phase = request.Method is Method.LeftProposing or Method.RightProposing ? "Gale-Shapley" : "assignment";
        using (request.Counters.Time(phase))
        {
            result = Compute(request, request.View.Open, request.Untimed);
        }

        using Counters.Phase timing = request.Counters.Time("verifying");
        Question question = request.Question with { Market = request.View.Whole };
        StabilityCheck open = new(request.View.Open, result.Weights);

        // The integral methods promise stability itself, whatever ε was asked for.
        Question promised = QuestionRules.IsWhole(request.Method) ? question with { Epsilon = 0 } : question;
        StabilityCheck whole = Outcome.Verified(promised, request.View.ToWhole(open));
        Rational gap = Outward.Exactly(Math.Max(request.RelativeGap, Tolerances.LeastGap));
        bool isProven = request.Method is Method.Binary or Method.MaxWelfare && result.Bound <= open.Welfare * (1 + gap);
        Achievement welfare = new(Goal.Welfare, whole.Welfare, result.Bound + whole.Welfare - open.Welfare, isProven);
        string guarantee = result.Guarantee ?? Guarantees.OfMaxWelfare(isExact: result.Bound == open.Welfare);
        return new Outcome(question, whole, [welfare], isProven ? SolveStatus.Optimal : SolveStatus.Approximate, guarantee);
    }

    private static Result Compute(Request request, Market market, Deadline deadline)
    {
        switch (request.Method)
        {
            case Method.LeftProposing or Method.RightProposing:
                MarketSide side = request.Method == Method.LeftProposing ? MarketSide.Left : MarketSide.Right;
                return Propose(request, market, side, deadline);
            case Method.Binary:
                Weights binary = PolynomialMatchings.Binary(RequireBinary(market), deadline);
                return new Result(binary, Assignment.MaxWelfare(market, deadline).Bound, Guarantees.Binary);
            case Method.Approximate:
                Weights approximate = PolynomialMatchings.HeavyThenLight(market, deadline);
                return new Result(
                    approximate, Assignment.MaxWelfare(market, deadline).Bound, Guarantees.OfApproximation(market.Profile));
            default:
                Assignment assignment = Assignment.MaxWelfare(market, deadline);
                Weights best = Weights.OfPairs(market, assignment.Pairs);
                if (request.Method == Method.MaxWelfare)
                {
                    return new Result(best, assignment.Bound, Guarantee: null);
                }

                Weights stable = PolynomialMatchings.HeavyThenLight(market, deadline);
                Weights mix = PolynomialMatchings.Mix(stable, best, request.Epsilon);
                return new Result(mix, assignment.Bound, Guarantees.OfMix(request.Epsilon));
        }
    }

    private static Result Propose(Request request, Market market, MarketSide side, Deadline deadline)
    {
        Rational bound = default;
        Action findBound = () => bound = Assignment.QuickBound(market);
        bool usesThread = request.Threads > 1 && market.PairCount >= PairsForAThread;
        SolverThread? beside = usesThread ? new SolverThread(Deadline.None, findBound) : null;
        Weights weights = Weights.OfPairs(market, GaleShapley.Match(market, side, TieBreak.FirstListed, deadline));
        beside?.Join(Timeout.InfiniteTimeSpan);
        if (beside?.HasFinished() != true)
        {
            findBound();
        }

        return new Result(weights, bound, Guarantees.OfProposing(side, isSeeded: request.View.Order is not null));
    }

    private static Market RequireBinary(Market market)
    {
        Rational example = market.Profile.Largest == 1 ? market.Profile.Smallest : market.Profile.Largest;
        return market.Profile.Is(ValuationClass.Binary) ? market : throw new NotSupportedException(
            $"The binary method needs every valuation to be 0 or 1, but one is {example}. "
            + "The exact method takes any valuations.");
    }

    /// <summary>
    /// Weights on the open market, a bound on any matching's welfare there, and the guarantee unless it depends on that.
    /// </summary>
    private sealed record Result(Weights Weights, Rational Bound, string? Guarantee);
}
