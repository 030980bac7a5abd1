using Smc.Core;
using Smc.Results.Lotteries;

namespace Smc;

public sealed partial class Matching<TLeft, TRight>
{
    /// <summary>
    /// The Birkhoff-von Neumann decomposition: a lottery over integral matchings whose average is exactly this matching.
    /// In every outcome each agent fills as many seats as its weights add up to, rounded down or up.
    /// </summary>
    /// <remarks>
    /// There is at most one more outcome than there are fractional weights,
    /// and a solver's optimum with n agents a side has at most 4n.
    /// </remarks>
    /// <exception cref="InvalidOperationException">The matching is not feasible.</exception>
    public Lottery<TLeft, TRight> ToLottery()
    {
        RequireFeasible("has no lottery");
        return new Lottery<TLeft, TRight>(this, Timeline.Of(EntriesInOrder()));
    }

    /// <summary>
    /// The weights in the seed's order of the agents if there is one,
    /// so that nothing made of them depends on the given order.
    /// </summary>
    internal IReadOnlyList<PairWeight> EntriesInOrder()
    {
        if (Order is null)
        {
            return Weights.Entries;
        }

        int[] places = [.. Enumerable.Range(0, Order.Length).OrderBy(place => Order[place])];
        return [.. Weights.Entries.OrderBy(entry => (places[entry.Left], places[Instance.Market.AgentOfRight(entry.Right)]))];
    }

    private void RequireFeasible(string consequence)
    {
        if (Check.OverloadedAgents.FirstOrDefault(-1) is >= 0 and int agent)
        {
            throw new InvalidOperationException(
                $"The weights of {Instance.QuoteAgent(agent)} add up to more than "
                + $"its capacity of {Instance.Market.Capacity(agent)}, so the matching {consequence}.");
        }

        if (!IsFeasible)
        {
            throw new InvalidOperationException($"The matching does not keep to the instance's terms, so it {consequence}.");
        }
    }
}
