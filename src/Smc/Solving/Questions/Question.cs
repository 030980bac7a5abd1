using Smc.Core;

namespace Smc.Solving;

/// <summary>The value that an earlier goal has reached, which every answer for a later goal must keep.</summary>
/// <param name="Objective">The earlier goal.</param>
/// <param name="Least">Its value.</param>
/// <param name="IsMaximum">Whether it is proven, with no gap, that no answer has more.</param>
internal sealed record Floor(Objective Objective, Rational Least, bool IsMaximum);

/// <summary>
/// What every search is asked: which matching of a market is best for one goal. An <em>answer</em> is any matching that the
/// question <see cref="Accepts"/>, whether or not it is the best.
/// </summary>
/// <param name="Market">The market. A search is given a <see cref="Market.Usable"/> one.</param>
/// <param name="Epsilon">A pair blocks only if both agents get less than 1 − ε times what it is worth to them.</param>
/// <param name="Seats">How an agent with several seats judges a new partner: against its average seat or its worst.</param>
/// <param name="Periods">Every weight is a multiple of 1 / Periods, or any fraction if it is null.</param>
/// <param name="Objective">What is maximised.</param>
internal sealed record Question(Market Market, Rational Epsilon, SeatRule Seats, int? Periods, Objective Objective)
{
    /// <summary>The floors of the earlier goals, most important first.</summary>
    public IReadOnlyList<Floor> Floors { get; init; } = [];

    /// <summary>False only for <see cref="Method.MaxWelfare"/>.</summary>
    public bool NeedsStability { get; init; } = true;

    /// <summary>Whether it asks for the most welfare and nothing else.</summary>
    public bool IsPlainWelfare => Objective == Total.Welfare && Floors.Count == 0;

    /// <summary>
    /// Whether the connected parts of the market can be solved one by one. The objective must be a sum over the parts. A
    /// floor on a sum ties the parts together, since one could make up for another, unless it is the maximum and so holds
    /// each part at its own maximum.
    /// </summary>
    public bool Separates => Objective.IsAdditive && Floors.All(floor => floor.IsMaximum || !floor.Objective.IsAdditive);

    /// <summary>
    /// The exact verifier: whether the weights are an answer to this question. Nothing else makes that decision.
    /// </summary>
    public bool Accepts(StabilityCheck check) =>
        check.Market == Market
        && check.Weights.Entries.All(entry => IsWholePeriods(entry.Weight))
        && Floors.All(floor => floor.Objective.ValueOf(check) >= floor.Least)
        && check.IsFeasible
        && !BlockingPairs(check).Any();

    /// <summary>The pairs that block a matching by this question's rules, in exact arithmetic.</summary>
    public IEnumerable<int> BlockingPairs(StabilityCheck check) => NeedsStability ? check.BlockingPairs(Epsilon, Seats) : [];

    public bool IsWholePeriods(Rational weight) => Periods is not { } periods || (periods % weight.Denominator).IsZero;

    /// <summary>Whether an agent's worst seat counts and can differ from its average.</summary>
    public bool JudgesByWorstSeat(int agent) => Seats == SeatRule.Worst && Market.Capacity(agent) > 1;

    /// <summary>
    /// The same question about one connected part, if it <see cref="Separates"/>. <paramref name="answer"/> is the
    /// restriction of an answer to that part, and each floor on a sum becomes the value that it has there.
    /// </summary>
    public Question Within(Submarket part, StabilityCheck answer) => this with
    {
        Market = part.Market,
        Objective = Objective.Within(part),
        Floors = [.. Floors
            .Select(floor => floor with { Objective = floor.Objective.Within(part) })
            .Where(floor => floor.Objective is not LeastUtility { Members: [] })
            .Select(floor => floor.Objective.IsAdditive ? floor with { Least = floor.Objective.ValueOf(answer) } : floor)],
    };
}
