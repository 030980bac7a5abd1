using Smc.Core;

namespace Smc.Solving;

/// <summary>What an earlier goal has reached, and every later answer must keep.</summary>
/// <param name="Objective">The earlier goal.</param>
/// <param name="Least">Its value.</param>
/// <param name="IsMaximum">Whether it is proven, with no gap, that no answer has more.</param>
internal sealed record Floor(Objective Objective, Rational Least, bool IsMaximum);

/// <summary>
/// What every search answers: which matching of a market is best for one goal, among those that the question allows.
/// </summary>
/// <param name="Market">The market. A search is given a <see cref="Market.Usable"/> one.</param>
/// <param name="Epsilon">The ε of stability.</param>
/// <param name="Seats">How an agent with several seats judges a newcomer.</param>
/// <param name="Periods">Every weight is a multiple of 1 / Periods, or any fraction if it is null.</param>
/// <param name="Objective">What is maximised.</param>
internal sealed record Question(Market Market, Rational Epsilon, SeatRule Seats, int? Periods, Objective Objective)
{
    /// <summary>The earlier goals, in order.</summary>
    public IReadOnlyList<Floor> Floors { get; init; } = [];

    /// <summary>False only for <see cref="Method.MaxWelfare"/>.</summary>
    public bool NeedsStability { get; init; } = true;

    /// <summary>Whether it asks for the most welfare and nothing else.</summary>
    public bool IsPlainWelfare => Objective == Total.Welfare && Floors.Count == 0;

    /// <summary>
    /// Whether the best answer is made of the best answers of the connected parts. A floor on a sum could be traded
    /// between parts, unless every part is already at its maximum.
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

    public IEnumerable<int> BlockingPairs(StabilityCheck check) => NeedsStability ? check.BlockingPairs(Epsilon, Seats) : [];

    public bool IsWholePeriods(Rational weight) => Periods is not { } periods || (periods % weight.Denominator).IsZero;

    /// <summary>Whether an agent's worst seat counts and can differ from its average.</summary>
    public bool JudgesByWorstSeat(int agent) => Seats == SeatRule.Worst && Market.Capacity(agent) > 1;

    /// <summary>
    /// The same question about one part, if it <see cref="Separates"/>.
    /// <paramref name="answer"/> is an answer's share in that part.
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
