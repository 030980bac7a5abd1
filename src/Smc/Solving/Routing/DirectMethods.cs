using System.Diagnostics;
using Smc.Core;
using Smc.Solving.Polynomial;

namespace Smc.Solving.Routing;

/// <summary>
/// The methods that take polynomial time and need no back end. Each runs to its end, and its result is then verified.
/// </summary>
internal static class DirectMethods
{
    // From about this many pairs, finding the bound takes as long as Gale-Shapley does, so the two run on separate threads.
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
        Question question = request.Question with { Market = request.View.Entire };
        StabilityCheck open = new(request.View.Open, result.Weights);

        // The methods that give whole placements promise stability at ε = 0, whatever ε was asked for.
        Question promised = QuestionRules.IsWhole(request.Method) ? question with { Epsilon = 0 } : question;
        StabilityCheck entire = Outcome.Verified(promised, request.View.ToEntire(open));
        bool seeksOptimum = request.Method is Method.Binary or Method.MaxWelfare;
        bool isProven = seeksOptimum && request.IsWithinGap(open.Welfare, result.Bound);
        Rational welfareOfPins = entire.Welfare - open.Welfare;
        Achievement welfare = new(Goal.Welfare, entire.Welfare, result.Bound + welfareOfPins, isProven);
        return new Outcome(request, entire, [welfare], isProven ? SolveStatus.Optimal : SolveStatus.Approximate);
    }

    private static Result Compute(Request request, Market market, Deadline deadline) => request.Method switch
    {
        Method.LeftProposing => Propose(request, market, MarketSide.Left, deadline),
        Method.RightProposing => Propose(request, market, MarketSide.Right, deadline),
        Method.Binary => Binary(market, deadline),
        Method.Approximate => Approximate(market, deadline),
        Method.EpsilonMix => EpsilonMix(market, request.Epsilon, deadline),
        Method.MaxWelfare => MaxWelfare(market, deadline),
        _ => throw new UnreachableException($"{request.Method} is not a direct method."),
    };

    /// <summary>Gale-Shapley, with a bound on welfare that is cheaper to find than the maximum.</summary>
    private static Result Propose(Request request, Market market, MarketSide side, Deadline deadline)
    {
        Rational bound = default;
        bool usesThread = request.Threads > 1 && market.PairCount >= PairsForAThread;
        SolverThread? boundThread = usesThread ? new SolverThread(Deadline.None, FindBound) : null;
        Weights weights = Weights.OfPairs(market, GaleShapley.Match(market, side, TieBreak.FirstListed, deadline));
        boundThread?.Join(Timeout.InfiniteTimeSpan);
        if (boundThread?.HasFinished() != true)
        {
            FindBound();
        }

        return new Result(weights, bound);

        void FindBound()
        {
            bound = Assignment.QuickBound(market);
        }
    }

    private static Result Binary(Market market, Deadline deadline)
    {
        if (!market.Profile.Is(ValuationClass.Binary))
        {
            Rational example = market.Profile.Largest == 1 ? market.Profile.Smallest : market.Profile.Largest;
            throw new NotSupportedException(
                $"The binary method needs every valuation to be 0 or 1, but one is {example}. "
                + "The exact method takes any valuations.");
        }

        Weights weights = PolynomialMatchings.Binary(market, deadline);
        return new Result(weights, Assignment.MaxWelfare(market, deadline).Bound);
    }

    private static Result Approximate(Market market, Deadline deadline)
    {
        Weights weights = PolynomialMatchings.HeavyThenLight(market, deadline);
        return new Result(weights, Assignment.MaxWelfare(market, deadline).Bound);
    }

    private static Result EpsilonMix(Market market, Rational epsilon, Deadline deadline)
    {
        Result best = MaxWelfare(market, deadline);
        Weights stable = PolynomialMatchings.HeavyThenLight(market, deadline);
        return new Result(PolynomialMatchings.Mix(stable, best.Weights, epsilon), best.Bound);
    }

    private static Result MaxWelfare(Market market, Deadline deadline)
    {
        Assignment assignment = Assignment.MaxWelfare(market, deadline);
        return new Result(Weights.OfPairs(market, assignment.Pairs), assignment.Bound);
    }

    /// <summary>What a method found in the open market, before it is verified.</summary>
    /// <param name="Weights">The matching.</param>
    /// <param name="Bound">An upper bound on the welfare of every matching, whether stable or not.</param>
    private sealed record Result(Weights Weights, Rational Bound);
}
